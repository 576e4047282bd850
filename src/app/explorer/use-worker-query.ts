import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Client } from "../../client/client.ts";
import type { SearchArguments, SearchName, SearchRequest, SearchResults } from "../../protocol/types.ts";
import { queryClient } from "./query-client.ts";
import { client, useLibraryPart } from "./use-library.ts";
import { useRevision } from "./use-revision.ts";

const settingIds = new WeakMap<object, number>();
let lastSettingId = 0;

function idOf(setting: object): number {
  if (!settingIds.has(setting)) settingIds.set(setting, ++lastSettingId);
  return settingIds.get(setting) ?? 0;
}

function isRequest(part: unknown): part is SearchRequest {
  return (
    typeof part === "object" && part !== null && "savedSearches" in part && "projects" in part && "choices" in part
  );
}

/** Keys are serialised at every render, so a request's settings, which may be a thousand searches, go by identity. */
export function workerQueryKey(key: readonly unknown[], revision: number): unknown[] {
  const light = (part: unknown) =>
    isRequest(part) ? { ...part, savedSearches: idOf(part.savedSearches), projects: idOf(part.projects) } : part;
  return ["worker", revision, ...key.map(light)];
}

/** After a fault, which may have failed more than the call that reported it. */
export function askAgain(): void {
  queryClient.invalidateQueries({ queryKey: ["worker"] });
}

interface WorkerQueryOptions {
  enabled?: boolean;
  /** Whether the last answer stays as `data` while the next one loads. It does unless this is false. */
  keepPrevious?: boolean;
}

/** Asks the worker, and again when `key` or the library changes. `key` names the call and holds its arguments. */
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

/** One call of the engine's `Searcher`, asked again when its arguments or the library change. */
export function useSearchCall<Name extends SearchName>(
  name: Name,
  args: SearchArguments[Name],
  options?: WorkerQueryOptions,
): UseQueryResult<SearchResults[Name]> {
  return useWorkerQuery([name, ...args], (client, signal) => client.ask(name, args, signal), options);
}
