// The lead of a snippet is the text that it shows before its first match.

import { JOINER, kindOf, LETTER, MARK } from "../../analysis/character-kinds.ts";

/**
 * Returns the offset at which the lead of the match at `match` starts: that of the first word from `wanted` on. Where
 * the match lies in a long identifier, the lead starts with that identifier if it can do so from `earliest` on, and
 * otherwise with one of its parts.
 */
export function startOfLead(text: string, earliest: number, wanted: number, match: number): number {
  const space = /\s+/.exec(text.slice(wanted, match));
  if (space) return wanted + space.index + space[0].length;
  for (let at = wanted; at < match; at++) if (!splitsWord(text, at)) return at;
  for (let at = wanted - 1; at >= earliest; at--) if (!splitsWord(text, at)) return at;
  for (let at = wanted; at < match; at++) if (kindOf(text.charCodeAt(at - 1)) === JOINER) return at;
  return match;
}

/** Tells whether a cut at `at` would fall within a word, an identifier or a character. */
function splitsWord(text: string, at: number): boolean {
  if (at === 0) return false;
  if (/[\udc00-\udfff]/.test(text.charAt(at))) return true;
  const before = Array.from(text.slice(Math.max(0, at - 2), at)).at(-1);
  const kinds = [before?.codePointAt(0), text.codePointAt(at)].map((codePoint = 0) => kindOf(codePoint));
  return kinds[1] === MARK || kinds.every((kind) => kind === LETTER || kind === MARK || kind === JOINER);
}
