// The common form of a folder, whether it comes from a handle, the page's entries, a file input, a zip or the command.

import { isDocumentName, isImageName } from "../../asciidoc/files.ts";
import { isBuildFile } from "../../context/files.ts";
import type { Bytes } from "../../util/bytes.ts";
import { append } from "../../util/lists.ts";
import type { FileKind } from "../storage/records.ts";

/** A file on disk, in a zip or on the command's server. Its size is known before its bytes are read. */
export type FileContent = Blob | { readonly size: number; readonly lastModified?: number; unpack(): Promise<Bytes> };

export interface FileEntry {
  readonly name: string;
  open(): Promise<FileContent>;
}

export interface FolderEntry {
  readonly name: string;
  list(): Promise<readonly DroppedEntry[]>;
}

export type DroppedEntry = FileEntry | FolderEntry;

export interface DroppedFolder {
  readonly name: string;
  readonly handle: FileSystemDirectoryHandle | null;
  /** The ways to list the folder, fastest first. Each later view adds the files that the earlier ones did not show. */
  readonly views: readonly FolderEntry[];
  /** The name of the stored folder that this one is known to be, so that the user is not asked. */
  readonly refreshes?: string;
  /** Whether a file could be there although no view shows it. The path is within the folder. */
  hides?(path: string): Promise<boolean>;
  /** Called before the folder is loaded, unless the user skips it. */
  onAccepted?(): Promise<void>;
}

export interface Drop {
  readonly folders: readonly DroppedFolder[];
  /** Documents, zips and whatever else was dropped without a folder. */
  readonly files: readonly File[];
}

/** Classifies a file by its name. Null is a file that is stored only if a document uses it. */
export function kindOf(path: string): FileKind | null {
  if (isDocumentName(path)) return "document";
  if (isBuildFile(path)) return "descriptor";
  return isImageName(path) ? "image" : null;
}

export interface PathEntry {
  readonly steps: readonly string[];
  open(): Promise<FileContent>;
}

/** Turns a flat list of files into the entries of the folder at `depth`. */
export function entriesOf(files: readonly PathEntry[], depth = 0): DroppedEntry[] {
  const entries: DroppedEntry[] = [];
  const folders = new Map<string, PathEntry[]>();
  for (const file of files) {
    const name = file.steps[depth];
    if (file.steps.length === depth + 1) entries.push({ name, open: file.open });
    else append(folders, name, file);
  }
  for (const [name, inside] of folders) entries.push({ name, list: async () => entriesOf(inside, depth + 1) });
  return entries;
}

export function folderOfEntries(name: string, entries: readonly DroppedEntry[]): DroppedFolder {
  return { name, handle: null, views: [{ name, list: async () => entries }] };
}

/** Presents each folder among the entries as a dropped one. */
export function foldersAmong(entries: readonly DroppedEntry[]): DroppedFolder[] {
  return entries.flatMap((entry) => ("list" in entry ? { name: entry.name, handle: null, views: [entry] } : []));
}

/** Makes a drop of a file input's files. A path is only the file's name, unless a folder was chosen. */
export function dropOfFiles(chosen: readonly { readonly path: string; readonly file: File }[]): Drop {
  const inFolders = chosen
    .filter(({ path }) => path.includes("/"))
    .map(({ path, file }) => ({ steps: path.split("/"), open: async () => file }));
  return {
    folders: foldersAmong(entriesOf(inFolders)),
    files: chosen.filter(({ path }) => !path.includes("/")).map(({ file }) => file),
  };
}

/** `name` if it is free, or else the first free one of "name (2)", "name (3)" and so on. */
export function freeName(name: string, isTaken: (name: string) => boolean, ending = ""): string {
  let free = name + ending;
  for (let number = 2; isTaken(free); number++) free = `${name} (${number})${ending}`;
  return free;
}
