// Reads listings and comments, whose lines are taken as written.

import { matchAt, matchEnd } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, trimBlanks } from "../characters.ts";
import { readDirective } from "./directives.ts";
import type { InlineReader } from "./inline-reader.ts";

const CALLOUT = String.raw`<(?:!--)?(?:\d{1,3}|\.)(?:--)?>`;
const DIRECTIVE_OR_CALLOUT = new RegExp(`(?:def|eval|endif|include)::|${CALLOUT}`, "g");
const CALLOUTS_TO_LINE_END = new RegExp(String.raw`(?:${CALLOUT}[ \t]{0,99}){1,20}(?=\n|$)`, "y");
const COMMENT_MARKER = /(?:\/\/|#|--|;;) ?$/;

export function readVerbatim(inline: InlineReader): void {
  const { text } = inline;
  for (let match = matchAt(DIRECTIVE_OR_CALLOUT, text, 0); match !== null; ) {
    const next = match[0][0] === "<" ? dropCallouts(inline, match.index) : dropDirective(inline, match.index);
    match = matchAt(DIRECTIVE_OR_CALLOUT, text, Math.max(next, match.index + match[0].length));
  }
  showUpTo(inline, text.length);
}

/** Drops the `//` of each line. */
export function readCommentLines(inline: InlineReader): void {
  const { text } = inline;
  inline.drop(0, 2);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) inline.drop(at + 1, at + 3);
  inline.writeUpTo(text.length);
}

function showUpTo(inline: InlineReader, end: number): void {
  const { written, subs } = inline;
  if (subs === 0) inline.writeUpTo(end);
  else if (end > written) inline.show(written, end, inline.slice(written, end, subs));
}

function dropCallouts(inline: InlineReader, at: number): number {
  const { text } = inline;
  const end = matchEnd(CALLOUTS_TO_LINE_END, text, at);
  if (end < 0 || codeAt(text, at - 1) === Char.BACKSLASH) return at;
  const marker = COMMENT_MARKER.exec(text.slice(Math.max(inline.written, at - 3), at))?.[0] ?? "";
  const start = trimBlanks(text, inline.written, at - marker.length);
  showUpTo(inline, start);
  return inline.drop(start, end);
}

/** Drops the directive line whose name holds the offset `at`, which is at most three letters from the line's start. */
function dropDirective(inline: InlineReader, at: number): number {
  const { text } = inline;
  let start = at;
  while (start > 0 && at - start < 3 && text.charCodeAt(start - 1) !== Char.NEWLINE) start--;
  if (start > 0 && text.charCodeAt(start - 1) !== Char.NEWLINE) return at;
  showUpTo(inline, start);
  if (text.charCodeAt(start) === Char.BACKSLASH) return inline.drop(start, start + 1);
  const next = readDirective(inline, start);
  if (inline.guardEnd < next) return next;
  showUpTo(inline, inline.guardEnd);
  return inline.drop(inline.guardEnd, inline.guardEnd + 1);
}
