// Defines how the engine reaches the index of a built site, which is fetched in chunks. A search step records the
// chunks that it lacks in its `Budget` and carries on without them. Its result is then discarded, the chunks are
// fetched together, and the step runs again.

import type { Postings } from "../index/segment.ts";
import type { Budget } from "./budget.ts";
import type { TermMatcher } from "./terms/term-matcher.ts";

/** Names the tables of `Postings` that say where a document's regions and field sections end. */
export type BoundsTable = "regions" | "fieldSections";

/**
 * A segment that is only partly loaded. Each `missing…` method returns the names of the chunks that must be fetched
 * first.
 */
export interface RemoteSegment {
  /** Returns the default analyzer's postings, with only the terms and bounds that have arrived so far. */
  postings(): Postings;
  missingTerms(matcher: TermMatcher, budget: Budget): readonly string[];
  missingBounds(table: BoundsTable, document: number): readonly string[];
  /** Returns the chunks that are needed for the `includes` and `linksTo` of the documents' links. */
  missingTargets(): readonly string[];
  fetch(chunks: readonly string[], signal?: AbortSignal): Promise<void>;
  /** The build works these out in advance, since that takes texts from all over the library. */
  readonly likelyFoundations: readonly string[];
}
