import type { Language } from "../../analysis/languages/language-data.ts";
import { stemsOf } from "../../analysis/languages/stems.ts";
import { candidateTerms, termText } from "../../index/dictionary.ts";
import type { Postings } from "../../index/segment.ts";
import { append } from "../../util/lists.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { TermMatcher } from "./term-matcher.ts";
import { matchingTerms } from "./term-matcher.ts";

/** Some terms of a segment. With `accepts`, not each of them counts in every document. */
export interface SegmentTerms {
  readonly terms: readonly number[];
  readonly accepts?: (term: number, document: number) => boolean;
}

/** A stemmer may change the last letters of a stem, so its forms are looked for under a shorter prefix. */
const SHORTEST_PREFIX = 3;

/** The stemmers of the segment's languages must be loaded. */
export function segmentTerms(
  segment: OpenSegment,
  postings: Postings,
  matcher: TermMatcher,
  budget: Budget,
): SegmentTerms {
  const everywhere = matchingTerms(postings, matcher, budget);
  const word = matcher.kind === "listed" && segment.languages.length > 0 ? matcher.formsOf : undefined;
  if (word === undefined) return { terms: everywhere };
  const languagesByTerm = new Map<number, (Language | undefined)[]>();
  for (const language of segment.languages) {
    for (const stem of stemsOf(word, language)) {
      const candidates = candidateTerms(postings, stem.slice(0, Math.max(SHORTEST_PREFIX, stem.length - 2)), "");
      budget.spend(candidates.length * 100);
      for (const term of candidates) {
        const text = termText(postings, term);
        if (text !== word && stemsOf(text, language).includes(stem)) append(languagesByTerm, term, language);
      }
    }
  }
  for (const term of everywhere) languagesByTerm.delete(term);
  return {
    terms: [...everywhere, ...languagesByTerm.keys()],
    accepts: (term, document) => languagesByTerm.get(term)?.includes(segment.documents[document].language) ?? true,
  };
}
