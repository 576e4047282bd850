// Works out how the library spells its projects, and which names the settings exclude.

import { AS_SPELLED } from "../../analysis/projects.ts";
import { compareText, groupBy, sum } from "../../util/lists.ts";
import type { TermTable } from "../collectors/term-counts.ts";

export interface ExcludedName {
  /** The name in its most common spelling. */
  readonly name: string;
  readonly mentions: number;
}

export interface ProjectNames {
  /**
   * The most common spelling of each name and of each of its leading parts, keyed in lower case: "apache", "apache
   * commons".
   */
  readonly spellings: ReadonlyMap<string, string>;
  /** The excluded names, the most mentioned first. */
  readonly excluded: readonly ExcludedName[];
}

/** Takes the term tables of the project analyzer's fields "spelling" and "excluded". */
export function projectNames(counted: TermTable, excluded: TermTable): ProjectNames {
  const rowsOf = (table: TermTable) =>
    Array.from(table.values(), ({ term, total }) => ({ name: term.slice(AS_SPELLED.length), mentions: total }));
  const starts = rowsOf(counted).flatMap(({ name, mentions }) =>
    name.split(" ").map((_, last, words) => ({ name: words.slice(0, last + 1).join(" "), mentions })),
  );
  return {
    spellings: new Map(commonestSpellings(starts).map(({ name }) => [name.toLowerCase(), name])),
    excluded: commonestSpellings(rowsOf(excluded)),
  };
}

/** Returns one item for each name, in its most common spelling and with the mentions of all its spellings. */
function commonestSpellings(rows: readonly ExcludedName[]): ExcludedName[] {
  const mostFirst = (a: ExcludedName, b: ExcludedName) => b.mentions - a.mentions || compareText(a.name, b.name);
  const merged = (group: readonly ExcludedName[]) => ({
    name: group[0].name,
    mentions: sum(group.map(({ mentions }) => mentions)),
  });
  const bySpelling = groupBy(rows, ({ name }) => name)
    .map(merged)
    .sort(mostFirst);
  return groupBy(bySpelling, ({ name }) => name.toLowerCase())
    .map(merged)
    .sort(mostFirst);
}
