// Finds the words that lead a library's capitalised names, as "Spring" leads "Spring Boot" and "Spring Data".

import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";
import { addCount, append, compareText, unique } from "../../util/lists.ts";

const MAX_OFFERED = 3;
const MIN_NAMES = 3;

/**
 * Matches a word in mid-sentence, where a capital means a name, and captures the next word too if that is capitalised.
 */
const WORD_AND_NEXT = /(?<=\s\p{Ll}{1,20},? )(\p{L}[\p{L}\d]+)(?= (\p{Lu}[\p{L}\d]+)|)/gu;

const SAMPLE_DOCUMENTS = 150;
const SAMPLE_CHARACTERS = 12_000;

/** Returns an evenly spaced sample of documents, which should be sorted by path. */
export function evenSample<Item>(documents: readonly Item[]): Item[] {
  const step = Math.ceil(documents.length / SAMPLE_DOCUMENTS);
  return documents.filter((_, at) => at % step === 0);
}

/** Returns the likely foundations as the texts spell them, the likeliest first. */
export function likelyFoundations(texts: readonly string[]): string[] {
  const uses = new Map<string, number>();
  const names = new Map<string, string[]>();
  for (const text of texts) {
    // Headings are in title case, and code has no sentences.
    const prose = text.slice(0, SAMPLE_CHARACTERS).replace(/^(?:[=.[:|/]|\s{2}).*$/gm, "");
    for (const [, word, next] of prose.matchAll(WORD_AND_NEXT)) {
      addCount(uses, word);
      if (next !== undefined && /^\p{Lu}/u.test(word)) append(names, word, next);
    }
  }
  const isProperName = (word: string) =>
    !isEnglishStopWord(word.toLowerCase()) && (uses.get(word) ?? 0) > (uses.get(word.toLowerCase()) ?? 0) * 2;
  const ranked = [...names]
    .filter(([word, followers]) => isProperName(word) && unique(followers).length >= MIN_NAMES)
    .map(([word, followers]) => ({ word, score: unique(followers).length * Math.log(1 + followers.length) }))
    .sort((a, b) => b.score - a.score || compareText(a.word, b.word));
  return ranked
    .slice(0, MAX_OFFERED)
    .filter(({ score }) => score * 5 > ranked[0].score)
    .map(({ word }) => word);
}
