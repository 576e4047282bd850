// Implements the pass that every search makes: it walks each segment of a slice, applies the facet filters to the
// matches, and gives the result to a collector.

import type { Candidate, Collector, ColumnFacet } from "./collectors/collector.ts";
import type { ClauseCursor } from "./cursors/cursor.ts";
import { CursorFactory } from "./cursors/cursor-factory.ts";
import { facetFilters } from "./filters.ts";
import { planFor, projectsKey } from "./plan/plan-cache.ts";
import type { QuerySpec } from "./plan/planner.ts";
import type { Statistics } from "./ranking/bm25.ts";
import { Ranker, type ScoredSection } from "./ranking/ranker.ts";
import type { FacetName, SearchRequest } from "./request.ts";
import { findSavedSearchHits } from "./saved-search-hits.ts";
import { forEachMatch, type Slice } from "./slice.ts";

/**
 * A request that is ready to run: a plain query has been interpreted, and the statistics of the whole library are
 * known.
 */
export interface PreparedRequest extends SearchRequest, QuerySpec {
  readonly completesLastWord: boolean;
  readonly statistics: Statistics;
}

const NO_LABELS: readonly string[] = [];

/**
 * Searches one slice, and returns the collector's result for it. Without `tracksMatches`, hits carry no fields or
 * labels.
 */
export async function collect<Result>(
  slice: Slice,
  request: PreparedRequest,
  collector: Collector<Result>,
  tracksMatches = true,
): Promise<Result> {
  const planned = planFor(request);
  const { columns: savedSearches } = await findSavedSearchHits(slice, request.savedSearches, request.projects);
  const projects = projectsKey(request);
  const needsLabels = tracksMatches && planned.hasLabels;
  const running = collector.start();

  await slice.budget.each(slice.views, (view) => {
    const { segment } = view;
    const column = (facet: ColumnFacet) => segment.column(facet, projects, savedSearches.get(segment));
    const filters = facetFilters(request, column);
    const needsFields = tracksMatches || filters.some(({ facet }) => facet === "field");
    const ranker = new Ranker(segment, planned);
    const cursors = new CursorFactory(segment, slice.budget, request.statistics);
    const hits: Candidate[] = [];
    const partial: Candidate[] = [];
    const nearMisses = new Map(filters.map(({ facet }) => [facet, [] as Candidate[]]));
    forEachMatch(view, planned.plan, cursors, (cursor) => {
      const { document } = cursor;
      const fields = needsFields ? cursor.fields() : 0;
      const missing = cursor.missing();
      let missed: FacetName | null = null;
      for (const filter of filters) {
        if (filter.passes(document, fields)) continue;
        if (missed || missing.length > 0) return;
        missed = filter.facet;
      }
      if (missed) nearMisses.get(missed)?.push({ document, maxScore: 0, missing, fields, labels: NO_LABELS });
      else
        (missing.length > 0 ? partial : hits).push({
          document,
          maxScore: ranker.maxScore(cursor),
          missing,
          fields,
          labels: needsLabels ? labelsOf(cursor) : NO_LABELS,
        });
    });
    if (hits.length + partial.length === 0 && filters.length === 0) return;
    const rank = (only: readonly number[]) => {
      const ranked: ScoredSection[][] = [];
      forEachMatch({ ...view, only }, planned.plan, cursors, (cursor) => ranked.push(ranker.rank(cursor)));
      return ranked;
    };
    running.collect({
      segment,
      hits,
      partial,
      nearMisses,
      rank,
      column,
      mentions: () => segment.projects(projects).names,
    });
  });
  return running.finish();
}

function labelsOf(cursor: ClauseCursor): string[] {
  const labels: string[] = [];
  cursor.report({ labels });
  return labels;
}
