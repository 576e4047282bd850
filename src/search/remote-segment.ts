// A published site's index lies on its host, in chunks. A step of a search notes the chunks that it lacks and goes on
// without them. Its result is then thrown away, and it runs again once they are there.

import type { Postings } from "../index/segment.ts";
import type { Budget } from "./budget.ts";
import type { TermMatcher } from "./terms/term-matcher.ts";

/** The tables of `Postings` that say where a document's blocks and sections end. */
export type BoundsTable = "regions" | "fieldSections";

/** Each `missing…` method gives the names of the chunks that have yet to be fetched. */
export interface RemoteSegment {
  /** The default analyzer's, with the terms and the documents' bounds that have arrived. */
  postings(): Postings;
  missingTerms(matcher: TermMatcher, budget: Budget): readonly string[];
  missingBounds(table: BoundsTable, document: number): readonly string[];
  /** For the `includes` and `linksTo` of the documents' links. */
  missingTargets(): readonly string[];
  fetch(chunks: readonly string[], signal?: AbortSignal): Promise<void>;
  /** Worked out by the build, since it takes texts from all over the library. */
  readonly likelyFoundations: readonly string[];
}
