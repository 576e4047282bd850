import { decodeHTMLStrict } from "entities/decode";
import { matchAt } from "../../util/offsets.ts";
import type { InlineReader } from "./inline-reader.ts";

const ENTITY = /&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[a-zA-Z][a-zA-Z\d]{1,30});/y;

/** The soft hyphen and the zero-width characters only steer where a line breaks, and would cut a word in two. */
const INVISIBLE = /^[\u00AD\u200B\u2060]$/;

/** Replaces the HTML entity at `at` with its text, and returns where to read on. An unknown one stays as written. */
export function readEntity(inline: InlineReader, at: number): number {
  const entity = matchAt(ENTITY, inline.text, at)?.[0];
  if (entity === undefined) return at + 1;
  const text = decodeHTMLStrict(entity);
  if (text === entity || text === "\ufffd") return at + 1;
  return inline.replace(at, at + entity.length, INVISIBLE.test(text) ? "" : text);
}
