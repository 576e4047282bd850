import type { Counts } from "../answer.ts";
import type { FacetColumn } from "../columns.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { FieldSet } from "../plan/plan.ts";
import type { ScoredSection } from "../ranking/ranker.ts";
import type { FacetName } from "../request.ts";

/** A document that the query matched. */
export interface Candidate {
  readonly document: number;
  /** None of its rows scores more. Of exact text, it is the score. */
  readonly maxScore: number;
  /** The places of the required words that it lacks. */
  readonly missing: readonly number[];
  readonly fields: FieldSet;
  readonly labels: readonly string[];
}

export type ColumnFacet = Exclude<FacetName, "field">;

/** What the one pass over a segment found. */
export interface SegmentHits {
  readonly segment: OpenSegment;
  readonly hits: readonly Candidate[];
  /** By facet: the matches that only its choices keep from being hits. */
  readonly nearMisses: ReadonlyMap<FacetName, readonly Candidate[]>;
  /** The documents that pass the filters and have only some of a plain query's words. They count in no figure. */
  readonly partial: readonly Candidate[];
  /** Scores the sections of some candidates, which must be in order. It reads their positions. */
  rank(documents: readonly number[]): ScoredSection[][];
  column(facet: ColumnFacet): FacetColumn;
  mentions(): FacetColumn;
}

/** Gathers one result. Each slice gets a fresh state, and `reduce` merges the slices' results into a like one. */
export interface Collector<Result> {
  start(): { collect(found: SegmentHits): void; finish(): Result | Promise<Result> };
  reduce(results: readonly Result[]): Result;
}

/** Several collectors as one, over the same pass. */
export function combine<Results extends object>(
  parts: { [Name in keyof Results]: Collector<Results[Name]> },
): Collector<Results> {
  const names = Object.keys(parts) as (keyof Results)[];
  const gather = (value: (name: keyof Results, index: number) => unknown) =>
    Object.fromEntries(names.map((name, index) => [name, value(name, index)])) as Results;
  return {
    start() {
      const running = names.map((name) => parts[name].start());
      return {
        collect(found) {
          for (const each of running) each.collect(found);
        },
        async finish() {
          const results = await Promise.all(running.map((each) => each.finish()));
          return gather((_, index) => results[index]);
        },
      };
    },
    reduce: (results) => gather((name) => parts[name].reduce(results.map((result) => result[name]))),
  };
}

/** A collector of one table of counts. */
export function counting(count: (found: SegmentHits, counts: Map<string, number>) => void): Collector<Counts> {
  return {
    start() {
      const counts = new Map<string, number>();
      return { collect: (found) => count(found, counts), finish: () => counts };
    },
    reduce: sumCounts,
  };
}

export function addCount(counts: Map<string, number>, key: string, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function sumCounts(tables: readonly Counts[]): Counts {
  if (tables.length === 1) return tables[0];
  const sums = new Map<string, number>();
  for (const table of tables) for (const [key, count] of table) addCount(sums, key, count);
  return sums;
}
