// Numbers the symbol that is attached to a word, as in `--force`, `.NET` or `size()`. It is stored with the occurrence
// and not in the term, and only affects ranking.

const BEFORE = "-.@$%#:&\\<_~!/?";
const AFTER = "(~^=";
const HYPHEN = 0x2d;
const DOUBLE_HYPHEN = 31;

/** A symbol's number takes this many bits. Zero stands for none. */
export const SYMBOL_BITS = 5;

const numbered = (symbols: string, first: number) =>
  Uint8Array.from({ length: 128 }, (_, code) => {
    const place = symbols.indexOf(String.fromCharCode(code));
    return place < 0 ? 0 : first + place;
  });
const SYMBOLS_BEFORE = numbered(BEFORE, 1);
const SYMBOLS_AFTER = numbered(AFTER, 1 + BEFORE.length);

/** Returns the number of the symbol before the word from `start` to `end`, or else of the one after it, or 0. */
export function symbolAt(text: string, start: number, end: number): number {
  const before = start > 0 ? text.charCodeAt(start - 1) : 0;
  if (before === HYPHEN && start > 1 && text.charCodeAt(start - 2) === HYPHEN) return DOUBLE_HYPHEN;
  if (before < 128 && SYMBOLS_BEFORE[before] > 0) return SYMBOLS_BEFORE[before];
  const after = end < text.length ? text.charCodeAt(end) : 0;
  return after < 128 ? SYMBOLS_AFTER[after] : 0;
}
