// Answers the smart mode's questions about the library's vocabulary, such as how many documents have a spelling. The
// counts are summed over all slices.

import type { Language } from "../../analysis/languages/language-data.ts";
import { termText } from "../../index/dictionary.ts";
import { compareText } from "../../util/lists.ts";
import type { LruCache } from "../../util/lru-cache.ts";
import type { Counts } from "../answer.ts";
import { CursorFactory } from "../cursors/cursor-factory.ts";
import { type Alternative, type PlainQuery, requiring } from "../plan/plain-query.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { planQuery, type QuerySpec } from "../plan/planner.ts";
import { forEachMatch, type Slice } from "../slice.ts";
import { documentFrequency } from "../statistics.ts";
import { type FuzzyTerms, listed } from "../terms/term-matcher.ts";

export interface WordCounter {
  /** Returns the number of documents that match each query. */
  count(queries: readonly Pick<QuerySpec, "query" | "plain">[]): Promise<number[]>;
  /** Tells whether any block of text, without its markup, passes the test in the query's first `limit` hits. */
  hasBlock(plain: PlainQuery, limit: number, test: (text: string) => boolean): Promise<boolean>;
  /** Returns the number of documents of each term that is within the matcher's edit distance. */
  similar(matcher: FuzzyTerms, selection: FieldSelection): Promise<Counts>;
}

export class LibraryWords {
  constructor(
    private readonly counter: WordCounter,
    /** The languages of the library's documents, besides English. */
    readonly languages: readonly Language[],
    private readonly known: LruCache<string, number>,
  ) {}

  async count(query: string): Promise<number> {
    const [documents = 0] = await this.counter.count([{ query }]);
    return documents;
  }

  /** Counts the documents of each alternative in one step, and returns a function that looks up those counts. */
  async documentsOf(alternatives: readonly Alternative[]): Promise<(alternative: Alternative) => number> {
    const keyOf = ({ kind, text }: Alternative) => `${kind} ${text}`;
    const byKey = new Map(alternatives.map((each) => [keyOf(each), this.known.get(keyOf(each))]));
    const distinct = new Map(alternatives.map((each) => [keyOf(each), each]));
    const unknown = [...distinct].filter(([key]) => byKey.get(key) === undefined);
    const queries = unknown.map(([, each]) => ({ query: "", plain: requiring([each]) }));
    const counts = queries.length > 0 ? await this.counter.count(queries) : [];
    for (const [at, [key]] of unknown.entries()) {
      const count = this.known.obtain(key, () => counts[at] ?? 0);
      byKey.set(key, count);
    }
    return (alternative) => byKey.get(keyOf(alternative)) ?? 0;
  }

  /** Returns those of the alternatives that some document has. */
  async present(alternatives: readonly Alternative[]): Promise<Alternative[]> {
    const documents = await this.documentsOf(alternatives);
    return alternatives.filter((each) => documents(each) > 0);
  }

  hasBlock(plain: PlainQuery, limit: number, test: (text: string) => boolean): Promise<boolean> {
    return this.counter.hasBlock(plain, limit, test);
  }

  /**
   * Returns the term with the fewest edits, and among those the most common, or null. A shorter word is allowed fewer
   * edits.
   */
  async likeliestSpelling(text: string, selection: FieldSelection): Promise<string | null> {
    const maxEdits = text.length < 3 ? 0 : text.length < 6 ? 1 : 2;
    for (let edits = 0; edits <= maxEdits; edits++) {
      const similar = await this.counter.similar({ kind: "fuzzy", text, edits }, selection);
      // People seldom mistype a first letter.
      const likelihood = ([term, documents]: [string, number]) => documents * (term[0] === text[0] ? 10 : 1);
      const [best] = [...similar].sort((a, b) => likelihood(b) - likelihood(a) || compareText(a[0], b[0]));
      if (best) return best[0];
    }
    return null;
  }
}

export async function countMatches(slice: Slice, specs: readonly QuerySpec[]): Promise<number[]> {
  const counts: number[] = [];
  await slice.budget.each(specs, (spec) => {
    const { plan } = planQuery(spec);
    const only = plan.kind === "and" && plan.clauses.length === 1 ? plan.clauses[0] : plan;
    if (only.kind === "text" && only.variants.length === 1) {
      // A set of terms is counted without sorting its entries, which for a short prefix would be most of the work.
      const [{ spanQuery }] = only.variants;
      if (spanQuery.kind === "terms" && !spanQuery.symbol) {
        counts.push(documentFrequency(slice, only.selection, spanQuery.matcher));
        return;
      }
    }
    let count = 0;
    for (const view of slice.views)
      forEachMatch(view, plan, new CursorFactory(view.segment, slice.budget), () => count++);
    counts.push(count);
  });
  return counts;
}

export async function countSimilarTerms(slice: Slice, matcher: FuzzyTerms, selection: FieldSelection): Promise<Counts> {
  const terms = new Set<string>();
  await slice.budget.each(slice.views, ({ segment }) => {
    const postings = segment.postings(selection.key);
    for (const term of segment.matchingTerms(selection.key, matcher, slice.budget)) terms.add(termText(postings, term));
  });
  const counts = [...terms].map((term) => [term, documentFrequency(slice, selection, listed([term]))] as const);
  return new Map(counts.filter(([, documents]) => documents > 0));
}
