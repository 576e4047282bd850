// Each key of a query asks for its earlier words again, and each step of a search for all of them. So the rows that were
// last read from a segment's postings are kept.

import { type Occurrences, readOccurrences } from "../../index/occurrences.ts";
import type { Postings } from "../../index/segment.ts";
import { LruCache } from "../../util/lru-cache.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { segmentTerms } from "./segment-terms.ts";
import { matcherKey, type TermMatcher } from "./term-matcher.ts";

/** So the kept rows take at most about half the memory of the entries that they are read from. */
const ENTRIES_PER_BYTE = 1 / 30;
/** What a key and its empty lists weigh, in rows. */
const OVERHEAD = 30;

/** Held weakly, since they are of use only for the next few keys. */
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
  // A remote segment's postings change as its pieces arrive.
  if (segment.remote) return read();
  let cache = kept.get(postings)?.deref();
  if (!cache) {
    cache = new LruCache(postings.entries.length * ENTRIES_PER_BYTE, { weigh: ({ length }) => length + OVERHEAD });
    kept.set(postings, new WeakRef(cache));
  }
  return cache.obtain(`${mask} ${matcherKey(matcher)}`, read);
}
