// Stems of terms in the languages besides English. The index holds none: they are compared when a query is read.

import { unique } from "../../util/lists.ts";
import { fold } from "../fold.ts";
import type { Language } from "./language-data.ts";
import { STEMMERS } from "./language-data.ts";

/** Terms have lost their accents, but some endings are known to a stemmer only with theirs. These put them back. */
const ACCENTED_ENDINGS: Partial<Record<Language, readonly (readonly [RegExp, string])[]>> = {
  ru: [[/([аеиоуыэюя])и(те|ся|тесь)?$/, "$1й$2"]],
  uk: [[/([аеиіоуюя])и$/, "$1й"]],
  fr: [[/e(e?s?)$/, "é$1"]],
  es: [
    [/ion$/, "ión"],
    [/ia(n|s)?$/, "ía$1"],
  ],
  pt: [
    [/cao$/, "ção"],
    [/coes$/, "ções"],
  ],
  it: [[/ta$/, "tà"]],
  fi: [[/a(?=.{0,3}$)/g, "ä"]],
  tr: [[/i(?=.{0,4}$)/g, "ı"]],
};

const SHORTEST_STEM = 3;

const stemmers = new Map<Language, (word: string) => string>();

export async function loadStemmers(languages: Iterable<Language>): Promise<void> {
  for (const language of languages)
    if (!stemmers.has(language)) stemmers.set(language, (await STEMMERS[language]()).stemmer);
}

/** Two terms are forms of one word when they share one of these. The language's stemmer must be loaded. */
export function stemsOf(term: string, language: Language): string[] {
  const stem = stemmers.get(language);
  if (!stem) throw new Error(`The word forms of the language "${language}" are not loaded.`);
  const spellings = [
    term,
    ...(ACCENTED_ENDINGS[language] ?? []).map(([plain, accented]) => term.replace(plain, accented)),
  ];
  return unique(unique(spellings).map((each) => fold(stem(each)))).filter(({ length }) => length >= SHORTEST_STEM);
}
