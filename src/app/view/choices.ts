import { type Choices, FACET_NAMES, type FacetName } from "../../protocol/types.ts";

export function isTreeFacet(facet: FacetName): boolean {
  return facet === "project" || facet === "folder" || facet === "date";
}

/** A project's name as a value of its facet: "apache/commons/math". */
export const projectPath = (name: string): string => name.replaceAll(" ", "/");

/** "a/b/c" gives "a" and "a/b". */
export function ancestorsOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<=.)\//gs), (slash) => path.slice(0, slash.index));
}

function withValues(choices: Choices, facet: FacetName, values: readonly string[]): Choices {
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

export function toggleChoice(choices: Choices, facet: FacetName, value: string): Choices {
  return (choices[facet]?.includes(value) ? dropChoice : choose)(choices, facet, value);
}

export function listChoices(choices: Choices): { facet: FacetName; value: string }[] {
  return FACET_NAMES.flatMap((facet) => (choices[facet] ?? []).map((value) => ({ facet, value })));
}
