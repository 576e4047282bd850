import fs from "node:fs";
import path from "node:path";
import { isDocumentName, isEnteredFolder, isImageName } from "../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES } from "../index/limits.ts";
import { Exclusions } from "../project-file/exclusions.ts";
import type { Bytes } from "../util/bytes.ts";
import { plural } from "../util/format.ts";
import { CommandError, cannotRead, errorCode } from "./command-error.ts";

/**
 * A path may go through at most this many symbolic links, because links to folders with further links multiply the
 * paths.
 */
const MAX_LINKS_IN_PATH = 3;
/**
 * Even with that limit, 25 folders that all link to each other have 300,000 paths. The walk gives up past either of
 * these two limits.
 */
const MAX_ENTRIES_BEHIND_LINKS = 200_000;
const MAX_REFUSED_LINKS = 5000;
const MAX_NAMED_LINKS = 10;

interface Target {
  readonly location: string;
  readonly kind: Pick<fs.Stats, "isFile" | "isDirectory">;
}

export interface FolderFile {
  /** The path within the folder, with `/` on every system. */
  readonly name: string;
  /** The real path on disk. For a symbolic link, it is the path of the target. */
  readonly location: string;
}

export interface UnreadableFolder {
  readonly name: string;
  /** A clause that says why the folder could not be listed. */
  readonly cause: string;
}

export type Warn = (message: string) => void;

/** Returns the real path of a folder that the user named, or throws a message for the user. */
export function findFolder(folder: string): string {
  try {
    if (fs.statSync(folder).isDirectory()) return fs.realpathSync(folder);
  } catch (error) {
    const code = errorCode(error);
    throw new CommandError(code === "ENOENT" ? `There is no folder ${folder}.` : `Cannot read ${folder} (${code}).`);
  }
  throw new CommandError(`${folder} is a file. Give the folder that holds it.`);
}

/** Returns the name that starts the library path of each of the folder's files. */
export function nameInLibrary(folder: string): string {
  // The page does not enter a hidden folder, but the user asked for this one.
  return path.basename(path.resolve(folder)).replace(/^\.+/, "") || "documents";
}

/**
 * The files under a real path, in a fixed order, without those that the globs in `exclude` match. A symbolic link
 * counts as a copy of what it leads to. Nothing outside the folder or in a hidden folder is reached, and no hidden or
 * excluded file under another name.
 */
export function* listFiles(
  root: string,
  warn: Warn,
  exclude: readonly string[] = [],
  onUnreadable?: (folder: UnreadableFolder) => void,
): Generator<FolderFile> {
  const exclusions = new Exclusions(exclude);
  /**
   * Links are resolved once for each real path, because a link in a linked folder is met on every way to that folder.
   */
  const targets = new Map<string, Target | string>();
  const tangle = { entries: 0, refusedLinks: 0 };
  // `linkedFrom` has the real folder of each link on the way.
  const folders = [{ prefix: "", place: root, linkedFrom: [] as string[] }];
  for (const { prefix, place, linkedFrom } of folders) {
    const entries = readEntries(place, (cause) => {
      warn(`Skipped ${place}: ${cause}.`);
      onUnreadable?.({ name: prefix.slice(0, -1), cause });
    });
    if (linkedFrom.length > 1) tangle.entries += entries.length;
    if (tangle.entries > MAX_ENTRIES_BEHIND_LINKS || tangle.refusedLinks > MAX_REFUSED_LINKS) {
      throw new CommandError(
        `The folders in ${root} link to each other, so the same files appear under too many paths, such as ${prefix}. Remove such links, or leave them out with --exclude.`,
      );
    }
    for (const entry of entries) {
      const name = prefix + entry.name;
      if (exclusions.has(name)) continue;
      const own = place.endsWith(path.sep) ? place + entry.name : place + path.sep + entry.name;
      if (entry.isSymbolicLink() && !targets.has(own)) targets.set(own, followLink(root, own));
      const target = targets.get(own) ?? { location: own, kind: entry };
      if (typeof target === "string") {
        if (isEnteredFolder(entry.name)) warn(`Skipped ${name}: ${target}.`);
        continue;
      }
      const { location, kind } = target;
      const isLink = location !== own;
      if (exclude.length > 0 && (isLink || linkedFrom.length > 0) && exclusions.has(nameWithin(root, location)))
        continue;
      if (kind.isFile()) {
        // Anything can be linked to under a document's name, and a document is published whole.
        if (!isLink || isSameKind(name, location)) yield { name, location };
        else warn(`Skipped ${name}: it is a link to a file of another kind.`);
      } else if (kind.isDirectory() && isEnteredFolder(entry.name)) {
        const links = isLink ? [...linkedFrom, place] : linkedFrom;
        const isLoop = isLink && links.some((from) => isWithin(location, from));
        if (!isLoop && links.length <= MAX_LINKS_IN_PATH)
          folders.push({ prefix: `${name}/`, place: location, linkedFrom: links });
        else if (++tangle.refusedLinks <= MAX_NAMED_LINKS)
          warn(`Skipped ${name}: it is a link that leads in a circle, or through too many others.`);
      }
    }
  }
  if (tangle.refusedLinks > MAX_NAMED_LINKS)
    warn(`Skipped ${plural(tangle.refusedLinks - MAX_NAMED_LINKS, "more link")} of that kind.`);
  for (const glob of exclusions.unmatchedGlobs())
    warn(`The excluded glob "${glob}" matches nothing. A glob starts in the folder, as "drafts/**" and "**/*.bak" do.`);
}

/** Tells whether the real path `place` is `folder` itself or lies within it. */
export function isWithin(folder: string, place: string): boolean {
  return `${place}${path.sep}`.startsWith(`${folder}${path.sep}`);
}

export function nameWithin(root: string, place: string): string {
  return path.relative(root, place).replaceAll(path.sep, "/");
}

function isSameKind(name: string, location: string): boolean {
  return [isDocumentName, isImageName].every((isOfKind) => !isOfKind(name) || isOfKind(path.basename(location)));
}

function readEntries(folder: string, onFailure: (cause: string) => void): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    onFailure(cannotRead(error));
    return [];
  }
}

/** Returns the target of a symbolic link, or a clause that says why the link is not followed. */
function followLink(root: string, link: string): Target | string {
  const notShown = "it is a link, and not to something that the folder shows";
  try {
    // Windows lists the files and folders of OneDrive as links. Only `lstat` tells them from real ones.
    const kind = fs.lstatSync(link);
    if (!kind.isSymbolicLink()) return { location: link, kind };
    const location = fs.realpathSync(link);
    const route = path.relative(root, location);
    // ".." starts with a dot, so the test for hidden names also keeps the target inside the root.
    if (path.isAbsolute(route) || !route.split(path.sep).every(isEnteredFolder)) return notShown;
    return { location, kind: fs.statSync(location) };
  } catch (error) {
    const code = errorCode(error);
    if (code === "EACCES") return "it is a link in or through a folder that may not be entered (EACCES)";
    return code === "ENOENT" ? notShown : `it is a link that cannot be followed (${code})`;
  }
}

/** Reads a file. On failure, it throws an error whose message is a clause that can follow a colon. */
export function readFile({ location }: FolderFile): Bytes {
  try {
    if (fs.statSync(location).size <= MAX_DOCUMENT_BYTES) return fs.readFileSync(location);
  } catch (error) {
    throw new Error(cannotRead(error));
  }
  throw new Error("it is larger than 32 MB, the limit of one file");
}
