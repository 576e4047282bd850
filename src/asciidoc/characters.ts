export const NEWLINE = 10;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const HYPHEN = 45;
export const DOT = 46;
export const SLASH = 47;
export const COLON = 58;
export const SEMICOLON = 59;
export const LESS = 60;
export const EQUALS = 61;
export const GREATER = 62;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
export const UNDERSCORE = 95;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;
export const BAR = 124;
export const CLOSE_BRACE = 125;
export const TILDE = 126;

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
  return code <= SPACE;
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
  return code === UNDERSCORE || isAlphanumeric(code);
}

/** Returns `end`, moved back over any trailing white space. */
export function trimBlanks(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text.charCodeAt(at - 1) <= SPACE) at--;
  return at;
}

/** Works like `indexOf`, but passes over each `character` that follows a backslash. */
export function indexOfUnescaped(text: string, character: string, from: number): number {
  let at = text.indexOf(character, from);
  while (at > 0 && text.charCodeAt(at - 1) === BACKSLASH) at = text.indexOf(character, at + 1);
  return at;
}
