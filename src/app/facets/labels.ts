import { type FacetName, isNameAlone, projectsInChoice, treePathOf } from "../../protocol/types.ts";
import { MONTHS } from "../../util/format.ts";
import { projectSpelling } from "../project-settings/spellings.ts";
import type { ListedFilter } from "../view/choices.ts";

export const FACET_TITLES: Record<FacetName, { readonly many: string; readonly one: string }> = {
  project: { many: "Projects", one: "Project" },
  contents: { many: "Contents", one: "In" },
  version: { many: "Versions", one: "Version" },
  folder: { many: "Folders", one: "Folder" },
  date: { many: "Dates", one: "Date" },
  author: { many: "Authors", one: "Author" },
  keyword: { many: "Keywords", one: "Keyword" },
  lang: { many: "Code languages", one: "Language" },
  field: { many: "Matched in", one: "Matched in" },
  set: { many: "Saved searches", one: "Saved search" },
  problem: { many: "Problems", one: "Problem" },
};

const PROBLEMS = new Map(
  Object.entries({
    include: "Missing include",
    xref: "Broken link",
    image: "Missing image",
    attribute: "Attribute without a value",
    link: "Link to a missing file",
    unused: "Unused",
  }),
);

const projectLabel = (project: string) =>
  projectSpelling(treePathOf(project)) + (isNameAlone(project) ? " (name alone)" : "");

/** Returns a label that needs no context, such as "Apache Commons Math" or "November 2024". */
export function fullLabel(facet: FacetName, value: string): string {
  if (facet === "project") return projectsInChoice(value).map(projectLabel).join(" and ");
  if (facet === "problem") return PROBLEMS.get(value) ?? value;
  if (facet === "contents") return value.replaceAll("/", " › ");
  if (facet !== "date") return value;
  const [year, month] = value.split("/");
  return month ? `${MONTHS[Number(month) - 1]} ${year}` : year;
}

/** Returns the label of a tree node below its parent, such as "Math" or "November". */
export function nodeLabel(facet: FacetName, value: string): string {
  if (facet === "project") return projectSpelling(value).split(" ").at(-1) ?? value;
  const step = value.slice(value.lastIndexOf("/") + 1);
  return facet === "date" && step !== value ? MONTHS[Number(step) - 1] : step;
}

/** Returns a filter's title, such as "Folder", or "Not folder" for an excluded value. */
export function filterTitle({ facet, isExcluded }: ListedFilter): string {
  return isExcluded ? `Not ${FACET_TITLES[facet].one.toLowerCase()}` : FACET_TITLES[facet].one;
}

export function describeFilter(filter: ListedFilter): string {
  return `${filterTitle(filter)}: ${fullLabel(filter.facet, filter.value)}`;
}
