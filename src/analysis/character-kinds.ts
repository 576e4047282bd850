// Classifies characters for the default analyzer's word splitting.

/** This kind of character separates words. */
const OTHER = 1;
/** A letter or digit of a script that puts spaces between words. */
export const LETTER = 2;
/** A combining mark, which belongs to the character before it. */
export const MARK = 3;
/** A character such as a dot or a hyphen, which stays inside a word when letters stand on both sides. */
export const JOINER = 4;
/** A letter of a script without spaces, in which each character is indexed as a word. */
export const UNSPACED = 5;
export const PICTOGRAPH = 6;

/** Soft hyphens, zero-width spaces and word joiners, which only steer where a line breaks. */
export const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/;

const RULES: readonly (readonly [RegExp, number])[] = [
  [/[._'’\-\u2010\u2011]/u, JOINER],
  [/[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/u, PICTOGRAPH],
  // The ranges are the later letters of a decomposed Hangul syllable, and half-width voicing marks.
  [/\p{M}|[\u1160-\u11ff\uff9e\uff9f]|\u00ad|\u200b|\u200c|\u200d|\u2060|\ufeff/u, MARK],
  [
    /(?=[\p{L}\p{N}])[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u,
    UNSPACED,
  ],
  [/[\p{L}\p{N}]/u, LETTER],
];

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  return RULES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
}

export const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => classify(code));

// The kinds of the first three Unicode planes are cached as their characters are met.
const knownKinds = new Uint8Array(0x30000);

export function kindOf(codePoint: number): number {
  if (codePoint >= knownKinds.length) return classify(codePoint);
  knownKinds[codePoint] ||= classify(codePoint);
  return knownKinds[codePoint];
}

/** Returns the number of UTF-16 code units of the character at `at`. */
export function widthAt(text: string, at: number): number {
  return (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
}
