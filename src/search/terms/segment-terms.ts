import type { Language } from "../../analysis/languages/language-data.ts";
import { formPatterns, stemsOf } from "../../analysis/languages/stems.ts";
import { termText } from "../../index/dictionary.ts";
import { append } from "../../util/lists.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { TermMatcher } from "./term-matcher.ts";
import { ANY_RUN, globPattern } from "./wildcard.ts";

/** Some terms of a segment. With `accepts`, not each of them counts in every document. */
export interface SegmentTerms {
  readonly terms: readonly number[];
  readonly accepts?: (term: number, document: number) => boolean;
}

const WORD = /^[\p{L}\p{M}']+$/u;

/** The stemmers of the segment's languages must be loaded. */
export function segmentTerms(segment: OpenSegment, key: string, matcher: TermMatcher, budget: Budget): SegmentTerms {
  const everywhere = segment.matchingTerms(key, matcher, budget);
  const word = matcher.kind === "listed" && segment.languages.length > 0 ? matcher.formsOf : undefined;
  if (word === undefined) return { terms: everywhere };
  const postings = segment.postings(key);
  const languagesByTerm = new Map<number, (Language | undefined)[]>();
  for (const language of segment.languages) {
    const stems = stemsOf(word, language);
    for (const { prefix, infix } of formPatterns(word, language)) {
      const pattern = globPattern(infix === "" ? [prefix, ANY_RUN] : [prefix, ANY_RUN, infix, ANY_RUN]);
      const candidates = segment.matchingTerms(key, pattern, budget);
      budget.spend(candidates.length * 100);
      for (const term of candidates) {
        const text = termText(postings, term);
        // An identifier is found by its parts, which are terms too.
        if (text === word || !WORD.test(text)) continue;
        if (stemsOf(text, language).some((stem) => stems.includes(stem))) append(languagesByTerm, term, language);
      }
    }
  }
  for (const term of everywhere) languagesByTerm.delete(term);
  return {
    terms: [...everywhere, ...languagesByTerm.keys()],
    accepts: (term, document) => languagesByTerm.get(term)?.includes(segment.documents[document].language) ?? true,
  };
}
