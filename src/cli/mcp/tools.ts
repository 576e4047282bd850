// The answers of the assistant's tools, as plain text. Each throws an error whose message is meant for the assistant.

import { folderOf } from "../../asciidoc/files.ts";
import type { ListedReference } from "../../context/reference-lists.ts";
import type { ContentsEntry } from "../../context/table-of-contents.ts";
import type { Row } from "../../search/answer.ts";
import { buildRequest, type Mode } from "../../search/build-request.ts";
import { folderTitles } from "../../text/folder-titles.ts";
import { plural, quotedList } from "../../util/format.ts";
import { groupBy } from "../../util/lists.ts";
import { sentencesOf } from "../check/check-command.ts";
import { findProblems } from "../check/find-problems.ts";
import { assertSavedSearchesExist, queryNotes, refuseIfNotRun, summaryOf } from "../search-command.ts";
import { readSearchParameters } from "../search-options.ts";
import { MAX_TEXT_LENGTH, outlineOf, sectionText } from "../section-text.ts";
import { findPath, findTarget, formatTarget, targetAtLine } from "../targets.ts";
import type { FolderSnapshot } from "./live-index.ts";

const MAX_LINES_PER_FILE = 5;
/** With more pages than this outside any manual, the contents list their folders. */
const MAX_FLAT_PAGES = 60;

export interface SearchInput {
  readonly query: string;
  readonly mode?: Mode;
  readonly filters?: readonly string[];
  readonly limit: number;
}

export async function search(folder: FolderSnapshot, { query, mode, filters, limit }: SearchInput): Promise<string> {
  const parameters = readSearchParameters(query, { mode, filter: filters });
  assertSavedSearchesExist(parameters, folder.settings);
  const request = buildRequest(parameters, folder.settings);
  const searcher = folder.engine.searcher();
  const answer = await searcher.search(request);
  refuseIfNotRun(request, answer);
  const { rows } =
    limit <= answer.rows.length || answer.rows.length === 0 ? answer : await searcher.rows(request, 0, limit);
  const shown = rows.slice(0, limit);
  const advice = answer.total === 0 ? ["Try fewer or other words, or look at the contents."] : [];
  const notes = [summaryOf(answer, shown), ...queryNotes(answer), ...advice].join(" ");
  return limited([notes, ...shown.map((row) => `\n${formatRow(folder, row)}`)], "Ask for fewer rows.");
}

function formatRow({ context }: FolderSnapshot, row: Row): string {
  const { path, id, trail, title, snippet, missing, lines, version } = row;
  const matchingLines = (lines?.lines ?? [])
    .slice(0, MAX_LINES_PER_FILE)
    .map(({ line, text }) => `line ${line} (${targetAtLine(context, path, line)}): ${text}`);
  const unlisted = (lines?.lineCount ?? 0) - matchingLines.length;
  return [
    `${formatTarget(path, id)}${snippet ? ` (line ${snippet.line})` : ""}`,
    [...trail, title.text].join(" › ") + (version ? ` (version ${version})` : ""),
    snippet && `${snippet.cutBefore ? "…" : ""}${snippet.text.replace(/\s+/g, " ")}${snippet.cutAfter ? "…" : ""}`,
    ...matchingLines,
    unlisted > 0 && `And ${plural(unlisted, "more line")}.`,
    missing.length > 0 && `Without ${quotedList(missing)}`,
  ]
    .filter(Boolean)
    .join("\n  ");
}

export async function read(
  { context, files }: FolderSnapshot,
  { target, from, line }: { target: string; from: number; line?: number },
): Promise<string> {
  const part = findTarget(context, target);
  // The line is one of the named file, which need not be the file that has the section's heading.
  const inclusion = part.inclusion.page.inclusions.find(({ evaluation }) => evaluation.file.path === part.path);
  const start = line === undefined || !inclusion ? part : { ...part, inclusion, line };
  return `${formatTarget(part.path, part.section?.id)}\n\n${await sectionText(start, files, from)}`;
}

