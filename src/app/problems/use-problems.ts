import type { Client } from "../../client/client.ts";
import type { ProblemReport, SearchRequest } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

/** Returns the problems in a request's hits, of the kinds that the request filters by, and the titles of those hits. */
export async function problemsOf(
  client: Client,
  request: SearchRequest,
  signal?: AbortSignal,
): Promise<ProblemReport & { titles: ReadonlyMap<string, string> }> {
  const hits = await client.ask("allHits", [request], signal);
  const { problems, unchecked } = await client.read("problems", [hits.map(({ path }) => path)]);
  return {
    problems: problems.filter(({ kind }) => request.choices.problem?.includes(kind) ?? true),
    unchecked,
    titles: new Map(hits.map(({ path, title }) => [path, title])),
  };
}

/** Fetches the problems in a search's hits. Without a search, it fetches nothing. */
export function useProblems(search: AnsweredSearch | undefined) {
  const request = search?.request;
  return useWorkerQuery(
    ["problems", request],
    async (client, signal) => (request ? problemsOf(client, request, signal) : null),
    { enabled: request !== undefined },
  );
}
