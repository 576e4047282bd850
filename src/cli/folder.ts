import fs from "node:fs";
import path from "node:path";
import { isEnteredFolder } from "../asciidoc/files.ts";
import { CommandError, errorCode } from "./command-error.ts";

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

/** The wanted files under a real path, in a fixed order. Nothing outside it or in a hidden folder is reached. */
export function* listFiles(root: string, isWanted: (fileName: string) => boolean, warn: Warn): Generator<FolderFile> {
  const folders = [""];
  for (const folder of folders) {
    for (const entry of readEntries(path.join(root, folder), warn)) {
      const name = folder + entry.name;
      const location = path.join(root, name);
      // Windows lists the files and folders of OneDrive as links. Only `lstat` tells them from real ones.
      const kind = entry.isSymbolicLink() ? (fs.lstatSync(location, { throwIfNoEntry: false }) ?? entry) : entry;
      if (kind.isDirectory()) {
        if (isEnteredFolder(entry.name)) folders.push(`${name}/`);
      } else if (kind.isFile()) {
        if (isWanted(entry.name)) yield { name, location };
      } else if (kind.isSymbolicLink() && isWanted(entry.name)) {
        const target = linkTarget(root, location);
        if (target && isWanted(path.basename(target))) yield { name, location: target };
        else warn(`Skipped ${name}: it is a link, and not to a document or image in the folder.`);
      } else if (kind.isSymbolicLink() && isEnteredFolder(entry.name) && isFolder(location)) {
        warn(`Skipped ${name}: it is a link to a folder, and those are not followed.`);
      }
    }
  }
}

function readEntries(folder: string, warn: Warn): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    warn(`Skipped ${folder}: it cannot be read (${errorCode(error)}).`);
    return [];
  }
}

function isFolder(location: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch {
    return false;
  }
}

function linkTarget(root: string, link: string): string | null {
  try {
    const target = fs.realpathSync(link);
    const route = path.relative(root, target);
    // ".." starts with a dot, so the test for hidden folders also keeps the target inside the root.
    const reachable = !path.isAbsolute(route) && route.split(path.sep).slice(0, -1).every(isEnteredFolder);
    return reachable && fs.statSync(target).isFile() ? target : null;
  } catch {
    return null;
  }
}
