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
  /** For a missing tag: its name. */
  readonly tag?: string;
  /** The likely right target. */
  readonly suggestion: string | null;
}
