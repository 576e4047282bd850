// Handles the lines within a block that are not part of its text: comments, conditionals and includes.

import { lineEnd } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, trimBlanks } from "../characters.ts";
import { DIRECTIVE_START } from "../directives.ts";
import { directiveContent, isComment } from "../structure/lines.ts";
import { Subs } from "../structure/parts.ts";
import type { InlineReader } from "./inline-reader.ts";
import type { Macro } from "./links.ts";

const LETTER_E = 101;
const LETTER_I = 105;

/** Drops the comment and directive lines that start at `from`, and returns the offset at which the text goes on. */
export function skipHiddenLines(inline: InlineReader, from: number): number {
  const { text } = inline;
  for (let start = from; ; ) {
    const first = codeAt(text, start);
    if (first === Char.SLASH && isComment(text, start)) {
      const end = lineEnd(text, start);
      inline.setAside("comment", inline.slice(start + 2, end, Subs.none));
      start = inline.drop(start, Math.min(text.length, end + 1));
    } else if ((first === LETTER_I || first === LETTER_E) && "fn".includes(text.charAt(start + 1))) {
      const next = readDirective(inline, start);
      if (next === start || inline.guardEnd >= next) return next;
      start = next;
    } else if (first === Char.GREATER && start > 0 && codeAt(text, start + 1) <= Char.SPACE) {
      // Each further line of a Markdown quote starts with a `>`, which is not text.
      return inline.drop(start, start + 1);
    } else return start;
  }
}

/** Drops the directive that starts a line at `start`. Of `ifdef::name[text]` it leaves the text, and sets `guardEnd`. */
export function readDirective(inline: InlineReader, start: number): number {
  const { text } = inline;
  const last = lineEnd(text, start);
  const end = trimBlanks(text, start, last);
  const content = directiveContent(text, start, end);
  if (content < 0) return start;
  if (text.startsWith("include", start)) {
    readInclude(inline, { start, target: start + "include::".length, open: content - 1, close: end - 1 });
  } else if (content < end - 1 && !text.startsWith("ifeval", start) && !text.startsWith("endif", start)) {
    inline.guardEnd = end - 1;
    return inline.drop(start, content);
  }
  return inline.drop(start, Math.min(text.length, last + 1));
}

const GUARDED_LINE = /^ifn?def::[^[\n]{1,2000}\[(.+)\]$/gm;
/** Matches the lines that a build takes as attribute entries, comments or directives, and does not show. */
const UNSEEN_LINE = new RegExp(String.raw`^(?::!?\w[\w-]*!?:(?: .*)?|//.*|${DIRECTIVE_START}.*\])$`, "gm");

/**
 * Reads the lines that an include takes from a file such as code. An included document is not read here, because it is
 * indexed on its own.
 */
export function readInclude(inline: InlineReader, { start, target, open, close }: Macro, isSourceFile = false): void {
  const { state } = inline;
  inline.setAside("link", inline.slice(target, open, Subs.attributes));
  const included = inline.isFromSource ? state.references.included?.(inline.startInSource(start)) : undefined;
  if (included === undefined) return;
  const instead = (text: string, subs: number) => inline.substitute(start, close + 1, text, subs & ~Subs.lines);
  if (isSourceFile) inline.setAside("code", instead(included, Subs.none));
  else if (state.isVerbatim) inline.show(start, close + 1, instead(`${included}\n`, inline.subs));
  else {
    for (const paragraph of included
      .replace(GUARDED_LINE, "$1")
      .replace(UNSEEN_LINE, "")
      .split(/\n\s*\n/))
      inline.setAside("body", instead(paragraph, Subs.normal));
  }
}
