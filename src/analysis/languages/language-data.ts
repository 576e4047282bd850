// Lists the stemmers and stop words of the languages besides English. Each is a separate module, loaded when first
// needed.

type Loader<Module> = () => Promise<Module>;

interface Stemmer {
  stemmer(word: string): string;
}

/** The Bulgarian stemmer assigns to the letters of its word, which throws for a string. So it is given an array. */
function withWritableLetters({ stemmer }: Stemmer): Stemmer {
  return {
    stemmer(word) {
      const letters = word.split("");
      const substring = (start: number, end: number) => letters.slice(start, end).join("");
      return stemmer(Object.assign(letters, { substring }) as unknown as string);
    },
  };
}

export const LANGUAGES = {
  ar: { stemmer: () => import("@orama/stemmers/arabic"), stopWords: () => import("@orama/stopwords/arabic") },
  hy: { stemmer: () => import("@orama/stemmers/armenian"), stopWords: () => import("@orama/stopwords/armenian") },
  bg: {
    stemmer: async () => withWritableLetters(await import("@orama/stemmers/bulgarian")),
    stopWords: () => import("@orama/stopwords/bulgarian"),
  },
  da: { stemmer: () => import("@orama/stemmers/danish"), stopWords: () => import("@orama/stopwords/danish") },
  nl: { stemmer: () => import("@orama/stemmers/dutch"), stopWords: () => import("@orama/stopwords/dutch") },
  fi: { stemmer: () => import("@orama/stemmers/finnish"), stopWords: () => import("@orama/stopwords/finnish") },
  fr: { stemmer: () => import("@orama/stemmers/french"), stopWords: () => import("@orama/stopwords/french") },
  de: { stemmer: () => import("@orama/stemmers/german"), stopWords: () => import("@orama/stopwords/german") },
  el: { stemmer: () => import("@orama/stemmers/greek"), stopWords: () => import("@orama/stopwords/greek") },
  hu: { stemmer: () => import("@orama/stemmers/hungarian"), stopWords: () => import("@orama/stopwords/hungarian") },
  hi: { stemmer: () => import("@orama/stemmers/indian"), stopWords: () => import("@orama/stopwords/indian") },
  id: { stemmer: () => import("@orama/stemmers/indonesian"), stopWords: () => import("@orama/stopwords/indonesian") },
  ga: { stemmer: () => import("@orama/stemmers/irish"), stopWords: () => import("@orama/stopwords/irish") },
  it: { stemmer: () => import("@orama/stemmers/italian"), stopWords: () => import("@orama/stopwords/italian") },
  lt: { stemmer: () => import("@orama/stemmers/lithuanian"), stopWords: () => import("@orama/stopwords/lithuanian") },
  ne: { stemmer: () => import("@orama/stemmers/nepali"), stopWords: () => import("@orama/stopwords/nepali") },
  no: { stemmer: () => import("@orama/stemmers/norwegian"), stopWords: () => import("@orama/stopwords/norwegian") },
  pt: { stemmer: () => import("@orama/stemmers/portuguese"), stopWords: () => import("@orama/stopwords/portuguese") },
  ro: { stemmer: () => import("@orama/stemmers/romanian"), stopWords: () => import("@orama/stopwords/romanian") },
  ru: { stemmer: () => import("@orama/stemmers/russian"), stopWords: () => import("@orama/stopwords/russian") },
  sr: { stemmer: () => import("@orama/stemmers/serbian"), stopWords: () => import("@orama/stopwords/serbian") },
  es: { stemmer: () => import("@orama/stemmers/spanish"), stopWords: () => import("@orama/stopwords/spanish") },
  sv: { stemmer: () => import("@orama/stemmers/swedish"), stopWords: () => import("@orama/stopwords/swedish") },
  ta: { stemmer: () => import("@orama/stemmers/tamil"), stopWords: () => import("@orama/stopwords/tamil") },
  tr: { stemmer: () => import("@orama/stemmers/turkish"), stopWords: () => import("@orama/stopwords/turkish") },
  uk: { stemmer: () => import("@orama/stemmers/ukrainian"), stopWords: () => import("@orama/stopwords/ukrainian") },
} satisfies Record<string, { stemmer: Loader<Stemmer>; stopWords: Loader<{ stopwords: string[] }> }>;

/** A language that has a stemmer, by its ISO 639-1 code. */
export type Language = keyof typeof LANGUAGES;
