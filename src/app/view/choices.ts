import { type Choices, FACET_NAMES, type FacetName } from "../../protocol/types.ts";

export function isTreeFacet(facet: FacetName): boolean {
  return facet === "project" || facet === "contents" || facet === "folder" || facet === "date";
}

/** A project's name as a value of its facet: "apache/commons/math". */
export const projectPath = (name: string): string => name.replaceAll(" ", "/");

/** "a/b/c" gives "a" and "a/b". */
export function ancestorsOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<=.)\//gs), (slash) => path.slice(0, slash.index));
}

export function withValues(choices: Choices, facet: FacetName, values: readonly string[]): Choices {
  const { [facet]: _, ...others } = choices;
  return values.length > 0 ? { ...others, [facet]: values } : others;
}

/** Adds a choice. In a tree it replaces its chosen ancestors and descendants, which would hide it or add nothing. */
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

/** Chooses a value or leaves it out, as `list` says, or takes that back. A value is never in both lists. */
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
