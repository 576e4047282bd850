import { widthAt } from "../../analysis/character-kinds.ts";
import type { TermPattern } from "./term-matcher.ts";

export const ANY_STRING = Symbol("*");
export const ANY_CHARACTER = Symbol("?");

/** A wildcard pattern as a sequence of literal texts, `*` and `?`. */
export type Glob = readonly (string | typeof ANY_STRING | typeof ANY_CHARACTER)[];

export function readWildcard(pattern: string, fold: (text: string) => string): Glob {
  const tokens = pattern.match(/\*+|\?|(?:\\.?|[^*?\\])+/gs) ?? [];
  return tokens.map((token) => {
    if (token === "?") return ANY_CHARACTER;
    return token.startsWith("*") ? ANY_STRING : fold(token.replace(/\\(.)/gs, "$1"));
  });
}

export function globPattern(glob: Glob): TermPattern {
  const literals = glob.filter((token) => typeof token === "string");
  const prefix = typeof glob[0] === "string" ? glob[0] : "";
  // The dictionary ends each term with a line feed, which makes an ending a needle too.
  const needles = glob.map((token, index) =>
    typeof token !== "string" || token === "" || index === 0 ? "" : index === glob.length - 1 ? `${token}\n` : token,
  );
  const needle = needles.reduce((longest, each) => (each.length > longest.length ? each : longest), "");
  const needsNoTest = literals.length <= 1 && glob.length > literals.length && !glob.includes(ANY_CHARACTER);
  return {
    kind: "pattern",
    source: `glob ${JSON.stringify(glob.map((token) => (typeof token === "string" ? token : [token.description])))}`,
    prefix,
    needle,
    needsNoTest,
    cost: 4 + glob.length,
    test: (term) => matchesGlob(glob, term),
  };
}

/**
 * Matches a whole term. It backtracks only to the latest `*`, so the time is at most the product of the two lengths.
 */
function matchesGlob(glob: Glob, term: string): boolean {
  let token = 0;
  let at = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (at < term.length) {
    const expected = glob[token];
    if (expected === ANY_STRING) {
      afterStar = ++token;
      starEnd = at;
      if (token === glob.length) return true;
    } else if (expected === ANY_CHARACTER) {
      at += widthAt(term, at);
      token++;
    } else if (expected !== undefined && term.startsWith(expected, at)) {
      at += expected.length;
      token++;
    } else if (afterStar >= 0) {
      starEnd += widthAt(term, starEnd);
      at = starEnd;
      token = afterStar;
    } else {
      return false;
    }
  }
  while (glob[token] === ANY_STRING || glob[token] === "") token++;
  return token === glob.length;
}
