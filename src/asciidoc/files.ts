// Tells from its name what kind of file something is. Every function takes a name or a whole path.

import { decodeUnicode } from "./decode.ts";

const DOCUMENT_ENDING = /\.(?:adoc|asciidoc|asc|ad)$/i;
const IMAGE_ENDING = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Returns a path's folder, which is empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** macOS writes a binary `._name` beside each file on foreign disks and in zips. */
function isResourceFork(path: string): boolean {
  return baseName(path).startsWith("._");
}

export function isDocumentName(path: string): boolean {
  return DOCUMENT_ENDING.test(path) && !isResourceFork(path);
}

/** Tells whether Asciidoctor follows the conditionals and includes in this file when it is included. */
export function hasDirectives(path: string): boolean {
  return isDocumentName(path) || path.endsWith(".txt");
}

export function isImageName(path: string): boolean {
  return IMAGE_ENDING.test(path) && !isResourceFork(path);
}

export function isEnteredFolder(path: string): boolean {
  const name = baseName(path);
  return !name.startsWith(".") && name !== "node_modules" && name !== "__MACOSX";
}

/**
 * Tells whether a file is a PGP key, signature or message, which share the ending `.asc` with AsciiDoc. A key listing
 * may stand above the armour. A private key counts wherever it stands, so that it is never published.
 */
export function isPgp(path: string, bytes: Uint8Array): boolean {
  if (!/\.asc$/i.test(path)) return false;
  // The armour is ASCII, which every legacy encoding leaves as it is.
  const text = decodeUnicode(bytes)?.text ?? new TextDecoder().decode(bytes);
  if (!text.includes("-----BEGIN PGP ")) return false;
  return /^\s*(?:-----BEGIN PGP |pub |sec )/.test(text) || text.includes("-----BEGIN PGP PRIVATE KEY");
}

export function withoutEnding(path: string): string {
  return path.replace(DOCUMENT_ENDING, "");
}

export function documentName(path: string): string {
  return withoutEnding(baseName(path)) || baseName(path);
}
