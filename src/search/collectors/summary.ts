// Defines the collectors behind facets, charts and match statistics.

import { zeros } from "../../index/buffers.ts";
import { FIELD_NAMES } from "../../query/tree.ts";
import { sum } from "../../util/lists.ts";
import type { Counts, ProjectCount } from "../answer.ts";
import type { FacetColumn } from "../columns.ts";
import { FACET_NAMES, type FacetName } from "../request.ts";
import {
  type Candidate,
  type Collector,
  type ColumnFacet,
  combine,
  plusCount,
  type SegmentHits,
  tabulating,
} from "./collector.ts";
import type { TopRows } from "./top-rows.ts";

function summing(amountOf: (found: SegmentHits) => number): Collector<number> {
  return {
    start() {
      let total = 0;
      return {
        collect(found) {
          total += amountOf(found);
        },
        finish: () => total,
      };
    },
    reduce: sum,
  };
}

const totalHits = summing(({ hits }) => hits.length);

/** Sums the hits' scores. It is meaningful only for exact text, where it gives the number of occurrences. */
const totalScore = summing(({ hits }) => hits.reduce((total, { maxScore }) => total + maxScore, 0));

/** Returns the documents that a facet counts: the hits, and those that only its own filter keeps out. */
function countedFor(facet: FacetName, { hits, nearMisses }: SegmentHits): readonly Candidate[] {
  const missed = nearMisses.get(facet);
  return missed ? [...hits, ...missed] : hits;
}

function facetCounts(facet: ColumnFacet): Collector<Counts> {
  return tabulating(plusCount, (found, add) => tally(found.column(facet), countedFor(facet, found), add));
}

const timelineCounts = tabulating(plusCount, (found, add) => tally(found.column("date"), found.hits, add));

const fieldCounts = tabulating(plusCount, (found, add) => {
  const documents = zeros(FIELD_NAMES.length);
  for (const { fields } of countedFor("field", found)) {
    for (let rest = fields; rest !== 0; rest &= rest - 1) documents[31 - Math.clz32(rest & -rest)]++;
  }
  for (let bit = 0; bit < documents.length; bit++) if (documents[bit] > 0) add(FIELD_NAMES[bit], documents[bit]);
});

const labelCounts = tabulating(plusCount, ({ hits }, add) => {
  for (const { labels } of hits) for (let index = 0; index < labels.length; index++) add(labels[index], 1);
});

function projectCounts(columnOf: (found: SegmentHits) => FacetColumn) {
  return tabulating<ProjectCount>(
    (a, b) => ({ mentions: a.mentions + b.mentions, documents: a.documents + b.documents }),
    (found, add) =>
      tally(columnOf(found), found.hits, (name, documents, mentions) => add(name, { mentions, documents })),
  );
}

/** The working memory of `tally`, which leaves it all zeros. */
let scratch = new Uint32Array(1024);

/** Reports each value that some candidate has, with its number of documents and its total amount. */
function tally(
  { values, starts, cells, amounts }: FacetColumn,
  candidates: readonly Candidate[],
  report: (value: string, documents: number, amount: number) => void,
): void {
  if (cells.length === 0) return;
  if (scratch.length < values.length * 2) scratch = new Uint32Array(values.length * 4);
  const sums = scratch;
  const touched: number[] = [];
  for (const { document } of candidates) {
    for (let cell = starts[document], end = starts[document + 1]; cell < end; cell++) {
      const value = cells[cell];
      sums[value * 2] += amounts[cell];
      if (sums[value * 2 + 1]++ === 0) touched.push(value);
    }
  }
  for (const value of touched) {
    report(values[value], sums[value * 2 + 1], sums[value * 2]);
    sums[value * 2] = 0;
    sums[value * 2 + 1] = 0;
  }
}

const facetCollectors = Object.fromEntries(
  FACET_NAMES.map((facet) => [facet, facet === "field" ? fieldCounts : facetCounts(facet)]),
) as Record<FacetName, Collector<Counts>>;

/** Collects the first rows together with everything that is counted over all hits. */
export function rowsAndSummary(rows: Collector<TopRows>) {
  return combine({
    top: rows,
    total: totalHits,
    totalScore,
    facets: combine(facetCollectors),
    projects: projectCounts((found) => found.mentions()),
    projectTree: projectCounts((found) => found.column("project")),
    timeline: timelineCounts,
    labels: labelCounts,
  });
}
