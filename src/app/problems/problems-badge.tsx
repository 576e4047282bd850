import { ERROR_KINDS } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

/**
 * Shows how many files have problems, which the index knows. Counting the problems themselves would mean reading the
 * files at each search.
 */
export function ProblemsBadge({ search: { request, facets } }: { search: AnsweredSearch }) {
  const choices = { problem: ERROR_KINDS, ...request.choices };
  const { data: files } = useWorkerQuery(
    ["files-with-problems", request],
    async (client, signal) => (await client.ask("allHits", [{ ...request, choices }], signal)).length,
    { enabled: facets.problem.size > 0 },
  );
  if (!files || facets.problem.size === 0) return null;
  return (
    <span className="view-badge" title={`In ${plural(files, "file")}`}>
      {formatNumber(files)}
    </span>
  );
}
