import MiniSearch from "minisearch";
import { fold } from "../analysis/fold.ts";
import type { DocumentRecord } from "../index/segment.ts";
import { quotePhrase } from "../query/print.ts";
import type { Counts, Suggestion } from "./answer.ts";
import type { Budget } from "./budget.ts";

const MAX_SUGGESTIONS = 8;
const LONGEST_TEXT = 100;

/** Headings beyond this many are left out, the rarest first, to bound memory. */
const MAX_HEADINGS = 20_000;

const KINDS = {
  project: { field: "project", boost: 3 },
  keyword: { field: "keywords", boost: 2 },
  title: { field: "title", boost: 1.5 },
  heading: { field: "heading", boost: 1 },
} satisfies Record<Suggestion["kind"], { field: string; boost: number }>;

export interface SuggestedDocument extends Pick<DocumentRecord, "path" | "title" | "keywords"> {
  readonly headings: readonly string[];
}

interface Entry {
  readonly kind: Suggestion["kind"];
  readonly text: string;
  documents: number;
  /** The first document that has it. */
  readonly path?: string;
}

/** Titles, headings, keywords and project names, found by the starts of their words and despite typos. */
export class Suggestions {
  /** By id. */
  private entries = new Map<string, Entry>();
  private readonly index = new MiniSearch<{ id: string; text: string }>({
    fields: ["text"],
    tokenize: (text) => text.match(/[\p{L}\p{N}\p{M}+#]+|\p{Extended_Pictographic}/gu) ?? [],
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

  suggest(typed: string): Suggestion[] {
    const found = this.index.search(typed.slice(0, LONGEST_TEXT), {
      combineWith: "AND",
      // A lone first letter would reach a large share of all entries.
      prefix: (term, index, terms) => index === terms.length - 1 && (term.length > 1 || index > 0),
      // MiniSearch charges 2 for swapped letters, the commonest typo.
      fuzzy: (term) => (term.length < 4 ? false : term.length < 6 ? 1 : 2),
      boostDocument: (id) => {
        const entry = this.entries.get(id);
        return entry ? KINDS[entry.kind].boost * (1 + Math.log10(entry.documents)) : 0;
      },
    });
    return found.slice(0, MAX_SUGGESTIONS).flatMap(({ id }) => {
      const entry = this.entries.get(id);
      if (!entry) return [];
      const { text, kind, documents, path } = entry;
      return {
        text,
        kind,
        query: `${KINDS[kind].field}:${quotePhrase(text)}`,
        ...(documents === 1 && path && { path }),
      };
    });
  }
}

/** A text is offered once, as the first kind that has it. */
function gather(documents: Iterable<SuggestedDocument>, projects: Counts): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const headings = new Map<string, Entry>();
  const add = (into: Map<string, Entry>, kind: Entry["kind"], text: string, documents = 1, path?: string) => {
    if (text.length > LONGEST_TEXT) return;
    const id = text.toLowerCase();
    const known = into.get(id);
    if (known) known.documents += documents;
    else into.set(id, { kind, text, documents, path });
  };
  for (const [name, documents] of projects) add(entries, "project", name, documents);
  for (const record of documents) {
    for (const keyword of record.keywords) add(entries, "keyword", keyword);
    add(entries, "title", record.title);
    for (const heading of record.headings) add(headings, "heading", heading, 1, record.path);
  }
  const commonest = [...headings].sort((a, b) => b[1].documents - a[1].documents).slice(0, MAX_HEADINGS);
  for (const [id, entry] of commonest) if (!entries.has(id)) entries.set(id, entry);
  return entries;
}
