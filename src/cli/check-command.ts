import path from "node:path";
import { comparePlaces, reportProblems } from "../context/problem-report.ts";
import type { SearchSettings } from "../search/build-request.ts";
import { buildRequest, NO_PARAMETERS } from "../search/build-request.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import type { ExportedProblem } from "../search/export.ts";
import { jsonProblems } from "../search/export.ts";
import { plural } from "../util/format.ts";
import type { CommandNamed } from "./arguments.ts";
import { readBaseline, withoutKnown } from "./baseline.ts";
import { readCollection } from "./collection.ts";
import { CommandError } from "./command-error.ts";
import type { FolderFiles } from "./folder-files.ts";
import { FolderIndex } from "./folder-index.ts";
import type { Surroundings } from "./open-folder.ts";
import { openFolder } from "./open-folder.ts";
import type { Output } from "./terminal.ts";
import { printableJson } from "./terminal.ts";

interface Finding extends ExportedProblem {
  readonly message: string;
}

export async function check(command: CommandNamed<"check">, surroundings: Surroundings): Promise<Output> {
  const known = command.baseline === null ? [] : readBaseline(command.baseline);
  const { files, settings, options } = openFolder(command, surroundings);
  const collection = await readCollection(files, options);
  const { context } = collection;
  const documents = context.documents.map((document) => document.path);
  const report = await reportProblems(context, documents, (file) => files.text(file));
  let all: readonly Finding[] = report.problems;
  if (command.forbidden.length > 0) {
    const searcher = (await new FolderIndex(files, options).open(collection)).searcher();
    for (const query of command.forbidden) all = all.concat(await findForbidden(query, searcher, settings));
  }
  const problems = withoutKnown([...all].sort(comparePlaces), known);

  const inFiles = plural(new Set(problems.map((problem) => problem.path)).size, "file");
  const hidden = all.length - problems.length;
  const summary = [
    problems.length > 0
      ? `${plural(problems.length, "problem")} in ${inFiles}.`
      : `No ${hidden > 0 ? "new " : ""}problems in ${plural(documents.length, "document")}.`,
    hidden > 0 && `The baseline leaves out ${plural(hidden, "more problem")}.`,
  ];
  const unchecked = `Not checked: ${plural(report.unchecked, "target")} on the web, or in a component that the folder lacks.`;
  return {
    status: problems.length > 0 ? 1 : 0,
    ...(command.json
      ? { pieces: [printableJson(`{${jsonProblems(problems)}}\n`)] }
      : printLines(problems, files, surroundings)),
    notes: [summary.filter(Boolean).join(" "), ...(report.unchecked > 0 ? [unchecked] : [])],
  };
}

async function findForbidden(query: string, searcher: Searcher, settings: SearchSettings): Promise<Finding[]> {
  const { hits, problems } = await searcher.fullAnswer(
    buildRequest({ ...NO_PARAMETERS, query, mode: "query" }, settings),
  );
  // A rule that is read otherwise than it was meant would pass or fail for the wrong reason.
  if (problems.length > 0)
    throw new CommandError(`In --forbid "${query}", at character ${problems[0].start + 1}: ${problems[0].message}`);
  return hits.flatMap(({ path, matches }) => {
    const found = { path, kind: "forbidden", suggestion: null };
    const places = matches.filter(({ field }) => field !== "path");
    if (places.length === 0)
      return { ...found, line: 1, column: 1, target: query, message: `This document matches the forbidden ${query}` };
    return places.map(({ line, column, text }) => {
      const target = text.replace(/\s+/g, " ");
      return { ...found, line, column, target, message: `“${target}” matches the forbidden ${query}` };
    });
  });
}

function sentencesOf({ message, suggestion }: Finding): string {
  return suggestion === null ? message : `${message} Did you mean ${suggestion}?`;
}

function printLines(problems: readonly Finding[], files: FolderFiles, { env, paint }: Surroundings) {
  const pieces = problems.map(
    (problem) =>
      `${paint(files.pathFromHere(problem.path), "path")}:${problem.line}:${problem.column}: ${paint(sentencesOf(problem))}\n`,
  );
  const annotations = problems.map((problem) => ({
    ...problem,
    level: "error" as const,
    file: path.relative(env.GITHUB_WORKSPACE ?? "", files.pathFromHere(problem.path)).replaceAll(path.sep, "/"),
    message: sentencesOf(problem),
  }));
  return { pieces, annotations };
}
