import type { ColumnFacet } from "./collectors/collector.ts";
import type { FacetColumn } from "./columns.ts";
import { type FieldSet, fieldBit } from "./plan/plan.ts";
import { isNameAlone, projectsInChoice, treePathOf } from "./project-choice.ts";
import { type Choices, FACET_NAMES, type FacetName } from "./request.ts";

export interface FacetFilter {
  readonly facet: FacetName;
  passes(document: number, fields: FieldSet): boolean;
}

/** Returns a filter for each facet that has a chosen or an excluded value. */
export function facetFilters(
  { choices = {}, excluded = {} }: { readonly choices?: Choices; readonly excluded?: Choices },
  column: (facet: ColumnFacet) => FacetColumn,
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
  column: (facet: ColumnFacet) => FacetColumn,
): FacetFilter["passes"] {
  if (facet === "field") {
    const bits = wanted.reduce((fields, name) => fields | fieldBit(name), 0);
    return (_, fields) => (fields & bits) !== 0;
  }
  if (facet !== "project") return hasValue(column(facet), wanted);
  const tree = column(facet);
  const tests = wanted.map((choice) =>
    projectsInChoice(choice).map((project) =>
      isNameAlone(project) ? mentionsNameAlone(tree, treePathOf(project)) : hasValue(tree, [project]),
    ),
  );
  return (document) => tests.some((all) => all.every((test) => test(document)));
}

/** In the project tree, a path's mentions include those of its children. Any that remain are of its own name. */
function mentionsNameAlone(tree: FacetColumn, path: string) {
  const isChild = (value: string) => value.startsWith(`${path}/`) && !value.includes("/", path.length + 1);
  return weighsAboveZero(tree, (value) => Number(value === path) - Number(isChild(value)));
}

function hasValue(column: FacetColumn, wanted: readonly string[]) {
  return weighsAboveZero(column, (value) => Number(wanted.includes(value)));
}

/** Returns a test that sums the amounts of a document's values, each times its weight. */
function weighsAboveZero({ values, starts, cells, amounts }: FacetColumn, weightOf: (value: string) => number) {
  const weights = values.map(weightOf);
  return (document: number) => {
    let total = 0;
    for (let cell = starts[document]; cell < starts[document + 1]; cell++)
      total += weights[cells[cell]] * amounts[cell];
    return total > 0;
  };
}
