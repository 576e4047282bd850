// Classifies single lines, without regard to the lines around them. Each function takes a line's range without its
// trailing blanks.

import { lineEnd, matchEnd, skipBlanks } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isAlphanumeric, isBlank, isDigit } from "../characters.ts";
import { DIRECTIVE_START } from "../directives.ts";

const HEADING_MARKER = /(?:={1,6}|#{1,6})[ \t]+(?=\S)/y;
const BULLET = /(?:(?:\*{1,9}|-|•)(?:[ \t]+\[[ x*]\])?|\.{1,9}|<(?:\d{1,3}|\.)>)[ \t]+(?=\n?\S)/y;
const NUMBER = /(?:\d{1,9}\.|[a-zA-Z]\.|[ivxIVX]{1,6}\))[ \t]+(?=\S)/y;
const DIRECTIVE = new RegExp(DIRECTIVE_START, "y");
const ENTRY_NAME = /:!?[\p{L}\d_][\p{L}\p{M}\d_ .-]{0,99}!?:/uy;
const ATTRIBUTE_LIST_START = /\[(?:[\p{L}\d_.#%{,"'\]]|\[[\p{L}\d_:{])/uy;
const BREAK = /^(?:'{3,}|<{3,}|~{3,}|([-*_])( *)\1\2\1)$/;
const FENCE = /^`{3,}(?=[^`]*$)/;

export function isComment(text: string, start: number): boolean {
  return (
    codeAt(text, start) === Char.SLASH &&
    codeAt(text, start + 1) === Char.SLASH &&
    codeAt(text, start + 2) !== Char.SLASH
  );
}

/** Returns the offset just inside the brackets of a conditional or include, or -1 if the line is neither. */
export function directiveContent(text: string, start: number, end: number): number {
  const content = codeAt(text, end - 1) === Char.CLOSE_BRACKET ? matchEnd(DIRECTIVE, text, start) : -1;
  return content < end ? content : -1;
}

export function headingTextStart(text: string, start: number): number {
  return matchEnd(HEADING_MARKER, text, start);
}

/** Returns the offset at which the `:name:` of an attribute entry ends, or -1. */
export function entryNameEnd(text: string, start: number, end: number): number {
  const nameEnd = matchEnd(ENTRY_NAME, text, start);
  return nameEnd === end || (nameEnd > 0 && nameEnd < end && isBlank(text.charCodeAt(nameEnd))) ? nameEnd : -1;
}

/** Returns the offset at which the text of a list item starts, or -1. `start` must be past the indentation. */
export function itemTextStart(text: string, start: number, numbered: boolean): number {
  const first = text.charCodeAt(start);
  if (!isAlphanumeric(first)) return matchEnd(BULLET, text, start);
  const mayBeNumber = isDigit(first) || !isAlphanumeric(codeAt(text, start + 1)) || "ivxIVX".includes(text[start]);
  return numbered && mayBeNumber ? matchEnd(NUMBER, text, start) : -1;
}

/** Tells whether a line is a block's attribute list or anchor, such as `[source,java]` or `[[anchor]]`. */
export function isAttributeList(text: string, start: number, end: number): boolean {
  if (text.charCodeAt(end - 1) !== Char.CLOSE_BRACKET || matchEnd(ATTRIBUTE_LIST_START, text, start) < 0) return false;
  const line = text.slice(start, end);
  if (text.charCodeAt(start + 1) === Char.OPEN_BRACKET)
    return line.indexOf("]") === line.length - 2 && !/^\[\[\d+,/.test(line);
  // In `[.role]#text# and link:a[b]` the first bracket closes early.
  return !/^[^["]*\]./.test(line);
}

/** Returns the delimiter that would close the block which this line opens, or null if it opens none. */
export function delimiterOf(text: string, start: number, end: number): string | null {
  const first = text.charCodeAt(start);
  const length = end - start;
  if (first === Char.BACKTICK) return FENCE.exec(text.slice(start, end))?.[0] ?? null;
  if (length === 2) return first === Char.HYPHEN && text.charCodeAt(start + 1) === Char.HYPHEN ? "--" : null;
  if (length < 4) return null;
  const repeated = text.charCodeAt(start + 1);
  if (repeated !== first && repeated !== Char.EQUALS) return null;
  if (!(repeated === first ? "-.=*_+/" : "|,:!").includes(text[start])) return null;
  return repeatsOneCharacter(text, start + 1, end) ? text.slice(start, end) : null;
}

export function repeatsOneCharacter(text: string, start: number, end: number): boolean {
  const code = text.charCodeAt(start);
  for (let at = start + 1; at < end; at++) if (text.charCodeAt(at) !== code) return false;
  return true;
}

export function isBreak(text: string, start: number, end: number): boolean {
  return end - start < 100 && BREAK.test(text.slice(start, end));
}

/** Returns the start of the line that closes a block, or -1. `from` is the end of the opening line. */
export function findClosingLine(text: string, delimiter: string, from: number, limit: number): number {
  const rest = text.slice(from, limit);
  const needle = `\n${delimiter}`;
  for (let at = rest.indexOf(needle); at >= 0; at = rest.indexOf(needle, at + needle.length)) {
    const after = at + needle.length;
    const end = lineEnd(rest, after);
    if (skipBlanks(rest, after, end) === end) return from + at + 1;
  }
  return -1;
}
