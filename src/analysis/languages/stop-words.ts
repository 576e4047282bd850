import { stopwords } from "@orama/stopwords/english";
import { fold } from "../fold.ts";
import { LANGUAGES } from "./language-data.ts";

/** Questions also put these words around their subject, but the list from @orama/stopwords lacks them. */
const MORE_ENGLISH = ["a", "vs", "versus", "instead", "please", "via", "within", "without"];

/** Japanese and Chinese have stop words, but no stemmer. */
const WITH_STOP_WORDS = {
  ...LANGUAGES,
  ja: { stopWords: () => import("@orama/stopwords/japanese") },
  zh: { stopWords: () => import("@orama/stopwords/mandarin") },
};

export type StopWordLanguage = keyof typeof WITH_STOP_WORDS;

const ENGLISH: ReadonlySet<string> = new Set([...stopwords, ...MORE_ENGLISH]);
const loaded = new Map<StopWordLanguage, ReadonlySet<string>>();

export function isEnglishStopWord(term: string): boolean {
  return ENGLISH.has(term);
}

/** Returns the folded stop words of each of these languages. */
export async function stopWordsOf(languages: Iterable<StopWordLanguage>): Promise<ReadonlySet<string>[]> {
  const sets: ReadonlySet<string>[] = [];
  for (const language of languages) {
    const words = loaded.get(language) ?? new Set((await WITH_STOP_WORDS[language].stopWords()).stopwords.map(fold));
    loaded.set(language, words);
    sets.push(words);
  }
  return sets;
}
