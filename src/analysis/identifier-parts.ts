// Splits an identifier into the parts by which it can be found. A component lies between separators, and a hump is a
// camelCase part of a component. `FacetsCollector.search` has two components, and the first has two humps.

import { SLOTS, type Term } from "./analyzer.ts";
import { INVISIBLE } from "./character-kinds.ts";
import { fold } from "./fold.ts";

const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;
const SEPARATOR = 4;
const APOSTROPHE = 5;
const SYMBOL = 6;
const ACCENT = 7;
const NEITHER = 8;

const CLASSES: readonly (readonly [RegExp, number])[] = [
  [/\p{Ll}/u, LOWER],
  [/\p{Lu}/u, UPPER],
  [/\d/, DIGIT],
  [/[._\-\u2010\u2011]/, SEPARATOR],
  [/['’]/, APOSTROPHE],
  [/[+#]/, SYMBOL],
  [/\p{M}/u, ACCENT],
];
const ELIDED_WORD = /^(?:[cdjlmnost]|qu)$/i;
/** A longer word is elided only before a vowel, as in "dell'utente". That leaves "they're" and "we'll" whole. */
const AFTER_ELISION = /^[aeiouhàâèéêìîòôù]\p{L}{2}/iu;
const ZERO_WIDTH_SPACE = "\u200b";
const DOT = 0x2e;
const SMALL_S = 0x73;
const SMALL_V = 0x76;

const knownClasses = new Uint8Array(0x10000);

function classAt(word: string, at: number): number {
  if (at < 0 || at >= word.length) return NEITHER;
  const unit = word.charCodeAt(at);
  return knownClasses[unit] || learnClass(unit);
}

function learnClass(unit: number): number {
  knownClasses[unit] = CLASSES.find(([pattern]) => pattern.test(String.fromCharCode(unit)))?.[1] ?? NEITHER;
  return knownClasses[unit];
}

/**
 * Returns the end of the component that starts at `start`. A dot between digits belongs to a number, so "4.0.1" is one
 * component.
 */
function endOfComponent(word: string, start: number): number {
  for (let at = start; at < word.length; at++) {
    if (classAt(word, at) !== SEPARATOR) continue;
    if (word.charCodeAt(at) !== DOT || classAt(word, at - 1) !== DIGIT || classAt(word, at + 1) !== DIGIT) return at;
  }
  return word.length;
}

/** Returns the end of the hump that starts at `start`, in the component from `first` to `end`. */
function endOfHump(word: string, start: number, first: number, end: number): number {
  let before = classAt(word, start);
  for (let at = start + 1; at < end; at++) {
    const current = classAt(word, at);
    if (current === ACCENT || (current === LOWER && before !== APOSTROPHE)) {
      if (current === LOWER) before = current;
      continue;
    }
    if (current === UPPER && before === LOWER) return at;
    // A hump starts here in "HTTPServer" and "Base64Encoder", but not before the plural ending of "URLs".
    if (current === UPPER && (before === UPPER || before === DIGIT) && classAt(word, at + 1) === LOWER) {
      if (word.charCodeAt(at + 1) !== SMALL_S || classAt(word, at + 2) === LOWER) return at;
    }
    // The number in "C++20" and in "v2.1" is a hump of its own.
    if (current === DIGIT && (before === SYMBOL || (at === first + 1 && (word.charCodeAt(first) | 0x20) === SMALL_V)))
      return at;
    // A possessive ending is split off, and so is the word after an elided article, as in "l'été".
    if (current === APOSTROPHE && at + 2 === end && (word.charCodeAt(at + 1) | 0x20) === SMALL_S) return at;
    if (before === APOSTROPHE && at + 1 < end) {
      if (ELIDED_WORD.test(word.slice(first, at - 1)) || AFTER_ELISION.test(word.slice(at, end))) return at;
    }
    before = current;
  }
  return end;
}

export function componentsOf(word: string): string[] {
  const components: string[] = [];
  for (let start = 0, end = 0; start < word.length; start = end + 1) {
    end = endOfComponent(word, start);
    if (end > start) components.push(word.slice(start, end));
  }
  return components;
}

/** Returns the folded humps of a word. A word with an apostrophe gives none, since not all of its humps are indexed. */
export function humpsOf(word: string): string[] {
  if (/['’]/.test(word)) return [];
  return componentsOf(word.split(INVISIBLE).join("")).flatMap((component) => {
    const humps: string[] = [];
    for (let start = 0, end = 0; start < component.length; start = end) {
      end = endOfHump(component, start, 0, component.length);
      humps.push(fold(component.slice(start, end)));
    }
    return humps;
  });
}

/** Returns the terms of a word: the whole word first, then each component followed by its humps. */
export function identifierTerms(word: string): Term[] {
  if (!INVISIBLE.test(word)) return visibleTerms(word);
  const offsets: number[] = [];
  const breaks: number[] = [];
  for (let at = 0; at < word.length; at++) {
    if (!INVISIBLE.test(word[at])) offsets.push(at);
    else if (word[at] === ZERO_WIDTH_SPACE) breaks.push(offsets.length);
  }
  const visible = offsets.map((at) => word[at]).join("");
  const isInComponent = (at: number) => classAt(visible, at - 1) !== SEPARATOR && classAt(visible, at) !== SEPARATOR;
  const humpStarts = breaks.filter((at) => isInComponent(at) && classAt(visible, at) !== ACCENT);
  return visibleTerms(visible, humpStarts).map((term) => ({
    ...term,
    start: offsets[term.start],
    end: offsets[term.end - 1] + 1,
  }));
}

/**
 * Does the work of `identifierTerms` on a word without invisible characters. A hump also ends at each of `breaks`,
 * where a zero-width space stood.
 */
function visibleTerms(word: string, breaks?: readonly number[]): Term[] {
  const whole = fold(word);
  const terms: Term[] = [{ text: whole, fromSlot: 0, toSlot: SLOTS, start: 0, end: word.length }];
  let slot = 0;
  for (let first = 0, end = 0; first < word.length; first = end + 1) {
    end = endOfComponent(word, first);
    const firstSlot = slot;
    const firstTerm = terms.length;
    for (let start = first, stop = first; start < end; start = stop, slot++) {
      stop = endOfHump(word, start, first, end);
      if (breaks) stop = Math.min(stop, breaks.find((at) => at > start) ?? stop);
      const isClitic = classAt(word, start) === APOSTROPHE || classAt(word, stop - 1) === APOSTROPHE;
      if (stop - start < word.length && !isClitic) terms.push(part(word, start, stop, slot, slot + 1));
    }
    if (slot - firstSlot > 1 && end - first < word.length)
      terms.splice(firstTerm, 0, part(word, first, end, firstSlot, slot));
  }
  // "GitHub's" is found by "github", which is none of its humps.
  const bareEnd = word.length - 2;
  if (slot > 2 && classAt(word, bareEnd) === APOSTROPHE && (word.charCodeAt(bareEnd + 1) | 0x20) === SMALL_S)
    terms.splice(1, 0, part(word, 0, bareEnd, 0, slot - 1));
  return terms;
}

/** Makes the term for a part of a word. All parts beyond the last slot share that slot. */
function part(word: string, start: number, end: number, fromSlot: number, toSlot: number): Term {
  return {
    text: fold(word.slice(start, end)),
    fromSlot: Math.min(fromSlot, SLOTS - 1),
    toSlot: end === word.length ? SLOTS : Math.min(toSlot, SLOTS),
    start,
    end,
  };
}
