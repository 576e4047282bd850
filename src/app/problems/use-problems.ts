import type { Client } from "../../client/client.ts";
import type { ProblemReport, SearchRequest } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

/** The problems of a request's hits, of the kinds that it chooses, and the titles of their documents. */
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

/** Asks for nothing without a search. */
export function useProblems(search: AnsweredSearch | undefined) {
  const request = search?.request;
  return useWorkerQuery(
    ["problems", request],
    async (client, signal) => (request ? problemsOf(client, request, signal) : null),
    { enabled: request !== undefined },
  );
}
