import type { UseQueryResult } from "@tanstack/react-query";
import type { SearchAnswer, SearchRequest } from "../../protocol/types.ts";
import { useLibraryPart } from "./use-library.ts";
import { useSearchRequest } from "./use-search-request.ts";
import { useWorkerQuery } from "./use-worker-query.ts";

/** An answer with what it answers, which lags behind the URL while the next one loads. */
export interface AnsweredSearch extends SearchAnswer {
  readonly request: SearchRequest;
}

/** The search of the current view. Every caller shares one call to the worker. */
export function useSearch(): UseQueryResult<AnsweredSearch> {
  const request = useSearchRequest();
  const enabled = useLibraryPart((library) => library.documents > 0);
  return useWorkerQuery(
    ["search", request],
    async (client, signal) => ({ ...(await client.ask("search", [request], signal)), request }),
    { enabled },
  );
}
