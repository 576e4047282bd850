// Helpers for facet filters. A "choice" is a facet value that the results must have, and an excluded value is one that
// they must not have. The values of a tree facet are paths with slashes.

import { type Choices, FACET_NAMES, type FacetName } from "../../protocol/types.ts";

export function isTreeFacet(facet: FacetName): boolean {
  return facet === "project" || facet === "contents" || facet === "folder" || facet === "date";
}

/** Turns a project's name into its value in the project facet, such as "apache/commons/math". */
export const projectPath = (name: string): string => name.replaceAll(" ", "/");

/** Returns the ancestors of a path, outermost first: "a/b/c" gives "a" and "a/b". */
export function ancestorsOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<=.)\//gs), (slash) => path.slice(0, slash.index));
}

export function withValues(choices: Choices, facet: FacetName, values: readonly string[]): Choices {
  const { [facet]: _, ...others } = choices;
  return values.length > 0 ? { ...others, [facet]: values } : others;
}

/**
 * Adds a choice. In a tree facet it replaces any chosen ancestor or descendant, since one of the two would have no
 * effect.
 */
export function choose(choices: Choices, facet: FacetName, value: string): Choices {
  const related = (other: string) => other.startsWith(`${value}/`) || value.startsWith(`${other}/`);
  const kept = (choices[facet] ?? []).filter((other) => other !== value && !(isTreeFacet(facet) && related(other)));
  return withValues(choices, facet, [...kept, value]);
}

export function dropChoice(choices: Choices, facet: FacetName, value: string): Choices {
  const kept = (choices[facet] ?? []).filter((other) => other !== value);
  return withValues(choices, facet, kept);
}

export type Filters = Record<"choices" | "excluded", Choices>;

export const NO_FILTERS: Filters = { choices: {}, excluded: {} };

/** Adds a value to `list`, or removes it if it is there already. A value is never both chosen and excluded. */
export function toggleFilter(filters: Filters, list: keyof Filters, facet: FacetName, value: string): Filters {
  const without = withoutFilter(filters, facet, value);
  return filters[list][facet]?.includes(value) ? without : { ...without, [list]: choose(without[list], facet, value) };
}

export function withoutFilter({ choices, excluded }: Filters, facet: FacetName, value: string): Filters {
  return { choices: dropChoice(choices, facet, value), excluded: dropChoice(excluded, facet, value) };
}

export function withoutFacet({ choices = {}, excluded = {} }: Partial<Filters>, facet: FacetName): Filters {
  return { choices: withValues(choices, facet, []), excluded: withValues(excluded, facet, []) };
}

export interface ListedFilter {
  readonly facet: FacetName;
  readonly value: string;
  readonly isExcluded: boolean;
}

export function listFilters({ choices = {}, excluded = {} }: Partial<Filters>): ListedFilter[] {
  const listed = (values: Choices, isExcluded: boolean) =>
    FACET_NAMES.flatMap((facet) => (values[facet] ?? []).map((value) => ({ facet, value, isExcluded })));
  return [...listed(choices, false), ...listed(excluded, true)];
}
