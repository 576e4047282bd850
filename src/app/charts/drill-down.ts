// What a click on a bar does to the filters. In every chart, the click leaves exactly the documents that the bar counts.

import { choiceOfAll, coversProject, type FacetName, projectsInChoice } from "../../protocol/types.ts";
import { unique } from "../../util/lists.ts";
import { type Filters, withValues } from "../view/choices.ts";

/** The projects that every result mentions because of these choices. Their bars show as pressed. */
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

/** A project's bar counts within the current results, so each choice must now hold together with that project. */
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
