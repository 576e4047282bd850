// Joins and splits typed words the way the library's own documents write them: `ref log` finds "reflog", and `wifi`
// finds "Wi-Fi".

import { fold } from "../../analysis/fold.ts";
import { humpsOf } from "../../analysis/identifier-parts.ts";
import { joinsCompounds, SHORTEST_PART } from "../../analysis/languages/compound-parts.ts";
import { type Alternative, alternative } from "../plan/plain-query.ts";
import { VARIANTS } from "../ranking/weights.ts";
import type { LibraryWords } from "./library-words.ts";

const SHORTEST_HALF = 2;
const LONGEST_WORD = 30;

/** Another spelling is used only if it is in more than this share of the documents that the typed spelling is in. */
const LEAST_SHARE = 0.25;

const WORD = /^[\p{L}\p{N}]+$/u;
const HYPHENATED = /^\p{L}+(?:-[\p{L}\p{N}]+)+$/u;

export interface TypedWord {
  readonly text: string;
  /** False for a function word, which only affects ranking. */
  readonly isRequired: boolean;
  /** The number of documents that have the word or an inflection of it. It is counted only for a required word. */
  readonly documents: number;
  /** True if the word is, or starts, a member of a synonym group. Such a word is never corrected. */
  readonly isInSynonyms?: boolean;
}

export interface Spellings {
  /** The weight of the word as it was typed. */
  weight: number;
  readonly others: Alternative[];
}

/**
 * Returns the other spellings of each word. If the library joins two typed words, each of the two gets the joined word.
 */
export async function otherSpellings(words: readonly TypedWord[], library: LibraryWords): Promise<Spellings[]> {
  const joined = words.map((word, at) => joinedWith(word, words[at + 1]?.text));
  const unhyphenated = words.map(({ text, isRequired }) => (isRequired ? withoutHyphens(text) : null));
  const splits = words.map(({ text, isRequired }) =>
    isRequired ? splitsOf(text).map((split) => alternative("phrase", split)) : [],
  );
  const asWord = (text: string | null) => (text === null ? [] : alternative("word", text));
  const documents = await library.documentsOf([...[...joined, ...unhyphenated].flatMap(asWord), ...splits.flat()]);
  const having = (text: string | null) => (text === null ? 0 : documents(alternative("word", text)));
  const pairAt = (at: number) => alternative("phrase", `${words[at].text} ${words[at + 1].text}`);
  const apart = await library.documentsOf(joined.flatMap((text, at) => (having(text) > 0 ? pairAt(at) : [])));

  const spellings = words.map((): Spellings => ({ weight: 1, others: [] }));
  for (const [at, word] of words.entries()) {
    const { others } = spellings[at];
    const [whole, plain] = [joined[at], unhyphenated[at]];
    if (plain !== null && having(plain) > 0) others.push(alternative("word", plain));
    const [split] = splits[at].toSorted((a, b) => documents(b) - documents(a));
    if (split && documents(split) > word.documents * LEAST_SHARE) others.push(split);
    if (whole === null || having(whole) === 0 || having(whole) <= apart(pairAt(at)) * LEAST_SHARE) continue;
    const isOneWord = apart(pairAt(at)) < having(whole) * LEAST_SHARE;
    for (const half of [spellings[at], spellings[at + 1]]) {
      half.others.push(alternative("word", whole, isOneWord ? 1 : VARIANTS.writtenJoined));
      if (isOneWord) half.weight = VARIANTS.writtenApart;
    }
  }
  return spellings;
}

/** Returns two words as one, or null if they cannot be joined. The second may be a function word, as in `log out`. */
export function joinedWith({ text, isRequired }: TypedWord, next = ""): string | null {
  return isRequired && text.length > 1 && WORD.test(text) && WORD.test(next) ? fold(text + next) : null;
}

export function withoutHyphens(word: string): string | null {
  return HYPHENATED.test(word) ? fold(word.replaceAll("-", "")) : null;
}

/** Returns each way to write a word as two. A camelCase word gets none, since its parts are searched for already. */
export function splitsOf(word: string, shortestSecond = SHORTEST_HALF): string[] {
  const text = fold(word);
  if (!/^[\p{sc=Latn}\p{sc=Cyrl}\d]+$/u.test(text) || text.length > LONGEST_WORD || humpsOf(word).length > 1) return [];
  const splits: string[] = [];
  for (let at = SHORTEST_HALF; at <= text.length - (/\D\d$/.test(text) ? 1 : shortestSecond); at++) {
    const splitsNumber = /\d\d/.test(text.slice(at - 1, at + 1));
    if (!splitsNumber) splits.push(`${text.slice(0, at)} ${text.slice(at)}`);
  }
  return splits;
}

/** Returns the alternative that finds a word inside compounds, if the library has German or Dutch documents. */
export function asPartOfCompounds(word: string, endsInPrefix: boolean, library: LibraryWords): Alternative[] {
  const fits = library.languages.some(joinsCompounds) && /^\p{L}+$/u.test(fold(word)) && word.length >= SHORTEST_PART;
  return fits ? [alternative(endsInPrefix ? "partPrefix" : "part", word, VARIANTS.partOfCompound)] : [];
}

/** Splits a German or Dutch compound into two words that some document has separately. Returns null if none does. */
export async function partsOfCompound(word: string, library: LibraryWords): Promise<Alternative | null> {
  if (!library.languages.some(joinsCompounds)) return null;
  // A linking "s" or "n" is the ending of one of the first word's forms.
  const splits = splitsOf(word)
    .filter((split) => split.split(" ").every(({ length }) => length >= SHORTEST_PART))
    .map((split) => alternative("words", split));
  const documents = await library.documentsOf(splits);
  const [best] = splits.toSorted((a, b) => documents(b) - documents(a));
  return best && documents(best) > 0 ? best : null;
}
