// Selects which of a facet's values to show. There may be thousands, so only the top ones become rows.
import type { Counts, FacetName } from "../../protocol/types.ts";
import { append } from "../../util/lists.ts";
import { fullLabel } from "./labels.ts";

export interface FacetProps {
  facet: FacetName;
  counts: Counts;
  chosen: readonly string[];
  excluded: readonly string[];
  /** The text that the user has typed to find a value. */
  filter: string;
  /** The query that `counts` belong to. */
  query: string;
  /** The position of each value, for a facet that has an order of its own. */
  order?: ReadonlyMap<string, number>;
}

export interface FacetValue {
  readonly value: string;
  readonly count: number;
}

export const FIRST_SHOWN = 6;
export const MORE_SHOWN = 20;

export function allValues(counts: Counts, pinned: Iterable<string>): FacetValue[] {
  const values = Array.from(counts, ([value, count]) => ({ value, count }));
  for (const value of pinned) if (!counts.has(value)) values.push({ value, count: 0 });
  return values;
}

/** Groups the values of a tree by their parent. The roots are under "". */
export function groupByParent(values: readonly FacetValue[]): Map<string, FacetValue[]> {
  const groups = new Map<string, FacetValue[]>();
  for (const item of values) {
    const parent = item.value.slice(0, Math.max(0, item.value.lastIndexOf("/")));
    append(groups, parent, item);
  }
  return groups;
}

function folded(text: string): string {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
}

export function filterValues(facet: FacetName, values: readonly FacetValue[], filter: string): readonly FacetValue[] {
  const wanted = folded(filter.trim());
  return wanted ? values.filter(({ value }) => folded(fullLabel(facet, value)).includes(wanted)) : values;
}

const byValue = (a: FacetValue, b: FacetValue) => (a.value < b.value ? -1 : 1);

/**
 * Returns the first `limit` values and any pinned ones after them. Dates are sorted newest first, and other facets by
 * count.
 */
export function topValues(facet: FacetName, values: readonly FacetValue[], limit: number, pinned: ReadonlySet<string>) {
  const sorted = values.toSorted((a, b) => (facet === "date" ? byValue(b, a) : b.count - a.count || byValue(a, b)));
  const top = sorted.filter((item, index) => index < limit || pinned.has(item.value));
  // "Show more" for a single value would take the room of that value.
  const shown = top.length + 1 === sorted.length ? sorted : top;
  return { shown, hidden: sorted.length - shown.length };
}
