// Reads passthroughs, in which other markup does not apply: `+text+`, `++text++`, `+++html+++` and `$$text$$`.

import * as Char from "../char-codes.ts";
import { codeAt, isBlank, isWordCharacter } from "../characters.ts";
import { Subs } from "../structure/parts.ts";
import { canOpen, findSingleCloser, monospaceEnd } from "./formatting.ts";
import { readHtml } from "./html.ts";
import { defineLookahead, type InlineReader, searchFor, searchForOneOf } from "./inline-reader.ts";

const SINGLE = defineLookahead((text, from) => findSingleCloser(text, from, "+"));
const DOUBLE = searchFor("++");
const TRIPLE = searchFor("+++");
const DOLLARS = searchFor("$$");
const BLANK = searchForOneOf(/\s/g);

export function readPlus(inline: InlineReader, at: number): number {
  const { text } = inline;
  const before = codeAt(text, at - 1);
  const after = codeAt(text, at + 1);
  if (after !== Char.PLUS) {
    const endsLine = isBlank(after) && /^[ \t]*(?:\n|$)/.test(text.slice(at + 1, at + 20));
    if (endsLine && (before === Char.SPACE || before === Char.NEWLINE))
      return inline.drop(before === Char.SPACE ? at - 1 : at, at + 1);
    const closer = canOpen(inline, at, at) ? inline.next(SINGLE, at + 2) : -1;
    const isPair = closer >= 0 && !leavesMonospace(inline, at, closer) && !isPlusPlusName(text, closer - 1);
    return isPair ? showAsWritten(inline, at, closer, 1) : at + 1;
  }
  if (codeAt(text, at + 2) === Char.PLUS) {
    const closer = inline.next(TRIPLE, at + 3);
    if (closer >= 0) {
      inline.writeUpTo(at);
      readHtml(inline.slice(at + 3, closer, Subs.none));
      return inline.drop(at, closer + 3);
    }
  }
  const closer = isPlusPlusName(text, at) ? -1 : inline.next(DOUBLE, at + 3);
  if (closer < 0 || leavesMonospace(inline, at, closer)) return at + 2;
  // Within a word, a pair of `++` protects a few characters. Two words that each end in `++` do not form such a pair.
  const blank = isWordCharacter(before) ? inline.next(BLANK, at) : -1;
  return blank >= 0 && blank < closer ? at + 2 : showAsWritten(inline, at, closer, 2);
}

export function readDollar(inline: InlineReader, at: number): number {
  const closer = inline.next(DOLLARS, at + 3);
  return closer < 0 || leavesMonospace(inline, at, closer) ? at + 2 : showAsWritten(inline, at, closer, 2);
}

/** Tells whether the `++` at `at` belongs to C++ or g++. */
function isPlusPlusName(text: string, at: number): boolean {
  return text.startsWith("++", at) && at > 0 && "Ccg".includes(text[at - 1]) && !isWordCharacter(codeAt(text, at - 2));
}

function leavesMonospace(inline: InlineReader, at: number, closer: number): boolean {
  const end = monospaceEnd(inline, at);
  if (end < 0 || closer < end) return false;
  // A passthrough that fills its backticks may hold further ones.
  const { text } = inline;
  const fills = text[at - 1] === "`" && end > at + 2 && text[closer + 1] === "`" && !isBlank(codeAt(text, end - 1));
  if (fills && inline.closers !== null) inline.closers[0] = closer + 1;
  return !fills;
}

function showAsWritten(inline: InlineReader, opener: number, closer: number, width: number): number {
  inline.drop(opener, opener + width);
  return inline.drop(closer, closer + width);
}
