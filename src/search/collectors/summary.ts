import type { Counts } from "../answer.ts";
import { FACET_NAMES, type FacetName, type SortOrder } from "../request.ts";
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
import { topHits } from "./top-hits.ts";

const facetCollectors = Object.fromEntries(
  FACET_NAMES.map((facet) => [facet, facet === "field" ? fieldCounts : facetCounts(facet)]),
) as Record<FacetName, Collector<Counts>>;

/** The first hits, and everything that is counted over all of them. */
export function hitsAndSummary(order: SortOrder, limit: number) {
  return combine({
    hits: topHits(order, limit),
    total: totalHits,
    totalScore,
    facets: combine(facetCollectors),
    projects: projectCounts((found) => found.mentions()),
    projectTree: projectCounts((found) => found.column("project")),
    timeline: timelineCounts,
    labels: labelCounts,
  });
}
