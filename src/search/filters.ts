import type { ColumnFacet } from "./collectors/collector.ts";
import type { Column } from "./columns.ts";
import type { FieldSet } from "./plan/plan.ts";
import { fieldBit } from "./plan/plan.ts";
import type { Choices, FacetName } from "./request.ts";
import { FACET_NAMES } from "./request.ts";

export interface FacetFilter {
  readonly facet: FacetName;
  passes(document: number, fields: FieldSet): boolean;
}

/** One for each facet with a value that is chosen or left out. */
export function facetFilters(
  { choices = {}, excluded = {} }: { readonly choices?: Choices; readonly excluded?: Choices },
  column: (facet: ColumnFacet) => Column,
): FacetFilter[] {
  return FACET_NAMES.filter((facet) => choices[facet]?.length || excluded[facet]?.length).map((facet) => {
    const isChosen = choices[facet]?.length ? hasAny(facet, choices[facet], column) : () => true;
    const isExcluded = excluded[facet]?.length ? hasAny(facet, excluded[facet], column) : () => false;
    return { facet, passes: (document, fields) => isChosen(document, fields) && !isExcluded(document, fields) };
  });
}

function hasAny(
  facet: FacetName,
  wanted: readonly string[],
  column: (facet: ColumnFacet) => Column,
): FacetFilter["passes"] {
  if (facet === "field") {
    const bits = wanted.reduce((fields, name) => fields | fieldBit(name), 0);
    return (_, fields) => (fields & bits) !== 0;
  }
  const { values, starts, cells } = column(facet);
  const isWanted = values.map((value) => wanted.includes(value));
  return (document) => {
    for (let cell = starts[document]; cell < starts[document + 1]; cell++) if (isWanted[cells[cell]]) return true;
    return false;
  };
}
