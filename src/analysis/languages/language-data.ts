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

export const STEMMERS = {
  ar: () => import("@orama/stemmers/arabic"),
  hy: () => import("@orama/stemmers/armenian"),
  bg: async () => withWritableLetters(await import("@orama/stemmers/bulgarian")),
  da: () => import("@orama/stemmers/danish"),
  nl: () => import("@orama/stemmers/dutch"),
  fi: () => import("@orama/stemmers/finnish"),
  fr: () => import("@orama/stemmers/french"),
  de: () => import("@orama/stemmers/german"),
  el: () => import("@orama/stemmers/greek"),
  hu: () => import("@orama/stemmers/hungarian"),
  hi: () => import("@orama/stemmers/indian"),
  id: () => import("@orama/stemmers/indonesian"),
  ga: () => import("@orama/stemmers/irish"),
  it: () => import("@orama/stemmers/italian"),
  lt: () => import("@orama/stemmers/lithuanian"),
  ne: () => import("@orama/stemmers/nepali"),
  no: () => import("@orama/stemmers/norwegian"),
  pt: () => import("@orama/stemmers/portuguese"),
  ro: () => import("@orama/stemmers/romanian"),
  ru: () => import("@orama/stemmers/russian"),
  sr: () => import("@orama/stemmers/serbian"),
  es: () => import("@orama/stemmers/spanish"),
  sv: () => import("@orama/stemmers/swedish"),
  ta: () => import("@orama/stemmers/tamil"),
  tr: () => import("@orama/stemmers/turkish"),
  uk: () => import("@orama/stemmers/ukrainian"),
} satisfies Record<string, Loader<Stemmer>>;

/** A language that has a stemmer, by its ISO 639-1 code. */
export type Language = keyof typeof STEMMERS;

export const STOP_WORDS = {
  ar: () => import("@orama/stopwords/arabic"),
  hy: () => import("@orama/stopwords/armenian"),
  bg: () => import("@orama/stopwords/bulgarian"),
  da: () => import("@orama/stopwords/danish"),
  nl: () => import("@orama/stopwords/dutch"),
  fi: () => import("@orama/stopwords/finnish"),
  fr: () => import("@orama/stopwords/french"),
  de: () => import("@orama/stopwords/german"),
  el: () => import("@orama/stopwords/greek"),
  hu: () => import("@orama/stopwords/hungarian"),
  hi: () => import("@orama/stopwords/indian"),
  id: () => import("@orama/stopwords/indonesian"),
  ga: () => import("@orama/stopwords/irish"),
  it: () => import("@orama/stopwords/italian"),
  lt: () => import("@orama/stopwords/lithuanian"),
  ne: () => import("@orama/stopwords/nepali"),
  no: () => import("@orama/stopwords/norwegian"),
  pt: () => import("@orama/stopwords/portuguese"),
  ro: () => import("@orama/stopwords/romanian"),
  ru: () => import("@orama/stopwords/russian"),
  sr: () => import("@orama/stopwords/serbian"),
  es: () => import("@orama/stopwords/spanish"),
  sv: () => import("@orama/stopwords/swedish"),
  ta: () => import("@orama/stopwords/tamil"),
  tr: () => import("@orama/stopwords/turkish"),
  uk: () => import("@orama/stopwords/ukrainian"),
  ja: () => import("@orama/stopwords/japanese"),
  zh: () => import("@orama/stopwords/mandarin"),
} satisfies Record<Language | "ja" | "zh", Loader<{ stopwords: string[] }>>;
