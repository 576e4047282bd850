import type { Client } from "../../client/client.ts";
import type { ReportedProblem, SearchRequest } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

/** Returns the problems in a request's hits, of the kinds that the request filters by, and the titles of those hits. */
export async function problemsOf(client: Client, request: SearchRequest, signal?: AbortSignal) {
  const hits = await client.ask("allHits", [request], signal);
  const { problems, unchecked } = await client.read("problems", [hits.map(({ path }) => path)]);
  return {
    problems: problems.filter((problem) => isWanted(problem, request)),
    unchecked,
    titles: new Map(hits.map(({ path, title }) => [path, title])),
  };
}

/** An image or an `antora.yml` is never a hit, so its problems show when nothing but folders and kinds is asked for. */
function isWanted(
  { kind, path, document }: ReportedProblem,
  { query, choices, excluded = {} }: SearchRequest,
): boolean {
  const { problem: kinds, folder: folders, ...others } = choices;
  if (kinds && !kinds.includes(kind)) return false;
  if (document !== null) return true;
  const isIn = (folder: string) => path.startsWith(`${folder}/`);
  const isLeftOut = excluded.problem?.includes(kind) || excluded.folder?.some(isIn);
  return query.trim() === "" && Object.keys(others).length === 0 && (folders?.some(isIn) ?? true) && !isLeftOut;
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
