// Reads a folder as a drop does: its documents, its build files, and whatever else those use.

import { decode } from "../asciidoc/decode.ts";
import type { Attributes } from "../asciidoc/document.ts";
import { isDocumentName, isImageName, isPgp } from "../asciidoc/files.ts";
import { outlineOfFile } from "../asciidoc/read-outline.ts";
import { Context } from "../context/context.ts";
import type { ContextFile } from "../context/files.ts";
import { isBuildFile } from "../context/files.ts";
import { MAX_INCLUDE_DEPTH } from "../context/walk.ts";
import { MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../index/limits.ts";
import type { Bytes } from "../util/bytes.ts";
import { errorMessage } from "../util/format.ts";
import { CommandError } from "./command-error.ts";
import { type FolderFile, readFile, type Warn } from "./folder.ts";

export interface Collection {
  readonly context: Context;
  /** By library path: the documents, the build files, and the other files that documents use. */
  readonly files: ReadonlyMap<string, Bytes>;
}

export interface ReadingOptions {
  readonly attributes: Attributes;
  readonly warn: Warn;
  onProgress?(step: string, done: number, total: number): void;
}

/** `found` is by library path. */
export async function readCollection(
  found: ReadonlyMap<string, FolderFile>,
  { attributes, warn, onProgress }: ReadingOptions,
): Promise<Collection> {
  const known = new Map<string, ContextFile>(
    Array.from(found.keys(), (path) => [path, { path, hash: 0, isDocument: false }]),
  );
  const files = new Map<string, Bytes>();
  let size = 0;

  /** Resolves to whether the context may depend on what was read. */
  async function read(path: string, file: FolderFile): Promise<boolean> {
    const bytes = readOrWarn(file, warn);
    if (bytes === null || isPgp(file.name, bytes) || isPgp(file.location, bytes)) return known.delete(path);
    size += bytes.length;
    if (size > MAX_LIBRARY_BYTES) throw new CommandError("The folder holds more than 1 GB, the limit of one library.");
    files.set(path, bytes);
    if (isImageName(path)) return false;
    const content = isBuildFile(path)
      ? { text: (await decode(bytes)).text }
      : { outline: await outlineOfFile(path, bytes) };
    known.set(path, { path, hash: 0, isDocument: isDocumentName(path), ...content });
    return true;
  }

  const first = [...found].filter(([path]) => isDocumentName(path) || isBuildFile(path));
  for (const [at, [path, file]] of first.entries()) {
    await read(path, file);
    onProgress?.("Reading", at + 1, first.length);
  }
  // An included file can set attributes, and so lead to further files.
  for (let round = 1; ; round++) {
    const context = new Context(known.values(), attributes);
    let hasRead = false;
    for (const path of context.usedFiles()) {
      const file = found.get(path);
      if (file && !files.has(path)) hasRead = (await read(path, file)) || hasRead;
    }
    if (!hasRead || round === MAX_INCLUDE_DEPTH) return { context, files };
  }
}

/** Refuses a folder with no documents, or with too many. */
export function countDocuments(folder: string, paths: Iterable<string>): number {
  const { length } = [...paths].filter(isDocumentName);
  if (length === 0)
    throw new CommandError(`${folder} holds no AsciiDoc: no document ends in .adoc, .asciidoc, .asc or .ad.`);
  if (length > MAX_LIBRARY_DOCUMENTS)
    throw new CommandError(`${folder} holds more than 200,000 documents, the limit of one library.`);
  return length;
}

function readOrWarn(file: FolderFile, warn: Warn): Bytes | null {
  try {
    return readFile(file);
  } catch (error) {
    warn(`Skipped ${file.name}: ${errorMessage(error)}.`);
    return null;
  }
}
