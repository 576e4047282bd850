// Gathers all problems of a folder as data, with the project file's levels, ignore rules and baseline applied.

import { baseName, isDocumentName } from "../../asciidoc/files.ts";
import { isNamedAsPlaybook } from "../../context/files.ts";
import type { FoundProblem, RatedProblem } from "../../context/problem.ts";
import { comparePlaces, reportProblems } from "../../context/problem-report.ts";
import { ProblemRules } from "../../context/problem-rules.ts";
import { buildRequest, NO_PARAMETERS, type SearchSettings } from "../../search/build-request.ts";
import type { Engine } from "../../search/engine/engine.ts";
import type { Collection } from "../collection.ts";
import { CommandError } from "../command-error.ts";
import { nameInLibrary } from "../folder.ts";
import { FolderIndex } from "../folder-index.ts";
import type { OpenedFolder } from "../open-folder.ts";
import { readBaseline, withoutKnown } from "./baseline.ts";
import { FilesOnDisk } from "./files-on-disk.ts";
import { findMarkupProblems } from "./markup.ts";

export interface CheckedFolder extends OpenedFolder {
  readonly collection: Collection;
  /** The folder's index, if the caller has one. Otherwise it is opened when a `forbid` rule needs it. */
  readonly engine?: Engine;
}

export interface CheckOptions {
  /** Checks only this document, with the other files that it includes. */
  readonly document?: string;
  /** Whether to look for targets outside the folder. Otherwise they are unchecked, and no such file is read. */
  readonly looksOnDisk?: boolean;
  /** Replaces the project file's baseline. Null uses none. */
  readonly baseline?: string | null;
  /** Queries to forbid besides those of the project file. */
  readonly forbidden?: readonly string[];
}

export interface CheckResult {
  /** The errors and the warnings, in the order of their files and lines. */
  readonly problems: readonly RatedProblem[];
  /** The number of problems that the baseline left out. */
  readonly known: number;
  /** The number of targets that could not be checked, unless their level lists them as problems. */
  readonly unchecked: number;
}

export async function findProblems(folder: CheckedFolder, options: CheckOptions = {}): Promise<CheckResult> {
  const { files, collection, projectFile } = folder;
  const { document, looksOnDisk = false, baseline = projectFile.check?.baseline, forbidden = [] } = options;
  const known = baseline ? readBaseline(baseline) : [];
  const rules = new ProblemRules(projectFile.check);
  const disk = new FilesOnDisk(files, projectFile.exclude);
  const context = looksOnDisk ? await disk.addTo(collection.context) : collection.context;
  const readText = (path: string) => disk.text(path);

  const documents = document === undefined ? context.documents.map(({ path }) => path) : [document];
  const report = await reportProblems(context, documents, readText, { rules, hasSeenDisk: looksOnDisk });
  let others = unreadableFiles(folder);
  if (rules.levelOf("markup") !== "off") {
    const pages =
      document === undefined ? context.pages.all : context.pages.inclusionsOf(document).map(({ page }) => page);
    others = others.concat(await findMarkupProblems(context, [...new Set(pages)], readText, folder.options.onProgress));
  }
  const forbid = [...(projectFile.check?.forbid ?? []), ...forbidden.map((query) => ({ query }))];
  if (forbid.length > 0 && rules.levelOf("forbidden") !== "off") {
    const engine = folder.engine ?? (await new FolderIndex(files, folder.options).open(collection));
    for (const rule of forbid) others = others.concat(await findForbidden(rule, engine, folder.settings));
  }

  const all = [
    ...report.problems.filter((problem) => document === undefined || problem.document === document),
    ...others.flatMap((problem) => ((document ?? problem.path) === problem.path && rules.rate(problem)) || []),
  ].sort(comparePlaces);
  const problems = withoutKnown(all, known);
  return { problems, known: all.length - problems.length, unchecked: report.unchecked };
}

/** Finds the documents, Antora files and folders whose contents were not checked at all. */
function unreadableFiles({ files, collection, unreadableFolders }: CheckedFolder): FoundProblem[] {
  const matters = (path: string) => isDocumentName(path) || baseName(path) === "antora.yml" || isNamedAsPlaybook(path);
  const causes = [
    ...unreadableFolders.map(({ name, cause }) => [`${nameInLibrary(files.folder)}/${name}`, cause] as const),
    ...[...files.found.keys()].filter(matters).flatMap((path) => {
      const bytes = files.read(path);
      const isUnparsed = collection.context.files.get(path)?.isDocument && !collection.structures.has(path);
      if (typeof bytes === "string") return [[path, bytes] as const];
      return isUnparsed ? [[path, "it could not be parsed"] as const] : [];
    }),
  ];
  return causes.map(([path, cause]) => {
    const target = path.slice(path.indexOf("/") + 1);
    return { path, line: 1, column: 1, kind: "unreadable", target, message: `It was not checked, because ${cause}.` };
  });
}

async function findForbidden(
  { query, message }: { readonly query: string; readonly message?: string },
  engine: Engine,
  settings: SearchSettings,
): Promise<FoundProblem[]> {
  const request = buildRequest({ ...NO_PARAMETERS, query, mode: "query" }, settings);
  const { hits, problems } = await engine.searcher().fullAnswer(request);
  // A rule that is read otherwise than it was meant would pass or fail for the wrong reason.
  if (problems.length > 0)
    throw new CommandError(
      `In the forbidden query "${query}", at character ${problems[0].start + 1}: ${problems[0].message}`,
    );
  return hits.flatMap(({ path, matches }) => {
    const problemAt = (line: number, column: number, target: string, subject: string): FoundProblem => ({
      path,
      line,
      column,
      kind: "forbidden",
      target,
      message: message ? `${subject} is forbidden. ${message}` : `${subject} matches the forbidden ${query}`,
    });
    const places = matches.filter(({ field }) => field !== "path");
    if (places.length === 0) return problemAt(1, 1, query, "This document");
    return places.map(({ line, column, text }) => {
      const target = text.replace(/\s+/g, " ");
      return problemAt(line, column, target, `“${target}”`);
    });
  });
}
