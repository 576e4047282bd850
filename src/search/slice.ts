import type { Budget } from "./budget.ts";
import { type ClauseCursor, END } from "./cursors/cursor.ts";
import { CursorFactory, type SearchContext } from "./cursors/cursor-factory.ts";
import type { OpenSegment } from "./open-segment.ts";
import type { Plan } from "./plan/plan.ts";
import { NO_STATISTICS, type Statistics } from "./ranking/bm25.ts";

/** A segment as one search sees it. */
export interface SegmentView {
  readonly segment: OpenSegment;
  readonly deleted: ReadonlySet<number>;
  /** When set, only these documents are visited. They must be live and in ascending order. */
  readonly only?: readonly number[];
}

/** The segments that one worker searches in one step of a search, with the budget of that step. */
export class Slice {
  constructor(
    readonly views: readonly SegmentView[],
    readonly budget: Budget,
  ) {}

  /** Returns the same segments with a separate time limit, for work such as a saved search. */
  withOwnLimit(): Slice {
    return new Slice(this.views, this.budget.withOwnLimit());
  }

  context(statistics: Statistics = NO_STATISTICS): SearchContext {
    return { budget: this.budget, statistics };
  }
}

/**
 * Calls `visit` with the cursor on each live match, until it returns false. Passes that share `cursors` decode the
 * postings only once.
 */
export function forEachMatch(
  { segment, deleted, only }: SegmentView,
  plan: Plan,
  context: SearchContext,
  visit: (cursor: ClauseCursor) => unknown,
  cursors = new CursorFactory(segment, context),
): void {
  const cursor = cursors.clause(plan);
  if (!cursor) return;
  if (only) {
    for (const document of only) if (cursor.seek(document) === document && visit(cursor) === false) return;
    return;
  }
  while (cursor.next() !== END) {
    context.budget.spend(1);
    if ((deleted.size === 0 || !deleted.has(cursor.document)) && visit(cursor) === false) return;
  }
}
