import fs from "node:fs";
import path from "node:path";
import { type Zippable, zipSync } from "fflate";
import { decode } from "../asciidoc/decode.ts";
import { isAntoraDescriptor, isDocumentName, isImageName, isPgp } from "../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../index/limits.ts";
import { CommandError, errorCode } from "./command-error.ts";
import { type FolderFile, findFolder, listFiles, type Warn } from "./folder.ts";
import { imageKey, namedImages } from "./named-images.ts";

/** What leaves a folder: its documents, the images that they name, and each `antora.yml` for its attributes. */
export interface Collection {
  readonly documents: number;
  readonly images: number;
  /** By library path, which starts with the folder's name. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const isWanted = (name: string) => isDocumentName(name) || isImageName(name) || isAntoraDescriptor(name);

export function readCollection(folder: string, warn: Warn): Collection {
  const root = findFolder(folder);
  // The page does not enter a hidden folder of a zip, but the user asked for this one.
  const top = path.basename(path.resolve(folder)).replace(/^\.+/, "") || "documents";
  const found = [...listFiles(root, isWanted, warn)];
  const files = new Map<string, Uint8Array>();
  const named = new Set<string>();
  let documents = 0;
  let size = 0;

  function keep(file: FolderFile, bytes: Uint8Array) {
    files.set(`${top}/${file.name}`, bytes);
    size += bytes.length;
    if (size > MAX_LIBRARY_BYTES) throw new CommandError(`${folder} holds more than 1 GB, the limit of one library.`);
  }

  for (const file of found.filter(({ name }) => !isImageName(name))) {
    const bytes = readFile(file, warn);
    if (!bytes) continue;
    if (isPgp(file.location, bytes)) continue;
    const { text } = decode(bytes);
    keep(file, bytes);
    for (const key of namedImages(text)) named.add(key);
    if (isDocumentName(file.name)) documents++;
  }
  if (documents === 0) {
    throw new CommandError(`${folder} holds no AsciiDoc: no document ends in .adoc, .asciidoc, .asc or .ad.`);
  }
  if (documents > MAX_LIBRARY_DOCUMENTS) {
    throw new CommandError(`${folder} holds more than 200,000 documents, the limit of one library.`);
  }

  const texts = files.size;
  for (const file of found) {
    const bytes = named.has(imageKey(path.posix.basename(file.name))) && readFile(file, warn);
    if (bytes) keep(file, bytes);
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
