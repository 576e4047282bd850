import type { PackedAppearances } from "./sections.ts";

export const PROBLEM_KINDS = ["include", "xref", "image", "attribute"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/**
 * How a document relates to the other files. Queries, facets and ranking use this, but it is kept apart from the index
 * because it changes when other files do.
 */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  /**
   * The ids that the document links to, one on each line: the index of the file in `linksTo` (empty for the document
   * itself), then `#` and the id.
   */
  readonly linkedIds?: string;
  /** The number of other documents that link to this one. */
  readonly linkedFrom?: number;
  /** True for one of Antora's nav files. */
  readonly isNavigation?: true;
  readonly problems?: readonly ProblemKind[];
  /** The entries of the table of contents under which the document stands. */
  readonly contents?: readonly string[];
  readonly version?: DocumentVersion;
  readonly appearances?: PackedAppearances;
}

/** Returns the ids that a document links to, each as `path#id`. */
export function linkedIdsOf(path: string, { linkedIds, linksTo = [] }: DocumentLinks): string[] {
  return linkedIds?.split("\n").map((line) => line.replace(/^\d*/, (at) => (at ? linksTo[Number(at)] : path))) ?? [];
}

export interface DocumentVersion {
  /** The version's name, which is empty for an unversioned Antora component. */
  readonly name: string;
  /** The rank is 0 for the latest version, and higher for each older one. */
  readonly rank: number;
  /** A key that the same file has in all versions. It is left out if the component has only one version. */
  readonly key?: string;
}
