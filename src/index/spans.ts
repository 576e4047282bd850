import { zeros } from "./buffers.ts";

/**
 * A flat list of ranges (start, end, start, end…), sorted by start and then by end. Ends are exclusive. The unit is the
 * slot, which is a word's position * `SLOTS` plus the number of a part of that word.
 */
export type Spans = readonly number[];

/** An insertion sort that needs more moves than this for each number is abandoned for a comparison sort. */
const MAX_MOVES = 24;

/**
 * Sorts pairs of start and end, and drops duplicates. Starts are spread over a document, so a bucket sort with one
 * bucket a pair leaves little for an insertion sort to do.
 */
export function orderSpans(pairs: readonly number[]): Spans {
  if (pairs.length <= 2) return pairs;
  const dealt = dealByStart(pairs);
  const sorted = insertionSort(dealt, pairs.length * MAX_MOVES) ? dealt : comparisonSort(pairs);
  let kept = 2;
  for (let at = 2; at < sorted.length; at += 2) {
    if (sorted[at] === sorted[kept - 2] && sorted[at + 1] === sorted[kept - 1]) continue;
    sorted[kept++] = sorted[at];
    sorted[kept++] = sorted[at + 1];
  }
  sorted.length = kept;
  return sorted;
}

export function unionOf(a: Spans, b: Spans): Spans {
  const union: number[] = [];
  let inA = 0;
  let inB = 0;
  while (inA < a.length && inB < b.length) {
    const order = a[inA] - b[inB] || a[inA + 1] - b[inB + 1];
    if (order <= 0) union.push(a[inA], a[inA + 1]);
    else union.push(b[inB], b[inB + 1]);
    if (order <= 0) inA += 2;
    if (order >= 0) inB += 2;
  }
  return union.concat(a.slice(inA), b.slice(inB));
}

function dealByStart(pairs: readonly number[]): number[] {
  let last = 0;
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] > last) last = pairs[at];
  const shift = Math.max(0, Math.clz32(pairs.length >>> 1) - Math.clz32(last));
  const next = zeros((last >>> shift) + 2);
  for (let at = 0; at < pairs.length; at += 2) next[(pairs[at] >>> shift) + 1] += 2;
  for (let bucket = 1; bucket < next.length; bucket++) next[bucket] += next[bucket - 1];
  const dealt = new Array<number>(pairs.length);
  for (let at = 0; at < pairs.length; at += 2) {
    const place = next[pairs[at] >>> shift];
    next[pairs[at] >>> shift] += 2;
    dealt[place] = pairs[at];
    dealt[place + 1] = pairs[at + 1];
  }
  return dealt;
}

/** Sorts the pairs in place. Returns false, with the pairs unsorted, if that takes more than `mostMoves` moves. */
function insertionSort(pairs: number[], mostMoves: number): boolean {
  let moves = 0;
  for (let at = 2; at < pairs.length && moves <= mostMoves; at += 2) {
    const start = pairs[at];
    const end = pairs[at + 1];
    let place = at;
    while (place > 0 && (pairs[place - 2] > start || (pairs[place - 2] === start && pairs[place - 1] > end))) {
      pairs[place] = pairs[place - 2];
      pairs[place + 1] = pairs[place - 1];
      place -= 2;
    }
    pairs[place] = start;
    pairs[place + 1] = end;
    moves += at - place;
  }
  return moves <= mostMoves;
}

function comparisonSort(pairs: readonly number[]): number[] {
  return Array.from({ length: pairs.length / 2 }, (_, pair) => pair * 2)
    .sort((a, b) => pairs[a] - pairs[b] || pairs[a + 1] - pairs[b + 1])
    .flatMap((at) => [pairs[at], pairs[at + 1]]);
}
