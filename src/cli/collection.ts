import fs from "node:fs";
import path from "node:path";
import { type Zippable, zipSync } from "fflate";
import { decode } from "../asciidoc/decode.ts";
import { baseName, isDocumentName, isImageName, isPgp } from "../asciidoc/files.ts";
import { outlineOfFile } from "../asciidoc/read-outline.ts";
import { Context } from "../context/context.ts";
import type { ContextFile } from "../context/files.ts";
import { isBuildFile } from "../context/files.ts";
import { MAX_DOCUMENT_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../index/limits.ts";
import { CommandError, errorCode } from "./command-error.ts";
import { type FolderFile, findFolder, listFiles, type Warn } from "./folder.ts";

/** What leaves a folder: its documents, the images that they show, and each `antora.yml` for its attributes. */
export interface Collection {
  readonly documents: number;
  readonly images: number;
  /** By library path, which starts with the folder's name. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const isWanted = (name: string) => isDocumentName(name) || isImageName(name) || isBuildFile(name);

export async function readCollection(folder: string, warn: Warn): Promise<Collection> {
  const root = findFolder(folder);
  // The page does not enter a hidden folder of a zip, but the user asked for this one.
  const top = path.basename(path.resolve(folder)).replace(/^\.+/, "") || "documents";
  const found = new Map(Array.from(listFiles(root, isWanted, warn), (file) => [`${top}/${file.name}`, file]));
  const files = new Map<string, Uint8Array>();
  const known: ContextFile[] = [];
  let size = 0;
  function keep(path: string, bytes: Uint8Array) {
    files.set(path, bytes);
    size += bytes.length;
    if (size > MAX_LIBRARY_BYTES) throw new CommandError(`${folder} holds more than 1 GB, the limit of one library.`);
  }
  for (const [path, file] of found) {
    const bytes = isImageName(path) ? new Uint8Array() : readFile(file, warn);
    if (!bytes || isPgp(file.location, bytes)) continue;
    const isDocument = isDocumentName(path);
    if (isDocument || baseName(path) === "antora.yml") keep(path, bytes);
    known.push({
      path,
      hash: 0,
      isDocument,
      ...(isDocument ? { outline: await outlineOfFile(path, bytes) } : { text: (await decode(bytes)).text }),
    });
  }
  const documents = known.filter(({ isDocument }) => isDocument).length;
  if (documents === 0) {
    throw new CommandError(`${folder} holds no AsciiDoc: no document ends in .adoc, .asciidoc, .asc or .ad.`);
  }
  if (documents > MAX_LIBRARY_DOCUMENTS) {
    throw new CommandError(`${folder} holds more than 200,000 documents, the limit of one library.`);
  }
  const texts = files.size;
  for (const path of new Context(known, {}).usedFiles()) {
    const file = found.get(path);
    const bytes = file && isImageName(path) && readFile(file, warn);
    if (bytes) keep(path, bytes);
  }
  return { documents, images: files.size - texts, files };
}

/** The same collection always gives the same bytes. */
export function zipCollection({ files }: Collection, { compress }: { compress: boolean }): Uint8Array {
  const entries: Zippable = Object.fromEntries(files);
  return zipSync(entries, { level: compress ? 6 : 0, mtime: new Date(2000, 0, 1) });
}

function readFile(file: FolderFile, warn: Warn): Buffer | null {
  try {
    if (fs.statSync(file.location).size <= MAX_DOCUMENT_BYTES) return fs.readFileSync(file.location);
    warn(`Skipped ${file.name}: it is larger than 32 MB, the limit of one file.`);
  } catch (error) {
    warn(`Skipped ${file.name}: it cannot be read (${errorCode(error)}).`);
  }
  return null;
}
