import { folderOf } from "../asciidoc/files.ts";
import { firstIndex } from "../util/lists.ts";

/** Whether a target is a URL. */
export function isRemote(target: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:\/\/|\/\/|data:|mailto:)/i.test(target);
}

/**
 * Joins, and resolves `.` and `..`. Null when the path climbs out of the library. A path that starts with a slash
 * starts from the library's root, as the values of `{docdir}` and Maven's `basedir` do.
 */
export function joinPath(folder: string, relative: string): string | null {
  const path = resolvePath(folder, relative);
  return path === ".." || path.startsWith("../") ? null : path;
}

/** Like `joinPath`, but a path that climbs out of the library keeps its leading `..`, so that it can be found on disk. */
export function resolvePath(folder: string, relative: string): string {
  if (!/^\/|(?:^|\/)\.\.?(?:\/|$)|\\|\/\/|\/$/.test(relative) && relative !== "") return inFolder(folder, relative);
  const steps: string[] = [];
  for (const step of (relative.startsWith("/") ? relative : `${folder}/${relative}`).split(/[/\\]/)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Whether a path lies outside the dropped folder of the file at `from`. */
export function leavesFolder(path: string, from: string): boolean {
  const top = topFolderOf(from);
  return top === "" ? path.startsWith("../") : !`${path}/`.startsWith(`${top}/`);
}

/** Returns the path that leads from a folder to a file. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder === "" ? [] : folder.split("/"), path.split("/")];
  const shared = to.findIndex((step, at) => step !== from[at] || at === to.length - 1);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

/** Yields a folder and each one above it, ending with the library's root, which is the empty string. */
export function* foldersFrom(start: string): Generator<string> {
  for (let folder = start; folder !== ""; folder = folderOf(folder)) yield folder;
  yield "";
}

export function inFolder(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** Returns the dropped folder that a path lies in, or the empty string for a file that was dropped by itself. */
export function topFolderOf(path: string): string {
  return path.slice(0, Math.max(0, path.indexOf("/")));
}

/**
 * Returns the first of the sorted paths that shares the most folders with `from`, or null if none is in its dropped
 * folder.
 */
export function nearestPath(sorted: readonly string[], from: string): string | null {
  for (const folder of foldersFrom(folderOf(from))) {
    if (folder === "") break;
    const found = sorted[firstIndex(sorted.length, (index) => sorted[index] >= `${folder}/`)];
    if (found?.startsWith(`${folder}/`)) return found;
  }
  return from.includes("/") ? null : (sorted.find((path) => !path.includes("/")) ?? null);
}

/** Returns the file name that a target ends with, without its folders or the coordinates of an Antora id. */
export function lastName(target: string): string {
  let start = target.length;
  while (start > 0 && !"/\\:$".includes(target[start - 1])) start--;
  return target.slice(start);
}
