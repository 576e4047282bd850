// Distinguishes plain queries from those that use the query syntax. Only a plain query is interpreted by the smart
// mode.

import { matchAt } from "../util/offsets.ts";
import { AMOUNT, CALL, FIELD, MAX_QUERY_LENGTH, QUOTES, URL_START } from "./syntax.ts";

/**
 * A query counts as a sentence if it has this many words or is a question. Most symbols in a sentence are only
 * punctuation.
 */
const SENTENCE_WORDS = 7;

/**
 * Matches a token that has a word. A trademark or copyright symbol is none unless it is styled as an emoji, and nor is
 * an Arabic tatweel.
 */
const WORD = /(?![©®™](?!\ufe0f)|\u0640)[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u;
const OPERATOR = /^(?:AND|OR|NOT)$|&&|\|\|/;
const QUOTE = new RegExp(`[${QUOTES}]`);
const WILDCARD = /\*|\?[\p{L}\p{N}]/u;
const SUFFIX = new RegExp(`.(?:~${AMOUNT}|\\^\\d[\\d.]*)$`);
const REGEX = /^\/[^/]+\/$/;
const ESCAPE = /\\(?![\p{L}\p{N}])/u;
/**
 * Matches a word with an operator, such as `-word`. Command options such as `-m`, `-rf`, `-Xmx` and `--force` do not
 * match.
 */
const PREFIX_OPERATOR = /^(?:-(?![-\p{Lu}]|.{1,2}$)|[+!](?![+=]))./u;
const OPENING_PUNCTUATION = /^[([{'‘«¿¡`]+/;
const CLOSING_PUNCTUATION = /(?:(?<!\()\)|[\]}'’»`.,;:!?…])+$/;

/**
 * Tells whether a query has no word, as `??=` and `->` do not. A lone `*` does not count, since it means every
 * document.
 */
export function isOnlySymbols(text: string): boolean {
  return !WORD.test(text) && !/^[\s*]*$|^\s*\*:\*\s*$/.test(text) && !QUOTE.test(text);
}

/**
 * Returns the words of a plain query, with their symbols but without sentence punctuation. Returns null for a query
 * that uses syntax.
 */
export function plainWords(text: string): string[] | null {
  if (text.length > MAX_QUERY_LENGTH || QUOTE.test(text)) return null;
  const tokens = tokensOf(text);
  const isSentence = tokens.length >= SENTENCE_WORDS || (tokens.length > 2 && /[\p{L}\p{N}]\?\s*$/u.test(text));
  const words: string[] = [];
  for (const token of tokens) {
    const opened = (isSentence ? token.replace(/^\?/, "") : token).replace(OPENING_PUNCTUATION, "");
    const word = withoutClosing(opened);
    const startsWith = (syntax: RegExp) => matchAt(syntax, opened, 0) !== null;
    if (OPERATOR.test(word) || startsWith(CALL) || (startsWith(FIELD) && !(isSentence && opened.endsWith(":"))))
      return null;
    if (!WORD.test(word)) {
      if (!isSentence && /[*/]/.test(word) && word !== "/") return null;
      continue;
    }
    const isPattern =
      !startsWith(URL_START) &&
      (isSentence ? [WILDCARD] : [WILDCARD, SUFFIX, REGEX, ESCAPE]).some((syntax) => syntax.test(word));
    const hasOperator = PREFIX_OPERATOR.test(word);
    if (isPattern || (hasOperator && !isSentence)) return null;
    words.push(hasOperator ? word.slice(1) : word);
  }
  return words.length > 0 ? words : null;
}

/** Returns the words of a text, without treating anything in it as syntax. */
export function literalWords(text: string): string[] {
  return tokensOf(text.split(QUOTE).join(" "))
    .map((token) => withoutClosing(token.replace(OPENING_PUNCTUATION, "")))
    .filter((word) => WORD.test(word));
}

function tokensOf(text: string): string[] {
  return text.split(/[\s、。，！？；：「」（）]+/).filter((token) => token !== "");
}

function withoutClosing(token: string): string {
  return token.slice(0, 300).replace(CLOSING_PUNCTUATION, "") + token.slice(300);
}
