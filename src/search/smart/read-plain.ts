// Reads a plain query as it was meant. It only rewrites the query, so hits, counts and marks stay exact.

import { fold } from "../../analysis/fold.ts";
import type { Language } from "../../analysis/languages/language-data.ts";
import { isEnglishStopWord, stopWordsOf } from "../../analysis/languages/stop-words.ts";
import { isOnlySigns, plainWords } from "../../query/plain.ts";
import { printWord, quotePhrase } from "../../query/print.ts";
import { MAX_QUERY_LENGTH } from "../../query/syntax.ts";
import { unique } from "../../util/lists.ts";
import type { Reading } from "../answer.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { PLAIN_TEXT } from "../request.ts";
import type { Requirement } from "./compounds.ts";
import { withCompounds } from "./compounds.ts";
import type { LibraryWords } from "./library-words.ts";

/** Each of these costs a scan of the dictionary, so a pasted page gets only so many. */
const MAX_CORRECTIONS = 8;
/** A longer query is prose, whose words are written as the library writes them. */
const MAX_WORDS_WITH_COMPOUNDS = 12;

const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const LETTERS = /^\p{L}+$/u;

/** Null for a query that is not plain. */
export async function readPlain(
  text: string,
  library: LibraryWords,
  selection: FieldSelection,
): Promise<Reading | null> {
  const unchanged = { optional: [], corrected: [], added: [] };
  if (isOnlySigns(text)) return { ...unchanged, query: text.trim(), text: PLAIN_TEXT, words: [] };
  const typed = plainWords(text)?.flatMap(splitUnspaced);
  if (!typed) return null;
  const isFunctionWord = await functionWordTest(text, library.languages);
  const isOptional = typed.every(isFunctionWord) ? () => false : isFunctionWord;
  const documents = await library.count(typed.filter((word) => !isOptional(word)).map(asQuery));
  const documentsOf = (word: string) => documents.get(asQuery(word)) ?? 0;
  const requirements =
    typed.length > MAX_WORDS_WITH_COMPOUNDS
      ? unique(typed.filter((word) => !isOptional(word))).map((word) => ({ words: [word], alternatives: [] }))
      : await withCompounds(typed, isOptional, documentsOf, library);

  // The last word may be half typed. It is then completed, and not corrected.
  const last = /[\p{L}\p{N}]$/u.test(text) ? requirements.at(-1) : undefined;
  const corrected: Reading["corrected"][number][] = [];
  const clauses: string[] = [];
  let corrections = 0;
  for (const requirement of requirements) {
    const { words, alternatives } = requirement;
    const [word] = words;
    const isUnknown = words.length === 1 && alternatives.length === 0 && documentsOf(word) === 0;
    const mayCorrect =
      isUnknown && corrections++ < MAX_CORRECTIONS && !(requirement === last && (await startsAWord(word, library)));
    const read = mayCorrect ? await correction(word, library, selection) : null;
    if (read !== null) corrected.push({ typed: word, read });
    clauses.push(printRequirement(read === null ? requirement : { words: [read], alternatives }));
  }
  // Escapes and the spaces between Chinese words make a query longer than it was typed.
  let length = 0;
  const fitting = clauses.filter((clause) => {
    length += clause.length + 1;
    return length <= MAX_QUERY_LENGTH + 1;
  });
  const required = new Set(requirements.flatMap(({ words }) => words));
  return {
    query: fitting.join(" "),
    words: requirements.slice(0, fitting.length).map(({ words }) => words.join(" ")),
    optional: unique(typed.filter((word) => !required.has(word))),
    corrected,
    added: requirements.flatMap(({ alternatives }) => alternatives.map((each) => each.replaceAll('"', ""))),
  };
}

export const asQuery = (word: string): string => printWord(word, false);

function printRequirement({ words, alternatives, isOneWord }: Requirement): string {
  // The boost makes the joined word weigh as much as the phrase, whose words each add their own rarity.
  if (isOneWord) return `(${alternatives[0]}^2 OR ${quotePhrase(words.join(" "))})`;
  const asTyped = words.map(asQuery).join(" ");
  return alternatives.length === 0 ? asTyped : `(${[asTyped, ...alternatives].join(" OR ")})`;
}

function splitUnspaced(word: string): string[] {
  if (!UNSPACED.test(word) || !("Segmenter" in Intl)) return [word];
  const segments = new Intl.Segmenter("ja", { granularity: "word" }).segment(word);
  return Array.from(segments).flatMap(({ segment, isWordLike }) => (isWordLike ? segment : []));
}

async function functionWordTest(text: string, languages: readonly Language[]): Promise<(word: string) => boolean> {
  const byScript = /[\p{sc=Hira}\p{sc=Kana}]/u.test(text)
    ? (["ja"] as const)
    : /\p{sc=Hani}/u.test(text)
      ? (["zh"] as const)
      : [];
  const lists = await stopWordsOf([...byScript, ...languages]);
  const words = text.split(/\s+/).map(fold);
  const hasIn = (test: (word: string) => boolean) => words.filter(test).length;
  // One language's function word is another's subject, as "man" and "list" are. The list that fits best is taken.
  const english = hasIn(isEnglishStopWord);
  const [foreign] = lists.toSorted((a, b) => hasIn((word) => b.has(word)) - hasIn((word) => a.has(word)));
  const isForeign = byScript.length > 0 || (foreign && hasIn((word) => foreign.has(word)) > english);
  const list = byScript.length > 0 ? lists[0] : foreign;
  return (word) => {
    // "IT" and "AS" among words in lower case are names.
    if (/^\p{Lu}{2,}$/u.test(word) && /\p{Ll}/u.test(text)) return false;
    return isEnglishStopWord(fold(word)) || (isForeign && list.has(fold(word)));
  };
}

async function startsAWord(word: string, library: LibraryWords): Promise<boolean> {
  const [documents] = (await library.count([`${asQuery(word)}*`])).values();
  return documents > 0;
}

/** A number is not corrected, since another number is another thing. A sign stays on its word. */
async function correction(word: string, library: LibraryWords, selection: FieldSelection): Promise<string | null> {
  const [, sign, bare] = /^([^\p{L}\p{N}]*)(.*)$/su.exec(word) ?? [];
  if (UNSPACED.test(bare) || !/\p{L}{3}/u.test(bare) || (/\d/.test(bare) && !LETTERS.test(bare.slice(-1)))) return null;
  const read = await library.likeliestSpelling(fold(bare), selection);
  return read === null || read === fold(bare) ? null : sign + read;
}
