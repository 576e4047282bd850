import type { PackedAppearances } from "./sections.ts";

export const PROBLEM_KINDS = ["include", "xref", "image", "attribute"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** A document's place among the other files. It is searched and ranked by, but is no part of its indexed text. */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  /** A line for each id that it links to: the file's place in `linksTo`, or nothing for its own, then `#` and the id. */
  readonly linkedIds?: string;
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

/** Each as `path#id`. */
export function linkedIdsOf(path: string, { linkedIds, linksTo = [] }: DocumentLinks): string[] {
  return linkedIds?.split("\n").map((line) => line.replace(/^\d*/, (at) => (at ? linksTo[Number(at)] : path))) ?? [];
}

export interface DocumentVersion {
  /** Empty for the one version of a component that has no name. */
  readonly name: string;
  /** 0 for the latest, and more for each older one. */
  readonly rank: number;
  /** Equal for one file in all versions. Left out where its component has only one. */
  readonly key?: string;
}
