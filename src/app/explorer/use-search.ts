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

/** An answer with what it answers, which lags behind the URL while the next one loads. */
export interface AnsweredSearch extends SearchAnswer {
  readonly request: SearchRequest;
}

/** Symbols alone are found by reading every file. Mostly they are the start of `--force`, so the next key gets time. */
const SYMBOLS_MILLISECONDS = 500;

/** A slower search would seldom be done before the next key, and would only stand in its way. */
const QUICK_MILLISECONDS = 150;

const NO_SEARCHES: readonly SavedSearch[] = [];

/** The search of the current view. Every caller shares one call to the worker. */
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

/** Answers the query that the next key is likely to make, so that this key only has to paint. Null asks for none. */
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

/** The request for the whole library, under the project settings in force. */
export function useRequestForAll(): SearchRequest {
  const projects = useSearchRequestPart("projects");
  return { query: "", analyzer: "asciidoc", sort: "relevance", choices: {}, savedSearches: NO_SEARCHES, projects };
}

/** Figures of the whole library. */
export function useOverview() {
  return useSearchCall("overview", [useRequestForAll()]).data;
}
