import SearchableMap from "minisearch/SearchableMap";
import { fold } from "../analysis/fold.ts";
import type { DocumentRecord } from "../index/segment.ts";
import { append, sum } from "../util/lists.ts";
import type { Counts } from "./answer.ts";
import type { Budget } from "./budget.ts";

const LONGEST_TEXT = 100;
const SHORTEST_START = 2;
/** At most this many typed words choose among the completions, the half-typed one included. */
const MAX_CONTEXT = 3;

/** Headings beyond this many are left out, the rarest first, to bound memory. */
const MAX_HEADINGS = 20_000;

const BOOSTS = { project: 3, keyword: 2, title: 1.5, heading: 1 };

export interface SuggestedDocument extends Pick<DocumentRecord, "title" | "keywords"> {
  readonly headings: readonly string[];
}

interface Entry {
  readonly kind: keyof typeof BOOSTS;
  readonly text: string;
  documents: number;
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}\p{M}+#]+/gu) ?? [];

/**
 * Completes a half-typed word from the documents' titles, headings and keywords, and the names of the software projects
 * that they mention, such as "Apache Spark". It takes only the radix tree from MiniSearch, whose whole index would need
 * several times the memory for scores that are not used.
 */
export class Suggestions {
  /** The text and the weight of each entry, by its number. */
  private readonly texts: string[] = [];
  private readonly weights: number[] = [];
  private readonly entriesByWord = new SearchableMap<number[]>();

  static async of(documents: Iterable<SuggestedDocument>, projects: Counts, budget: Budget): Promise<Suggestions> {
    const suggestions = new Suggestions();
    const byWord = new Map<string, number[]>();
    await budget.each(gather(documents, projects).values(), ({ kind, text, documents }) => {
      for (const word of new Set(wordsOf(text).map(fold))) append(byWord, word, suggestions.texts.length);
      suggestions.texts.push(text);
      suggestions.weights.push(BOOSTS[kind] * (1 + Math.log10(documents)));
    });
    // The lists are copied because a copy has no spare capacity.
    await budget.each(byWord, ([word, entries]) => suggestions.entriesByWord.set(word, entries.slice()));
    return suggestions;
  }

  /** Returns the letters that would finish the last word, or "" if it is best left as it is. */
  suggest(typed: string): string {
    const words = wordsOf(typed.slice(-LONGEST_TEXT)).slice(-MAX_CONTEXT);
    const last = words.at(-1) ?? "";
    if (last.length < SHORTEST_START || !typed.endsWith(last)) return "";
    const before = words.slice(0, -1).map((word) => new Set(this.entriesByWord.get(fold(word))));
    // Entries that also have the preceding words are preferred. While there is none, the earliest word is given up.
    for (let first = 0; first <= before.length; first++) {
      const word = this.likeliestWord(before.slice(first), fold(last));
      if (word !== undefined) return restOf(last === last.toLowerCase() ? word.toLowerCase() : word, fold(last));
    }
    return "";
  }

  /**
   * Returns the word with that start which has the most weight among the entries that are in every set of `within`. It
   * is spelled as in the heaviest of those entries.
   */
  private likeliestWord(within: readonly ReadonlySet<number>[], start: string): string | undefined {
    const { texts, weights } = this;
    let best = { word: "", votes: 0, entry: -1 };
    for (const [word, all] of this.entriesByWord.atPrefix(start)) {
      const entries = all.filter((entry) => within.every((others) => others.has(entry)));
      const votes = sum(entries.map((entry) => weights[entry]));
      if (votes > best.votes || (votes === best.votes && word < best.word))
        best = { word, votes, entry: entries.reduce((a, b) => (weights[b] > weights[a] ? b : a)) };
    }
    return wordsOf(texts[best.entry] ?? "").find((word) => fold(word) === best.word);
  }
}

/** Returns what follows the folded `start` in `word`. Folding changes lengths: "strass" covers five letters of "Straße". */
function restOf(word: string, start: string): string {
  for (let cut = word.length; cut > 0; cut--) if (fold(word.slice(0, cut)) === start) return word.slice(cut);
  // The typed text ends halfway through a letter, as "stras" does.
  return fold(word).slice(start.length);
}

/** Collects the entries. A text that occurs as several kinds is kept once, as the kind that was met first. */
function gather(documents: Iterable<SuggestedDocument>, projects: Counts): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const headings = new Map<string, Entry>();
  const add = (into: Map<string, Entry>, kind: Entry["kind"], text: string, documents = 1) => {
    if (text.length > LONGEST_TEXT) return;
    const id = text.toLowerCase();
    const known = into.get(id);
    if (known) known.documents += documents;
    else into.set(id, { kind, text, documents });
  };
  for (const [name, documents] of projects) add(entries, "project", name, documents);
  for (const record of documents) {
    for (const keyword of record.keywords) add(entries, "keyword", keyword);
    add(entries, "title", record.title);
    for (const heading of record.headings) add(headings, "heading", heading);
  }
  const commonest = [...headings].sort((a, b) => b[1].documents - a[1].documents).slice(0, MAX_HEADINGS);
  for (const [id, entry] of commonest) if (!entries.has(id)) entries.set(id, entry);
  return entries;
}
