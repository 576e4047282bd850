// Turns the current view into the search that the form offers to save. A saved search runs as an exact query, on
// documents that may not exist yet, and it is exported and linked on its own. So what the smart mode added is written
// out, spelling corrections are taken back, and a filter by another saved search becomes part of the query.

import {
  type Correction,
  type SavedSearch,
  type SearchAnswer,
  type SearchRequest,
  searchOptions,
} from "../../protocol/types.ts";
import { lastLeaf } from "../../query/last-leaf.ts";
import { parseQuery } from "../../query/parse.ts";
import { printQuery, printWord } from "../../query/print.ts";
import type { Query } from "../../query/tree.ts";
import { quotedList } from "../../util/format.ts";

export interface DraftSearch {
  readonly search: SavedSearch;
  /** Sentences that tell the user how the search differs from the view. */
  readonly notes: readonly string[];
  /** True if one of the view's filters could not be kept. */
  readonly losesFilter: boolean;
}

/** Drafts a search without a name. `answer` is the answer to `request`, if that has arrived. */
export function draftSearch(
  request: SearchRequest,
  answer?: Pick<SearchAnswer, "smartParse" | "completed">,
): DraftSearch {
  const { smartParse, completed } = answer ?? {};
  const { analyzer, choices, excluded } = request;
  const corrected = smartParse?.corrected ?? [];
  const exact = smartParse?.query ?? (completed ? withLastWordAsPrefix(request.query) : request.query);
  const search: SavedSearch = {
    name: "",
    query: corrected.reduce(withoutCorrection, exact),
    analyzer,
    ...searchOptions({ text: smartParse?.text ?? request.text, choices, excluded }),
  };
  const [chosen, leftOut] = [choices.set, excluded?.set].map((names) =>
    request.savedSearches.filter(({ name }) => names?.includes(name)),
  );
  const filterNames = quotedList([...chosen, ...leftOut].map(({ name }) => name));
  const query = filterNames ? withSearchesInlined(search, chosen, leftOut) : search.query;
  const notes = [
    corrected.length > 0 &&
      `No document has ${quotedList(corrected.map(({ typed }) => typed))} yet. The search is saved as you typed it, so it does not find the results on show, which are for ${quotedList(corrected.map(({ read }) => read))}.`,
    filterNames &&
      (query === null
        ? `The filter by ${filterNames} cannot be written as part of this query, so the saved search will go without it.`
        : `The filter by ${filterNames} is written into the query.`),
  ];
  return {
    search: { ...search, query: query ?? search.query },
    notes: notes.flatMap((note) => note || []),
    losesFilter: query === null,
  };
}

/** Writes out the `*` that a search added to its last word, because a saved search is never completed by itself. */
export function withLastWordAsPrefix(text: string): string {
  const { query } = parseQuery(text);
  const last = query && lastLeaf(query);
  return last?.kind === "word" ? `${text.slice(0, last.end)}*${text.slice(last.end)}` : text;
}

/** Puts a typed word back in place of its correction, which the smart mode prints as a clause of its own. */
function withoutCorrection(text: string, { typed, read }: Correction): string {
  const { query } = parseQuery(text);
  const clauses = query?.kind === "and" ? query.clauses : [query];
  const word = clauses.find((clause) => clause?.kind === "word" && clause.text === read);
  return word ? text.slice(0, word.start) + printWord(typed, false) + text.slice(word.end) : text;
}

/**
 * Returns a query for the hits of `search` that are in any `chosen` search and in no `leftOut` one. Returns null if the
 * query syntax cannot say that: it has no clause for exact text, for another analyzer or for a facet filter.
 */
function withSearchesInlined(
  search: SavedSearch,
  chosen: readonly SavedSearch[],
  leftOut: readonly SavedSearch[],
): string | null {
  // A "Matched in" filter would also apply to the matches of the added clauses.
  if (search.text || search.choices?.field || search.excluded?.field) return null;
  const others = [...chosen, ...leftOut];
  if (others.some((other) => other.text || other.choices || other.excluded || other.analyzer !== search.analyzer))
    return null;
  const trees = [search, ...others].flatMap(({ query }) => parseQuery(query).query ?? []);
  if (trees.length <= others.length) return null;
  const place = { start: 0, end: 0 };
  const [own, ...filters] = trees;
  const anyOf = filters.slice(0, chosen.length);
  const clauses: Query[] = [
    ...(own.kind === "all" ? [] : [own]),
    ...(anyOf.length > 1 ? [{ kind: "or", clauses: anyOf, ...place } as const] : anyOf),
    ...filters.slice(chosen.length).map((clause) => ({ kind: "not", clause, ...place }) as const),
  ];
  const text = printQuery(clauses.length === 1 ? clauses[0] : { kind: "and", clauses, ...place });
  return parseQuery(text).query === null ? null : text;
}
