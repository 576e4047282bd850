import type { Role } from "../../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import type { RegionFinder } from "../../index/regions.ts";
import type { Spans } from "../../index/spans.ts";
import type { DocumentReference } from "../../text/links.ts";
import type { FieldSet } from "../plan/plan.ts";
import type { SectionScores } from "../ranking/section-scores.ts";

/** Where a cursor stands once it has no more documents. */
export const END = 0x3fffffff;

/** Gives a document's regions or runs, or null while a remote index lacks them. */
export type DocumentBounds = (document: number) => RegionFinder | null;

/** Walks the matching documents of one segment in order. It starts at -1, before the first. */
export abstract class Cursor {
  document = -1;

  next(): number {
    return this.seek(this.document + 1);
  }

  /** Moves to the first match at or after `target`. It never moves back. */
  seek(target: number): number {
    if (this.document < target) this.document = target >= END ? END : this.advance(target);
    return this.document;
  }

  protected abstract advance(target: number): number;
}

/** The matches in all regions of one field in one section. Their positions count from the first of those regions. */
export interface FieldSectionSpans {
  readonly field: number;
  readonly section: number;
  readonly spans: Spans;
}

/** Filled, where asked for, from the clauses that matched a document and all of whose enclosing clauses did too. */
export interface MatchReport {
  readonly labels?: string[];
  /** One for each text clause. `weight` says how rare its words are. */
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

/** A clause of a query. Its methods speak of the current document. */
export abstract class ClauseCursor extends Cursor {
  abstract score(): number;
  /** No section scores more, and nor does the whole document. It reads no positions that matching has not read. */
  abstract maxScore(): number;
  /** The places of the required words that the document lacks. Only a query that lists partial matches has any. */
  missing(): readonly number[] {
    return NOTHING_MISSING;
  }
  /** Adds its score in each section, times `factor`. */
  abstract scoreSections(into: SectionScores, factor: number): void;
  abstract fields(): FieldSet;
  abstract report(into: MatchReport): void;
}

/** A run of text. */
export abstract class SpanCursor extends Cursor {
  abstract spans(): Spans;
}

/** Moves all cursors to the first document at or after `target` that they share. */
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
