// The library, the command and a built site each keep their documents in a different place. Each of them supplies
// `SourceFile`s, and the functions here derive from those what the engine asks for.

import { decodeText } from "../asciidoc/decode.ts";
import type { DocumentInputs, SourceDocument } from "../asciidoc/document.ts";
import { indexedDocument } from "../asciidoc/text-document.ts";
import type { DocumentRecord } from "../index/segment.ts";
import type { IndexedDocument } from "../text/document.ts";
import type { DocumentLinks } from "../text/links.ts";
import { headingsOf, type PackedAppearances, unpackAppearances } from "../text/sections.ts";
import type { Bytes } from "../util/bytes.ts";

/** A document that is not decoded yet, with everything else that its indexed text depends on. */
export interface SourceFile extends Omit<SourceDocument, "text"> {
  readonly bytes: Bytes;
  /** The hash of the bytes. Only the browser's library needs it, to find stale documents. */
  readonly hash?: number;
}

/** Returns the inputs that a document was indexed with. */
export function inputsOf({ inputs }: DocumentRecord): DocumentInputs {
  return JSON.parse(inputs);
}

/** Opens a document for highlighting. The file should have the inputs and the structure that it was indexed with. */
export async function openDocument(
  { bytes, ...source }: SourceFile,
  appearances: PackedAppearances | undefined,
): Promise<IndexedDocument> {
  return indexedDocument({ ...source, text: await decodeText(bytes) }, unpackAppearances(appearances, source.path));
}

/** Returns the section titles of each document. */
export function documentHeadings(links: readonly DocumentLinks[]): string[][] {
  return links.map(({ appearances }) => headingsOf(unpackAppearances(appearances, "")));
}
