// Expands each typed word into the alternatives that may match in its place: its other spellings, its completions or
// its correction.

import { fold } from "../../analysis/fold.ts";
import type { Correction } from "../answer.ts";
import { type Alternative, alternative, type RankingPhrase, type RequiredWord } from "../plan/plain-query.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { asPartOfCompounds, otherSpellings, partsOfCompound, type Spellings, type TypedWord } from "./compounds.ts";
import { halfTypedSpellings, halfTypedWeights, joinedCompletion } from "./half-typed.ts";
import type { LibraryWords } from "./library-words.ts";

/** Each correction costs a scan of the dictionary, so a pasted page gets only this many. */
const MAX_CORRECTIONS = 8;
/** The correction of a shorter word is only offered, since such a word is one edit away from many others. */
const SHORTEST_CORRECTED = 5;
/** A longer query is taken for pasted prose, so its words are not joined, split or paired with function words. */
export const MAX_WORDS_OF_SHORT_QUERY = 12;

export const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const LETTERS = /^\p{L}+$/u;
export const ENDS_IN_WORD = /[\p{L}\p{N}]\p{M}*[._-]?$/u;

export class WordExpander {
  readonly required: RequiredWord[] = [];
  /** The required words without the alternatives for a half-typed word, unless the library has only its completions. */
  readonly finished: RequiredWord[] = [];
  /** All words in the order typed, each as the index of a required word or as a function word. */
  readonly places: RankingPhrase["words"][number][] = [];
  readonly corrected: Correction[] = [];
  /** The corrections that are offered to the user but not applied. */
  readonly uncertainCorrections: Correction[] = [];
  readonly added: string[] = [];
  completed: string | null = null;
  private corrections = 0;

  constructor(
    private readonly words: readonly TypedWord[],
    /** Whether the last word is half typed. */
    private readonly endsInPrefix: boolean,
    private readonly library: LibraryWords,
    private readonly selection: FieldSelection,
  ) {}

  async expand(): Promise<void> {
    const { words, endsInPrefix, library } = this;
    const hasCompounds = words.length <= MAX_WORDS_OF_SHORT_QUERY;
    const spellings = hasCompounds ? await otherSpellings(words, library) : [];
    const lastRequired = words.findLastIndex(({ isRequired }) => isRequired);
    const last = words.length - 1;
    const joined = endsInPrefix ? await joinedCompletion(words[last - 1], words[last], library) : [];
    const placeOf = new Map<string, number>();
    for (const [at, word] of words.entries()) {
      const isHalfTyped = endsInPrefix && at === last;
      const earlier = placeOf.get(word.text);
      if (!word.isRequired) this.places.push(alternative(isHalfTyped ? "prefix" : "phrase", word.text));
      else if (earlier !== undefined) this.places.push(earlier);
      else {
        placeOf.set(word.text, this.required.length);
        this.places.push(this.required.length);
        const { weight, others: spelled } = spellings[at] ?? { weight: 1, others: [] };
        const factors = isHalfTyped ? await halfTypedWeights(words[at - 1], word, library) : null;
        const known = { weight: weight * (factors?.own ?? 1), others: spelled };
        const parts = hasCompounds ? asPartOfCompounds(word.text, false, library) : [];
        const whileTyped = factors ? await halfTypedSpellings(word, weight * factors.completions, library) : [];
        const mayComplete =
          isHalfTyped || (at === lastRequired && known.others.length === 0 && mayBeUnfinished(word.text));
        const own = await this.expandWord(word, known, parts, whileTyped, mayComplete);
        const [{ text }, ...others] = own;
        this.added.push(...others.map((each) => each.text));
        this.finished.push({ text, alternatives: [...own, ...parts] });
        // A half-typed part of a compound finds all that the whole one does.
        const more = [...(isHalfTyped ? whileTyped : parts), ...(at >= last - 1 ? joined : [])];
        this.required.push({ text, alternatives: [...own, ...more] });
      }
    }
  }

  /**
   * Returns the alternative for the word itself, which may be a prefix or a correction, followed by its other
   * spellings.
   */
  private async expandWord(
    word: TypedWord,
    { weight, others }: Spellings,
    parts: readonly Alternative[],
    whileTyped: readonly Alternative[],
    mayComplete: boolean,
  ): Promise<Alternative[]> {
    const { text } = word;
    const asTyped = [alternative("word", text, weight), ...others];
    if (word.documents > 0) return asTyped;
    const prefix = alternative("prefix", text);
    if (mayComplete && (await this.hasAny([prefix]))) {
      if (others.length === 0) this.completed = text;
      return [prefix, ...others];
    }
    if (word.isInSynonyms || others.length > 0 || (await this.hasAny([...parts, ...whileTyped.filter(isWholeWord)])))
      return asTyped;
    if (this.corrections++ >= MAX_CORRECTIONS) return asTyped;
    const read = await this.correction(text);
    if (read !== null) return [alternative("word", read)];
    const apart = await partsOfCompound(text, this.library);
    return apart ? [...asTyped, apart] : asTyped;
  }

  private async hasAny(alternatives: readonly Alternative[]): Promise<boolean> {
    return (await this.library.present(alternatives)).length > 0;
  }

  /**
   * Returns the correction to apply, or null. A number is never corrected, since another number means another thing. A
   * leading symbol is kept.
   */
  private async correction(typed: string): Promise<string | null> {
    const [, symbol, bare] = /^([^\p{L}\p{N}]*)(.*)$/su.exec(typed) ?? [];
    if (UNSPACED.test(bare) || !/\p{L}{3}/u.test(bare) || (/\d/.test(bare) && !LETTERS.test(bare.slice(-1))))
      return null;
    const term = fold(bare);
    const spelling = await this.library.likeliestSpelling(term, this.selection);
    if (spelling === null || spelling === term) return null;
    const isUncertain = term.length < SHORTEST_CORRECTED || spelling[0] !== term[0];
    (isUncertain ? this.uncertainCorrections : this.corrected).push({ typed, read: symbol + spelling });
    return isUncertain ? null : symbol + spelling;
  }
}

/**
 * Tells whether more letters could follow. An emoji or `C++` is whole as typed, and each Chinese character is a word.
 */
export function mayBeUnfinished(word: string): boolean {
  return ENDS_IN_WORD.test(word) && !UNSPACED.test(word);
}

/** A typing mistake often starts like two words, so only a whole word keeps it from being corrected. */
function isWholeWord({ kind, text }: Alternative): boolean {
  return kind === "phrase" || kind === "partPrefix" || (kind === "prefix" && !text.includes(" "));
}
