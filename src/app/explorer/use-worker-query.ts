import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Client } from "../../client/client.ts";
import type { SearchArguments, SearchName, SearchRequest, SearchResults } from "../../protocol/types.ts";
import { cached } from "../../util/memoize.ts";
import { queryClient } from "./query-client.ts";
import { client, useLibraryPart } from "./use-library.ts";
import { useRevision } from "./use-revision.ts";

const settingIds = new WeakMap<object, number>();
let lastSettingId = 0;

const idOf = (setting: object) => cached(settingIds, setting, () => ++lastSettingId);

function isRequest(part: unknown): part is SearchRequest {
  return (
    typeof part === "object" && part !== null && "savedSearches" in part && "projects" in part && "choices" in part
  );
}

/**
 * Builds a React Query key. Keys are serialised at every render and a request may hold a thousand saved searches, so
 * its settings are replaced by ids that stand for their object identity.
 */
export function workerQueryKey(key: readonly unknown[], revision: number): unknown[] {
  const light = (part: unknown) =>
    isRequest(part) ? { ...part, savedSearches: idOf(part.savedSearches), projects: idOf(part.projects) } : part;
  return ["worker", revision, ...key.map(light)];
}

/** Refetches every call to the worker. A fault may have spoilt more answers than the one that reported it. */
export function refetchAll(): void {
  queryClient.invalidateQueries({ queryKey: ["worker"] });
}

interface WorkerQueryOptions {
  enabled?: boolean;
  /** If true, which is the default, the previous answer stays in `data` while the next one loads. */
  keepPrevious?: boolean;
}

/**
 * Calls the worker, and calls it again when `key` or the library changes. `key` must name the call and hold all of its
 * arguments. Nothing is called while the library is opening.
 */
export function useWorkerQuery<Answer>(
  key: readonly unknown[],
  ask: (client: Client, signal: AbortSignal) => Promise<Answer>,
  { enabled = true, keepPrevious = true }: WorkerQueryOptions = {},
): UseQueryResult<Answer> {
  const revision = useRevision();
  const opened = useLibraryPart((library) => library.phase !== "opening");
  return useQuery({
    queryKey: workerQueryKey(key, revision),
    queryFn: ({ signal }) => ask(client, signal),
    enabled: enabled && opened,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
  });
}

/** Calls a method of the engine's `Searcher`, and calls it again when the arguments or the library change. */
export function useSearchCall<Name extends SearchName>(
  name: Name,
  args: SearchArguments[Name],
  options?: WorkerQueryOptions,
): UseQueryResult<SearchResults[Name]> {
  return useWorkerQuery([name, ...args], (client, signal) => client.ask(name, args, signal), options);
}
