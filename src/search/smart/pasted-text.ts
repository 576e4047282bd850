// Recognises pasted text such as `404 NOT FOUND` or `java -jar`, which only looks like syntax. It counts as plain if
// the library contains it.

import { fold } from "../../analysis/fold.ts";
import { parseQuery } from "../../query/parse.ts";
import { literalWords } from "../../query/plain.ts";
import { QUOTES } from "../../query/syntax.ts";
import { alternative, requiring } from "../plan/plain-query.ts";
import { isEvidentSyntax } from "./evident-syntax.ts";
import type { LibraryWords } from "./library-words.ts";

/**
 * The index has neither capitals nor most symbols, so the text itself is checked, in this many of the documents that
 * have its words in a row.
 */
const MAX_DOCUMENTS_READ = 40;

const QUOTE = new RegExp(`[${QUOTES}]`, "g");
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/**
 * Returns the words of the text if the library contains it, and otherwise null. With `endsInPrefix`, the last word may
 * be half typed.
 */
export async function pastedWords(
  text: string,
  endsInPrefix: boolean,
  library: LibraryWords,
): Promise<string[] | null> {
  const { query } = parseQuery(text);
  if (!query || isEvidentSyntax(text, query)) return null;
  const words = literalWords(text);
  if (words.length === 0) return null;
  const finished = endsInPrefix ? words.slice(0, -1) : words;
  const candidates = requiring([
    alternative(endsInPrefix ? "prefix" : "phrase", words.join(" ")),
    ...finished.filter((word) => /^[-!]/.test(word)).map((word) => alternative("withSymbol", word)),
  ]);
  // "404 NOT FOUND" is also written "404 Not Found". But "read OR write" is not "read or write".
  const keepsNot = !/\S\s+NOT\s+\p{Lu}+(?!\p{Ll})/u.test(text);
  const wanted = comparable(text, keepsNot).trim();
  const holds = (block: string) => hasText(comparable(block, keepsNot), wanted, endsInPrefix);
  return (await library.hasBlock(candidates, MAX_DOCUMENTS_READ, holds)) ? words : null;
}

/** Returns the text folded, with single spaces and straight quotes. Operators keep their capitals. */
function comparable(text: string, keepsNot: boolean): string {
  return text
    .split(keepsNot ? /\b(AND|OR|NOT)\b/ : /\b(AND|OR)\b/)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(/[^\0-\x7f]+/g, fold).toLowerCase()))
    .join("")
    .replace(QUOTE, '"')
    .replace(/\s+/g, " ");
}

function hasText(block: string, wanted: string, endsInPrefix: boolean): boolean {
  const isWordAt = (at: number) => WORD_CHARACTER.test(block.charAt(at));
  for (let at = block.indexOf(wanted); at >= 0; at = block.indexOf(wanted, at + 1)) {
    const end = at + wanted.length;
    if (!isWordAt(at - 1) && (endsInPrefix || !isWordAt(end - 1) || !isWordAt(end))) return true;
  }
  return false;
}
