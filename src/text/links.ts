import type { PackedAppearances } from "./sections.ts";

export const PROBLEM_KINDS = ["include", "xref", "image", "attribute"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** A document's place among the other files. It is searched and ranked by, but is no part of its indexed text. */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  /** How many other documents link to it. */
  readonly linkedFrom?: number;
  /** Whether it is one of Antora's nav files. */
  readonly isNavigation?: true;
  readonly problems?: readonly ProblemKind[];
  /** The entries of the contents that it stands in. */
  readonly contents?: readonly string[];
  readonly version?: DocumentVersion;
  readonly appearances?: PackedAppearances;
}

export interface DocumentVersion {
  /** Empty for the one version of a component that has no name. */
  readonly name: string;
  /** 0 for the latest, and more for each older one. */
  readonly rank: number;
  /** Equal for one file in all versions. Left out where its component has only one. */
  readonly key?: string;
}
