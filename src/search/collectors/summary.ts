import type { Counts } from "../answer.ts";
import { FACET_NAMES, type FacetName } from "../request.ts";
import { type Collector, combine } from "./collector.ts";
import {
  facetCounts,
  fieldCounts,
  labelCounts,
  projectCounts,
  timelineCounts,
  totalHits,
  totalScore,
} from "./counts.ts";
import type { TopRows } from "./top-rows.ts";

const facetCollectors = Object.fromEntries(
  FACET_NAMES.map((facet) => [facet, facet === "field" ? fieldCounts : facetCounts(facet)]),
) as Record<FacetName, Collector<Counts>>;

/** Collects the first rows together with everything that is counted over all hits. */
export function rowsAndSummary(rows: Collector<TopRows>) {
  return combine({
    top: rows,
    total: totalHits,
    totalScore,
    facets: combine(facetCollectors),
    projects: projectCounts((found) => found.mentions()),
    projectTree: projectCounts((found) => found.column("project")),
    timeline: timelineCounts,
    labels: labelCounts,
  });
}
