import { hasPart, joinsCompounds, needlesOf } from "../../analysis/languages/compound-parts.ts";
import type { Language } from "../../analysis/languages/language-data.ts";
import { formPatterns, stemsOf } from "../../analysis/languages/stems.ts";
import { termText } from "../../index/dictionary.ts";
import { append } from "../../util/lists.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { TermMatcher } from "./term-matcher.ts";
import { ANY_STRING, type Glob, globPattern } from "./wildcard.ts";

/**
 * A set of term numbers in one segment. With `accepts`, a term counts only in the documents for which that returns
 * true.
 */
export interface SegmentTerms {
  readonly terms: readonly number[];
  readonly accepts?: (term: number, document: number) => boolean;
}

const WORD = /^[\p{L}\p{M}']+$/u;

/**
 * Resolves a matcher to terms, including the inflections and compounds of the segment's languages. Their stemmers must
 * be loaded.
 */
export function segmentTerms(segment: OpenSegment, key: string, matcher: TermMatcher, budget: Budget): SegmentTerms {
  const everywhere = segment.matchingTerms(key, matcher, budget);
  if (matcher.kind !== "listed" || segment.languages.length === 0) return { terms: everywhere };
  const postings = segment.postings(key);
  const languagesByTerm = new Map<number, (Language | undefined)[]>();
  const add = (language: Language, glob: Glob, test: (text: string) => boolean) => {
    const candidates = segment.matchingTerms(key, globPattern(glob), budget);
    budget.spend(candidates.length * 100);
    for (const term of candidates) {
      const text = termText(postings, term);
      // An identifier is found by its parts, which are terms too.
      if (WORD.test(text) && test(text)) append(languagesByTerm, term, language);
    }
  };
  const { inflectionsOf: word, partOfCompound: part } = matcher;
  for (const language of segment.languages) {
    if (word !== undefined) {
      const stems = stemsOf(word, language);
      const isForm = (text: string) => text !== word && stemsOf(text, language).some((stem) => stems.includes(stem));
      for (const { prefix, infix } of formPatterns(word, language))
        add(language, infix === "" ? [prefix, ANY_STRING] : [prefix, ANY_STRING, infix, ANY_STRING], isForm);
    }
    if (part && joinsCompounds(language)) {
      for (const needle of needlesOf(part.text, language))
        add(language, [ANY_STRING, needle, ANY_STRING], (text) =>
          hasPart(text, part.text, part.endsInPrefix, language),
        );
    }
  }
  for (const term of everywhere) languagesByTerm.delete(term);
  return {
    terms: [...everywhere, ...languagesByTerm.keys()],
    accepts: (term, document) => languagesByTerm.get(term)?.includes(segment.documents[document].language) ?? true,
  };
}
