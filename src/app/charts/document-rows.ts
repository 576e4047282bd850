import type { Hit } from "../../protocol/types.ts";
import type { CsvRow } from "../../util/csv.ts";
import { sum } from "../../util/lists.ts";

export interface DocumentRow extends Pick<Hit, "path" | "title" | "projects"> {
  readonly mentions: number;
}

/** Returns a row for each hit, with the most project mentions first. Ties keep the order of the hits. */
export function documentRows(hits: readonly Hit[]): DocumentRow[] {
  return hits
    .map(({ path, title, projects }) => ({ path, title, projects, mentions: sum([...projects.values()]) }))
    .sort((a, b) => b.mentions - a.mentions);
}

/** Returns a CSV row for each pair of document and project, which is the form that a pivot table needs. */
export function documentCsvRows(rows: readonly DocumentRow[]): CsvRow[] {
  const lines = rows.flatMap(({ path, title, projects }): CsvRow[] =>
    projects.size > 0 ? Array.from(projects, ([name, count]) => [path, title, name, count]) : [[path, title, "", 0]],
  );
  return [["path", "title", "project", "mentions"], ...lines];
}
