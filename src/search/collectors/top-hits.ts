import type { DocumentRecord } from "../../index/segment.ts";
import { compareNaturally, compareText } from "../../util/lists.ts";
import type { Hit } from "../answer.ts";
import { valuesOf } from "../columns.ts";
import { fieldNames } from "../plan/plan.ts";
import type { SortOrder } from "../request.ts";
import type { Candidate, Collector, SegmentHits } from "./collector.ts";

type Sortable = Pick<Hit, "path" | "title" | "date" | "score">;

interface Contender extends Sortable {
  readonly candidate: Candidate;
  readonly found: SegmentHits;
}

const byScore = (a: Sortable, b: Sortable) => b.score - a.score || compareText(a.path, b.path);

/** Documents without a date come last in both directions. */
const byDate = (direction: number) => (a: Sortable, b: Sortable) =>
  (a.date && b.date ? direction * compareText(a.date, b.date) : Number(!a.date) - Number(!b.date)) || byScore(a, b);

const ORDERS: Record<SortOrder, (a: Sortable, b: Sortable) => number> = {
  relevance: byScore,
  newest: byDate(-1),
  oldest: byDate(1),
  title: (a, b) => compareNaturally(a.title, b.title) || compareText(a.path, b.path),
};

/** The first `limit` hits. */
export function topHits(order: SortOrder, limit: number): Collector<Hit[]> {
  const compare = ORDERS[order];
  return {
    start() {
      const best: Contender[] = [];
      // The worst hit that is still among the first `limit`. One comparison with it rejects most hits.
      let bar: Contender | undefined;
      const trim = () => {
        best.sort(compare);
        best.length = Math.min(best.length, limit);
        bar = best[limit - 1];
      };
      return {
        collect(found) {
          for (const candidate of found.hits) {
            if (bar && order === "relevance" && candidate.score < bar.score) continue;
            const { path, title, date } = found.segment.documents[candidate.document];
            const contender = { path, title, date, score: candidate.score, candidate, found };
            if (bar && compare(contender, bar) > 0) continue;
            if (best.push(contender) >= limit * 2) trim();
          }
        },
        finish() {
          trim();
          return best.map(({ candidate, found }) =>
            toHit(found.segment.documents[candidate.document], candidate, found),
          );
        },
      };
    },
    reduce: (lists) => (lists.length === 1 ? lists[0] : lists.flat().sort(compare).slice(0, limit)),
  };
}

function toHit(record: DocumentRecord, { document, score, fields, labels }: Candidate, found: SegmentHits): Hit {
  const { path, title, authors, date, keywords } = record;
  const projects = valuesOf(found.mentions(), document).sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  const savedSearches = valuesOf(found.column("set"), document).map(([name]) => name);
  return {
    path,
    title,
    score,
    authors,
    date,
    keywords,
    includedBy: found.segment.links[document].includedBy ?? [],
    projects: new Map(projects),
    fields: fieldNames(fields),
    labels,
    savedSearches,
  };
}
