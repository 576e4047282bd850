// Joins and splits typed words as the library's own documents do: `ref log` finds reflog, and `wifi` Wi-Fi.

import { fold } from "../../analysis/fold.ts";
import { humpsOf } from "../../analysis/identifier-parts.ts";
import type { LibraryWords } from "./library-words.ts";

const SHORTEST_PART = 2;
const LONGEST_WORD = 30;

/** Another spelling counts when it is in at least this share of the documents that the typed one is in. */
const LEAST_SHARE = 0.25;

const WORD = /^[\p{L}\p{N}]+$/u;
const HYPHENATED = /^\p{L}+(?:-[\p{L}\p{N}]+)+$/u;

/** One thing that a hit must have. */
export interface Requirement {
  /** As they were typed, or corrected. */
  readonly words: readonly string[];
  /** Queries for other spellings, any of which will do instead. */
  readonly alternatives: readonly string[];
  /** Whether two words are taken for one, and so must stand side by side. */
  readonly isOneWord?: boolean;
}

/** The words that are not optional, each alone or with the next one. A particle joins too, as in `log out`. */
export async function withCompounds(
  words: readonly string[],
  isOptional: (word: string) => boolean,
  documentsOf: (word: string) => number,
  library: LibraryWords,
): Promise<Requirement[]> {
  const joinedWithNext = words.map((word, at) =>
    !isOptional(word) && WORD.test(word) && WORD.test(words[at + 1] ?? "") && word.length > 1
      ? fold(word + words[at + 1])
      : null,
  );
  const unhyphenated = (word: string) => (HYPHENATED.test(word) ? [fold(word.replaceAll("-", ""))] : []);
  const required = words.filter((word) => !isOptional(word));
  const exact = (spelling: string) => `"${spelling}"`;
  const joins = [...joinedWithNext.flatMap((joined) => joined ?? []), ...required.flatMap(unhyphenated)];
  const counts = await library.count([...joins, ...required.flatMap(splitsOf).map(exact)]);
  const countOf = (query: string | null) => (query === null ? 0 : (counts.get(query) ?? 0));
  const pairAt = (at: number) => exact(fold(`${words[at]} ${words[at + 1]}`));
  const apart = await library.count(joinedWithNext.flatMap((joined, at) => (countOf(joined) > 0 ? pairAt(at) : [])));

  const requirements: Requirement[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const joined = joinedWithNext[at];
    if (isOptional(word)) continue;
    const asTyped = joined === null ? 0 : (apart.get(pairAt(at)) ?? 0);
    if (
      joined !== null &&
      countOf(joined) > asTyped * LEAST_SHARE &&
      countOf(joined) >= countOf(joinedWithNext[at + 1] ?? null)
    ) {
      // Where the library nearly always joins the two, each by itself means something else.
      const isOneWord = asTyped < countOf(joined) * LEAST_SHARE;
      requirements.push({ words: [word, words[++at]], alternatives: [joined], isOneWord });
      continue;
    }
    const [split] = splitsOf(word)
      .map(exact)
      .sort((a, b) => countOf(b) - countOf(a));
    const isCommon = split !== undefined && countOf(split) > documentsOf(word) * LEAST_SHARE;
    const alternatives = [...unhyphenated(word).filter((each) => countOf(each) > 0), ...(isCommon ? [split] : [])];
    requirements.push({ words: [word], alternatives });
  }
  return requirements;
}

/** Each way to write it as two words. A word that has humps is found by those already. */
function splitsOf(word: string): string[] {
  const text = fold(word);
  if (!/^[\p{sc=Latn}\p{sc=Cyrl}\d]+$/u.test(text) || text.length > LONGEST_WORD || humpsOf(word).length > 1) return [];
  const splits: string[] = [];
  for (let at = SHORTEST_PART; at <= text.length - (/\D\d$/.test(text) ? 1 : SHORTEST_PART); at++) {
    const splitsNumber = /\d\d/.test(text.slice(at - 1, at + 1));
    if (!splitsNumber) splits.push(`${text.slice(0, at)} ${text.slice(at)}`);
  }
  return splits;
}
