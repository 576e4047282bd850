import type { Counts } from "../answer.ts";
import type { FacetColumn } from "../columns.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { FieldSet } from "../plan/plan.ts";
import type { ScoredSection } from "../ranking/ranker.ts";
import type { FacetName } from "../request.ts";

/** A document that the query matched. */
export interface Candidate {
  readonly document: number;
  /** An upper bound on the scores of the document's rows. For exact text it is the score itself. */
  readonly maxScore: number;
  /** The indexes of the required words that the document lacks. */
  readonly missing: readonly number[];
  readonly fields: FieldSet;
  readonly labels: readonly string[];
}

export type ColumnFacet = Exclude<FacetName, "field">;

/** The matches in one segment, each list in ascending order of document number. */
export interface SegmentHits {
  readonly segment: OpenSegment;
  readonly hits: readonly Candidate[];
  /**
   * Holds, for each filtered facet, the matches that fail only that facet's filter. They count towards that facet's own
   * values.
   */
  readonly nearMisses: ReadonlyMap<FacetName, readonly Candidate[]>;
  /**
   * The documents that pass the filters but have only some of a plain query's words. They are listed, but never
   * counted.
   */
  readonly partial: readonly Candidate[];
  /**
   * Returns the scored sections of each document, best first. The documents must be candidates, in ascending order.
   * This reads positions, so it is costly.
   */
  rank(documents: readonly number[]): ScoredSection[][];
  column(facet: ColumnFacet): FacetColumn;
  /** Returns the column of project mentions by whole name. */
  mentions(): FacetColumn;
}

/**
 * Gathers one result from the matches of a search, as a Lucene CollectorManager does.
 *
 * `start` is called once for each slice, possibly in another worker. Its `collect` gets that slice's segments one at a
 * time, though a segment without matches may be skipped, and then `finish` is called once. The result must be plain
 * data that can be posted between workers. `reduce` merges the slices' results, of which there may be none, and its
 * outcome must not depend on how the segments were divided.
 */
export interface Collector<Result> {
  start(): { collect(found: SegmentHits): void; finish(): Result | Promise<Result> };
  reduce(results: readonly Result[]): Result;
}

/** Combines several collectors into one, so that they share a single pass. */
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

/** Adds up two rows of a table that have the same key. */
type Plus<Row> = (a: Row, b: Row) => Row;

/** Makes a collector of one table. `fill` adds the rows for the matches of a segment. */
export function tabulating<Row>(
  plus: Plus<Row>,
  fill: (found: SegmentHits, add: (key: string, row: Row) => void) => void,
): Collector<ReadonlyMap<string, Row>> {
  return {
    start() {
      const table = new Map<string, Row>();
      return { collect: (found) => fill(found, (key, row) => addRow(table, key, row, plus)), finish: () => table };
    },
    reduce: (tables) => sumTables(tables, plus),
  };
}

export function addRow<Row>(table: Map<string, Row>, key: string, row: Row, plus: Plus<Row>): void {
  const known = table.get(key);
  table.set(key, known === undefined ? row : plus(known, row));
}

export function sumTables<Row>(tables: readonly ReadonlyMap<string, Row>[], plus: Plus<Row>): ReadonlyMap<string, Row> {
  if (tables.length === 1) return tables[0];
  const sums = new Map<string, Row>();
  for (const table of tables) for (const [key, row] of table) addRow(sums, key, row, plus);
  return sums;
}

export const plusCount = (a: number, b: number): number => a + b;

export function sumCounts(tables: readonly Counts[]): Counts {
  return sumTables(tables, plusCount);
}
