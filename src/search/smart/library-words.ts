// What the library's own words say about a typed one. The counts come from all slices.

import type { Language } from "../../analysis/languages/language-data.ts";
import { termText } from "../../index/dictionary.ts";
import { compareText, unique } from "../../util/lists.ts";
import type { Counts } from "../answer.ts";
import type { FieldSelection } from "../plan/plan.ts";
import type { QuerySpec } from "../plan/planner.ts";
import { planQuery } from "../plan/planner.ts";
import { forEachMatch, type Slice } from "../slice.ts";
import { documentFrequency } from "../statistics.ts";
import type { FuzzyTerms } from "../terms/term-matcher.ts";
import { listed } from "../terms/term-matcher.ts";

export interface WordCounter {
  /** The documents that match each query. */
  count(queries: readonly string[]): Promise<number[]>;
  /** The documents of each term that is within the edits of `text`. */
  similar(matcher: FuzzyTerms, selection: FieldSelection): Promise<Counts>;
}

export class LibraryWords {
  constructor(
    private readonly counter: WordCounter,
    /** Those of the library's documents, besides English. */
    readonly languages: readonly Language[],
  ) {}

  async count(queries: readonly string[]): Promise<Counts> {
    const distinct = unique(queries);
    const counts = distinct.length > 0 ? await this.counter.count(distinct) : [];
    return new Map(distinct.map((query, at) => [query, counts[at] ?? 0]));
  }

  /** The nearest term, and of those the one in most documents. A short word may be off by less. */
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
    let count = 0;
    for (const view of slice.views) forEachMatch(view, plan, slice.context(), () => count++);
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
