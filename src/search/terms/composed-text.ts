// A letter and its accent can be one character or two. Exact text is compared in the composed form, NFC.

import type { Range } from "../../util/offsets.ts";

/** No character below U+0300 composes with the one before it, or is replaced. */
const MAY_CHANGE = /[\u0300-\uffff]/;
/** Matches a character with its combining marks, or the letters of a decomposed Hangul syllable. */
const CLUSTER = /.(?:\p{M}|[\u1161-\u11ff])*/gsu;

export function isComposed(text: string): boolean {
  return !MAY_CHANGE.test(text) || text.normalize() === text;
}

/** Runs `find` on the composed form of a line, and gives the ranges in the line as it is written. */
export function findInComposed(line: string, find: (composed: string) => Range[]): Range[] {
  if (isComposed(line)) return find(line);
  const ranges = find(line.normalize());
  if (ranges.length === 0) return ranges;
  const offsets: number[] = [];
  for (const { 0: cluster, index } of line.matchAll(CLUSTER)) {
    const { length } = cluster.normalize();
    offsets.push(index);
    // The marks that did not compose keep their distance from the cluster's end.
    for (let left = length - 1; left > 0; left--) offsets.push(index + Math.max(1, cluster.length - left));
  }
  return ranges
    .map(({ start, end }) => ({ start: offsets[start] ?? line.length, end: offsets[end] ?? line.length }))
    .filter(({ start, end }) => start < end);
}
