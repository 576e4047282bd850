// Matches a user's regex against one line. RE2's `\w` and `\b` know only ASCII, so a line with other letters is matched
// with a rewritten regex.

import type { RE2JS } from "re2js";
import { widthAt } from "../../analysis/character-kinds.ts";
import { matchEnd, type Range } from "../../util/offsets.ts";
import type { Budget } from "../budget.ts";
import type { TextOptions } from "../request.ts";
import { compileRegex } from "./regex.ts";

/**
 * Matches a letter of any script, a combining mark, a digit or `_`. The variation selector after an emoji does not
 * count.
 */
const WORD_CHARACTER = String.raw`(?![\ufe00-\ufe0f])[\p{L}\p{M}\p{N}_]`;
const AFTER_WORD_CHARACTER = new RegExp(`(?<=${WORD_CHARACTER})`, "uy");
const AT_WORD_CHARACTER = new RegExp(WORD_CHARACTER, "uy");
const OTHER_WORD_CHARACTER = new RegExp(String.raw`(?![\0-\x7f])${WORD_CHARACTER}`, "u");

/**
 * Word characters and all other characters are spelled out here as items of an RE2 character class, so that they can
 * replace `\w` and `\W` inside brackets. The single code points are the variation selectors and the connector
 * punctuation (`\p{Pc}`) other than `_`. `WORD_ITEMS` cannot leave out the selectors, so a `\w` outside brackets
 * negates `NON_WORD_ITEMS` instead.
 */
const WORD_ITEMS = String.raw`_\p{L}\p{M}\p{N}`;
const NON_WORD_ITEMS = String.raw`\x{203f}\x{2040}\x{2054}\x{fe00}-\x{fe0f}\x{fe33}\x{fe34}\x{fe4d}-\x{fe4f}\x{ff3f}\p{C}\p{Z}\p{S}\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}`;

const QUOTED = /\\Q(.*?)(?:\\E|$)/s;
const TOKEN = new RegExp(
  [
    QUOTED,
    /\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\./,
    /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]/,
    /\(\?(?:P?<\w+>|[a-zA-Z-]*[:)])/,
    /\{\d+,?\d*\}|./,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gsu",
);
/** Matches a regex token that consumes no character, such as a bracket, a quantifier or an anchor. */
const STRUCTURE = /^(?:[()|^$*+?]|\{\d|\\[AbBz])/;

export function startsWord(text: string, at: number): boolean {
  return matchEnd(AFTER_WORD_CHARACTER, text, at) < 0;
}

export function endsWord(text: string, at: number): boolean {
  return matchEnd(AT_WORD_CHARACTER, text, at) < 0;
}

/**
 * Splits a valid regex into its characters, classes, brackets and operators. Text in `\Q…\E` becomes single characters.
 */
export function regexTokens(source: string): string[] {
  return Array.from(source.matchAll(TOKEN)).flatMap(([token, quoted]) =>
    quoted === undefined ? token : Array.from(quoted, (each) => each.replace(/[!-/:-@[-^`{-~]/, "\\$&")),
  );
}

/** Throws an `Error` for the user when the regex cannot be compiled. */
export function lineMatcher(
  source: string,
  { matchCase, wholeWord }: TextOptions,
): (line: string, budget?: Budget) => Range[] {
  const asTyped = compileRegex(source, matchCase);
  const compile = (tokens: readonly string[]) => compileRegex(tokens.join(""), matchCase, Number.POSITIVE_INFINITY);
  // The end of a word is part of the regex, so that `log|logger` goes on to the alternative that reaches it.
  const tokens = wholeWord ? ["(", ...regexTokens(source), ")", "(?:", "$", "|", "\\W", ")"] : regexTokens(source);
  const forAscii = wholeWord ? compile(tokens) : asTyped;
  const widened = tokens.map(widen);
  const hasBoundary = tokens.some((token) => token === "\\b" || token === "\\B");
  const knowsOnlyAscii = hasBoundary || widened.some((token, at) => token !== tokens[at]);
  let forOthers: RE2JS | undefined;

  return (line, budget) => {
    if (!knowsOnlyAscii || !OTHER_WORD_CHARACTER.test(line)) return findAll(forAscii, line, wholeWord, budget);
    forOthers ??= compile(hasBoundary ? widened.map(padToken) : widened);
    return findAll(forOthers, line, wholeWord, budget, hasBoundary ? padLine(line) : undefined);
  };
}

function widen(token: string): string {
  if (token === "\\w") return `[^${NON_WORD_ITEMS}]`;
  if (token === "\\W") return `[${NON_WORD_ITEMS}]`;
  if (!token.startsWith("[")) return token;
  return token.replace(/\\./gs, (item) => (item === "\\w" ? WORD_ITEMS : item === "\\W" ? NON_WORD_ITEMS : item));
}

/**
 * A line that is padded so that RE2's ASCII `\b` works for any script, since RE2 has no look-around with which to
 * rewrite it. Each character stands between two ASCII ones of its own kind, "aüb" or "<->", and `\b` sees only those.
 * The two sides differ, so that no match can start halfway.
 */
interface PaddedLine {
  readonly text: string;
  /** Maps each offset in `text` to the start of its character in the original line. */
  readonly offsets: readonly number[];
}

function padLine(line: string): PaddedLine {
  let text = "";
  const offsets: number[] = [];
  let at = 0;
  for (const character of line) {
    text += endsWord(line, at) ? `<${character}>` : `a${character}b`;
    while (offsets.length < text.length) offsets.push(at);
    at += character.length;
  }
  offsets.push(at);
  return { text, offsets };
}

function padToken(token: string): string {
  return STRUCTURE.test(token) ? token : `(?:[a<]${token}[b>])`;
}

function findAll(regex: RE2JS, line: string, wholeWord: boolean, budget?: Budget, padded?: PaddedLine): Range[] {
  const ranges: Range[] = [];
  const text = padded?.text ?? line;
  const cost = regex.programSize();
  budget?.spend(text.length * cost);
  const matcher = regex.matcher(text);
  for (let from = 0; from < text.length && matcher.find(from); ) {
    const [first, last] = [matcher.start(), matcher.end(wholeWord ? 1 : 0)];
    const [start, end] = padded ? [padded.offsets[first], padded.offsets[last]] : [first, last];
    const counts = end > start && (!wholeWord || startsWord(line, start));
    if (counts) ranges.push({ start, end });
    from = counts ? last : first + widthAt(text, first);
    budget?.spend(cost);
  }
  return ranges;
}
