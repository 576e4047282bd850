import { FACET_NAMES, type FullAnswer, type Hit } from "../../protocol/types.ts";
import type { CsvRow } from "../ui/csv.ts";

function jsonHit(hit: FullAnswer["hits"][number]) {
  const { path, title, score, authors, date, keywords, fields, section, labels: names } = hit;
  const projects = Object.fromEntries(hit.projects);
  const matches = hit.matches.map(({ field, start, end, line, column, text }) => ({
    field,
    start,
    end,
    line,
    column,
    text,
  }));
  return { path, title, score, authors, date, keywords, projects, fields, names, section, matches };
}

/** The JSON export in pieces, a hit to a line. In one piece it could pass the longest string that a browser holds. */
export function* jsonPieces(query: string, answer: FullAnswer): Generator<string> {
  yield `{"version":1,"query":${JSON.stringify(query)},"total":${answer.total},\n"hits":[`;
  for (const [index, hit] of answer.hits.entries()) yield `${index ? "," : ""}\n${JSON.stringify(jsonHit(hit))}`;
  const mentions = Object.fromEntries([...answer.projects].map(([name, count]) => [name, count.mentions]));
  const facets = FACET_NAMES.map((facet) => {
    return [facet, Object.fromEntries([...answer.facets[facet]].filter(([, count]) => count > 0))];
  });
  yield `\n],\n"partial":${JSON.stringify(answer.partial.map(({ path, title, missing }) => ({ path, title, missing })))}`;
  yield `,\n"mentions":${JSON.stringify(mentions)}`;
  yield `,\n"names":${JSON.stringify(Object.fromEntries(answer.labels))}`;
  yield `,\n"facets":${JSON.stringify(Object.fromEntries(facets))}}\n`;
}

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

export function occurrenceRows(hits: FullAnswer["hits"]): CsvRow[] {
  return [
    ["path", "line", "column", "text", "title"],
    ...hits.flatMap(({ path, title, matches }) =>
      matches.map(({ line, column, text }) => [path, line, column, text, title]),
    ),
  ];
}

/** "results-apache-spark.json": the query's words, as far as any file system takes them. */
export function exportName(query: string, ending: string): string {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]{1,12}/gu) ?? [];
  return `${["results", ...words.slice(0, 5)].join("-")}.${ending}`;
}
