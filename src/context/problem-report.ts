// Problems as a writer is shown them, in the page and by the command.

import { LineIndex } from "../util/line-index.ts";
import { compareText, sum } from "../util/lists.ts";
import type { Context } from "./context.ts";
import type { Problem, ProblemReport, ReportedProblem, SourceLine } from "./problem.ts";

const BEFORE_TARGET = 80;
const AFTER_TARGET = 120;

/** The problems of these documents, in the order of their files and lines. */
export async function reportProblems(
  context: Context,
  documents: readonly string[],
  readText: (path: string) => Promise<string>,
): Promise<ProblemReport> {
  const byPlace = new Map<string, Problem & { document: string }>();
  for (const document of documents) {
    for (const problem of context.problems(document)) {
      const { path, line, column, kind, target, tag } = problem;
      const key = JSON.stringify([path, line, column, kind, target, tag]);
      if (!byPlace.has(key)) byPlace.set(key, { ...problem, document });
    }
  }
  const problems: ReportedProblem[] = [];
  let lines = new LineIndex("");
  for (const problem of [...byPlace.values()].sort(comparePlaces)) {
    if (problem.path !== problems.at(-1)?.path) lines = new LineIndex(await readText(problem.path));
    problems.push({ ...problem, message: describe(problem), source: sourceLine(problem, lines) });
  }
  return { problems, unchecked: sum(documents.map((path) => context.uncheckedTargets(path))) };
}

type Place = Pick<Problem, "path" | "line" | "column">;

export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column;
}

function describe({ kind, target, missing, tag, suggestion }: Problem): string {
  const hash = kind === "xref" ? target.indexOf("#") : -1;
  const file = hash < 0 ? target : target.slice(0, hash);
  if (missing === "value") return `The attribute “${target}” has no value.`;
  if (missing === "tag") return `${target} has no tag “${tag}”.`;
  if (missing === "id") return `${hash > 0 ? file : "This page"} has no id “${target.slice(hash + 1)}”.`;
  if (suggestion !== target && suggestion?.toLowerCase() === target.toLowerCase())
    return `${file} is in another letter case than its file, so a build on Linux will not find it.`;
  const isPage = kind === "xref" && !/\b(?:attachment|image)\$/.test(file);
  return `There is no ${isPage ? "page" : kind === "image" ? "image" : "file"} ${file}.`;
}

function sourceLine({ line, column, kind }: Problem, lines: LineIndex): SourceLine {
  const whole = line > lines.count ? "" : lines.text.slice(lines.startOf(line), lines.endOf(line)).trimEnd();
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
