import type { TargetKind } from "../asciidoc/outline.ts";
import type { PackedAppearances } from "../text/sections.ts";
import type { ProblemKind } from "./problem.ts";

/** A document's place among the other files. It is searched and ranked by, but is no part of its indexed text. */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  readonly includedBy?: readonly string[];
  /** How many other documents link to it. */
  readonly linkedFrom?: number;
  /** Whether it is one of Antora's nav files. */
  readonly isNavigation?: true;
  readonly problems?: readonly ProblemKind[];
  readonly appearances?: PackedAppearances;
}

export type ReferenceKind = "include" | TargetKind;

/** One line of the reader's list of references. */
export interface ListedReference {
  /** The document in which it stands. */
  readonly from: string;
  readonly line: number;
  readonly kind: ReferenceKind | "attribute";
  readonly target: string;
  readonly path: string | null;
  readonly anchor?: string;
}

export type ReferenceLists = Readonly<
  Record<"includedBy" | "includes" | "linkedFrom" | "linksTo" | "broken", readonly ListedReference[]>
>;
