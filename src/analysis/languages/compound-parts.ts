// Finds a word inside German and Dutch compounds. The decision rests on spelling alone, since there is no word list.

import type { Language } from "./language-data.ts";
import { stemsOf } from "./stems.ts";

/** A shorter word occurs in too many others by chance, as "Ort" does in "Passwort". */
export const SHORTEST_PART = 4;
const SHORTEST_REST = 3;
/** A stem this long is not likely to start another word, as "Serv" of "Server" starts "Service". */
const SHORTEST_LEADING_STEM = 6;
/** The ending of a present participle, as in "laufende", is not the word "Ende". */
const NO_PART = /^ende[nmrs]?$/;

export function joinsCompounds(language: Language): boolean {
  return language === "de" || language === "nl";
}

/** Returns substrings for a dictionary scan. Every compound that has the word as a part contains one of them. */
export function needlesOf(word: string, language: Language): string[] {
  const stems = stemsOf(word, language).filter(({ length }) => length >= SHORTEST_REST);
  const needles = stems.filter((stem) => !stems.some((other) => other !== stem && stem.includes(other)));
  // A Dutch stem has lost the double vowel of its singular: "bomen", "boom".
  const doubled = language === "nl" ? needles.map((stem) => stem.replace(/([aeou])(?=[^aeiou]$)/, "$1$1")) : [];
  return [...new Set([...needles, ...doubled])];
}

/**
 * Tells whether `term` is a compound of `word`. Its last part may be any form of the word. With `endsInPrefix`, the
 * word is half typed.
 */
export function hasPart(term: string, word: string, endsInPrefix: boolean, language: Language): boolean {
  if (NO_PART.test(word)) return false;
  if (endsInPrefix && term.includes(word, SHORTEST_REST)) return true;
  const stems = stemsOf(word, language);
  const leading = stems.filter((stem) => stem === word || stem.length >= SHORTEST_LEADING_STEM);
  if (leading.some((part) => standsBeforeAnother(term, part))) return true;
  for (let at = SHORTEST_REST; at <= term.length - SHORTEST_PART; at++) {
    if (term[at] === word[0] && stemsOf(term.slice(at), language).some((stem) => stems.includes(stem))) return true;
  }
  return false;
}

function standsBeforeAnother(term: string, part: string): boolean {
  // The shortest parts do not count in the middle, or "Test" would be one of "Protestaktion".
  const at = term.startsWith(part) ? 0 : part.length > SHORTEST_PART ? term.indexOf(part, SHORTEST_REST) : -1;
  return at >= 0 && term.length - at - part.length >= SHORTEST_REST;
}
