import type { AnalyzerName, ProjectSettings } from "../analysis/analyzer.ts";

export const FACET_NAMES = [
  "project",
  "contents",
  "version",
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

/** How a query is found as text in the files as they are written. */
export interface TextOptions {
  readonly matchCase: boolean;
  readonly wholeWord: boolean;
  readonly regex: boolean;
}

export const PLAIN_TEXT: TextOptions = { matchCase: false, wholeWord: false, regex: false };

/** Values of facets. Those of a tree are paths: `apache/commons`, `blog/2024`, `2024/11`. */
export type Choices = Readonly<Partial<Record<FacetName, readonly string[]>>>;

/** Names are unique, and are the values of the `set` facet. */
export interface SavedSearch {
  readonly name: string;
  readonly query: string;
  readonly analyzer: AnalyzerName;
  readonly text?: TextOptions;
  /** The filters that were saved with it. None is on saved searches. */
  readonly choices?: Choices;
  readonly excluded?: Choices;
}

/** A project's synonyms. The words and phrases of each group stand for one another in plain queries. */
export type SynonymGroups = readonly (readonly string[])[];

/** Everything that an answer depends on, besides the library. */
export interface SearchRequest {
  readonly query: string;
  readonly analyzer: AnalyzerName;
  readonly sort: SortOrder;
  /** Whether a plain query is read as it was meant. */
  readonly smart?: boolean;
  /** Whether the last word of a plain query may be half typed. */
  readonly prefix?: boolean;
  /** Given when the query is text to find. */
  readonly text?: TextOptions;
  /** Of one page in several versions, this one has the row if it matches. */
  readonly preferredVersion?: string;
  readonly choices: Choices;
  /** The values whose documents are left out. */
  readonly excluded?: Choices;
  readonly savedSearches: readonly SavedSearch[];
  readonly projects: ProjectSettings;
}

export interface TermsRequest {
  /** Null for every field that a bare word searches. */
  readonly field: string | null;
  readonly filter: { readonly kind: "prefix" | "regex"; readonly text: string } | { readonly kind: "emoji" };
  /** One document's own terms, whether or not it is a hit. Null for all hits. */
  readonly path: string | null;
  /** Whether function words such as "the" are left out. */
  readonly withoutStopWords?: boolean;
  readonly order: "total" | "documents" | "term";
  readonly limit: number;
}
