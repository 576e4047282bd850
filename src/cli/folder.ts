import fs from "node:fs";
import path from "node:path";
import { isDocumentName, isEnteredFolder, isImageName } from "../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES } from "../index/limits.ts";
import type { Bytes } from "../util/bytes.ts";
import { CommandError, errorCode } from "./command-error.ts";

/** Links to folders that hold further such links multiply the paths. */
const MAX_LINKS_IN_PATH = 3;

export interface FolderFile {
  /** From the folder, with `/` on every system. */
  readonly name: string;
  /** Where it really is: for a symbolic link, its target. */
  readonly location: string;
}

export type Warn = (message: string) => void;

/** The real path of a folder that the user named. */
export function findFolder(folder: string): string {
  try {
    if (fs.statSync(folder).isDirectory()) return fs.realpathSync(folder);
  } catch (error) {
    const code = errorCode(error);
    throw new CommandError(code === "ENOENT" ? `There is no folder ${folder}.` : `Cannot read ${folder} (${code}).`);
  }
  throw new CommandError(`${folder} is a file. Give the folder that holds it.`);
}

/** What stands before the paths of a folder's files in the library. */
export function nameInLibrary(folder: string): string {
  // The page does not enter a hidden folder, but the user asked for this one.
  return path.basename(path.resolve(folder)).replace(/^\.+/, "") || "documents";
}

/**
 * The files under a real path, in a fixed order. A symbolic link counts as a copy of what it leads to. Nothing
 * outside the folder or in a hidden folder is reached, and no hidden file under another name.
 */
export function* listFiles(root: string, warn: Warn, leftOut?: string): Generator<FolderFile> {
  // `linkedFrom` has the real folder of each link on the way.
  const folders = [{ prefix: "", place: root, linkedFrom: [] as string[] }];
  for (const { prefix, place, linkedFrom } of folders) {
    for (const entry of readEntries(place, warn)) {
      const name = prefix + entry.name;
      const own = place.endsWith(path.sep) ? place + entry.name : place + path.sep + entry.name;
      // Windows lists the files and folders of OneDrive as links. Only `lstat` tells them from real ones.
      const kind = entry.isSymbolicLink() ? (fs.lstatSync(own, { throwIfNoEntry: false }) ?? entry) : entry;
      const isLink = kind.isSymbolicLink();
      const location = isLink ? linkTarget(root, own) : own;
      if (location === null) {
        if (isEnteredFolder(entry.name))
          warn(`Skipped ${name}: it is a link, and not to something that the folder shows.`);
        continue;
      }
      const target = isLink ? fs.statSync(location) : kind;
      if (target.isFile()) {
        // Anything can be linked to under a document's name, and a document is published whole.
        if (!isLink || isSameKind(name, location)) yield { name, location };
        else warn(`Skipped ${name}: it is a link to a file of another kind.`);
      } else if (target.isDirectory() && isEnteredFolder(entry.name) && location !== leftOut) {
        const links = isLink ? [...linkedFrom, place] : linkedFrom;
        const isLoop = isLink && links.some((from) => `${from}${path.sep}`.startsWith(`${location}${path.sep}`));
        if (isLoop || links.length > MAX_LINKS_IN_PATH)
          warn(`Skipped ${name}: it is a link that leads in a circle, or through too many others.`);
        else folders.push({ prefix: `${name}/`, place: location, linkedFrom: links });
      }
    }
  }
}

function isSameKind(name: string, location: string): boolean {
  return [isDocumentName, isImageName].every((isOfKind) => !isOfKind(name) || isOfKind(path.basename(location)));
}

function readEntries(folder: string, warn: Warn): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    warn(`Skipped ${folder}: it cannot be read (${errorCode(error)}).`);
    return [];
  }
}

function linkTarget(root: string, link: string): string | null {
  try {
    const target = fs.realpathSync(link);
    const route = path.relative(root, target);
    // ".." starts with a dot, so the test for hidden names also keeps the target inside the root.
    return !path.isAbsolute(route) && route.split(path.sep).every(isEnteredFolder) ? target : null;
  } catch {
    return null;
  }
}

/** It throws an error whose message is a clause that can follow a colon. */
export function readFile({ location }: FolderFile): Bytes {
  try {
    if (fs.statSync(location).size <= MAX_DOCUMENT_BYTES) return fs.readFileSync(location);
  } catch (error) {
    throw new Error(`it cannot be read (${errorCode(error)})`);
  }
  throw new Error("it is larger than 32 MB, the limit of one file");
}
