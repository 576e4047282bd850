// Splits text where Lucene's StandardTokenizer does. At each position it takes the longest of a word, an emoji, a
// sequence in a script without spaces, or one ideograph.

import type { WordSink } from "./analyzer.ts";
import * as Char from "./standard-characters.ts";

/** Lucene looks no further than this from the start of a token, so a longer one is cut into several. */
const LONGEST_TOKEN = 255;
const JOINER = 0x200d;

// A word is matched by an automaton with the following states. It may end in IN_LETTERS and in any later state.
const STOP = 0;
const START = 1;
const NEEDS_LETTER = 2;
const NEEDS_DIGIT = 3;
const NEEDS_HEBREW = 4;
const LEADING_CONNECTORS = 5;
const IN_LETTERS = 6;
const IN_HEBREW = 7;
const AFTER_HEBREW_QUOTE = 8;
const IN_DIGITS = 9;
const IN_KATAKANA = 10;
const AFTER_CONNECTOR = 11;

type Moves = Readonly<Record<number, number>>;

const ALPHANUMERIC: Moves = {
  [Char.LETTER]: IN_LETTERS,
  [Char.HEBREW]: IN_HEBREW,
  [Char.DIGIT]: IN_DIGITS,
  [Char.CONNECTOR]: AFTER_CONNECTOR,
};
const OPENING: Moves = { ...ALPHANUMERIC, [Char.KATAKANA]: IN_KATAKANA, [Char.CONNECTOR]: LEADING_CONNECTORS };
const AFTER_LETTER: Moves = {
  ...ALPHANUMERIC,
  [Char.BETWEEN_LETTERS]: NEEDS_LETTER,
  [Char.BETWEEN_EITHER]: NEEDS_LETTER,
  [Char.APOSTROPHE]: NEEDS_LETTER,
};

const MOVES = tabulate({
  [START]: OPENING,
  [LEADING_CONNECTORS]: OPENING,
  [NEEDS_LETTER]: { [Char.LETTER]: IN_LETTERS, [Char.HEBREW]: IN_LETTERS },
  [NEEDS_DIGIT]: { [Char.DIGIT]: IN_DIGITS },
  [NEEDS_HEBREW]: { [Char.HEBREW]: AFTER_HEBREW_QUOTE },
  [IN_LETTERS]: AFTER_LETTER,
  [IN_HEBREW]: { ...AFTER_LETTER, [Char.APOSTROPHE]: AFTER_HEBREW_QUOTE, [Char.DOUBLE_QUOTE]: NEEDS_HEBREW },
  [AFTER_HEBREW_QUOTE]: ALPHANUMERIC,
  [IN_DIGITS]: {
    ...ALPHANUMERIC,
    [Char.BETWEEN_DIGITS]: NEEDS_DIGIT,
    [Char.BETWEEN_EITHER]: NEEDS_DIGIT,
    [Char.APOSTROPHE]: NEEDS_DIGIT,
  },
  [IN_KATAKANA]: { [Char.KATAKANA]: IN_KATAKANA, [Char.CONNECTOR]: AFTER_CONNECTOR },
  [AFTER_CONNECTOR]: { ...ALPHANUMERIC, [Char.KATAKANA]: IN_KATAKANA },
});

/** Builds the transition table, which has the next state at `state * 16 + class`. */
function tabulate(states: Readonly<Record<number, Moves>>): Uint8Array {
  const table = new Uint8Array(16 * 16);
  for (const [key, moves] of Object.entries(states)) {
    const state = Number(key);
    for (const [charClass, next] of Object.entries(moves)) table[state * 16 + Number(charClass)] = next;
    if (state !== START) table[state * 16 + Char.EXTEND] = state;
  }
  return table;
}

