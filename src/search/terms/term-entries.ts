// Caches the decoded entries of recently searched terms. Each keystroke asks for the query's earlier words again, and
// each step of a search asks for all of them.

import { type Occurrences, readOccurrences } from "../../index/occurrences.ts";
import type { Postings } from "../../index/segment.ts";
import { LruCache } from "../../util/lru-cache.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { segmentTerms } from "./segment-terms.ts";
import { matcherKey, type TermMatcher } from "./term-matcher.ts";

/** This limit keeps the cache to about half the memory of the encoded entries. */
const ENTRIES_PER_BYTE = 1 / 30;
/** The fixed cost of one cached item, in entries. */
const OVERHEAD = 30;

/** The caches are held weakly, since they are useful only for the next few keystrokes. */
const kept = new WeakMap<Postings, WeakRef<LruCache<string, Occurrences>>>();

export function termEntries(
  segment: OpenSegment,
  { key, mask }: FieldSelection,
  matcher: TermMatcher,
  budget: Budget,
): Occurrences {
  const postings = segment.postings(key);
  const read = () => {
    const { terms, accepts } = segmentTerms(segment, key, matcher, budget);
    const entries = readOccurrences(postings, terms, mask, accepts);
    budget.spend(entries.length + 1);
    return entries;
  };
  // A remote segment's postings change as its chunks arrive, so they are not cached.
  if (segment.remote) return read();
  let cache = kept.get(postings)?.deref();
  if (!cache) {
    cache = new LruCache(postings.entries.length * ENTRIES_PER_BYTE, { weigh: ({ length }) => length + OVERHEAD });
    kept.set(postings, new WeakRef(cache));
  }
  return cache.obtain(`${mask} ${matcherKey(matcher)}`, read);
}