export function contents({ context }: FolderSnapshot, target: string | undefined): string {
  const { entries } = context.contents;
  const listed = new Set(flatten(entries).map(({ path }) => path));
  const pages = context.pages.all
    .filter(({ isBuilt, resource }) => isBuilt && resource?.family !== "nav")
    .map(({ path, top }): ContentsEntry => ({ title: top.title, value: "", path, children: [] }));
  if (target === undefined) {
    const unlisted = pages.filter(({ path }) => !listed.has(path));
    return fittedTree([
      ...entries,
      ...(entries.length + unlisted.length > MAX_FLAT_PAGES ? byFolder(unlisted) : unlisted),
    ]);
  }
  const prefix = target.replace(/\/*$/, "/");
  const inFolder = pages.filter(({ path }) => formatTarget(path ?? "").startsWith(prefix));
  if (inFolder.length > 0) {
    const names = inFolder.map(({ path, title }) => `- ${title}: ${formatTarget(path ?? "").slice(prefix.length)}`);
    return limited([`The pages in ${prefix} (put that in front of each path):`, ...names], "Search for the others.");
  }
  const part = findTarget(context, target);
  // In Antora the pages below a page are listed by the nav file, and are not among the page's own sections.
  const entry =
    part.inclusion.page.resource && !part.section && flatten(entries).find(({ path }) => path === part.path);
  const below = entry ? treeLines(entry.children, 1) : [];
  const lines = [...outlineOf(part), ...(below.length > 0 ? ["Pages below it:", ...below] : [])];
  const heading = `${formatTarget(part.path, part.section?.id)}${lines.length === 0 ? " has no sections." : ""}`;
  return limited([heading, ...lines], "Ask for one of its sections.");
}

/** Replaces pages by their folders, each of which can be asked for. */
function byFolder(pages: readonly ContentsEntry[]): ContentsEntry[] {
  return groupBy(pages, ({ path }) => folderOf(path ?? "")).flatMap((inFolder) => {
    const path = `${folderOf(inFolder[0].path ?? "")}/`;
    const title = `${folderTitles(path).at(-1)}, ${plural(inFolder.length, "page")}`;
    return inFolder.length === 1 || formatTarget(path) === "" ? inFolder : { title, value: "", path, children: [] };
  });
}

/** Lists as many levels of a tree as fit into a result. */
function fittedTree(tree: readonly ContentsEntry[]): string {
  const depth = [4, 3, 2].find((each) => treeLines(tree, each).join("\n").length < MAX_TEXT_LENGTH) ?? 1;
  return limited(treeLines(tree, depth), "Search for the others.");
}

function flatten(entries: readonly ContentsEntry[]): ContentsEntry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.children)]);
}

function treeLines(entries: readonly ContentsEntry[], depth: number, indent = ""): string[] {
  return entries.flatMap(({ title, version, path, anchor, children }) => [
    `${indent}- ${title}${version ? ` ${version}` : ""}${path ? `: ${formatTarget(path, anchor)}` : ""}` +
      (depth === 1 && path && children.length > 0 ? ` (${children.length} below)` : ""),
    // An entry without a target cannot be asked for, so its children are listed in its place.
    ...(depth > 1 || !path ? treeLines(children, Math.max(1, depth - 1), `${indent}  `) : []),
  ]);
}

export function references({ context }: FolderSnapshot, target: string): string {
  const { path, id } = findPath(context, target);
  // A link to an id leads to the file that defines it, which may be one that the named page includes.
  const owner = id === null ? path : findTarget(context, target).inclusion.evaluation.file.path;
  const { includedBy, linkedFrom } = context.resolved(owner).references;
  const ownLinks = context.pages.inclusionsOf(owner).flatMap(({ evaluation, resolutions }) =>
    evaluation.targets.flatMap(({ line, target: written }, at) => {
      const { path: to, anchor } = resolutions[at].destination ?? {};
      return to === owner && anchor ? { from: owner, line, target: written, anchor } : [];
    }),
  );
  const links = id === null ? linkedFrom : [...linkedFrom, ...ownLinks].filter(({ anchor }) => anchor === id);
  const describe = (verb: string) => (each: Pick<ListedReference, "from" | "line" | "target">) =>
    `${targetAtLine(context, each.from, each.line)} (line ${each.line}) ${verb} ${each.target}`;
  const lines = [
    ...new Set([...(id === null ? includedBy : []).map(describe("includes")), ...links.map(describe("links to"))]),
  ];
  const heading = `${plural(lines.length, "reference")} to ${formatTarget(path, id)}.`;
  return limited([heading, ...lines], "Ask for one id.");
}

export async function check(folder: FolderSnapshot, target: string | undefined): Promise<string> {
  const document = target === undefined ? undefined : findPath(folder.context, target).path;
  const { problems } = await findProblems(folder, { document });
  const [errors, warnings] = ["error", "warning"].map((wanted) => problems.filter(({ level }) => level === wanted));
  const lines = [...errors, ...warnings].map(
    (each) =>
      `${formatTarget(each.path)} (line ${each.line}): ${each.level === "warning" ? "warning: " : ""}${sentencesOf(each)}`,
  );
  const total = `${plural(errors.length, "problem")}${warnings.length > 0 ? ` and ${plural(warnings.length, "warning")}` : ""}.`;
  return limited([total, ...lines], "Check one document at a time.");
}

/** Joins lines up to the size limit of a result, and says how many were left out and what to do about it. */
function limited(lines: readonly string[], advice: string): string {
  let length = 0;
  const kept = lines.filter((line) => {
    length += line.length + 1;
    return length <= MAX_TEXT_LENGTH;
  });
  const left = lines.length - kept.length;
  return [...kept, ...(left > 0 ? [`[Cut at the size limit, with ${left} more left out. ${advice}]`] : [])].join("\n");
}
