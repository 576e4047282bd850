import type { UseQueryResult } from "@tanstack/react-query";
import type { SavedSearch, SearchAnswer, SearchRequest } from "../../protocol/types.ts";
import { isOnlySigns } from "../../query/plain.ts";
import { keepSpellings } from "../project-settings/spellings.ts";
import { useLibraryPart } from "./use-library.ts";
import { useSearchRequest, useSearchRequestPart } from "./use-search-request.ts";
import { useSearchCall, useWorkerQuery } from "./use-worker-query.ts";

/** An answer with what it answers, which lags behind the URL while the next one loads. */
export interface AnsweredSearch extends SearchAnswer {
  readonly request: SearchRequest;
}

/** Signs alone are found by reading every file. Mostly they are the start of `--force`, so the next key gets time. */
const SIGNS_MILLISECONDS = 500;

const NO_SEARCHES: readonly SavedSearch[] = [];

/** The search of the current view. Every caller shares one call to the worker. */
export function useSearch(): UseQueryResult<AnsweredSearch> {
  const request = useSearchRequest();
  const enabled = useLibraryPart((library) => library.documents > 0);
  return useWorkerQuery(
    ["search", request],
    async (client, signal) => {
      if (request.smart && isOnlySigns(request.query)) await new Promise((go) => setTimeout(go, SIGNS_MILLISECONDS));
      const answer = await client.ask("search", [request], signal);
      keepSpellings(answer.spellings);
      return { ...answer, request };
    },
    { enabled },
  );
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
