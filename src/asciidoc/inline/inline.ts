// The scanner's second pass. It walks once through the text of a block, and stops only where markup may start.

import { matchAt, matchEnd } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isWordCharacter } from "../characters.ts";
import { Subs } from "../structure/parts.ts";
import { REFERENCE, readReference } from "./attribute-references.ts";
import { skipHiddenLines } from "./directives.ts";
import { readEntity } from "./entities.ts";
import { closerOf, isFormattingMark, monospaceEnd, openFormatting, readFormatting } from "./formatting.ts";
import type { InlineReader } from "./inline-reader.ts";
import { noteAnchor, noteIndexTerm, readShortXref } from "./links.ts";
import { readColon } from "./macros.ts";
import { readDollar, readPlus } from "./passthroughs.ts";

/** Macros within macros deeper than this stay as written. */
const MAX_DEPTH = 8;

/** For each substitution, the characters at which its markup may start, and those that need a certain neighbour. */
const STARTS = [
  [Subs.attributes, "{\\\\", []],
  [Subs.quotes, "*`#^~[\\\\", ["_(?:(?<![a-zA-Z\\d]_)|(?![a-zA-Z\\d]))"]],
  [Subs.macros, ":[\\\\", ["<(?=<)", "\\((?=\\(|[CR]\\)|TM)"]],
  [Subs.entities, "&", []],
  [Subs.passthroughs, "+", ["\\$(?=\\$)"]],
  [Subs.lines, "", ["\\n(?=//|if|inc|end|>)"]],
] as const;

/**
 * A pattern for each combination of substitutions finds the next character that may start markup. That is several times
 * faster than a loop.
 */
const START_PATTERNS = Array.from({ length: Subs.normal + 1 }, (_, subs) => {
  const active = STARTS.filter(([bit]) => subs & bit);
  const characters = active.map(([, plain]) => plain).join("");
  return new RegExp([`[${characters}]`, ...active.flatMap(([, , others]) => others)].join("|"), "g");
});

/** The reader for the markup that starts at each character. The other characters in `STARTS` are formatting marks. */
const READERS: Partial<Record<string, (inline: InlineReader, at: number) => number>> = {
  "\n": (inline, at) => skipHiddenLines(inline, at + 1),
  ":": readColon,
  "{": readReference,
  "[": readBracket,
  "(": readParenthesis,
  "<": readShortXref,
  "&": readEntity,
  "+": readPlus,
  $: readDollar,
  "\\": readEscape,
};

const ANCHOR = /\[\[([\p{L}_:{][\p{L}\d_:.{}-]{0,200})(?:,([^\]\n]{1,200}))?\]\]/uy;
const BIBLIOGRAPHY_ANCHOR = /\[\[\[(?:([^\s,[\]]{1,200}), ?)?([^[\]\n]{1,200})\]\]\]/y;
const ROLE = /\[[\w.#%][\w .#%="-]{0,99}\]/y;
const INDEX_TERM = /\(\(\([^()]{1,200}\)\)\)|\(\(([^()]{1,200})\)\)/y;
const SYMBOL = /\((?:C|R|TM)\)/y;
const ESCAPED_MARKUP = /\[\[|\(\(|\((?:C|R|TM)\)|&#?\w{1,9};|\+\S/y;

export function readInline(inline: InlineReader): void {
  const { text, subs } = inline;
  const { length } = text;
  if (subs !== Subs.none && inline.depth <= MAX_DEPTH) {
    let at = subs & Subs.lines && inline.depth === 0 ? skipHiddenLines(inline, 0) : 0;
    const starts = START_PATTERNS[subs];
    while (at < length) {
      starts.lastIndex = at;
      const mark = starts.test(text) ? starts.lastIndex - 1 : length;
      const { guardEnd } = inline;
      if (guardEnd >= at && guardEnd < mark) at = inline.drop(guardEnd, guardEnd + 1);
      else at = mark < length ? (READERS[text[mark]] ?? readFormatting)(inline, mark) : length;
    }
  }
  inline.writeUpTo(length);
}

/** Reads an inline anchor, or the role that stands before formatted text. */
function readBracket(inline: InlineReader, at: number): number {
  const { text } = inline;
  if (codeAt(text, at + 1) === Char.OPEN_BRACKET) {
    if (monospaceEnd(inline, at) >= 0) return at + 2;
    const anchor = matchAt(ANCHOR, text, at);
    if (anchor !== null) {
      noteAnchor(inline, anchor[1], anchor[2]?.trim() ?? "", at);
      return inline.drop(at, at + anchor[0].length);
    }
    const entry = matchAt(BIBLIOGRAPHY_ANCHOR, text, at);
    if (entry === null) return at + 1;
    const end = at + entry[0].length;
    noteAnchor(inline, entry[1] ?? entry[2], `[${entry[2]}]`, at);
    inline.drop(at + 1, end - 3 - entry[2].length);
    return inline.drop(end - 2, end);
  }
  const mark = inline.subs & Subs.quotes ? matchEnd(ROLE, text, at) : -1;
  if (mark < 0 || !isFormattingMark(codeAt(text, mark)) || inline.closers?.includes(mark)) return at + 1;
  // In `a[i]^2^` the brackets are an index.
  if ("^~".includes(text[mark]) && isWordCharacter(codeAt(text, at - 1))) return at + 1;
  const id = /#([\w-]+)/.exec(text.slice(at, mark))?.[1];
  if (id) noteAnchor(inline, id, "", at);
  return Math.max(at + 1, openFormatting(inline, at, mark));
}

/** Reads a replacement such as `(C)`, or an index term, which is shown in two parentheses and hidden in three. */
function readParenthesis(inline: InlineReader, at: number): number {
  const { text } = inline;
  if (monospaceEnd(inline, at) >= 0) return at + 1;
  if (codeAt(text, at + 1) !== Char.OPEN_PAREN) {
    const end = matchEnd(SYMBOL, text, at);
    return end < 0 ? at + 1 : inline.replace(at, end, "©®™"["CRT".indexOf(text[at + 1])]);
  }
  const term = matchAt(INDEX_TERM, text, at);
  if (term === null) return at + 1;
  const end = at + term[0].length;
  const depth = term[1] === undefined ? 3 : 2;
  noteIndexTerm(inline, at + depth, end - depth);
  if (term[1] === undefined) return inline.drop(at, end);
  return inline.show(at, end, inline.slice(at + 2, end - 2, inline.subs));
}

/** A backslash is dropped only where it keeps markup from counting. */
function readEscape(inline: InlineReader, at: number): number {
  const { text } = inline;
  const next = at + 1;
  const code = codeAt(text, next);
  let end = -1;
  if (code === Char.OPEN_BRACE) end = matchEnd(REFERENCE, text, next);
  else if (!(inline.subs & Subs.quotes)) return next;
  else if (code === Char.BAR || (code === Char.CLOSE_BRACKET && inline.depth > 0)) end = next + 1;
  else if (!isFormattingMark(code)) end = matchEnd(ESCAPED_MARKUP, text, next);
  else if (inline.closers?.includes(next)) return next;
  else if (codeAt(text, next + 1) === code && closerOf(inline, at, next, 2) >= 0) end = next + 2;
  else if (closerOf(inline, at, next, 1) >= 0) end = next + 1;
  if (end < 0) return next;
  inline.drop(at, next);
  return end;
}
