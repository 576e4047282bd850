// Finds text in a file as it is written, line by line, as `grep -o` does.

import { widthAt } from "../../analysis/character-kinds.ts";
import { sum } from "../../util/lists.ts";
import { lineEnd, matchAt, matchEnd, type Range } from "../../util/offsets.ts";
import type { Budget } from "../budget.ts";
import type { TextOptions } from "../request.ts";
import { findInComposed, isComposed } from "./composed-text.ts";
import { endsWord, lineMatcher, regexTokens, startsWord } from "./line-regex.ts";

/** Returns the ranges of all occurrences in a text, in order and without overlaps. */
export type TextFinder = (text: string, budget?: Budget) => Range[];

const MARK = /\p{M}/uy;

/** Throws an `Error` for the user when a regex cannot be compiled. */
export function textFinder(query: string, options: TextOptions): TextFinder {
  return (options.regex ? regexFinder : literalFinder)(query.normalize(), options);
}

function literalFinder(query: string, { matchCase, wholeWord }: TextOptions): TextFinder {
  if (query.includes("\n")) return () => [];
  const isAscii = !/[^\0-\x7f]/.test(query);
  // Unicode case folding is several times slower, and ASCII has no need of it.
  const flags = `g${matchCase ? "" : "i"}${isAscii ? "" : "u"}`;
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), flags);
  const find = (text: string) => {
    const ranges: Range[] = [];
    for (let found = matchAt(pattern, text, 0); found !== null; found = pattern.exec(text)) {
      const [start, end] = [found.index, pattern.lastIndex];
      if (!wholeWord || (startsWord(text, start) && endsWord(text, end))) ranges.push({ start, end });
      else pattern.lastIndex = start + widthAt(text, start);
    }
    return ranges;
  };
  return (text, budget) => {
    budget?.spend(text.length >>> 4);
    if (isAscii) {
      // Composing a text takes an ASCII match away only where an accent follows it.
      const ranges = find(text);
      if (!ranges.some(({ end }) => hasMarkAt(text, end))) return ranges;
    } else if (isComposed(text)) return find(text);
    return findInLines(text, /^/gm, (line) => findInComposed(line, find));
  };
}

function hasMarkAt(text: string, at: number): boolean {
  return text.charCodeAt(at) >= 0x300 && matchEnd(MARK, text, at) >= 0;
}

function regexFinder(source: string, options: TextOptions): TextFinder {
  const match = lineMatcher(source, options);
  const needle = new RegExp(requiredPart(source), "gi");
  return (text, budget) => {
    budget?.spend(text.length >>> 4);
    // The browser's own search finds the lines that could match. RE2, which is far slower, reads only those.
    return findInLines(text, needle, (line) => findInComposed(line, (composed) => match(composed, budget)));
  };
}

/** Runs `find` on each line in which the global regex `needle` matches. */
function findInLines(text: string, needle: RegExp, find: (line: string) => Range[]): Range[] {
  const ranges: Range[] = [];
  for (let found = matchAt(needle, text, 0); found !== null; found = needle.exec(text)) {
    const lineStart = found.index === 0 ? 0 : text.lastIndexOf("\n", found.index - 1) + 1;
    const line = text.slice(lineStart, lineEnd(text, found.index));
    needle.lastIndex = lineStart + line.length + 1;
    for (const { start, end } of find(line)) ranges.push({ start: lineStart + start, end: lineStart + end });
  }
  return ranges;
}

/** Matches a token that is one literal character, and is written alike in RE2 and in JavaScript. */
const LITERAL = /^(?:\\[!-/:-@[-`{-~]|[\w @#%&=:;,<>'"~/!`-])$/;
const SIMPLE_CLASS = /^(?:\\d|\[[\w -]+\])$/;
/** Matches a flag group such as `(?i)`, which does not open a group. */
const FLAGS = /^\(.*\)$/;

/**
 * Returns a regex that every matching line matches too. It has no repetition, so the browser runs it in linear time.
 * For each alternative it has the most selective sequence of single characters outside any group, which may be empty.
 */
function requiredPart(source: string): string {
  const tokens = regexTokens(source).filter((token) => !FLAGS.test(token));
  const alternatives: string[][][] = [[[]]];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += token.startsWith("(") ? 1 : token === ")" ? -1 : 0;
    if (token === "|" && depth === 0) alternatives.push([[]]);
    const sequences = alternatives[alternatives.length - 1];
    const isOptional = /^(?:[?*]|\{0)/.test(tokens[at + 1] ?? "");
    if (depth === 0 && !isOptional && (LITERAL.test(token) || SIMPLE_CLASS.test(token)))
      sequences[sequences.length - 1].push(token);
    else sequences.push([]);
  }
  const worth = (sequence: readonly string[]) => sum(sequence.map((token) => (LITERAL.test(token) ? 3 : 1)));
  return alternatives
    .map((sequences) =>
      sequences.reduce((best, sequence) => (worth(sequence) > worth(best) ? sequence : best)).join(""),
    )
    .join("|");
}
