// Implements the first step of a search: each slice counts document frequencies and field lengths, whose sums BM25
// needs.

import { zeros } from "../index/buffers.ts";
import { EntryReader } from "../index/occurrences.ts";
import type { Postings } from "../index/segment.ts";
import { cached } from "../util/memoize.ts";
import type { Budget } from "./budget.ts";
import { sumCounts } from "./collectors/collector.ts";
import { CursorFactory } from "./cursors/cursor-factory.ts";
import type { FieldSelection, Plan, PlannedQuery } from "./plan/plan.ts";
import type { Statistics } from "./ranking/bm25.ts";
import { forEachMatch, type SegmentView, type Slice } from "./slice.ts";
import { segmentTerms } from "./terms/segment-terms.ts";
import type { TermMatcher } from "./terms/term-matcher.ts";

export interface SliceStatistics extends Statistics {
  /**
   * `hasLastWord` says whether a document has the query's last word as typed. If none does, `hasCompletion` says
   * whether one has a word that starts with it.
   */
  readonly hasLastWord: boolean;
  readonly hasCompletion: boolean;
}

export async function collectStatistics(slice: Slice, planned: PlannedQuery): Promise<SliceStatistics> {
  const { views, budget } = slice;
  const documentFrequencies = new Map<string, number>();
  await budget.each(planned.idfTerms, ({ key, selection, terms }) => {
    documentFrequencies.set(key, documentFrequency(slice, selection, terms));
  });
  const fieldTotals = new Map<string, number[]>();
  for (const key of planned.analyzerKeys)
    fieldTotals.set(key, sumLists(views.map((view) => liveFieldTotals(view, key))));
  const documents = views.reduce((sum, { segment, deleted }) => sum + segment.documents.length - deleted.size, 0);

  const { lastWord } = planned;
  const hasLastWord =
    !lastWord || (documentFrequencies.get(lastWord.idfKey) ?? 0) > 0 || matchesAny(slice, lastWord.typed);
  const hasCompletion = !hasLastWord && matchesAny(slice, lastWord.completed);
  return { documents, documentFrequencies, fieldTotals, hasLastWord, hasCompletion };
}

export function reduceStatistics(slices: readonly SliceStatistics[]): SliceStatistics {
  const keys = [...(slices[0]?.fieldTotals.keys() ?? [])];
  return {
    documents: slices.reduce((sum, { documents }) => sum + documents, 0),
    documentFrequencies: sumCounts(slices.map(({ documentFrequencies }) => documentFrequencies)),
    fieldTotals: new Map(keys.map((key) => [key, sumLists(slices.map((each) => each.fieldTotals.get(key) ?? []))])),
    hasLastWord: slices.some(({ hasLastWord }) => hasLastWord),
    hasCompletion: slices.some(({ hasCompletion }) => hasCompletion),
  };
}

/** Counts the live documents that have any of the terms in the selected fields. */
export function documentFrequency({ views, budget }: Slice, selection: FieldSelection, terms: TermMatcher): number {
  return views.reduce((sum, view) => sum + countDocuments(view, selection, terms, budget), 0);
}

function countDocuments(
  { segment, deleted }: SegmentView,
  selection: FieldSelection,
  terms: TermMatcher,
  budget: Budget,
): number {
  const postings = segment.postings(selection.key);
  const { terms: numbers, accepts } = segmentTerms(segment, selection.key, terms, budget);
  if (numbers.length === 0) return 0;
  const entries = new EntryReader(postings);
  const seen = zeros((segment.documents.length >>> 4) + 1);
  let count = 0;
  for (const term of numbers) {
    for (entries.open(term); entries.next(selection.mask); ) {
      const { document } = entries;
      if (accepts && !accepts(term, document)) continue;
      const bit = 1 << (document & 15);
      if ((seen[document >>> 4] & bit) === 0 && (deleted.size === 0 || !deleted.has(document))) count++;
      seen[document >>> 4] |= bit;
    }
  }
  return count;
}

function matchesAny({ views, budget }: Slice, plan: Plan): boolean {
  let isFound = false;
  for (const view of views) {
    forEachMatch(view, plan, new CursorFactory(view.segment, budget), () => {
      isFound = true;
      return false;
    });
    if (isFound) break;
  }
  return isFound;
}

const totalsOfAll = new WeakMap<Postings, number[]>();

function liveFieldTotals({ segment, deleted }: SegmentView, key: string): number[] {
  const postings = segment.postings(key);
  const all = cached(totalsOfAll, postings, () => fieldTotalsOf(postings, segment.documents.keys()));
  if (deleted.size === 0) return all;
  return fieldTotalsOf(postings, deleted).map((gone, index) => all[index] - gone);
}

function fieldTotalsOf({ fieldCount, fieldLengths }: Postings, documents: Iterable<number>): number[] {
  const totals = new Array<number>(fieldCount * 2).fill(0);
  for (const document of documents) {
    for (let field = 0; field < fieldCount; field++) {
      const length = fieldLengths[document * fieldCount + field];
      totals[field * 2] += length;
      totals[field * 2 + 1] += length > 0 ? 1 : 0;
    }
  }
  return totals;
}

export function sumLists(lists: readonly (readonly number[])[]): number[] {
  const sums: number[] = [];
  for (const list of lists)
    for (let index = 0; index < list.length; index++) sums[index] = (sums[index] ?? 0) + list[index];
  return sums;
}
