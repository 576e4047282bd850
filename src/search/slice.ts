import type { Budget } from "./budget.ts";
import { type ClauseCursor, END } from "./cursors/cursor.ts";
import type { CursorFactory } from "./cursors/cursor-factory.ts";
import type { OpenSegment } from "./open-segment.ts";
import type { Plan } from "./plan/plan.ts";

/** A segment as one search sees it. */
export interface SegmentView {
  readonly segment: OpenSegment;
  readonly deleted: ReadonlySet<number>;
  /** When set, only these documents are visited. They must be live and in ascending order. */
  readonly only?: readonly number[];
}

/** The segments that one worker searches in one step of a search, with the budget of that step. */
export interface Slice {
  readonly views: readonly SegmentView[];
  readonly budget: Budget;
}

/**
 * Calls `visit` with a cursor from `cursors` on each live match, until it returns false. Passes that share `cursors`
 * decode the postings only once.
 */
export function forEachMatch(
  { deleted, only }: Omit<SegmentView, "segment">,
  plan: Plan,
  cursors: CursorFactory,
  visit: (cursor: ClauseCursor) => unknown,
): void {
  const cursor = cursors.clause(plan);
  if (!cursor) return;
  if (only) {
    for (const document of only) if (cursor.seek(document) === document && visit(cursor) === false) return;
    return;
  }
  while (cursor.next() !== END) {
    cursors.budget.spend(1);
    if ((deleted.size === 0 || !deleted.has(cursor.document)) && visit(cursor) === false) return;
  }
}