const MARKS = String.raw`[${Char.EXTENDING}--[\ufe0e\ufe0f]]*`;
const ELEMENT = String.raw`(?:(?:\u200d*${Char.TAKES_SKIN_TONE}${MARKS})?\p{Emoji_Modifier}${MARKS}|\u200d*${Char.PICTOGRAPH}${MARKS}\ufe0f?)`;
const EMOJI = new RegExp(
  [
    String.raw`\u200d*${Char.PICTOGRAPH}${MARKS}\ufe0f[\u{e0020}-\u{e007e}]+\u{e007f}`,
    String.raw`${ELEMENT}(?:(?:\u200d|(?<=\u200d))${ELEMENT})*`,
    String.raw`[#*]${MARKS}(?:\ufe0f\u20e3|(?<=\u20e3${MARKS}))${MARKS}`,
    String.raw`(?:\p{Regional_Indicator}${Char.EXTENDING}*){2}`,
  ].join("|"),
  "vy",
);

const width = (codePoint: number) => (codePoint > 0xffff ? 2 : 1);

/** Each of the `...End` functions returns `start` when no token of its kind starts there. */
function wordEnd(text: string, start: number, limit: number): number {
  let end = start;
  let state = START;
  for (let at = start; at < limit; ) {
    const codePoint = text.codePointAt(at) ?? 0;
    state = MOVES[state * 16 + (Char.traitsOf(codePoint) & Char.CLASS_MASK)];
    at += width(codePoint);
    if (state === STOP || at > limit) break;
    if (state >= IN_LETTERS) end = at;
  }
  return end;
}

/** Returns the end of a token made of one character, followed by marks and by any characters with the flag `more`. */
function sequenceEnd(text: string, start: number, limit: number, more: number): number {
  let end = start;
  while (end < limit) {
    const codePoint = text.codePointAt(end) ?? 0;
    const traits = Char.traitsOf(codePoint);
    const belongs = end === start || traits & more || (traits & Char.CLASS_MASK) === Char.EXTEND;
    if (!belongs || end + width(codePoint) > limit) break;
    end += width(codePoint);
  }
  return end;
}

function emojiEnd(text: string, start: number, limit: number): number {
  // `*` and `#` are everywhere in AsciiDoc, and almost never a keycap.
  if (text.charCodeAt(start) < 128 && text.charCodeAt(start + 1) < 128) return start;
  EMOJI.lastIndex = 0;
  return EMOJI.test(text.slice(start, limit)) ? start + EMOJI.lastIndex : start;
}

/**
 * Connectors and joiners may start a token. After one has failed to, this skips the repeats of it that must fail too,
 * so that a long line of underscores is read only once.
 */
function skipLeaders(text: string, start: number, end: number): number {
  const leader = text.charCodeAt(start);
  let after = start;
  while (after < end && text.charCodeAt(after) === leader) after++;
  const next = after < end ? Char.traitsOf(text.codePointAt(after) ?? 0) : Char.OTHER;
  const mayLead =
    leader === JOINER
      ? next & Char.MAY_START_EMOJI
      : MOVES[LEADING_CONNECTORS * 16 + (next & Char.CLASS_MASK)] !== STOP;
  return mayLead ? Math.max(start + 1, after - LONGEST_TOKEN) : after;
}

export function splitStandard(text: string, start: number, end: number, sink: WordSink): void {
  for (let at = start; at < end; ) {
    const codePoint = text.codePointAt(at) ?? 0;
    const traits = Char.traitsOf(codePoint);
    const limit = Math.min(at + LONGEST_TOKEN, end);
    let tokenEnd = MOVES[START * 16 + (traits & Char.CLASS_MASK)] === STOP ? at : wordEnd(text, at, limit);
    if (traits & Char.UNSPACED) tokenEnd = Math.max(tokenEnd, sequenceEnd(text, at, limit, Char.UNSPACED));
    if (traits & Char.IDEOGRAPH) tokenEnd = Math.max(tokenEnd, sequenceEnd(text, at, limit, 0));
    if (traits & Char.MAY_START_EMOJI) tokenEnd = Math.max(tokenEnd, emojiEnd(text, at, limit));
    if (tokenEnd > at) {
      sink.word(text, at, tokenEnd);
      at = tokenEnd;
    } else {
      const isLeader = codePoint === JOINER || (traits & Char.CLASS_MASK) === Char.CONNECTOR;
      at = isLeader ? skipLeaders(text, at, end) : at + width(codePoint);
    }
  }
}
