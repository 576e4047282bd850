// Lines within a block that are not part of its text: comments, conditionals and includes.

import { codeAt, GREATER, lineEnd, SLASH, SPACE, trimBlanks } from "../characters.ts";
import { directiveContent, isComment } from "../structure/lines.ts";
import { Subs } from "../structure/parts.ts";
import type { InlineReader } from "./inline-reader.ts";

const LETTER_E = 101;
const LETTER_I = 105;

/** Drops such lines from the line start `from` on, and returns where the text goes on. */
export function skipHiddenLines(inline: InlineReader, from: number): number {
  const { text } = inline;
  for (let start = from; ; ) {
    const first = codeAt(text, start);
    if (first === SLASH && isComment(text, start)) {
      const end = lineEnd(text, start);
      inline.setAside("comment", inline.slice(start + 2, end, Subs.none));
      start = inline.drop(start, Math.min(text.length, end + 1));
    } else if ((first === LETTER_I || first === LETTER_E) && "fn".includes(text.charAt(start + 1))) {
      const next = readDirective(inline, start);
      if (next === start || inline.guardEnd >= next) return next;
      start = next;
    } else if (first === GREATER && start > 0 && codeAt(text, start + 1) <= SPACE) {
      // The further lines of a Markdown quote.
      return inline.drop(start, start + 1);
    } else return start;
  }
}

/** Drops the directive that starts a line at `start`. Of `ifdef::name[text]` it leaves the text, and sets `guardEnd`. */
export function readDirective(inline: InlineReader, start: number): number {
  const { text, reading } = inline;
  const last = lineEnd(text, start);
  const end = trimBlanks(text, start, last);
  const content = directiveContent(text, start, end);
  if (content < 0) return start;
  if (text.startsWith("include", start)) {
    const target = inline.slice(start + "include::".length, content - 1, Subs.attributes);
    reading.attributes.noteReferences(target.text);
    reading.includes.add(reading.attributes.expandOwn(target.text));
    inline.setAside("link", target);
  } else if (content < end - 1 && !text.startsWith("ifeval", start) && !text.startsWith("endif", start)) {
    inline.guardEnd = end - 1;
    return inline.drop(start, content);
  }
  return inline.drop(start, Math.min(text.length, last + 1));
}
