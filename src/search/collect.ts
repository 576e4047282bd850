// The one way to search: a pass over each segment of a slice, whose hits go to a collector.
import type { Statistics } from "./bm25.ts";
import type { Candidate, Collector, ColumnFacet, SegmentHits } from "./collectors/collector.ts";
import type { ClauseCursor } from "./cursors/cursor.ts";
import { type FieldSet, fieldBit } from "./plan/plan.ts";
import { planFor, projectsKey } from "./plan/plan-cache.ts";
import { FACET_NAMES, type FacetName, type SearchRequest } from "./request.ts";
import { findSavedSearchHits } from "./saved-search-hits.ts";
import { forEachMatch, type Slice } from "./slice.ts";

/** A request, with the statistics of the whole library that its scores need. */
export interface PreparedRequest extends SearchRequest {
  readonly completesLastWord: boolean;
  readonly statistics: Statistics;
}

interface FacetFilter {
  readonly facet: FacetName;
  passes(document: number, fields: FieldSet): boolean;
}

const NO_LABELS: readonly string[] = [];

/** Without `tracksMatches`, hits carry no fields or labels. */
export async function collect<Result>(
  slice: Slice,
  request: PreparedRequest,
  collector: Collector<Result>,
  tracksMatches = true,
): Promise<Result> {
  const planned = planFor(request);
  const context = await slice.context(planned, request.statistics);
  const { columns: savedSearches } = await findSavedSearchHits(slice, request.savedSearches, request.projects);
  const projects = projectsKey(request);
  const chosenFacets = FACET_NAMES.filter((facet) => request.choices[facet]?.length);
  const needsFields = tracksMatches || chosenFacets.includes("field");
  const needsLabels = tracksMatches && planned.hasLabels;
  const running = collector.start();

  await slice.budget.each(slice.views, (view) => {
    const { segment } = view;
    const column = (facet: ColumnFacet) => {
      if (facet === "project") return segment.projects(projects).tree;
      return facet === "set" ? (savedSearches.get(segment) ?? segment.emptyColumn) : segment.metadata(facet);
    };
    const filters = chosenFacets.map((facet) => createFilter(facet, request.choices[facet] ?? [], column));
    const hits: Candidate[] = [];
    const nearMisses = new Map(chosenFacets.map((facet) => [facet, [] as Candidate[]]));
    forEachMatch(view, planned.plan, context, (cursor) => {
      const { document } = cursor;
      const fields = needsFields ? cursor.fields() : 0;
      let missed: FacetName | null = null;
      for (const filter of filters) {
        if (filter.passes(document, fields)) continue;
        if (missed) return;
        missed = filter.facet;
      }
      if (missed) nearMisses.get(missed)?.push({ document, score: 0, fields, labels: NO_LABELS });
      else hits.push({ document, score: cursor.score(), fields, labels: needsLabels ? labelsOf(cursor) : NO_LABELS });
    });
    if (hits.length === 0 && filters.length === 0) return;
    running.collect({ segment, hits, nearMisses, column, mentions: () => segment.projects(projects).names });
  });
  return running.finish();
}

function labelsOf(cursor: ClauseCursor): string[] {
  const labels: string[] = [];
  cursor.report({ labels });
  return labels;
}

function createFilter(facet: FacetName, chosen: readonly string[], column: SegmentHits["column"]): FacetFilter {
  if (facet === "field") {
    const wanted = chosen.reduce((fields, name) => fields | fieldBit(name), 0);
    return { facet, passes: (_, fields) => (fields & wanted) !== 0 };
  }
  const { values, starts, cells } = column(facet);
  const isChosen = values.map((value) => chosen.includes(value));
  return {
    facet,
    passes(document) {
      for (let cell = starts[document]; cell < starts[document + 1]; cell++) if (isChosen[cells[cell]]) return true;
      return false;
    },
  };
}
