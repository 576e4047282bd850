// Combines the spans of a span query's parts within one document. A match never leaves its region.
import { SLOTS } from "../../analysis/analyzer.ts";
import type { RegionFinder } from "../../index/regions.ts";
import { orderSpans, type Spans } from "../../index/spans.ts";
import type { Budget } from "../budget.ts";

export interface JoinContext {
  readonly regions: RegionFinder;
  readonly budget: Budget;
  /** True if the shortest match from each start is enough. An enclosing span query needs all of them. */
  readonly isOutermost: boolean;
}

/** Returns the position of the word that holds a slot. */
export const wordOf = (slot: number) => (slot / SLOTS) | 0;
/** Returns the position of the first word that starts at or after the slot `end`. */
export const wordAfter = (end: number) => wordOf(end + SLOTS - 1);

/**
 * Counts the words between two spans. Where only the rest of an identifier lies between them, that counts as one word.
 */
function wordsBetween(end: number, start: number): number {
  return start === end ? 0 : Math.max(1, wordOf(start) - wordAfter(end));
}

/** Returns the index of the first span that starts at `slot` or later. */
export function firstFrom(spans: Spans, slot: number): number {
  let low = 0;
  let high = spans.length / 2;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle * 2] < slot) low = middle + 1;
    else high = middle;
  }
  return low * 2;
}

/**
 * Matches each part directly after the one before. An unused position lies between regions, so no match can cross one.
 */
export function joinAdjacent(parts: readonly Spans[], { budget }: JoinContext): Spans {
  let joined = parts[0];
  for (let part = 1; part < parts.length && joined.length > 0; part++) {
    budget.spend(joined.length + parts[part].length);
    joined = joinPair(joined, parts[part]);
  }
  return joined;
}

function joinPair(left: Spans, right: Spans): Spans {
  const joined: number[] = [];
  let isOrdered = true;
  let next = 0;
  let previousEnd = 0;
  for (let at = 0; at < left.length; at += 2) {
    const end = left[at + 1];
    if (end < previousEnd) next = firstFrom(right, end);
    previousEnd = end;
    while (next < right.length && right[next] < end) next += 2;
    for (let each = next; each < right.length && right[each] === end; each += 2) {
      if (joined.length > 0 && joined[joined.length - 2] === left[at]) isOrdered = false;
      joined.push(left[at], right[each + 1]);
    }
  }
  return isOrdered ? joined : orderSpans(joined);
}

export function joinWithinWord(parts: readonly Spans[], context: JoinContext): Spans {
  const spans = joinAdjacent(parts, context);
  return spans.filter((_, at) => wordAfter(spans[at | 1]) - wordOf(spans[at & ~1]) === 1);
}

/** Matches the parts in order, with at most `gap` words between them in total. */
export function joinOrdered(parts: readonly Spans[], gap: number, context: JoinContext): Spans {
  const { regions, budget, isOutermost } = context;
  const [first, second] = parts;
  const found: number[] = [];
  let next = 0;
  for (let at = 0; at < first.length; at += 2) {
    const start = first[at];
    while (next < second.length && second[next] < start) next += 2;
    if (next === second.length) break;
    if (wordOf(second[next]) - wordAfter(first[at + 1]) > gap) continue;
    regions.moveTo(wordOf(start));
    const limit = regions.end * SLOTS;
    // Each state of the search is a pair: where the parts so far end, and how much of the gap they have used.
    let reached = [first[at + 1], 0];
    for (let part = 1; part < parts.length && reached.length > 0; part++) {
      const keepsAll = part === parts.length - 1 && !isOutermost;
      reached = extend(reached, parts[part], gap, limit, keepsAll, budget);
    }
    for (let each = 0; each < reached.length; each += 2) found.push(start, reached[each]);
  }
  return orderSpans(found);
}

function extend(reached: number[], spans: Spans, gap: number, limit: number, keepsAll: boolean, budget: Budget) {
  const extended: number[] = [];
  for (let state = 0; state < reached.length; state += 2) {
    const end = reached[state];
    for (let at = firstFrom(spans, end); at < spans.length && spans[at] < limit; at += 2) {
      const used = reached[state + 1] + wordsBetween(end, spans[at]);
      if (used > gap) break;
      budget.spend(1 + extended.length);
      if (!isOutdone(extended, spans[at + 1], used, keepsAll)) extended.push(spans[at + 1], used);
    }
  }
  return extended;
}

/** Tells whether an earlier state can reach every match that this one can, so that this one need not be kept. */
function isOutdone(states: readonly number[], end: number, used: number, keepsAll: boolean): boolean {
  for (let state = 0; state < states.length; state += 2) {
    const other = states[state];
    if (other === end && states[state + 1] <= used) return true;
    const isEarlier = !keepsAll && other < end && other % SLOTS === 0;
    if (isEarlier && states[state + 1] + wordAfter(end) - other / SLOTS <= used) return true;
  }
  return false;
}

/** Keeps only the shortest of the spans that share a start. */
export function shortestFromEachStart(spans: Spans): Spans {
  let hasRivals = false;
  for (let at = 2; at < spans.length && !hasRivals; at += 2) hasRivals = spans[at] === spans[at - 2];
  return hasRivals ? spans.filter((_, at) => at < 2 || spans[at & ~1] !== spans[(at & ~1) - 2]) : spans;
}
