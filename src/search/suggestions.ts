import MiniSearch from "minisearch";
import { fold } from "../analysis/fold.ts";
import type { DocumentRecord } from "../index/segment.ts";
import type { Counts } from "./answer.ts";
import type { Budget } from "./budget.ts";

const LONGEST_TEXT = 100;
const SHORTEST_START = 2;
/** The typed words that choose among the completions, the half-typed one included. */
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

/** Completes a half-typed word from the titles, headings, keywords and project names. */
export class Suggestions {
  /** By id. */
  private entries = new Map<string, Entry>();
  private readonly index = new MiniSearch<{ id: string; text: string }>({
    fields: ["text"],
    tokenize: wordsOf,
    processTerm: fold,
    autoVacuum: false,
  });

  /** Adds what is new and removes what is gone. Calls must not overlap. */
  async update(documents: Iterable<SuggestedDocument>, projects: Counts, budget: Budget): Promise<void> {
    const wanted = gather(documents, projects);
    await budget.each(this.entries, ([id, { text }]) => {
      if (!wanted.has(id)) this.index.remove({ id, text });
    });
    await budget.each(wanted, ([id, { text }]) => {
      if (!this.entries.has(id)) this.index.add({ id, text });
    });
    this.entries = wanted;
  }

  /** What would finish the last word. Empty when that is best left as it is. */
  suggest(typed: string): string {
    const words = wordsOf(typed.slice(-LONGEST_TEXT)).slice(-MAX_CONTEXT);
    const last = words.at(-1) ?? "";
    if (last.length < SHORTEST_START || !typed.endsWith(last)) return "";
    for (; words.length > 0; words.shift()) {
      const word = this.likeliestWord(words, fold(last));
      if (word !== undefined) return (last === last.toLowerCase() ? word.toLowerCase() : word).slice(last.length);
    }
    return "";
  }

  /** Of the words with that start, the one that the entries with all of `words` favour, as the best of them writes it. */
  private likeliestWord(words: readonly string[], start: string): string | undefined {
    const found = this.index.search(words.join(" "), {
      combineWith: "AND",
      prefix: (_, index) => index === words.length - 1,
    });
    const votes = new Map<string, { word: string; weight: number }>();
    for (const { id } of found) {
      const entry = this.entries.get(id);
      const word = entry && wordsOf(entry.text).find((each) => fold(each).startsWith(start));
      if (!word) continue;
      const vote = votes.get(fold(word)) ?? { word, weight: 0 };
      vote.weight += BOOSTS[entry.kind] * (1 + Math.log10(entry.documents));
      votes.set(fold(word), vote);
    }
    return [...votes.values()].sort((a, b) => b.weight - a.weight)[0]?.word;
  }
}

/** A text is offered once, as the first kind that has it. */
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
