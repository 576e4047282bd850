// Reads the head of a page before the page is decoded, to learn its encoding and where a script can be inserted.
// The bytes are parsed as Latin-1, so that the parser's offsets are byte offsets. This finds the right tags because
// every supported encoding writes markup in ASCII.

import { isUtf8 } from "node:buffer";
import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import sniffEncoding from "html-encoding-sniffer";
import { defaultTreeAdapter, parse } from "parse5";
import { attempt } from "../util/attempt.ts";
import { Fault } from "../util/faults.ts";
import { elementsIn, type HtmlDocument, type HtmlElement } from "./elements.ts";

export interface PageHead {
  /** The encoding's name in the WHATWG Encoding Standard, in lower case. */
  readonly encoding: string;
  /** A byte offset at which a script would become a child of the head, and precede any `base` element. */
  readonly scriptOffset: number;
}

/** A text file has no zero byte this early, unless it is in UTF-16. */
const SNIFFED_BYTES = 1024;
const BODY_REACHED = new Error("The head has ended.");

/** Throws a `Fault` if the bytes are not a whole page, or are in an encoding that an ASCII tag would damage. */
export function readHead(bytes: Buffer): PageHead {
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) throw new Fault("it is binary, or in UTF-16");
  // Spaces take the place of a byte order mark, which the parser would read as the start of the body.
  const source = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "   ");
  const document = parseUntilBody(source);
  const elements = elementsIn(document);
  const scriptOffset = offsetForScript(document, elements);
  if (scriptOffset === undefined) throw new Fault("it is not a whole HTML page");
  const encoding = encodingOf(bytes, source, elements);
  if (encoding === "iso-2022-jp" || encoding === "replacement") throw new Fault("its encoding is not supported");
  return { encoding, scriptOffset };
}

function parseUntilBody(source: string): HtmlDocument {
  const document = defaultTreeAdapter.createDocument();
  const treeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => document,
    onItemPush({ tagName }: HtmlElement) {
      if (tagName === "body" || tagName === "frameset") throw BODY_REACHED;
    },
  };
  try {
    parse(source, { treeAdapter, sourceCodeLocationInfo: true });
  } catch (error) {
    if (error !== BODY_REACHED) throw error;
  }
  return document;
}

/** Returns undefined for a fragment, which has no doctype, `html`, `head`, `title` or `body` in its source. */
function offsetForScript(document: HtmlDocument, elements: readonly HtmlElement[]): number | undefined {
  // An element that the parser has implied has no location.
  const locationOf = (name: string) => elements.findLast(({ tagName }) => tagName === name)?.sourceCodeLocation;
  const ends = [
    document.childNodes.find(({ nodeName }) => nodeName === "#documentType")?.sourceCodeLocation,
    locationOf("html")?.startTag,
    locationOf("head")?.startTag,
    locationOf("title")?.endTag,
  ].flatMap((location) => location?.endOffset ?? []);
  if (ends.length === 0) return locationOf("body")?.startOffset;
  return (
    elements.find(({ tagName }) => tagName === "base")?.sourceCodeLocation?.startOffset ??
    locationOf("head")?.endTag?.startOffset ??
    // The script follows the `meta` elements, since the encoding must be declared early.
    Math.max(...ends, locationOf("meta")?.startTag?.endOffset ?? 0)
  );
}

/**
 * As in a browser, a byte order mark or an early `meta` decides, then a `meta` further down the head, then the XML
 * declaration. A page that declares nothing is UTF-8 if it can be, since most hosts send that in a header.
 */
function encodingOf(bytes: Buffer, source: string, elements: readonly HtmlElement[]): string {
  const metas = elements.flatMap(({ tagName, sourceCodeLocation: at }) =>
    tagName === "meta" && at ? [bytes.subarray(at.startOffset, at.endOffset)] : [],
  );
  const inXml = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([^"']+)/i.exec(source)?.[1] ?? "";
  const declared = [bytes, ...metas].map(declaredEncoding).find(Boolean) ?? inXml;
  return normalizeEncoding(declared) ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");
}

function declaredEncoding(bytes: Buffer): string {
  // The sniffer throws on a `meta` whose content ends in the word "charset", as a description may.
  return attempt(() => sniffEncoding(bytes, { defaultEncoding: "" })) ?? "";
}
