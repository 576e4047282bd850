import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo } from "react";
import { parseQuery } from "../../query/parse.ts";
import { isOnlySymbols, plainWords } from "../../query/plain.ts";
import type { ParsedQuery } from "../../query/tree.ts";
import { useSearch } from "../explorer/use-search.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";

const NO_SYNTAX: ParsedQuery = { query: null, problems: [] };

/**
 * Parses the query for display. The parser's problems show at once, and those that only the search finds, such as a
 * broken regex, follow with its answer.
 */
export function useParsedQuery(text: string): ParsedQuery {
  const request = useSearchRequest();
  const isSmart = request.smart && request.analyzer === "asciidoc";
  const parsed = useMemo(
    () => (request.text || (isSmart && (isOnlySymbols(text) || plainWords(text))) ? NO_SYNTAX : parseQuery(text)),
    [text, request.text, isSmart],
  );
  const { data } = useSearch();
  // An answer from the cache holds an earlier request object, so the two are compared by value.
  if (!data || replaceEqualDeep(request, data.request) !== request) return parsed;
  return data.smartParse ? NO_SYNTAX : { query: parsed.query, problems: data.problems };
}
