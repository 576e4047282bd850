// Works out what a half-typed word must match, so that the hits of the finished word are present at every keystroke.

import { fold } from "../../analysis/fold.ts";
import { inflections } from "../../analysis/inflections.ts";
import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";
import { unique } from "../../util/lists.ts";
import { type Alternative, alternative } from "../plan/plain-query.ts";
import { VARIANTS } from "../ranking/weights.ts";
import { asPartOfCompounds, joinedWith, splitsOf, type TypedWord, withoutHyphens } from "./compounds.ts";
import type { LibraryWords } from "./library-words.ts";

/** Lists what may be left to type of the endings "-ed", "-es" and "-ing". */
const REST_OF_ENDING = ["d", "s", "g", "ed", "es", "ng", "ing"];
const LONGEST_FOREIGN_ENDING = 3;
const SHORTEST_BASE = 3;
/**
 * A word counts as unfinished if its prefix matches this many times as many documents. A smaller ratio may be only its
 * plural.
 */
const LIKELY_UNFINISHED = 1.5;

/**
 * Returns the factors on the weights of a half-typed word and of its completions. They are swapped if the previous word
 * is only ever followed by longer words, as in "admin pass". Otherwise, the more documents have only longer words, the
 * more the completions weigh.
 */
export async function halfTypedWeights(
  before: TypedWord | undefined,
  { text, documents }: TypedWord,
  library: LibraryWords,
) {
  if (text.length < SHORTEST_BASE || documents === 0) return { own: 1, completions: VARIANTS.completion };
  const prefix = alternative("prefix", text);
  const pairs = before?.isRequired
    ? (["prefix", "phrase"] as const).map((kind) => alternative(kind, `${before.text} ${text}`))
    : [];
  const having = await library.documentsOf([prefix, ...pairs]);
  const [open = 0, closed = 0] = pairs.map(having);
  if (open > 0 && closed === 0 && having(prefix) >= documents * LIKELY_UNFINISHED)
    return { own: VARIANTS.completion, completions: 1 };
  const share = 1 - documents / Math.max(1, having(prefix));
  return { own: 1, completions: Math.max(VARIANTS.unlikelyCompletion, VARIANTS.completion * share) };
}

/** Returns what a half-typed word matches besides itself. `weight` is the weight of its completions. */
export async function halfTypedSpellings(
  word: TypedWord,
  weight: number,
  library: LibraryWords,
): Promise<Alternative[]> {
  // A word that the library lacks is searched as a prefix anyway, and needs no separate completions.
  const longer = word.documents > 0 ? [alternative("completions", word.text, weight)] : [];
  return [...longer, ...(await finishedSpellings(word, library)), ...asPartOfCompounds(word.text, true, library)];
}

/** Returns the library's spellings of the finished word that do not start with the typed letters. */
async function finishedSpellings(word: TypedWord, library: LibraryWords): Promise<Alternative[]> {
  const plain = withoutHyphens(word.text);
  const proposed = [
    ...englishForms(fold(word.text)).map((form) => alternative("phrase", form, VARIANTS.completion)),
    ...(plain === null ? [] : [alternative("prefix", plain, VARIANTS.completion)]),
    // A word that the library has is probably finished, and splitting it would only add noise.
    ...(word.documents > 0 ? [] : openSplits(word.text)),
  ];
  const shorter = word.documents === 0 && library.languages.length > 0 ? withoutEndings(word.text) : [];
  const documents = await library.documentsOf([...proposed, ...shorter]);
  const isKnown = (each: Alternative) => documents(each) > 0;
  return [...proposed.filter(isKnown), ...shorter.filter(isKnown).slice(0, 1)];
}

/** Joins a half-typed word to the word before it, so that `ref lo` finds "reflog". */
export async function joinedCompletion(
  before: TypedWord | undefined,
  word: TypedWord,
  library: LibraryWords,
): Promise<Alternative[]> {
  const joined = before && joinedWith(before, word.text);
  if (!joined) return [];
  const weight = word.documents > 0 ? VARIANTS.unlikelyCompletion : VARIANTS.completion;
  return library.present([alternative("prefix", joined, weight)]);
}

/** Returns the forms that the finished word would find: `queri` may become "queries", which finds "query". */
export function englishForms(typed: string): string[] {
  const own = inflections(typed);
  const forms = typed.length < SHORTEST_BASE ? [] : REST_OF_ENDING.flatMap((rest) => inflections(typed + rest));
  return unique(forms).filter((form) => !form.startsWith(typed) && !own.includes(form));
}

/**
 * Returns the splits that the finished word would find: `wheelh` may become "wheelhouse", which finds "wheel house".
 */
function openSplits(typed: string): Alternative[] {
  return splitsOf(typed, 1).flatMap((split) => {
    const [first] = split.split(" ");
    const isSubject = first.length >= SHORTEST_BASE && !isEnglishStopWord(first);
    return isSubject ? alternative("prefix", split, VARIANTS.completion) : [];
  });
}

/** Returns the word without its last letters, longest first, since a stemmer does not recognise half of an ending. */
function withoutEndings(typed: string): Alternative[] {
  return Array.from({ length: LONGEST_FOREIGN_ENDING }, (_, cut) => typed.slice(0, -cut - 1))
    .filter((base) => base.length > SHORTEST_BASE && /^[\p{L}\p{M}]+$/u.test(base))
    .map((base) => alternative("word", base, VARIANTS.completion));
}
