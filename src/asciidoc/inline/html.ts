// Reads passthrough HTML as the text that a browser would show, without tags, comments, scripts or styles.

import { matchAt } from "../../util/offsets.ts";
import { Subs } from "../structure/parts.ts";
import { defineLookahead, type InlineReader, type Lookahead, searchFor } from "./inline-reader.ts";
import { noteAnchor, noteTarget } from "./links.ts";

const TAG_START = /<(?:!--|[!?]|(\/?)([a-zA-Z][\w:-]{0,40}))/y;
const BLOCK_TAG = /^(?:p|div|li|d[dt]|t[dhr]|h[1-6]|pre|blockquote|section|figcaption|summary)$/;
const TARGET = /\s(?:href|src)\s?=\s?["']([^"']*)/;
const ID = /\sid\s?=\s?["']([^"']+)/;
const ID_OR_NAME = /\s(?:id|name)\s?=\s?["']([^"']+)/;
const TAG_END = searchFor(">");
const COMMENT_END = searchFor("-->");
/** HTML lets a ruby annotation's closing tag be left out. */
const ANNOTATION_END = searchForPattern(/<(?:\/ruby|\/?r[btp])[\s>]/gi);
const HIDDEN_UNTIL = new Map(
  ["script", "style"].map((name) => [name, searchForPattern(new RegExp(`</${name}`, "gi"))]),
);

function searchForPattern(pattern: RegExp): Lookahead {
  return defineLookahead((text, from) => matchAt(pattern, text, from)?.index ?? -1);
}

/** Reads HTML, and calls `endBlock` between its paragraphs. Without `endBlock`, a space separates them. */
export function readHtml(inline: InlineReader, endBlock?: () => void): void {
  const { text } = inline;
  const subs = inline.subs | Subs.entities;
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at + 1)) {
    const tag = matchAt(TAG_START, text, at);
    const end = tag === null ? -1 : tagEnd(inline, at, tag);
    if (tag === null || end < 0) continue;
    inline.show(inline.written, at, inline.slice(inline.written, at, subs));
    const name = tag[2]?.toLowerCase() ?? "";
    const target = name === "" || HIDDEN_UNTIL.has(name) ? null : TARGET.exec(text.slice(at, end));
    if (target !== null) {
      const targetEnd = at + target.index + target[0].length;
      if (name === "img") noteTarget(inline, "image", targetEnd - target[1].length, targetEnd);
      inline.setAside("link", inline.slice(targetEnd - target[1].length, targetEnd, subs));
    }
    const id = name === "" ? undefined : (name === "a" ? ID_OR_NAME : ID).exec(text.slice(at, end))?.[1];
    if (id) noteAnchor(inline, id, "", at);
    const isBlock = BLOCK_TAG.test(name);
    if (isBlock) endBlock?.();
    if (endBlock && name === "pre") inline.state.field = tag[1] === "" ? "code" : "body";
    // A ruby annotation is shown above its word, so it is read as a text of its own and does not split that word.
    const isAnnotation = tag[1] === "" && (name === "rt" || name === "rp");
    const next = isAnnotation ? Math.max(end, inline.next(ANNOTATION_END, end)) : end;
    if (name === "rt") inline.setAside("body", inline.slice(end, next, subs));
    inline.replace(at, next, name === "br" || (isBlock && endBlock === undefined) ? " " : "");
    at = next - 1;
  }
  inline.show(inline.written, text.length, inline.slice(inline.written, text.length, subs));
}

function tagEnd(inline: InlineReader, at: number, [start, slash, name]: RegExpExecArray): number {
  const hiddenUntil = start === "<!--" ? COMMENT_END : slash === "" ? HIDDEN_UNTIL.get(name.toLowerCase()) : undefined;
  const from = hiddenUntil === undefined ? at : inline.next(hiddenUntil, at);
  if (from < 0) return inline.text.length;
  const end = inline.next(TAG_END, from);
  return end < 0 ? -1 : end + 1;
}
