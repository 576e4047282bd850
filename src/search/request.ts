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

/** The options for finding a query as exact text in the source files. */
export interface TextOptions {
  readonly matchCase: boolean;
  readonly wholeWord: boolean;
  readonly regex: boolean;
}

export const TEXT_DEFAULTS: TextOptions = { matchCase: false, wholeWord: false, regex: false };

/**
 * The selected values of each facet. In a hierarchical facet they are paths: `apache/commons`, `blog/2024`, `2024/11`.
 */
export type Choices = Readonly<Partial<Record<FacetName, readonly string[]>>>;

/** A named search. Names are unique, and are the values of the `set` facet. */
export interface SavedSearch extends Pick<SearchRequest, "query" | "analyzer" | "text"> {
  readonly name: string;
  /** The filters that were saved with the search. They never include the `set` facet. */
  readonly choices?: Choices;
  readonly excluded?: Choices;
}

/** A project file's synonyms. The words and phrases of each group stand for one another in plain queries. */
export type SynonymGroups = readonly (readonly string[])[];

/** Everything that an answer depends on, besides the library. */
export interface SearchRequest {
  readonly query: string;
  readonly analyzer: AnalyzerName;
  readonly sort: SortOrder;
  /** True in the smart mode, which corrects and expands a plain query. */
  readonly smart?: boolean;
  /** Whether the last word of a plain query may be half typed. */
  readonly prefix?: boolean;
  /** Set when the query is exact text to find. */
  readonly text?: TextOptions;
  /** When a page exists in several versions, this version gets the row if it matches. */
  readonly preferredVersion?: string;
  readonly choices: Choices;
  /** The facet values whose documents are left out. */
  readonly excluded?: Choices;
  readonly savedSearches: readonly SavedSearch[];
  readonly projects: ProjectSettings;
}

/** Returns a request for every document of the library, with the same settings. */
export function everything(request: SearchRequest): SearchRequest {
  return { ...request, query: "", choices: {}, excluded: {}, savedSearches: [], sort: "relevance" };
}

export interface TermsRequest {
  /** The field whose terms are counted, or null for every field that a bare word searches. */
  readonly field: string | null;
  readonly filter: { readonly kind: "prefix" | "regex"; readonly text: string } | { readonly kind: "emoji" };
  /** The one document whose terms are counted, whether or not it is a hit. Null means all hits. */
  readonly path: string | null;
  /** Whether function words such as "the" are left out. */
  readonly withoutStopWords?: boolean;
  readonly order: "total" | "documents" | "term";
  readonly limit: number;
}
