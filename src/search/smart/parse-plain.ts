// Interprets a plain query in the smart mode. It splits the query into words, sets the function words apart, and gives
// each required word its alternatives: other spellings, completions, a correction or synonyms. The result only says
// what to search for, so hits, counts and marks stay exact.

import { isOnlySymbols, plainWords } from "../../query/plain.ts";
import { MAX_QUERY_LENGTH } from "../../query/syntax.ts";
import { unique } from "../../util/lists.ts";
import type { Correction, ParsedPlainQuery } from "../answer.ts";
import { alternative } from "../plan/plain-query.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { BONUSES } from "../ranking/weights.ts";
import { TEXT_DEFAULTS } from "../request.ts";
import type { TypedWord } from "./compounds.ts";
import { functionWordPairs, functionWordTest, wholeQueryPhrase } from "./function-words.ts";
import type { LibraryWords } from "./library-words.ts";
import { pastedWords } from "./pasted-text.ts";
import { printRequired } from "./print-required.ts";
import type { SynonymMatch, SynonymTable } from "./synonym-table.ts";
import { findSynonyms } from "./synonyms.ts";
import { ENDS_IN_WORD, MAX_WORDS_OF_SHORT_QUERY, mayBeUnfinished, UNSPACED, WordExpander } from "./word-expander.ts";

const QUALIFIED_NAME = /^\p{L}\w*(?:\.\p{L}\w*){2,}$/u;

const UNCHANGED = { isPasted: false, corrected: [], offered: null, added: [], synonyms: [], completed: null };

/** Returns null for a query that is not plain. With `prefix`, a last word with no space after it may be half typed. */
export async function parsePlainQuery(
  text: string,
  prefix: boolean,
  library: LibraryWords,
  selection: FieldSelection,
  synonymTable: SynonymTable,
): Promise<ParsedPlainQuery | null> {
  if (isOnlySymbols(text)) return { ...UNCHANGED, query: text.trim(), text: TEXT_DEFAULTS };
  const endsInPrefix = prefix && ENDS_IN_WORD.test(text);
  const plain = plainWords(text);
  const typed = (plain ?? (await pastedWords(text, endsInPrefix, library)))?.flatMap(splitUnspaced);
  if (!typed || typed.length === 0) return null;
  const texts = await splitUnknownNames(typed, library);
  const isFunctionWord = await functionWordTest(text, library.languages);
  const isRequired = texts.every(isFunctionWord) ? () => true : (word: string) => !isFunctionWord(word);
  const documents = await library.documentsOf(texts.filter(isRequired).map((word) => alternative("word", word)));
  const words = texts.map((word) => ({
    text: word,
    isRequired: isRequired(word),
    documents: documents(alternative("word", word)),
  }));
  const isHalfTyped = endsInPrefix && mayBeUnfinished(texts[texts.length - 1]);
  const marked = markSynonyms(words, synonymTable.matches(words, isHalfTyped));
  const expander = new WordExpander(marked, isHalfTyped, library, selection);
  await expander.expand();

  const { places, corrected, uncertainCorrections, added, completed } = expander;
  // The groups are consulted again, so that a corrected word has the synonyms of its correction.
  const meant = words.map((word) => ({
    ...word,
    text: corrected.find(({ typed }) => typed === word.text)?.read ?? word.text,
  }));
  const matches = synonymTable.matches(meant, isHalfTyped);
  const { byWord, used } = await findSynonyms(matches, places, expander.required, library);
  const [required, finished] = [expander.required, expander.finished].map((list) =>
    list.map((word, at) => ({ ...word, synonyms: byWord[at] })),
  );
  const pairs = words.length > MAX_WORDS_OF_SHORT_QUERY ? [] : functionWordPairs(places);
  const asPasted = plain === null && places.length > 1 ? [{ words: places, weight: BONUSES.pastedText }] : [];
  return {
    plain: { required, ranking: [...pairs, ...wholeQueryPhrase(places), ...asPasted] },
    query: fitting(finished.map(printRequired)).join(" "),
    isPasted: plain === null,
    corrected,
    offered: uncertainCorrections.length > 0 ? respelled(text, [...corrected, ...uncertainCorrections]) : null,
    added: unique(added),
    synonyms: used,
    completed,
  };
}

/** A whole member of a synonym group counts as a word of the library, so that it is neither corrected nor completed. */
function markSynonyms(words: readonly TypedWord[], matches: readonly SynonymMatch[]): TypedWord[] {
  const marked = [...words];
  for (const { start, end, isHalfTyped } of matches) {
    for (let at = start; at < end; at++) {
      const documents = Math.max(marked[at].documents, isHalfTyped && at === end - 1 ? 0 : 1);
      marked[at] = { ...marked[at], documents, isInSynonyms: true };
    }
  }
  return marked;
}

/**
 * Keeps the clauses that fit the length limit. Escapes and the spaces between Chinese words make a query longer than it
 * was typed.
 */
function fitting(clauses: readonly string[]): string[] {
  let length = 0;
  return clauses.filter((clause) => {
    length += clause.length + 1;
    return length <= MAX_QUERY_LENGTH + 1;
  });
}

function respelled(text: string, corrections: readonly Correction[]): string {
  return text.replace(/\S+/g, (token) => {
    const [word] = plainWords(token) ?? [];
    const correction = corrections.find(({ typed }) => typed === word);
    return correction ? token.replace(correction.typed, () => correction.read) : token;
  });
}

/**
 * Splits dotted names that the library lacks. A manual seldom has the full name from an error message, but may have its
 * class or package.
 */
async function splitUnknownNames(words: readonly string[], library: LibraryWords): Promise<string[]> {
  const asPrefix = (word: string) => alternative("prefix", word);
  const documents = await library.documentsOf(words.filter((word) => QUALIFIED_NAME.test(word)).map(asPrefix));
  return words.flatMap((word) =>
    QUALIFIED_NAME.test(word) && documents(asPrefix(word)) === 0 ? word.split(".") : word,
  );
}

function splitUnspaced(word: string): string[] {
  if (!UNSPACED.test(word) || !("Segmenter" in Intl)) return [word];
  const segments = new Intl.Segmenter("ja", { granularity: "word" }).segment(word);
  return Array.from(segments).flatMap(({ segment, isWordLike }) => (isWordLike ? segment : []));
}
