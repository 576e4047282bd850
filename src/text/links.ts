import type { PackedAppearances } from "./sections.ts";

/** The kinds of problem that a document can have in the facet `problem`. The first are errors by default. */
export const ERROR_KINDS = ["include", "xref", "image", "attribute"] as const;
export const PROBLEM_KINDS = [...ERROR_KINDS, "link", "unused"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/**
 * How a document relates to the other files. Queries, facets and ranking use this, but it is kept apart from the index
 * because it changes when other files do.
 */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  /**
   * Each include and link on a line of its own, for `referencesOf`: its source offset, then `<` and an index in
   * `includes` or `>` and an index in `linksTo` (empty for the document itself), then any `#` and id.
   */
  readonly references?: string;
  /** The number of other documents that link to this one. */
  readonly linkedFrom?: number;
  /** True for one of Antora's nav files. */
  readonly isNavigation?: true;
  readonly problems?: readonly ProblemKind[];
  /** The document's values in the facet `contents`: the paths of its entries in the table of contents. */
  readonly contents?: readonly string[];
  readonly version?: DocumentVersion;
  /** The places at which pages show the document. A file that three pages include has three appearances. */
  readonly appearances?: PackedAppearances;
  /** A factor on the document's score. It is set only for the search box that a manual embeds in its own site. */
  readonly boost?: number;
  /** True if that search box should rank the page higher because it is in the visitor's language. */
  readonly isInReadersLanguage?: boolean;
}

/** An include or a link at a source offset. `field` is the query field that finds it. */
export interface DocumentReference {
  readonly field: "includes" | "linksto";
  readonly offset: number;
  /** What a query may match: the path that the reference leads to, if that is another file, and `path#id` if it has an id. */
  readonly values: readonly string[];
}

export function referencesOf(path: string, { references = "", includes, linksTo }: DocumentLinks): DocumentReference[] {
  return Array.from(references.matchAll(/^(\d+)([<>])(\d*)(#.*)?$/gm), ([, offset, kind, index, id]) => {
    const other = index === "" ? undefined : (kind === "<" ? includes : linksTo)?.[Number(index)];
    const values = [...(other ? [other] : []), ...(id ? [(other ?? path) + id] : [])];
    return { field: kind === "<" ? "includes" : "linksto", offset: Number(offset), values };
  });
}

export interface DocumentVersion {
  /** The version's name, which is empty for an unversioned Antora component. */
  readonly name: string;
  /** The rank is 0 for the latest version, and higher for each older one. */
  readonly rank: number;
  /** A key that the same file has in all versions. It is left out if the component has only one version. */
  readonly key?: string;
}
