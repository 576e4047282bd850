// The project files of a library's folders. A project file is stored like any build file, so whatever it sets is
// derived from the stored files and follows them through drops, edits, removals and other tabs.

import { type ParsedProjectFile, PROJECT_FILE_NAME } from "../project-file/settings.ts";
import type { Bytes } from "../util/bytes.ts";
import { cached } from "../util/memoize.ts";
import type { LibraryContents, LibraryFile } from "./contents.ts";

export interface ProjectFile extends ParsedProjectFile {
  readonly path: string;
}

const parsed = new WeakMap<LibraryFile, ProjectFile>();

/** Only the file at the top of a folder counts. */
export function isProjectFilePath(path: string): boolean {
  return path.includes("/") && path.slice(path.indexOf("/") + 1) === PROJECT_FILE_NAME;
}

/** The parser and its validation library are loaded only for a folder that has a project file. */
export async function parseProjectBytes(bytes: Bytes): Promise<ParsedProjectFile> {
  const { parseProjectFile } = await import("../project-file/parse.ts");
  return parseProjectFile(new TextDecoder().decode(bytes));
}

/** Resolves to the same object for as long as the stored file stays the same. */
export async function readProjectFile(contents: LibraryContents, file: LibraryFile): Promise<ProjectFile> {
  const result = parsed.get(file) ?? { path: file.path, ...(await parseProjectBytes(await contents.read(file))) };
  // Another call may have finished meanwhile, and its object is then the one to keep.
  return cached(parsed, file, () => result);
}

/** Reads the project file of each folder that has one, in the order of their names. */
export function readProjectFiles(contents: LibraryContents): Promise<ProjectFile[]> {
  const files = [...contents.folders.keys()]
    .sort()
    .flatMap((name) => contents.file(`${name}/${PROJECT_FILE_NAME}`) ?? []);
  return Promise.all(files.map((file) => readProjectFile(contents, file)));
}
