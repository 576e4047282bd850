// Works out the hints that go with few or no hits: a respelled query, the smart mode, or a search of exact text.

import { analyzerFor } from "../../analysis/analyzers.ts";
import { parseQuery } from "../../query/parse.ts";
import { isOnlySymbols } from "../../query/plain.ts";
import { quoteValue } from "../../query/print.ts";
import type { PreparedRequest } from "../collect.ts";
import { planFor } from "../plan/plan-cache.ts";
import type { SearchRequest } from "../request.ts";
import type { SearchExecution } from "./search-execution.ts";

const FEW_HITS = 10;
const MAX_RESPELLED_WORDS = 8;

/**
 * Implements "Did you mean" for a query with syntax. Returns the query with each word that no document has replaced by
 * its likeliest spelling, or null if no word changes or there are still no hits.
 */
export async function respelling(execution: SearchExecution, request: PreparedRequest): Promise<string | null> {
  const library = execution.libraryWords(request);
  let { query } = request;
  // Words are replaced from the end, so that the offsets of the earlier ones stay valid.
  for (const { source, selection } of planFor(request).words.slice(0, MAX_RESPELLED_WORDS).reverse()) {
    const typed = analyzerFor(selection.spec).fold(source.text);
    const best = await library.likeliestSpelling(typed, selection);
    if (best !== null && best !== typed)
      query = query.slice(0, source.start) + quoteValue(best) + query.slice(source.end);
  }
  if (query === request.query) return null;
  const hits = await execution.hits(await execution.prepare({ ...request, query }), 1);
  return hits.length > 0 ? query : null;
}

export async function findsWhenSmart(execution: SearchExecution, request: SearchRequest): Promise<boolean> {
  if (request.smart || isOnlySymbols(request.query)) return !request.smart;
  const prepared = await execution.prepare({ ...request, smart: true });
  return (await execution.rows(prepared, 1)).rows.length > 0;
}

/** Returns the text of a query that is one word or one exact phrase, or null for any other or very short query. */
export function literalOf({ query, text }: SearchRequest): string | null {
  const tree = text ? null : parseQuery(query).query;
  const parts = tree?.kind === "phrase" && tree.slop === 0 ? tree.parts : [tree];
  const words = parts.flatMap((part) => (part?.kind === "word" ? part.text : []));
  const literal = words.join(" ");
  return words.length === parts.length && literal.length > 3 ? literal : null;
}

/**
 * Tells whether a one-word query with few hits also occurs inside longer words or in comments. It reads only the index.
 */
export async function isInLongerWords(
  execution: SearchExecution,
  request: PreparedRequest,
  total: number,
): Promise<boolean> {
  const word = literalOf(request);
  const isFiltered = Object.keys({ ...request.choices, ...request.excluded }).length > 0;
  if (total > FEW_HITS || isFiltered || word === null || !/^[\p{L}\p{N}]+$/u.test(word)) return false;
  return (await execution.libraryWords(request).count(`*${word}* OR comment:*${word}*`)) > total;
}
