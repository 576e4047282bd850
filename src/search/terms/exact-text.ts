// Finds text in a file as it is written, line by line, as `grep -o` does.

import { widthAt } from "../../analysis/character-kinds.ts";
import { lineEnd } from "../../asciidoc/characters.ts";
import { sum } from "../../util/lists.ts";
import type { Range } from "../answer.ts";
import type { Budget } from "../budget.ts";
import type { TextOptions } from "../request.ts";
import { compileRegex } from "./regex.ts";

export type TextFinder = (text: string, budget?: Budget) => Range[];

const WORD_CHARACTER = String.raw`[\p{L}\p{N}_]`;
const STARTS_WORD = new RegExp(`(?<!${WORD_CHARACTER})`, "uy");
const ENDS_WORD = new RegExp(`(?!${WORD_CHARACTER})`, "uy");

/** Throws an `Error` for the user when a regex cannot be compiled. */
export function textFinder(query: string, options: TextOptions): TextFinder {
  return options.regex ? regexFinder(query, options) : literalFinder(query, options);
}

function literalPattern(text: string, { matchCase }: TextOptions): RegExp {
  const source = text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  // Unicode case folding is several times slower, and ASCII has no need of it.
  return new RegExp(source, `g${matchCase ? "" : "i"}${/[^\0-\x7f]/.test(text) ? "u" : ""}`);
}

function isWholeWord(text: string, start: number, end: number): boolean {
  STARTS_WORD.lastIndex = start;
  ENDS_WORD.lastIndex = end;
  return STARTS_WORD.test(text) && ENDS_WORD.test(text);
}

function literalFinder(query: string, options: TextOptions): TextFinder {
  if (query.includes("\n")) return () => [];
  const pattern = literalPattern(query, options);
  return (text, budget) => {
    const ranges: Range[] = [];
    budget?.spend(text.length >>> 4);
    pattern.lastIndex = 0;
    for (let found = pattern.exec(text); found !== null; found = pattern.exec(text)) {
      const start = found.index;
      if (!options.wholeWord || isWholeWord(text, start, pattern.lastIndex))
        ranges.push({ start, end: pattern.lastIndex });
      else pattern.lastIndex = start + widthAt(text, start);
    }
    return ranges;
  };
}

function regexFinder(source: string, options: TextOptions): TextFinder {
  const regex = compileRegex(source, options.matchCase);
  const cost = regex.programSize();
  const needle = new RegExp(requiredPart(source), "gi");
  return (text, budget) => {
    const ranges: Range[] = [];
    budget?.spend(text.length >>> 4);
    // The browser's own search finds the lines that could match. RE2, which is far slower, reads only those.
    needle.lastIndex = 0;
    for (let found = needle.exec(text); found !== null; found = needle.exec(text)) {
      const lineStart = found.index === 0 ? 0 : text.lastIndexOf("\n", found.index - 1) + 1;
      const line = text.slice(lineStart, lineEnd(text, found.index));
      needle.lastIndex = lineStart + line.length + 1;
      budget?.spend(line.length * cost);
      const matcher = regex.matcher(line);
      for (let from = 0; from < line.length && matcher.find(from); ) {
        const [start, end] = [matcher.start(), matcher.end()];
        const counts = end > start && (!options.wholeWord || isWholeWord(line, start, end));
        if (counts) ranges.push({ start: lineStart + start, end: lineStart + end });
        from = counts ? end : start + widthAt(line, start);
        budget?.spend(cost);
      }
    }
    return ranges;
  };
}

const REGEX_TOKEN = /\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\\d+|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\{\d+,?\d*\}|./gsu;

/** One character, written alike in RE2 and in JavaScript. */
const LITERAL = /^(?:\\[!-/:-@[-`{-~]|[\w @#%&=:;,<>'"~/!`-])$/;
const SIMPLE_CLASS = /^(?:\\[dw]|\[[\w -]+\])$/;

/**
 * A regex that every matching line matches too. It has no repetition, so the browser runs it in linear time. For each
 * alternative it is the most telling run of single characters outside any group, which may be empty.
 */
function requiredPart(source: string): string {
  if (source.includes("\\Q")) return "";
  const tokens = source.match(REGEX_TOKEN) ?? [];
  const alternatives: string[][][] = [[[]]];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (token === "|" && depth === 0) alternatives.push([[]]);
    const runs = alternatives[alternatives.length - 1];
    const isOptional = /^(?:[?*]|\{0)/.test(tokens[at + 1] ?? "");
    if (depth === 0 && !isOptional && (LITERAL.test(token) || SIMPLE_CLASS.test(token)))
      runs[runs.length - 1].push(token);
    else runs.push([]);
  }
  const worth = (run: readonly string[]) => sum(run.map((token) => (LITERAL.test(token) ? 3 : 1)));
  return alternatives
    .map((runs) => runs.reduce((best, run) => (worth(run) > worth(best) ? run : best)).join(""))
    .join("|");
}
