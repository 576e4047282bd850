import path from "node:path";
import type { RatedProblem } from "../../context/problem.ts";
import { jsonProblems } from "../../search/export.ts";
import { addCount } from "../../util/lists.ts";
import type { CommandNamed } from "../arguments.ts";
import { readCollection } from "../collection.ts";
import type { FolderFiles } from "../folder-files.ts";
import { openFolder, type Surroundings } from "../open-folder.ts";
import { digest } from "../site-record.ts";
import { type Output, printableJson } from "../terminal.ts";
import { findProblems } from "./find-problems.ts";
import { summarize } from "./summary.ts";

export async function check(command: CommandNamed<"check">, surroundings: Surroundings): Promise<Output> {
  const { baseline, forbidden, format } = command;
  const opened = openFolder(command, surroundings);
  const collection = await readCollection(opened.files, opened.options);
  const result = await findProblems({ ...opened, collection }, { baseline, forbidden, looksOnDisk: true });
  return {
    status: result.problems.some(({ level }) => level === "error") ? 1 : 0,
    ...FORMATTERS[format](result.problems, opened.files, surroundings),
    notes: summarize(result, collection.context.documents.length),
  };
}

export function sentencesOf({ message, suggestion }: RatedProblem): string {
  return suggestion === null ? message : `${message} Did you mean ${suggestion}?`;
}

/** CI services want a path from the top of the repository, which they name in an environment variable. */
function pathFrom(top: string | undefined, files: FolderFiles, file: string): string {
  return path.relative(top ?? "", files.pathFromHere(file)).replaceAll(path.sep, "/");
}

type Formatter = (
  problems: readonly RatedProblem[],
  files: FolderFiles,
  surroundings: Surroundings,
) => Pick<Output, "pieces" | "annotations">;

const FORMATTERS: Record<CommandNamed<"check">["format"], Formatter> = {
  text: (problems, files, { env, paint }) => ({
    pieces: problems.map((problem) => {
      const { path, line, column, level } = problem;
      const label = level === "warning" ? "warning: " : "";
      return `${paint(files.pathFromHere(path), "path")}:${line}:${column}: ${label}${paint(sentencesOf(problem))}\n`;
    }),
    annotations: problems.map((problem) => ({
      ...problem,
      file: pathFrom(env.GITHUB_WORKSPACE, files, problem.path),
      message: sentencesOf(problem),
    })),
  }),

  json: (problems) => ({ pieces: [printableJson(`{${jsonProblems(problems)}}\n`)] }),

  gitlab(problems, files, { env }) {
    const counts = new Map<string, number>();
    const findings = problems.map((problem) => {
      const { kind, target, level, line } = problem;
      const file = pathFrom(env.CI_PROJECT_DIR, files, problem.path);
      // GitLab shows one finding for each fingerprint, and compares branches by it. So it has a count, and not the line.
      const key = JSON.stringify([file, kind, target]);
      return JSON.stringify({
        description: sentencesOf(problem),
        check_name: kind,
        fingerprint: digest(`${key}${addCount(counts, key)}`),
        severity: level === "error" ? "major" : "minor",
        location: { path: file, lines: { begin: line } },
      });
    });
    return { pieces: [printableJson(`[${findings.map((finding) => `\n${finding}`).join(",")}\n]\n`)] };
  },
};
