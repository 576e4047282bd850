// Finds the documents that each saved search matches. A segment never changes, so each search runs only once on each
// segment.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type Budget, TimeLimitError } from "./budget.ts";
import { buildColumn, type FacetColumn } from "./columns.ts";
import { CursorFactory } from "./cursors/cursor-factory.ts";
import { facetFilters } from "./filters.ts";
import type { OpenSegment } from "./open-segment.ts";
import { planFor, projectsKey, queryKey } from "./plan/plan-cache.ts";
import type { QuerySpec } from "./plan/planner.ts";
import type { SavedSearch } from "./request.ts";
import { forEachMatch, type Slice } from "./slice.ts";

const NONE_DELETED: ReadonlySet<number> = new Set();

/** Results of searches that are no longer asked about are dropped once there are this many. */
const MAX_UNUSED = 100;

/**
 * A saved search that timed out is suspended for this long, so that it does not delay every search. Each further
 * time-out doubles the wait.
 */
const FIRST_BACKOFF_MILLISECONDS = 10_000;

export interface SavedSearchHits {
  /**
   * Gives each segment's column of the saved searches that its documents match. It is empty if there are no saved
   * searches.
   */
  readonly columns: ReadonlyMap<OpenSegment, FacetColumn>;
  /** The saved searches that passed the time limit, and so lack some of their documents. */
  readonly tooSlow: readonly string[];
}

/**
 * Runs the saved searches whose results are not cached. Each has a time limit of its own, and its result is cached even
 * if the rest is cancelled. With `retries`, searches that timed out run again once their wait is over.
 */
export async function findSavedSearchHits(
  slice: Slice,
  searches: readonly SavedSearch[],
  projects: ProjectSettings,
  { retries = false } = {},
): Promise<SavedSearchHits> {
  if (searches.length === 0) return { columns: new Map(), tooSlow: [] };
  const specs = searches.map((search) => ({ ...search, projects }));
  const keys = specs.map(savedKey);
  const key = JSON.stringify([keys, searches.map(({ name }) => name)]);
  const segments = slice.views.map(({ segment }) => segment);
  const stale = segments.filter(
    ({ savedColumn }) => savedColumn?.key !== key || (retries && savedColumn.tooSlow.length > 0),
  );
  for (let index = 0; stale.length > 0 && index < specs.length; index++) {
    const due = stale.filter(({ savedHits, timeouts }) => {
      const timeout = timeouts.get(keys[index]);
      return !savedHits.has(keys[index]) && (!timeout || (retries && performance.now() >= timeout.retryAt));
    });
    if (due.length > 0) await runSavedSearch(specs[index], due, slice.budget.withOwnLimit());
  }
  slice.budget.throwIfIncomplete();
  const columns = new Map<OpenSegment, FacetColumn>();
  const tooSlow = new Set<string>();
  for (const segment of segments) {
    if (segment.savedColumn?.key !== key || stale.includes(segment))
      segment.savedColumn = { key, ...tabulate(segment, searches, keys) };
    columns.set(segment, segment.savedColumn.column);
    for (const name of segment.savedColumn.tooSlow) tooSlow.add(name);
  }
  return { columns, tooSlow: [...tooSlow] };
}

function savedKey(spec: SavedSearch & QuerySpec): string {
  return `${queryKey(spec)}\n${JSON.stringify([spec.choices, spec.excluded])}`;
}

async function runSavedSearch(spec: SavedSearch & QuerySpec, segments: readonly OpenSegment[], budget: Budget) {
  const key = savedKey(spec);
  const planned = planFor(spec);
  try {
    await budget.each(segments, (segment) => {
      const filters = facetFilters(spec, (facet) => segment.column(facet, projectsKey(spec)));
      const documents: number[] = [];
      forEachMatch({ deleted: NONE_DELETED }, planned.plan, new CursorFactory(segment, budget), (cursor) => {
        if (filters.every((filter) => filter.passes(cursor.document, cursor.fields()))) documents.push(cursor.document);
      });
      if (budget.isComplete) segment.savedHits.set(key, documents);
    });
  } catch (error) {
    if (!(error instanceof TimeLimitError)) throw error;
    for (const { timeouts } of segments.filter(({ savedHits }) => !savedHits.has(key))) {
      const backoff = (timeouts.get(key)?.backoff ?? FIRST_BACKOFF_MILLISECONDS / 2) * 2;
      timeouts.set(key, { backoff, retryAt: performance.now() + backoff });
    }
  }
}

function tabulate({ documents, savedHits }: OpenSegment, searches: readonly SavedSearch[], keys: readonly string[]) {
  const names = documents.map((): string[] => []);
  searches.forEach(({ name }, index) => {
    for (const document of savedHits.get(keys[index]) ?? []) names[document].push(name);
  });
  const tooSlow = searches.filter((_, index) => !savedHits.has(keys[index])).map(({ name }) => name);
  if (savedHits.size > keys.length + MAX_UNUSED) {
    const used = new Set(keys);
    for (const key of savedHits.keys()) if (!used.has(key)) savedHits.delete(key);
  }
  const column = buildColumn(documents.length, (document, add) => {
    for (const name of names[document]) add(name);
  });
  return { column, tooSlow };
}
