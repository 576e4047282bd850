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
function mentionsNameAlone(
  { values, starts, cells, amounts }: FacetColumn,
  path: string,
): (document: number) => boolean {
  const isChild = (value: string) => value.startsWith(`${path}/`) && !value.includes("/", path.length + 1);
  const weights = values.map((value) => (value === path ? 1 : isChild(value) ? -1 : 0));
  return (document) => {
    let mentions = 0;
    for (let cell = starts[document]; cell < starts[document + 1]; cell++)
      mentions += weights[cells[cell]] * amounts[cell];
    return mentions > 0;
  };
}

function hasValue({ values, starts, cells }: FacetColumn, wanted: readonly string[]): (document: number) => boolean {
  const isWanted = values.map((value) => wanted.includes(value));
  return (document) => {
    for (let cell = starts[document]; cell < starts[document + 1]; cell++) if (isWanted[cells[cell]]) return true;
    return false;
  };
}
