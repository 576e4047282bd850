// The page shares these with the workers.

import type { ProblemKind } from "../text/links.ts";

/** What would break in the build. */
export interface Problem {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly kind: ProblemKind;
  /** With its attributes replaced. */
  readonly target: string;
  /** What is not there. */
  readonly missing: "file" | "id" | "tag" | "value";
  /** For a missing file: the topmost of its folders from which the library has no file at all, if there is one. */
  readonly missingFolder?: string;
  /** For a missing tag: its name. */
  readonly tag?: string;
  /** The likely right target, or for a missing tag the likely right tag. */
  readonly suggestion: string | null;
}

/** A problem's line, or of a long one the part around it, with the target marked as it is written. */
export interface SourceLine {
  readonly text: string;
  readonly marks: readonly { readonly start: number; readonly end: number }[];
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

export interface ReportedProblem extends Problem {
  /** The same as `path`, unless that is another kind of file, which this document includes. */
  readonly document: string;
  /** What is wrong, as a sentence without the suggestion. */
  readonly message: string;
  readonly source: SourceLine;
}

export interface ProblemReport {
  readonly problems: readonly ReportedProblem[];
  /** How many xrefs, includes and images lead to the web, or into a component that the library lacks. */
  readonly unchecked: number;
}
