// Gathers the problems of a library into the report that the page shows and the command prints.

import type { ClippedText } from "../text/marked-text.ts";
import { LineIndex } from "../util/line-index.ts";
import { compareText } from "../util/lists.ts";
import type { Context } from "./context.ts";
import { problemKey } from "./link-graph.ts";
import type { FoundProblem, Problem, ProblemReport, ReportedProblem } from "./problem.ts";
import { uncheckedProblem } from "./problem-finder.ts";
import type { ProblemRules } from "./problem-rules.ts";

const BEFORE_TARGET = 80;
const AFTER_TARGET = 120;

export interface ReportOptions {
  /** Replaces the rules of each folder's own project file. */
  readonly rules?: ProblemRules;
  /** True if the context has every file on disk that a target names, so that a file which it lacks is really missing. */
  readonly hasSeenDisk?: boolean;
}

/** Reports the problems of these documents and those that belong to no document, in the order of their files and lines. */
export async function reportProblems(
  context: Context,
  documents: readonly string[],
  readText: (path: string) => Promise<string>,
  { rules: givenRules, hasSeenDisk = false }: ReportOptions = {},
): Promise<ProblemReport> {
  const byKey = new Map<string, { found: FoundProblem; document: string | null }>();
  for (const document of [...documents, null]) {
    for (const each of document === null ? context.otherProblems() : context.problems(document)) {
      const found =
        each.needsDisk && !hasSeenDisk ? uncheckedProblem(each, "only the check command can look on disk") : each;
      const key = problemKey(found);
      if (!byKey.has(key)) byKey.set(key, { found, document });
    }
  }
  const problems: ReportedProblem[] = [];
  let unchecked = 0;
  let open = { path: "", lines: new LineIndex("") };
  for (const { found, document } of [...byKey.values()].sort((a, b) => comparePlaces(a.found, b.found))) {
    const { path, kind } = found;
    const rules = givenRules ?? context.rulesFor(path);
    const problem = rules.rate(found);
    if (!problem && kind === "unchecked" && !rules.isIgnored(found)) unchecked++;
    if (!problem) continue;
    if (kind !== "unused" && open.path !== path) open = { path, lines: new LineIndex(await readText(path)) };
    problems.push({ ...problem, document, source: kind === "unused" ? null : sourceLine(problem, open.lines) });
  }
  return { problems, unchecked };
}

type Place = Pick<Problem, "path" | "line" | "column">;

export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column;
}

function sourceLine({ line, column, kind }: Problem, lines: LineIndex): ClippedText {
  const whole = line > lines.count ? "" : lines.textOf(line).trimEnd();
  const form = kind === "attribute" ? /^()(\{[^}]*\})/ : kind === "include" ? /^([\w-]+::|)([^[]*)/ : /^()([^[,>]*)/;
  const [, opening = "", written = ""] = form.exec(whole.slice(column - 1)) ?? [];
  const start = Math.min(whole.length, column - 1 + opening.length);
  const end = start + Math.min(written.length, AFTER_TARGET);
  const from = Math.max(Math.min(start, whole.length - whole.trimStart().length), start - BEFORE_TARGET);
  const to = end + AFTER_TARGET;
  return {
    text: whole.slice(from, to),
    marks: end > start ? [{ start: start - from, end: end - from }] : [],
    cutBefore: whole.slice(0, from).trim() !== "",
    cutAfter: to < whole.length,
  };
}
