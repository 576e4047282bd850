import * as Char from "./char-codes.ts";

const LETTER_OR_DIGIT = /[\p{L}\p{N}\p{M}]/u;
/**
 * Characters from this code point on do not count as letters here. Chinese and Japanese have no spaces, so their
 * writers put formatting marks right beside letters.
 */
const FIRST_CJK = 0x2e80;

/**
 * Returns a character's code, or zero outside the text. Reading past an end with `charCodeAt` would make V8 drop its
 * optimised code.
 */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : 0;
}

/** Tells whether a character is white space. Zero counts too, so that the ends of a text act as blanks. */
export function isBlank(code: number): boolean {
  return code <= Char.SPACE;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLowerCase(code: number): boolean {
  return code >= 97 && code <= 122;
}

export function isUpperCase(code: number): boolean {
  return code >= 65 && code <= 90;
}

export function isAlphanumeric(code: number): boolean {
  if (code < 128) return isLowerCase(code | 32) || isDigit(code);
  return code < FIRST_CJK && LETTER_OR_DIGIT.test(String.fromCharCode(code));
}

export function isWordCharacter(code: number): boolean {
  return code === Char.UNDERSCORE || isAlphanumeric(code);
}

/** Returns `end`, moved back over any trailing white space. */
export function trimBlanks(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text.charCodeAt(at - 1) <= Char.SPACE) at--;
  return at;
}

/** Works like `indexOf`, but passes over each `character` that follows a backslash. */
export function indexOfUnescaped(text: string, character: string, from: number): number {
  let at = text.indexOf(character, from);
  while (at > 0 && text.charCodeAt(at - 1) === Char.BACKSLASH) at = text.indexOf(character, at + 1);
  return at;
}
