import type { Role } from "../../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import type { RegionFinder } from "../../index/regions.ts";
import type { Spans } from "../../index/spans.ts";
import type { DocumentReference } from "../../text/links.ts";
import type { FieldSet } from "../plan/plan.ts";
import type { SectionScores } from "../ranking/section-scores.ts";

/** The value of `Cursor.document` once the cursor is exhausted. It is above every document number. */
export const END = 0x3fffffff;

/** Returns a finder for a document's regions or field sections, or null while a remote index lacks them. */
export type DocumentBounds = (document: number) => RegionFinder | null;

/**
 * Iterates over the matching documents of one segment in ascending order, like Lucene's DocIdSetIterator.
 *
 * `document` is -1 before the first move and `END` after the last match, where it then stays. A cursor does not know
 * which documents are deleted, so its caller must skip those.
 */
export abstract class Cursor {
  document = -1;

  /** Moves to the next match and returns it, or `END`. */
  next(): number {
    return this.seek(this.document + 1);
  }

  /**
   * Moves to the first match at or after `target` and returns it, or `END`. A cursor that is already there or beyond
   * stays put.
   */
  seek(target: number): number {
    if (this.document < target) this.document = target >= END ? END : this.advance(target);
    return this.document;
  }

  /** Returns the first match at or after `target`, or `END`. `target` is always above `document` and below `END`. */
  protected abstract advance(target: number): number;
}

/** The matches in one field of one section. Their positions count from the first word of that field section. */
export interface FieldSectionSpans {
  readonly field: number;
  readonly section: number;
  readonly spans: Spans;
}

/**
 * Receives the details of a match. Only the lists that the caller supplies are filled, and only by clauses that matched
 * together with all their enclosing clauses.
 */
export interface MatchReport {
  readonly labels?: string[];
  /** Gets one item for each text clause. `weight` says how rare its words are. */
  readonly spans?: {
    readonly analyzer: AnalyzerSpec["name"];
    readonly fieldSections: FieldSectionSpans[];
    readonly weight: number;
  }[];
  /** The includes and links that `includes:` and `linksto:` clauses matched. */
  readonly references?: DocumentReference[];
  readonly roles?: Set<Role>;
}

const NOTHING_MISSING: readonly number[] = [];

/**
 * A cursor that can also score and describe its current document. Its methods may be called only while it is on a
 * match.
 */
export abstract class ClauseCursor extends Cursor {
  /** Returns the score of the document as a whole. */
  abstract score(): number;
  /**
   * Returns an upper bound on `score` and on the score of every section. It reads no positions that matching has not
   * read.
   */
  abstract maxScore(): number;
  /**
   * Returns the indexes of the required words that the document lacks. Only a query that lists partial matches has any.
   */
  missing(): readonly number[] {
    return NOTHING_MISSING;
  }
  /** Adds the clause's score in each section, multiplied by `factor`. */
  abstract scoreSections(into: SectionScores, factor: number): void;
  /**
   * Returns the fields that have a match. There are none for a filter such as NOT, or where only a same-stem word was
   * found.
   */
  abstract fields(): FieldSet;
  abstract report(into: MatchReport): void;
}

/** A cursor that also gives the positions of its matches, like Lucene's Spans. */
export abstract class SpanCursor extends Cursor {
  /** Returns the matches in the current document. The caller must not change the list, which may be shared. */
  abstract spans(): Spans;
}

/** Moves all cursors to the first document at or after `target` that they share, and returns it or `END`. */
export function alignAll(cursors: readonly Cursor[], target: number): number {
  let document = target;
  for (let agreeing = 0, index = 0; agreeing < cursors.length; index = (index + 1) % cursors.length) {
    const found = cursors[index].seek(document);
    if (found === END) return END;
    agreeing = found === document ? agreeing + 1 : 1;
    document = found;
  }
  return document;
}

/** Moves all cursors to `target` or beyond, and returns the first document that any stands on. */
export function alignAny(cursors: readonly Cursor[], target: number): number {
  let first = END;
  for (const cursor of cursors) first = Math.min(first, cursor.seek(target));
  return first;
}
