import type { FacetName } from "../../protocol/types.ts";
import { updateAddress } from "../view/address.ts";
import { listParam, optionalOptionParam, optionParam } from "../view/param.ts";
import { getView } from "../view/use-view.ts";
import { writeView } from "../view/view.ts";
import { drillDown } from "./drill-down.ts";
import { RANKED_FACETS } from "./facet-bars.ts";
import { LEVELS } from "./project-counts.ts";
import { PERIODS } from "./timeline.ts";

export const TOPS = ["10", "25", "100", "all"] as const;
export type Top = (typeof TOPS)[number];

export const countOf = (top: Top): number => (top === "all" ? Number.MAX_SAFE_INTEGER : Number(top));

export const TOP = optionParam("top", TOPS);
export const LEVEL = optionParam("level", LEVELS, "project");
export const PERIOD = optionParam("period", ["auto", ...PERIODS]);
export const RANKED = optionalOptionParam("rank", RANKED_FACETS);
/** The projects that are compared over time. */
export const COMPARED = listParam("compare");
/** The charts that are shown in their table form. */
export const TABLES = listParam("table");

/**
 * Filters the results by a bar. If that leaves a choice in the facet, `open` may change further parameters in the same
 * history entry.
 */
export function chooseBar(facet: FacetName, value: string, open?: (params: URLSearchParams) => void): void {
  const filters = drillDown(getView(), facet, value);
  updateAddress((params) => {
    writeView(params, filters);
    if (filters.choices[facet]) open?.(params);
  });
}

export const chooseProject = (path: string) => chooseBar("project", path);
