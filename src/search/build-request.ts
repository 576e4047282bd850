// Builds a search request from the parameters of a URL or a command line, and from the stored settings.

import type { AnalyzerName, ProjectSettings } from "../analysis/analyzer.ts";
import { isOnlySymbols } from "../query/plain.ts";
import type { Choices, SavedSearch, SearchRequest, SortOrder, TextOptions } from "./request.ts";
import { TEXT_DEFAULTS } from "./request.ts";

export const MODES = ["smart", "query", "text"] as const;
export type Mode = (typeof MODES)[number];

export interface SearchParameters {
  readonly query: string;
  /** The mode is null in a link that names none, whose query is then taken exactly. */
  readonly mode: Mode | null;
  /** Whether the last word may be half typed. */
  readonly prefix: boolean;
  readonly textOptions: TextOptions;
  readonly choices: Choices;
  readonly excluded: Choices;
  readonly analyzer: AnalyzerName;
  readonly sort: SortOrder;
  /** Whether "Spark" counts as a mention in a document that has "Apache Spark". */
  readonly shortNames: boolean;
  /** The saved searches and project settings that a link carries. They override the stored ones. */
  readonly linkedSearches: readonly SavedSearch[];
  readonly linkedProjects: ProjectSettings | null;
}

/** What a URL without parameters means. */
export const NO_PARAMETERS: SearchParameters = {
  query: "",
  mode: null,
  prefix: false,
  textOptions: TEXT_DEFAULTS,
  choices: {},
  excluded: {},
  analyzer: "asciidoc",
  sort: "relevance",
  shortNames: false,
  linkedSearches: [],
  linkedProjects: null,
};

export interface SearchSettings {
  readonly savedSearches: readonly SavedSearch[];
  readonly projectSettings: ProjectSettings;
}

/** Returns the stored searches and those of the link. A linked search replaces a stored one of the same name. */
function withLinkedSearches(stored: readonly SavedSearch[], linked: readonly SavedSearch[]): readonly SavedSearch[] {
  if (linked.length === 0) return stored;
  return [...new Map([...stored, ...linked].map((search) => [search.name, search])).values()];
}

export function buildRequest(view: SearchParameters, stored: SearchSettings): SearchRequest {
  const savedSearches = withLinkedSearches(stored.savedSearches, view.linkedSearches);
  const isText =
    view.mode === "text" || (view.mode === "smart" && view.analyzer === "asciidoc" && isOnlySymbols(view.query));
  // A filter is left out if it names a saved search that nobody defines, or a field while the files are searched as
  // written, since those have no fields.
  const applicable = ({ set: named = [], field, ...others }: Choices): Choices => {
    const set = named.filter((name) => savedSearches.some((known) => known.name === name));
    return { ...others, ...(set.length > 0 && { set }), ...(field && !isText && { field }) };
  };
  const projects = view.linkedProjects ?? stored.projectSettings;
  return {
    query: view.query,
    // Exact text is found in the files as written, by no analyzer.
    analyzer: view.mode === "text" ? "asciidoc" : view.analyzer,
    ...(view.mode === "smart" && { smart: true, prefix: view.prefix }),
    ...(view.mode === "text" && { text: view.textOptions }),
    sort: view.sort,
    choices: applicable(view.choices),
    excluded: applicable(view.excluded),
    savedSearches,
    projects: view.shortNames ? { ...projects, shortNames: true } : projects,
  };
}
