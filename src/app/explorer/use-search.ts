import type { UseQueryResult } from "@tanstack/react-query";
import { useEffect } from "react";
import type { SavedSearch, SearchAnswer, SearchRequest } from "../../protocol/types.ts";
import { isOnlySymbols } from "../../query/plain.ts";
import { keepSpellings } from "../project-settings/spellings.ts";
import { queryClient } from "./query-client.ts";
import { client, useCan, useLibraryPart } from "./use-library.ts";
import { useRevision } from "./use-revision.ts";
import { getSearchRequest, useSearchRequest, useSearchRequestPart } from "./use-search-request.ts";
import { useSearchCall, useWorkerQuery, workerQueryKey } from "./use-worker-query.ts";

/** An answer together with its request. While the next answer loads, that request is older than the URL. */
export interface AnsweredSearch extends SearchAnswer {
  readonly request: SearchRequest;
}

/**
 * A query of only symbols scans every file. It is usually the start of a word such as `--force`, so it waits this long
 * for the next key.
 */
const SYMBOLS_MILLISECONDS = 500;

/** Searching ahead stops after a search that took longer than this, since it would only delay the next key's search. */
const QUICK_MILLISECONDS = 150;

const NO_SEARCHES: readonly SavedSearch[] = [];

/** Runs the search for the current view. All callers share one call to the worker. */
export function useSearch(): UseQueryResult<AnsweredSearch> {
  const request = useSearchRequest();
  const enabled = useLibraryPart((library) => library.documents > 0);
  return useWorkerQuery(["search", request], (_, signal) => search(request, signal), { enabled });
}

async function search(request: SearchRequest, signal: AbortSignal): Promise<AnsweredSearch> {
  if (request.smart && isOnlySymbols(request.query)) await new Promise((go) => setTimeout(go, SYMBOLS_MILLISECONDS));
  const answer = await client.ask("search", [request], signal);
  keepSpellings(answer.spellings);
  return { ...answer, request };
}

/**
 * Prefetches the answer to the query that the next key is likely to make, so that this key only has to paint. With
 * null, it prefetches nothing.
 */
export function useSearchAhead(likely: string | null): void {
  const revision = useRevision();
  const isQuick = (useSearch().data?.milliseconds ?? 0) < QUICK_MILLISECONDS;
  const query = useCan("searchAhead") && isQuick ? likely : null;
  useEffect(() => {
    if (query === null) return;
    const request = { ...getSearchRequest(), query };
    const queryKey = workerQueryKey(["search", request], revision);
    queryClient.prefetchQuery({ queryKey, queryFn: ({ signal }) => search(request, signal) });
    return () => {
      if (getSearchRequest().query !== query) queryClient.cancelQueries({ queryKey, type: "inactive" });
    };
  }, [query, revision]);
}

/** Returns a request that matches the whole library, under the project settings in force. */
export function useRequestForAll(): SearchRequest {
  const projects = useSearchRequestPart("projects");
  return { query: "", analyzer: "asciidoc", sort: "relevance", choices: {}, savedSearches: NO_SEARCHES, projects };
}

/** Returns the counts for the whole library, or undefined until they have arrived. */
export function useOverview() {
  return useSearchCall("overview", [useRequestForAll()]).data;
}
