// "Did you mean", for a query with syntax: each word that no document has gives way to its likeliest spelling.

import { analyzerFor } from "../analysis/analyzers.ts";
import { quoteValue } from "../query/print.ts";
import type { PlannedQuery } from "./plan/plan.ts";
import type { LibraryWords } from "./smart/library-words.ts";

const MAX_WORDS = 8;

/** Null when no word changes. */
export async function respell(
  query: string,
  { words }: PlannedQuery,
  libraryWords: LibraryWords,
): Promise<string | null> {
  let respelled = query;
  // From the end, so that the earlier places stay right.
  for (const { source, selection } of words.slice(0, MAX_WORDS).reverse()) {
    const typed = analyzerFor(selection.spec).fold(source.text);
    const best = await libraryWords.likeliestSpelling(typed, selection);
    if (best !== null && best !== typed)
      respelled = respelled.slice(0, source.start) + quoteValue(best) + respelled.slice(source.end);
  }
  return respelled === query ? null : respelled;
}
