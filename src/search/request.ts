import type { AnalyzerName, ProjectSettings } from "../analysis/analyzer.ts";

export const FACET_NAMES = [
  "project",
  "folder",
  "date",
  "author",
  "keyword",
  "lang",
  "field",
  "set",
  "problem",
] as const;
export type FacetName = (typeof FACET_NAMES)[number];

export const SORT_ORDERS = ["relevance", "newest", "oldest", "title"] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Names are unique, and are the values of the `set` facet. */
export interface SavedSearch {
  readonly name: string;
  readonly query: string;
  readonly analyzer: AnalyzerName;
}

/** Everything that an answer depends on, besides the library. */
export interface SearchRequest {
  readonly query: string;
  readonly analyzer: AnalyzerName;
  readonly sort: SortOrder;
  /** Chosen values. Those of a tree are paths: `apache/commons`, `blog/2024`, `2024/11`. */
  readonly choices: Readonly<Partial<Record<FacetName, readonly string[]>>>;
  readonly savedSearches: readonly SavedSearch[];
  readonly projects: ProjectSettings;
}

export interface TermsRequest {
  /** Null for every field that a bare word searches. */
  readonly field: string | null;
  readonly filter: { readonly kind: "prefix" | "regex"; readonly text: string } | { readonly kind: "emoji" };
  /** One document's own terms, whether or not it is a hit. Null for all hits. */
  readonly path: string | null;
  readonly order: "total" | "documents" | "term";
  readonly limit: number;
}
