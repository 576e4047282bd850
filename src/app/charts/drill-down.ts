// Works out the filters after a click on a bar. In every chart, the click leaves exactly the documents that the bar
// counts.

import { choiceOfAll, coversProject, type FacetName, projectsInChoice } from "../../protocol/types.ts";
import { unique } from "../../util/lists.ts";
import { type Filters, withValues } from "../view/choices.ts";

/** Returns the projects that every one of these choices requires. Their bars are shown as pressed. */
export function requiredProjects(chosen: readonly string[] = []): string[] {
  const [first = [], ...others] = chosen.map(projectsInChoice);
  return first.filter((project) => others.every((choice) => choice.includes(project)));
}

/** Returns the filters after a click on the bar of `value`. A click on a pressed bar takes its choice back. */
export function drillDown({ choices, excluded }: Filters, facet: FacetName, value: string): Filters {
  const chosen = choices[facet] ?? [];
  const choosing = (values: readonly string[]) => withValues(choices, facet, values);
  if (facet === "project") return { choices: choosing(narrowProjects(chosen, value)), excluded };
  if (chosen.length === 1 && chosen[0] === value) return { choices: choosing([]), excluded };
  if (facet === "date") {
    // The bar of a year counts only the months of it that are chosen.
    const months = chosen.filter((month) => month.startsWith(`${value}/`));
    return { choices: choosing(months.length > 0 && !chosen.includes(value) ? months : [value]), excluded };
  }
  // The other charts show a facet's counts, which ignore that facet's own filters.
  return { choices: choosing([value]), excluded: withValues(excluded, facet, []) };
}

/**
 * Adds a project to every choice, because its bar counts within the current results. If all choices require it already,
 * it is removed from them.
 */
function narrowProjects(chosen: readonly string[], project: string): string[] {
  if (chosen.length === 0) return [project];
  const choices = chosen.map(projectsInChoice);
  if (requiredProjects(chosen).includes(project)) {
    const rest = choices.map((all) => choiceOfAll(all.filter((other) => other !== project)));
    return rest.includes("") ? [] : rest;
  }
  const narrowed = choices.map((all) =>
    all.some((other) => coversProject(project, other))
      ? all
      : [...all.filter((other) => !coversProject(other, project)), project],
  );
  const values = unique(narrowed.map(choiceOfAll));
  // Every other choice requires the project too, and so adds nothing to the project by itself.
  return values.includes(project) ? [project] : values;
}
