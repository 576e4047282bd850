// Writes the JSON export, which the page saves and the command prints.

import type { FullAnswer, Row } from "./answer.ts";
import { FACET_NAMES } from "./request.ts";

const MAX_PARTIAL_MATCHES = 20;

function jsonHit(hit: FullAnswer["hits"][number]) {
  const { path, title, score, authors, date, keywords, fields, section, matches, labels: names } = hit;
  const projects = Object.fromEntries(hit.projects);
  return { path, title, score, authors, date, keywords, projects, fields, names, section, matches };
}

export function jsonAnswer({ path, page, line, id, title, trail, missing }: Row) {
  return { path, page, line, id, title: title.text, trail, missing };
}

export interface ExportedProblem {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly kind: string;
  readonly target: string;
  readonly suggestion: string | null;
  readonly level: "error" | "warning";
}

/** Returns two members of a JSON object: the errors as `problems`, and the `warnings`. */
export function jsonProblems(problems: readonly ExportedProblem[]): string {
  const listOf = (wanted: ExportedProblem["level"]) =>
    problems
      .filter(({ level }) => level === wanted)
      .map(
        ({ path, line, column, kind, target, suggestion }) =>
          `\n${JSON.stringify({ path, line, column, kind, target, suggestion })}`,
      )
      .join(",");
  return `"problems":[${listOf("error")}\n],\n"warnings":[${listOf("warning")}\n]`;
}

/** Yields the JSON export in parts, one hit to a line. As a single string it could exceed the browser's limit. */
export function* jsonParts(
  query: string,
  answer: FullAnswer,
  problems?: readonly ExportedProblem[],
): Generator<string> {
  yield `{"version":1,"query":${JSON.stringify(query)},"total":${answer.total},\n"hits":[`;
  for (const [index, hit] of answer.hits.entries()) yield `${index ? "," : ""}\n${JSON.stringify(jsonHit(hit))}`;
  const mentions = Object.fromEntries([...answer.projects].map(([name, count]) => [name, count.mentions]));
  const facets = FACET_NAMES.map((facet) => {
    return [facet, Object.fromEntries([...answer.facets[facet]].filter(([, count]) => count > 0))];
  });
  const partial = new Map(
    answer.rows.flatMap(({ path, hit: { title }, missing }) =>
      missing.length > 0 ? [[path, { path, title, missing }]] : [],
    ),
  );
  yield `\n],\n"partial":${JSON.stringify([...partial.values()].slice(0, MAX_PARTIAL_MATCHES))}`;
  yield `,\n"answers":${JSON.stringify(answer.rows.map(jsonAnswer))}`;
  if (problems) yield `,\n${jsonProblems(problems)}`;
  yield `,\n"mentions":${JSON.stringify(mentions)}`;
  yield `,\n"names":${JSON.stringify(Object.fromEntries(answer.labels))}`;
  yield `,\n"facets":${JSON.stringify(Object.fromEntries(facets))}}\n`;
}
