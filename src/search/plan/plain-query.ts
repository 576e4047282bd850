// Defines the smart mode's form of a plain query: the words that a hit must have, and the phrases that only affect
// ranking.

export interface PlainQuery {
  readonly required: readonly RequiredWord[];
  readonly ranking: readonly RankingPhrase[];
}

export interface RequiredWord {
  /** The word as it was typed, or its correction. */
  readonly text: string;
  /** The word matches if any of these does, and their scores add up. The first is the word itself. */
  readonly alternatives: readonly Alternative[];
  /**
   * The configured synonyms of the word, which match in its place. As in Lucene's SynonymQuery, they are scored with it as
   * one term that is as common as the most common of them, so that a rare synonym cannot outrank the word itself.
   */
  readonly synonyms?: { readonly alternatives: readonly Alternative[]; readonly documents: number };
}

export interface Alternative {
  /**
   * - `word`: a bare word, with its inflections
   * - `withSymbol`: a word only where it has the symbol that it starts with, as in `-jar`
   * - `phrase`: exact words in a row
   * - `words`: bare words anywhere in the document
   * - `prefix`: words in a row, the last of them half typed
   * - `completions`: the longer words that a word starts, besides its inflections
   * - `part`, `partPrefix`: a word, or a half-typed one, within a German or Dutch compound
   */
  readonly kind: "word" | "withSymbol" | "phrase" | "words" | "prefix" | "completions" | "part" | "partPrefix";
  readonly text: string;
  /** A factor on the alternative's score. */
  readonly weight: number;
}

/** A phrase that adds to the score where it occurs. It does not affect what matches, and is not marked. */
export interface RankingPhrase {
  /** Each item is the index of a required word, or an alternative that finds a function word. */
  readonly words: readonly (number | Alternative)[];
  readonly weight: number;
  /** Set when these are all the words of the query. A heading that has them and no others then ranks higher. */
  readonly isWholeQuery?: true;
}

export function alternative(kind: Alternative["kind"], text: string, weight = 1): Alternative {
  return { kind, text, weight };
}

/** Returns a query that requires each of the alternatives, and has no ranking phrases. */
export function requiring(alternatives: readonly Alternative[]): PlainQuery {
  return { required: alternatives.map((each) => ({ text: each.text, alternatives: [each] })), ranking: [] };
}
