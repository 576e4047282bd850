// Stems terms in the languages besides English. The index holds no stems: a search compares the stems of its word with
// those of candidate terms.

import { unique } from "../../util/lists.ts";
import { fold } from "../fold.ts";
import { LANGUAGES, type Language } from "./language-data.ts";
import { spellingsOf } from "./spellings.ts";

const SHORTEST_STEM = 2;
/** Stems are cached, up to this many terms, because each keystroke asks for much the same ones again. */
const MAX_REMEMBERED = 50_000;

/** Lists the possible starts of a form, for the languages that also inflect the start of a word. */
const PREFIXES: Partial<Record<Language, readonly string[]>> = {
  ar: ["ال", "لل", "و", "ب", "ك", "ف", "ل"],
  ga: ["bh", "ch", "dh", "fh", "gh", "mh", "ph", "sh", "th", "mb", "gc", "nd", "ng", "bp", "ts", "dt"],
  id: ["me", "di", "ter", "be", "pe", "ke"],
};

const stemmers = new Map<Language, { stem(word: string): string; known: Map<string, readonly string[]> }>();

export async function loadStemmers(languages: Iterable<Language>): Promise<void> {
  for (const language of languages) {
    if (stemmers.has(language)) continue;
    stemmers.set(language, { stem: (await LANGUAGES[language].stemmer()).stemmer, known: new Map() });
  }
}

/**
 * Returns the stems of a term. Two terms are forms of one word if they share a stem. A term counts as its own stem,
 * since a stemmer often cuts a word's plain form shorter than its other forms. The language's stemmer must be loaded.
 */
export function stemsOf(term: string, language: Language): readonly string[] {
  const stemmer = stemmers.get(language);
  if (!stemmer) throw new Error(`The word forms of the language "${language}" are not loaded.`);
  let stems = stemmer.known.get(term);
  if (!stems) {
    const spellings = spellingsOf(term, language);
    stems = unique([...spellings, ...spellings.map((each) => stemmer.stem(each))].map(fold));
    stems = stems.filter(({ length }) => length >= SHORTEST_STEM);
    if (stemmer.known.size >= MAX_REMEMBERED) stemmer.known.clear();
    stemmer.known.set(term, stems);
  }
  return stems;
}

/**
 * Returns patterns for a dictionary scan. Every form of the word starts with one pattern's `prefix`, and has its
 * `infix` after that.
 */
export function formPatterns(word: string, language: Language): { prefix: string; infix: string }[] {
  const stems = stemsOf(word, language);
  const shortest = stems.reduce((best, stem) => (stem.length < best.length ? stem : best), word);
  // The last letters of a stem may differ from those of its forms.
  const length = shortest.replace(/\p{M}$/u, "").length <= 3 ? 2 : Math.max(3, shortest.length - 2);
  const starts = unique([word, ...stems].map((each) => each.slice(0, length)));
  // A prefix may take the place of the stem's first letter.
  const infix = shortest.slice(1, Math.max(3, length));
  return [
    ...starts.map((prefix) => ({ prefix, infix: "" })),
    ...(PREFIXES[language] ?? []).map((prefix) => ({ prefix, infix })),
  ];
}
