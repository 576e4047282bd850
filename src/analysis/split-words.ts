// Splits text without markup into words, for the default analyzer. An identifier such as `System.out.println` is one
// word here.

import type { WordSink } from "./analyzer.ts";
import {
  ASCII_KINDS,
  INVISIBLE,
  JOINER,
  kindOf,
  LETTER,
  MARK,
  PICTOGRAPH,
  UNSPACED,
  widthAt,
} from "./character-kinds.ts";

/** A longer sequence of letters is data and not a word, and is cut. */
const MAX_WORD_LENGTH = 255;

const SPACE = 0x20;
const UNDERSCORE = 0x5f;
const PLUS = 0x2b;
const HASH = 0x23;

const ELEMENT = String.raw`[\p{Extended_Pictographic}\p{Emoji_Modifier}](?:[\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\ufe0f){0,32}`;
// A trademark or copyright symbol is punctuation unless it asks to be drawn as an emoji.
const EMOJI = new RegExp(
  String.raw`(?![©®™](?!\ufe0f))(?:\p{Regional_Indicator}{1,2}|${ELEMENT}(?:\u200d${ELEMENT}){0,16})`,
  "uy",
);

export function splitWords(text: string, start: number, end: number, sink: WordSink): void {
  let at = start;
  while (at < end) {
    let unit = text.charCodeAt(at);
    if (unit < 128 && ASCII_KINDS[unit] !== LETTER) {
      at++;
      continue;
    }
    const wordStart = at;
    // Most words are ASCII letters and then a space.
    const limit = Math.min(end, at + MAX_WORD_LENGTH);
    while (unit < 128 && ASCII_KINDS[unit] === LETTER) unit = ++at < limit ? text.charCodeAt(at) : SPACE;
    if (unit === SPACE) {
      sink.word(text, wordStart, at);
      if (at < limit) at++;
      continue;
    }
    at = at > wordStart ? endOfWord(text, wordStart, at, end) : endOfUnicodeWord(text, at, end);
    if (at > wordStart) sink.word(text, wordStart, at);
    else at++;
  }
}

/** Returns `start` when no word starts there. */
function endOfUnicodeWord(text: string, start: number, end: number): number {
  switch (kindAt(text, start)) {
    case LETTER:
      return endOfWord(text, start, start, end);
    case UNSPACED: {
      const limit = Math.min(end, start + MAX_WORD_LENGTH);
      let at = start + widthAt(text, start);
      while (at < limit && kindAt(text, at) === MARK) at += widthAt(text, at);
      return Math.min(at, end);
    }
    case PICTOGRAPH:
      EMOJI.lastIndex = start;
      return EMOJI.test(text) ? Math.min(EMOJI.lastIndex, end) : start;
    default:
      return start;
  }
}

/** Returns the end of the word that starts at `start`. The characters up to `from` are known to be letters. */
function endOfWord(text: string, start: number, from: number, end: number): number {
  const limit = Math.min(end, start + MAX_WORD_LENGTH);
  let componentStart = start;
  let at = from;
  while (at < limit) {
    const unit = text.charCodeAt(at);
    const kind = unit < 128 ? ASCII_KINDS[unit] : kindAt(text, at);
    if (kind === LETTER || kind === MARK) {
      at += unit < 0xd800 ? 1 : widthAt(text, at);
    } else if (kind === JOINER) {
      let next = at + 1;
      while (next < limit && continuesJoiner(unit, text.charCodeAt(next))) next++;
      if (next >= limit || kindAt(text, next) !== LETTER) break;
      at = next;
      componentStart = next;
    } else {
      const suffix = at - componentStart === 1 && (unit === PLUS || unit === HASH) ? languageSuffix(text, at, end) : 0;
      if (suffix === 0) break;
      at += suffix;
    }
  }
  return Math.min(at, end);
}

function continuesJoiner(joiner: number, unit: number): boolean {
  return unit < 128 ? unit === UNDERSCORE && joiner === UNDERSCORE : INVISIBLE.test(String.fromCharCode(unit));
}

/** Returns the length of the `++` of "C++" or the `#` of "F#" at `at`, or 0. A loop's `i++` is not a language. */
function languageSuffix(text: string, at: number, end: number): number {
  const found = /^(?:[cg]\+\+|[a-z]#)(?!\p{L})/iu.exec(text.slice(at - 1, Math.min(end, at + 3)));
  return found ? found[0].length - 1 : 0;
}

function kindAt(text: string, at: number): number {
  return kindOf(text.codePointAt(at) ?? 0);
}
