// Implements "Did you mean" for a query with syntax: each word that no document has is replaced by its likeliest
// spelling.

import { analyzerFor } from "../analysis/analyzers.ts";
import { quoteValue } from "../query/print.ts";
import type { PlannedQuery } from "./plan/plan.ts";
import type { LibraryWords } from "./smart/library-words.ts";

const MAX_WORDS = 8;

/** Returns the respelled query, or null if no word changes. */
export async function respell(
  query: string,
  { words }: PlannedQuery,
  libraryWords: LibraryWords,
): Promise<string | null> {
  let respelled = query;
  // Words are replaced from the end, so that the offsets of the earlier ones stay valid.
  for (const { source, selection } of words.slice(0, MAX_WORDS).reverse()) {
    const typed = analyzerFor(selection.spec).fold(source.text);
    const best = await libraryWords.likeliestSpelling(typed, selection);
    if (best !== null && best !== typed)
      respelled = respelled.slice(0, source.start) + quoteValue(best) + respelled.slice(source.end);
  }
  return respelled === query ? null : respelled;
}
