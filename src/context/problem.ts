// Describes problems and their levels. The page imports this file, so it must not import the rest of the context.

import type { ClippedText } from "../text/marked-text.ts";

export const LEVELS = ["error", "warning", "off"] as const;
export type Level = (typeof LEVELS)[number];

/** Every kind of problem, with the level that it has unless the project file sets another. */
export const DEFAULT_LEVELS = {
  xref: "error",
  include: "error",
  image: "error",
  attribute: "error",
  forbidden: "error",
  unreadable: "error",
  link: "warning",
  markup: "warning",
  unused: "warning",
  unchecked: "off",
} as const satisfies Record<string, Level>;

/** A fault at a place in a file. Lines and columns count from 1. */
export interface Problem {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly kind: keyof typeof DEFAULT_LEVELS;
  /** What the problem is about, with attributes replaced. Baselines and `ignore` rules recognise a problem by it. */
  readonly target: string;
  /** A sentence that says what is wrong, without the suggestion. */
  readonly message: string;
  /** What a broken reference lacks. "end" is the end of a tagged region. */
  readonly missing?: "file" | "id" | "tag" | "end" | "value";
  /** For a missing file, the topmost of its folders from which the library has no file at all, if there is one. */
  readonly missingFolder?: string;
  /** The name of the tag that is missing or never closed. */
  readonly tag?: string;
  /** The likely right target, or for a missing tag the likely right tag. */
  readonly suggestion: string | null;
}

/** A problem before it is reported. Most are only ever counted, so the search for a suggestion is put off. */
export interface FoundProblem extends Omit<Problem, "suggestion"> {
  readonly suggest?: () => string | null;
  /** True if a file that the library lacks could prove the problem wrong, so only a look at the disk can confirm it. */
  readonly needsDisk?: boolean;
}

export interface RatedProblem extends Problem {
  readonly level: Exclude<Level, "off">;
}

export interface ReportedProblem extends RatedProblem {
  /** The document that has or includes the problem's line. It is null for a file such as an image or `antora.yml`. */
  readonly document: string | null;
  /**
   * The problem's line, or the part of a long line around the problem, with the target marked as it is written. It is
   * null for a problem with a file as a whole.
   */
  readonly source: ClippedText | null;
}

export interface ProblemReport {
  readonly problems: readonly ReportedProblem[];
  /** The number of targets that the library cannot show to be right or wrong, unless their level lists them. */
  readonly unchecked: number;
}
