// Defines the word-break classes of UAX #29, as Lucene 8 applies them (Unicode 9, Emoji 11). JavaScript has no
// \p{Word_Break}, so each class is built from the properties that define it. A letter that came after Unicode 9 is a
// letter here, although that Lucene skips it.

export const OTHER = 0;
export const LETTER = 1;
export const HEBREW = 2;
export const DIGIT = 3;
export const KATAKANA = 4;
/** Connector punctuation, such as `_`. */
export const CONNECTOR = 5;
export const BETWEEN_LETTERS = 6;
export const BETWEEN_DIGITS = 7;
export const BETWEEN_EITHER = 8;
export const APOSTROPHE = 9;
export const DOUBLE_QUOTE = 10;
/** Marks and format characters, which belong to the character before them. */
export const EXTEND = 11;
export const CLASS_MASK = 15;

// The following flags are stored beside the class, for the tokens that are not words.
/** In Thai, Lao, Khmer and other scripts without spaces, a whole sequence of letters is one token. */
export const UNSPACED = 16;
/** In Han and Hiragana, each character is a token. */
export const IDEOGRAPH = 32;
export const MAY_START_EMOJI = 64;
const KNOWN = 128;

const characters = (...sets: string[]) => `[${sets.join("")}]`;

export const EXTENDING = String.raw`[[\p{Grapheme_Extend}\p{Mc}\p{Cf}\u1cf2\u1cf3]--[\u200b\u{111c9}]]`;

/** Unicode 17 took many plain symbols, such as ★, out of this property. The ranges put them back. */
export const PICTOGRAPH = characters(
  String.raw`\p{Extended_Pictographic}\u2388\u2605\u2607-\u2612\u2614-\u2685\u2690-\u2705\u2708-\u2712\u2763-\u2767`,
  String.raw`\u{1f000}-\u{1f0ff}\u{1f10d}-\u{1f10f}\u{1f12f}\u{1f16c}-\u{1f171}\u{1f1ad}\u{1f260}-\u{1f3fa}`,
  String.raw`\u{1f400}-\u{1f53d}\u{1f546}-\u{1f64f}\u{1f680}-\u{1f6ff}\u{1f774}-\u{1f77f}\u{1f7d5}-\u{1f7ff}`,
  String.raw`\u{1f8b0}-\u{1f8ff}\u{1fa00}-\u{1fffd}`,
);

const WITHOUT_SKIN_TONE_IN_EMOJI_11 = characters(
  String.raw`\u{1f46a}-\u{1f46d}\u{1f46f}\u{1f48f}\u{1f491}\u{1f90c}\u{1f90f}\u{1f91d}\u{1f93c}\u{1f977}\u{1f9bb}`,
  String.raw`\u{1f9cd}-\u{1f9cf}\u{1fa00}-\u{1faff}`,
);
export const TAKES_SKIN_TONE = String.raw`[\p{Emoji_Modifier_Base}--${WITHOUT_SKIN_TONE_IN_EMOJI_11}]`;

const SOUTH_EAST_ASIAN = characters(
  ...["Thai", "Lao", "Myanmar", "Khmer", "Tai_Le", "New_Tai_Lue", "Tai_Tham", "Tai_Viet", "Ahom"].map(
    (script) => String.raw`\p{Script=${script}}`,
  ),
);
const UNSPACED_SCRIPT = characters(
  String.raw`[${SOUTH_EAST_ASIAN}&&[\p{L}\p{M}]&&[^\u1a7f]]\u109e\u109f\u19da\u19de\u19df\u1aa0-\u1aad`,
  String.raw`\uaa77-\uaa79\uaade\uaadf\u{1173a}\u{1173b}\u{1173f}`,
);

const set = (source: string) => new RegExp(source, "v");

/** A character has the first of these classes that matches it. */
const CLASSES: readonly (readonly [number, RegExp])[] = [
  [EXTEND, set(EXTENDING)],
  [APOSTROPHE, /'/],
  [DOUBLE_QUOTE, /"/],
  [CONNECTOR, /[\p{Pc}\u202f]/u],
  [BETWEEN_LETTERS, /[:\u00b7\u02d7\u0387\u05f4\u2027\ufe13\ufe55\uff1a]/],
  [BETWEEN_DIGITS, /[,;\u037e\u0589\u060c\u060d\u066c\u07f8\u2044\ufe10\ufe14\ufe50\ufe54\uff0c\uff1b]/],
  [BETWEEN_EITHER, /[.\u2018\u2019\u2024\ufe52\uff07\uff0e]/],
  [DIGIT, set(String.raw`[[\p{Nd}\u066b]--${PICTOGRAPH}]`)],
  [KATAKANA, /[\p{sc=Katakana}\u3031-\u3035\u309b\u309c\u30a0\u30fc\uff70]/u],
  [HEBREW, set(String.raw`[\p{sc=Hebrew}&&\p{Lo}]`)],
  [LETTER, set(String.raw`[[\p{Alphabetic}\u05f3]--[\p{Ideographic}\p{sc=Hiragana}${UNSPACED_SCRIPT}]]`)],
];

const FLAGS: readonly (readonly [number, RegExp])[] = [
  [UNSPACED, set(UNSPACED_SCRIPT)],
  [IDEOGRAPH, /[\p{sc=Han}\p{sc=Hiragana}]/u],
  [MAY_START_EMOJI, set(String.raw`[${PICTOGRAPH}\p{Emoji_Modifier}\p{Regional_Indicator}\u200d#*]`)],
];

const known = new Uint8Array(0x110000);

function lookUp(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  let traits = KNOWN | (CLASSES.find(([, members]) => members.test(char))?.[0] ?? OTHER);
  for (const [flag, members] of FLAGS) if (members.test(char)) traits |= flag;
  known[codePoint] = traits;
  return traits;
}

/** Returns the class of a code point, combined with its flags. */
export function traitsOf(codePoint: number): number {
  return known[codePoint] || lookUp(codePoint);
}
