import { widthAt } from "../../analysis/character-kinds.ts";
import type { TermPattern } from "./term-matcher.ts";

export const ANY_RUN = Symbol("*");
export const ANY_CHARACTER = Symbol("?");

/** Literal texts and wild places, in order. */
export type Glob = readonly (string | typeof ANY_RUN | typeof ANY_CHARACTER)[];

export function readWildcard(pattern: string, fold: (text: string) => string): Glob {
  const pieces = pattern.match(/\*+|\?|(?:\\.?|[^*?\\])+/gs) ?? [];
  return pieces.map((piece) => {
    if (piece === "?") return ANY_CHARACTER;
    return piece.startsWith("*") ? ANY_RUN : fold(piece.replace(/\\(.)/gs, "$1"));
  });
}

export function globPattern(glob: Glob): TermPattern {
  const literals = glob.filter((piece) => typeof piece === "string");
  const prefix = typeof glob[0] === "string" ? glob[0] : "";
  // The dictionary ends each term with a line feed, which makes an ending a needle too.
  const needles = glob.map((piece, index) =>
    typeof piece !== "string" || piece === "" || index === 0 ? "" : index === glob.length - 1 ? `${piece}\n` : piece,
  );
  const needle = needles.reduce((longest, each) => (each.length > longest.length ? each : longest), "");
  const needsNoTest = literals.length <= 1 && glob.length > literals.length && !glob.includes(ANY_CHARACTER);
  return {
    kind: "pattern",
    source: `glob ${JSON.stringify(glob.map((piece) => (typeof piece === "string" ? piece : [piece.description])))}`,
    prefix,
    needle,
    needsNoTest,
    cost: 4 + glob.length,
    test: (term) => matchesGlob(glob, term),
  };
}

/** Goes back only to the latest `*`, so the time is at most the product of the two lengths. */
function matchesGlob(glob: Glob, term: string): boolean {
  let piece = 0;
  let at = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (at < term.length) {
    const expected = glob[piece];
    if (expected === ANY_RUN) {
      afterStar = ++piece;
      starEnd = at;
      if (piece === glob.length) return true;
    } else if (expected === ANY_CHARACTER) {
      at += widthAt(term, at);
      piece++;
    } else if (expected !== undefined && term.startsWith(expected, at)) {
      at += expected.length;
      piece++;
    } else if (afterStar >= 0) {
      starEnd += widthAt(term, starEnd);
      at = starEnd;
      piece = afterStar;
    } else {
      return false;
    }
  }
  while (glob[piece] === ANY_RUN || glob[piece] === "") piece++;
  return piece === glob.length;
}
