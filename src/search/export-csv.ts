import type { CsvRow } from "../util/csv.ts";
import type { Hit, Occurrence } from "./answer.ts";
import type { ExportedProblem } from "./export.ts";

export function csvRows(hits: readonly Hit[]): CsvRow[] {
  const list = (items: readonly string[]) => items.join("; ");
  return [
    ["path", "title", "score", "authors", "date", "keywords", "projects", "fields", "names", "sets"],
    ...hits.map((hit) => [
      hit.path,
      hit.title,
      hit.score,
      list(hit.authors),
      hit.date,
      list(hit.keywords),
      list([...hit.projects].map(([name, count]) => `${name} (${count})`)),
      list(hit.fields),
      list(hit.labels),
      list(hit.savedSearches),
    ]),
  ];
}

export function occurrenceRows(occurrences: readonly Occurrence[]): CsvRow[] {
  return [
    ["path", "line", "column", "text", "title", "line_text"],
    ...occurrences.map(({ path, line, column, text, title, lineText }) => [path, line, column, text, title, lineText]),
  ];
}

export function problemRows(problems: readonly (ExportedProblem & { readonly message: string })[]): CsvRow[] {
  const columns = ["path", "line", "column", "kind", "target", "suggestion", "message", "level"] as const;
  return [columns, ...problems.map((problem) => columns.map((column) => problem[column]))];
}

/** Returns a file name such as "results-apache-spark.json", made of the query's first words. */
export function exportName(query: string, ending: string, subject = "results"): string {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]{1,12}/gu) ?? [];
  return `${[subject, ...words.slice(0, 5)].join("-")}.${ending}`;
}
