// Reads a folder from disk, choosing the same files as the web page does when a user drops the folder on it: the
// documents, the build files that give them attributes (such as antora.yml and pom.xml), and whatever else those use.

import { decodeText } from "../asciidoc/decode.ts";
import type { Attributes } from "../asciidoc/document.ts";
import { baseName, isDocumentName, isImageName, isPgp } from "../asciidoc/files.ts";
import { outlineOfFile } from "../asciidoc/read-outline.ts";
import { packStructure } from "../asciidoc/structure/packed.ts";
import { Context } from "../context/context.ts";
import { type ContextFile, isBuildFile, needsText } from "../context/files.ts";
import { gatherUsedFiles } from "../context/gather.ts";
import { MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../index/limits.ts";
import { type Bytes, contentHash } from "../util/bytes.ts";
import { plural } from "../util/format.ts";
import { Pacer } from "../util/pacer.ts";
import { CommandError } from "./command-error.ts";
import type { Warn } from "./folder.ts";
import type { FolderFiles } from "./folder-files.ts";

const MAX_NAMED_NOTICES = 100;

/** The files of a folder that has been read into memory, ready to be indexed or checked. */
export interface Collection {
  /** Resolves attributes, includes and links across the files. */
  readonly context: Context;
  /** The bytes of the documents, the build files, and the other files that documents use, by library path. */
  readonly files: ReadonlyMap<string, Bytes>;
  /** Each document's packed structure by library path, so that indexing need not parse the document again. */
  readonly structures: ReadonlyMap<string, string>;
  /** The warnings that were given about unreadable files and includes, for a cache to repeat. */
  readonly warnings: readonly string[];
}

export interface ReadingOptions {
  readonly attributes: Attributes;
  readonly warn: Warn;
  onProgress?(step: string, done: number, total: number): void;
}

/** A file for which `folder` gives the very same array as the `earlier` collection has is not parsed again. */
export async function readCollection(
  folder: FolderFiles,
  { attributes, warn, onProgress }: ReadingOptions,
  earlier?: Collection,
): Promise<Collection> {
  const { found } = folder;
  const warnings: string[] = [];
  const known = new Map<string, ContextFile>(
    Array.from(found.keys(), (path) => [path, { path, hash: 0, isDocument: false }]),
  );
  const files = new Map<string, Bytes>();
  const structures = new Map<string, string>();
  let size = 0;

  const tried = new Set<string>();

  async function read(path: string): Promise<void> {
    const file = found.get(path);
    tried.add(path);
    const bytes = folder.read(path);
    // A string in place of the bytes says why the file cannot be read.
    if (file && typeof bytes === "string") {
      warnings.push(`Skipped ${file.name}: ${bytes}.`);
      warn(warnings[warnings.length - 1]);
    }
    // PGP keys and signatures share the ending .asc with AsciiDoc, and are left out without a warning.
    if (!file || typeof bytes === "string" || isPgp(file.name, bytes) || isPgp(file.location, bytes))
      return void known.delete(path);
    size += bytes.length;
    if (size > MAX_LIBRARY_BYTES) throw new CommandError("The folder holds more than 1 GB, the limit of one library.");
    files.set(path, bytes);
    if (isImageName(path)) return;
    const [unchanged, structure] = [earlier?.context.files.get(path), earlier?.structures.get(path)];
    if (unchanged && bytes === earlier?.files.get(path) && unchanged.outline) {
      if (structure !== undefined) structures.set(path, structure);
      return void known.set(path, unchanged);
    }
    const text = needsText(path) ? await decodeText(bytes) : undefined;
    const isDocument = isDocumentName(path);
    const outline = await outlineOfFile(path, bytes, (structure) => {
      if (isDocument) structures.set(path, packStructure(structure));
    });
    known.set(path, { path, hash: contentHash(bytes), isDocument, outline, text });
  }

  // The pauses let a server answer its client while the folder is being read.
  const pacer = new Pacer();
  // The files that were used before are read at once. Otherwise each level of includes would need a new context, which
  // goes through all documents.
  const first = [...found.keys()].filter(
    (path) => isDocumentName(path) || isBuildFile(path) || earlier?.files.has(path),
  );
  for (const [at, path] of first.entries()) {
    await read(path);
    if (pacer.isDue) await pacer.pause();
    onProgress?.("Reading", at + 1, first.length);
  }
  let latest = earlier?.context;
  const context = await gatherUsedFiles(
    {
      unread: () => [...found.keys()].filter((path) => !tried.has(path)),
      async readIf(paths, passes) {
        for (const path of paths) if (passes(path, await folder.text(path))) await read(path);
      },
      async read(used) {
        const fresh = [...used].filter((path) => !tried.has(path));
        for (const path of fresh) await read(path);
        // An image changes nothing in the context, unless it turns out to be unreadable.
        return fresh.some((path) => !isImageName(path) || !known.has(path));
      },
      async context() {
        latest = new Context(known.values(), attributes, null, latest);
        return latest;
      },
    },
    // Antora playbooks are looked for only if the folder has an Antora component.
    first.some((path) => baseName(path) === "antora.yml"),
  );
  const notices = noticesOf(context);
  for (const notice of notices) warn(notice);
  return { context, files, structures, warnings: [...warnings, ...notices] };
}

/** Describes the broken build files, and the includes that were not followed. */
function noticesOf(context: Context): string[] {
  const notices = context.notices();
  const named = notices.slice(0, MAX_NAMED_NOTICES).map(({ path, message }) => `${path}: ${message}`);
  const others = notices.length - named.length;
  return others > 0 ? [...named, `And ${plural(others, "more note")} like these.`] : named;
}

/** Counts the documents among `paths`, and throws if there are none or too many. */
export function countDocuments(folder: string, paths: Iterable<string>): number {
  const { length } = [...paths].filter(isDocumentName);
  if (length === 0)
    throw new CommandError(`${folder} holds no AsciiDoc: no document ends in .adoc, .asciidoc, .asc or .ad.`);
  if (length > MAX_LIBRARY_DOCUMENTS)
    throw new CommandError(`${folder} holds more than 200,000 documents, the limit of one library.`);
  return length;
}
