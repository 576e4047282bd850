import type { Counts, FacetName, Summary } from "../../protocol/types.ts";
import { compareText } from "../../util/lists.ts";
import { allValues, groupByParent } from "../facets/facet-values.ts";
import { fullLabel } from "../facets/labels.ts";
import type { BarDatum } from "./bars.ts";

/** The facets that can be charted, the most informative first. Projects and dates have charts of their own. */
export const RANKED_FACETS = ["keyword", "folder", "author", "lang", "problem", "set", "field"] as const;
type RankedFacet = (typeof RANKED_FACETS)[number];

/**
 * Returns the bars of a facet's `top` values, largest first. For folders, it uses the first level that has more than
 * one.
 */
export function facetBars(facet: FacetName, counts: Counts, top: number): BarDatum[] {
  let values = allValues(counts, []);
  let parent = "";
  if (facet === "folder") {
    const groups = groupByParent(values);
    for (values = groups.get("") ?? []; values.length === 1 && groups.has(values[0].value); ) {
      parent = `${values[0].value}/`;
      values = groups.get(values[0].value) ?? [];
    }
  }
  return values
    .toSorted((a, b) => b.count - a.count || compareText(a.value, b.value))
    .slice(0, top)
    .map(({ value, count }) => ({
      key: value,
      label: fullLabel(facet, value).slice(parent.length),
      value: count,
      color: "var(--accent)",
    }));
}

/**
 * Returns the first facet in which three values are each shared by several documents, or else the first with more than
 * one value.
 */
export function mostUsefulFacet(
  facets: Summary["facets"],
  candidates: readonly RankedFacet[] = RANKED_FACETS,
): RankedFacet | undefined {
  const barsOf = (facet: FacetName) => facetBars(facet, facets[facet], 3);
  return (
    candidates.find((facet) => barsOf(facet).filter(({ value }) => value > 1).length === 3) ??
    candidates.find((facet) => barsOf(facet).length > 1)
  );
}
