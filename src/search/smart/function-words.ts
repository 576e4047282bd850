// Handles function words, such as "how" and "while". They are not required, but a text that has them beside the other
// words ranks higher.

import { fold } from "../../analysis/fold.ts";
import type { Language } from "../../analysis/languages/language-data.ts";
import { isEnglishStopWord, stopWordsOf } from "../../analysis/languages/stop-words.ts";
import type { RankingPhrase } from "../plan/plain-query.ts";
import { BONUSES } from "../ranking/weights.ts";

/** Articles and personal pronouns occur beside any word, so their presence earns no bonus. */
const EMPTY_WORD = /^(?:an?|the|i|my|you|your|we|our)$/;
/** A longer heading stands out by its other words, and the positions of "the" are costly to read. */
const MAX_WORDS_OF_HEADING = 4;

/**
 * Returns a test for the function words of a query, in English and in whichever of `languages` the query seems to be
 * in.
 */
export async function functionWordTest(
  text: string,
  languages: readonly Language[],
): Promise<(word: string) => boolean> {
  const byScript = /[\p{sc=Hira}\p{sc=Kana}]/u.test(text)
    ? (["ja"] as const)
    : /\p{sc=Hani}/u.test(text)
      ? (["zh"] as const)
      : [];
  const lists = await stopWordsOf([...byScript, ...languages]);
  const words = text.split(/\s+/).map(fold);
  const hasIn = (test: (word: string) => boolean) => words.filter(test).length;
  // One language's function word is another's subject, as "man" and "list" are. So only the list that fits the query
  // best is used.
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

/** Returns a ranking phrase for each function word with an adjacent required word. `words` are in the order typed. */
export function functionWordPairs(words: RankingPhrase["words"]): RankingPhrase[] {
  const required = words.filter((word) => typeof word === "number").length;
  return words.slice(1).flatMap((second, at) => {
    const pair = [words[at], second];
    const others = pair.filter((word) => typeof word !== "number");
    const counts = others.length === 1 && !EMPTY_WORD.test(fold(others[0].text));
    return counts ? { words: pair, weight: BONUSES.functionWord / required } : [];
  });
}

/**
 * Returns the phrase that finds a heading which is the whole query. Function words match nothing, so without it the
 * heading "While loop" would be no better an answer to `while loop` than a page with the title "Loops".
 */
export function wholeQueryPhrase(words: RankingPhrase["words"]): RankingPhrase[] {
  const isWanted = words.length <= MAX_WORDS_OF_HEADING && words.some((word) => typeof word !== "number");
  return isWanted ? [{ words, weight: 0, isWholeQuery: true }] : [];
}
