// Implements the joins whose parts may change places: `near(...)` and sloppy phrases. Both measure distance as Lucene
// does.

import { SLOTS } from "../../analysis/analyzer.ts";
import { orderSpans, type Spans } from "../../index/spans.ts";
import { firstFrom, type JoinContext, joinAdjacent, wordAfter, wordOf } from "./span-joins.ts";

interface PartSpan {
  readonly part: number;
  readonly end: number;
  readonly width: number;
}

/**
 * Matches the parts in any order. The number of words from the first to the last, minus the parts' own words, is at
 * most `gap`.
 */
export function joinUnordered(parts: readonly Spans[], gap: number, context: JoinContext): Spans {
  const { regions, budget } = context;
  const reach = parts.reduce((sum, spans) => sum + widest(spans), gap);
  const found: number[] = [];
  parts.forEach((spans, part) => {
    const nexts = parts.map(() => 0);
    for (let at = 0; at < spans.length; at += 2) {
      const start = spans[at];
      budget.spend(parts.length);
      const farthest = (wordOf(start) + reach) * SLOTS;
      let areAllNear = true;
      for (let other = 0; other < parts.length && areAllNear; other++) {
        while (nexts[other] < parts[other].length && parts[other][nexts[other]] < start) nexts[other] += 2;
        areAllNear = nexts[other] < parts[other].length && parts[other][nexts[other]] < farthest;
      }
      if (!areAllNear) continue;
      regions.moveTo(wordOf(start));
      const first = { part, end: spans[at + 1], width: wordAfter(spans[at + 1]) - wordOf(start) };
      const others = spansBefore(Math.min(farthest, regions.end * SLOTS), parts, nexts, part);
      budget.spend(others.length * parts.length);
      for (const end of endsFrom(start, first, others, parts.length, gap)) {
        found.push(start, end);
        if (context.isOutermost) break;
      }
    }
  });
  return orderSpans(found);
}

function widest(spans: Spans): number {
  let width = 0;
  for (let at = 0; at < spans.length; at += 2) width = Math.max(width, wordAfter(spans[at + 1]) - wordOf(spans[at]));
  return width;
}

/** Returns the spans of all parts but `skipped` that start before `limit`, sorted by their ends. */
function spansBefore(limit: number, parts: readonly Spans[], nexts: readonly number[], skipped: number): PartSpan[] {
  const found: PartSpan[] = [];
  parts.forEach((spans, part) => {
    for (let at = nexts[part]; part !== skipped && at < spans.length && spans[at] < limit; at += 2) {
      found.push({ part, end: spans[at + 1], width: wordAfter(spans[at + 1]) - wordOf(spans[at]) });
    }
  });
  return found.sort((a, b) => a.end - b.end);
}

/**
 * Returns the possible ends of a match. Each span is tried as the last, with the widest span of every other part that
 * ends no later.
 */
function endsFrom(start: number, first: PartSpan, others: readonly PartSpan[], partCount: number, gap: number) {
  const widths = new Array<number>(partCount).fill(0);
  widths[first.part] = first.width;
  const ends: number[] = [];
  let taken = 0;
  for (const last of [first, ...others.filter(({ end }) => end > first.end)]) {
    for (; taken < others.length && others[taken].end <= last.end; taken++) {
      widths[others[taken].part] = Math.max(widths[others[taken].part], others[taken].width);
    }
    if (widths.includes(0)) continue;
    const covered = widths.reduce((sum, width) => sum + width, last.width - widths[last.part]);
    if (wordAfter(last.end) - wordOf(start) - covered <= gap) ends.push(last.end);
  }
  return ends;
}

/**
 * Matches a phrase with slop. A word's shift is its position minus its index in the phrase, and the shifts may differ
 * by at most `slop`. No span is used for two words of the phrase.
 */
export function joinSloppy(parts: readonly Spans[], slop: number, context: JoinContext): Spans {
  const { regions, budget } = context;
  // The parts of one identifier share a position, so a phrase as written need not have equal shifts.
  const found = [...joinAdjacent(parts, context)];
  const chosen: number[] = [];
  parts.forEach((anchors, anchorPlace) => {
    // Each span in turn is taken to have the least shift, and every other word takes its earliest unused span from
    // there on.
    for (let anchor = 0; anchor < anchors.length; anchor += 2) {
      regions.moveTo(wordOf(anchors[anchor]));
      const shift = wordOf(anchors[anchor]) - anchorPlace;
      chosen.length = 0;
      chosen.push(anchors[anchor], anchors[anchor + 1]);
      const isComplete = parts.every((spans, place) => {
        if (place === anchorPlace) return true;
        budget.spend(chosen.length);
        let at = firstFrom(spans, Math.max(regions.start, shift + place) * SLOTS);
        while (at < spans.length && isTaken(chosen, spans[at], spans[at + 1])) at += 2;
        if (at === spans.length || wordOf(spans[at]) > Math.min(regions.end - 1, shift + place + slop)) return false;
        chosen.push(spans[at], spans[at + 1]);
        return true;
      });
      if (isComplete) found.push(Math.min(...chosen), Math.max(...chosen));
    }
  });
  return orderSpans(found);
}

function isTaken(chosen: readonly number[], start: number, end: number): boolean {
  for (let at = 0; at < chosen.length; at += 2) if (chosen[at] < end && start < chosen[at + 1]) return true;
  return false;
}
