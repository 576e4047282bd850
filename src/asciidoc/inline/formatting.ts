// Reads bold, italic, monospace, highlight, superscript and subscript. Like every reader of inline markup, these
// functions take the offset of a mark and return the offset at which reading goes on.

import * as Char from "../char-codes.ts";
import { codeAt, isAlphanumeric, isBlank, isDigit, isWordCharacter } from "../characters.ts";
import { defineLookahead, type InlineReader, searchFor } from "./inline-reader.ts";

const MARKS = "`*_#^~";
const KIND_OF = new Int8Array(128).fill(-1);
for (let kind = 0; kind < MARKS.length; kind++) KIND_OF[MARKS.charCodeAt(kind)] = kind;

/** In `InlineReader.closers`, each kind has a slot for its single mark and then one for its double mark. */
const NONE_OPEN = new Array<number>(MARKS.length * 2).fill(-1);
const SINGLE_CLOSERS = [...MARKS].map((mark) => defineLookahead((text, from) => findSingleCloser(text, from, mark)));
const DOUBLE_CLOSERS = [...MARKS].map((mark) => searchFor(mark + mark));
const HIGHLIGHT_CLOSER = defineLookahead(findHighlightCloser);
const OLD_QUOTE_CLOSER = searchFor("''");

export function isFormattingMark(code: number): boolean {
  return code < 128 && KIND_OF[code] >= 0;
}

export function readFormatting(inline: InlineReader, at: number): number {
  const { text, closers } = inline;
  const mark = text.charCodeAt(at);
  const slot = KIND_OF[mark] * 2;
  if (closers !== null) {
    if (closers[slot + 1] === at) return inline.drop(at, at + 2);
    if (closers[slot] === at) return inline.drop(at, at + 1);
  }
  const before = codeAt(text, at - 1);
  const after = codeAt(text, at + 1);
  if (mark === Char.UNDERSCORE && after !== Char.UNDERSCORE && isAlphanumeric(before)) return at + 1;
  if (mark === Char.BACKTICK && after === Char.APOSTROPHE && isAlphanumeric(before))
    return inline.replace(at, at + 2, "’");
  const opened = openFormatting(inline, at, at);
  if (opened >= 0) return opened;
  return mark === Char.BACKTICK && after === Char.BACKTICK ? readOldQuotes(inline, at) : at + 1;
}

/** Opens the pair at `at`, whose `[role]` starts at `start`. Returns -1 when the mark is only text. */
export function openFormatting(inline: InlineReader, start: number, at: number): number {
  const { text } = inline;
  const mark = text.charCodeAt(at);
  const width = codeAt(text, at + 1) === mark && closerOf(inline, start, at, 2) >= 0 ? 2 : 1;
  const closer = closerOf(inline, start, at, width);
  if (closer < 0) return -1;
  inline.closers ??= NONE_OPEN.slice();
  inline.closers[KIND_OF[mark] * 2 + width - 1] = closer;
  // Without its caret, `2^10^` would read as 210.
  const after = codeAt(text, at + 1);
  if (mark === Char.CARET && isDigit(codeAt(text, at - 1)) && (isDigit(after) || after === Char.HYPHEN)) return at + 1;
  return inline.drop(start, at + width);
}

/** Returns the offset of the closing mark for `width` opening marks at `at`, or -1 if they open nothing. */
export function closerOf(inline: InlineReader, start: number, at: number, width: number): number {
  const { text, closers } = inline;
  const mark = text.charCodeAt(at);
  const kind = KIND_OF[mark];
  if (closers !== null && closers[kind * 2 + width - 1] > at) return -1;
  let closer: number;
  if (mark === Char.CARET || mark === Char.TILDE) closer = width === 1 ? findScriptCloser(text, at) : -1;
  else if (width === 2) closer = inline.next(DOUBLE_CLOSERS[kind], at + 3);
  else if (!canOpen(inline, start, at)) closer = -1;
  else closer = inline.next(mark === Char.HASH && start === at ? HIGHLIGHT_CLOSER : SINGLE_CLOSERS[kind], at + 2);
  // The stars of `*.java` and `*.kt`, each in its own backticks, are no pair.
  const codeEnd = monospaceEnd(inline, at);
  return codeEnd >= 0 && closer > codeEnd ? -1 : closer;
}

/** Tells whether a single mark at `at` stands at the start of a word, where it can open formatting. */
export function canOpen(inline: InlineReader, start: number, at: number): boolean {
  const { text } = inline;
  const after = codeAt(text, at + 1);
  if (isBlank(after) || after === text.charCodeAt(at)) return false;
  const before = codeAt(text, start - 1);
  if (before === Char.UNDERSCORE) return inline.written === start;
  if (text.charCodeAt(at) === Char.BACKTICK) return !isAlphanumeric(before) && before !== Char.BACKTICK;
  return !isWordCharacter(before) && before !== Char.SEMICOLON && before !== Char.COLON && before !== Char.CLOSE_BRACE;
}

export function monospaceEnd({ closers }: InlineReader, at: number): number {
  if (closers === null) return -1;
  const end = Math.max(closers[0], closers[1]);
  return end > at ? end : -1;
}

/** Returns the offset of the first closing mark from `at` on, or `limit` if that comes first. */
export function nextCloser({ closers }: InlineReader, at: number, limit: number): number {
  let first = limit;
  for (const closer of closers ?? []) if (closer >= at && closer < first) first = closer;
  return first;
}

export function findSingleCloser(text: string, from: number, mark: string): number {
  const code = mark.charCodeAt(0);
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1)) {
    const after = codeAt(text, at + 1);
    if (isBlank(text.charCodeAt(at - 1)) || isAlphanumeric(after)) continue;
    if (after === code) {
      if (code !== Char.BACKTICK) while (codeAt(text, at + 1) === code) at++;
      if (code === Char.UNDERSCORE || code === Char.BACKTICK || isAlphanumeric(codeAt(text, at + 1))) continue;
    }
    return at;
  }
  return -1;
}

/** Without a role, "#12 in C#" is more likely a number and a language than highlighted text. */
function findHighlightCloser(text: string, from: number): number {
  let at = findSingleCloser(text, from, "#");
  while (at >= 0 && /^[^\w#][CF]$/.test(text.slice(at - 2, at))) at = findSingleCloser(text, at + 1, "#");
  return at;
}

function findScriptCloser(text: string, opener: number): number {
  const mark = text.charCodeAt(opener);
  if (codeAt(text, opener + 1) === Char.SLASH) return -1;
  for (let at = opener + 1; !isBlank(codeAt(text, at)); at++) {
    if (text.charCodeAt(at) === mark) return at > opener + 1 ? at : -1;
  }
  return -1;
}

/** Reads the original AsciiDoc form of curly quotes: two backticks, the text, and two apostrophes. */
function readOldQuotes(inline: InlineReader, at: number): number {
  const closer = inline.next(OLD_QUOTE_CLOSER, at + 2);
  if (closer < 0) return at + 2;
  inline.replace(at, at + 2, "“");
  inline.show(at + 2, closer, inline.slice(at + 2, closer, inline.subs));
  return inline.replace(closer, closer + 2, "”");
}
