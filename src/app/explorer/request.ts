import type { Choices, LibraryState, SavedSearch, SearchRequest } from "../../protocol/types.ts";
import { isAmong } from "../saved-searches/saved-list.ts";
import type { View } from "../view/view.ts";

export type StoredSettings = Pick<LibraryState, "savedSearches" | "projectSettings" | "attributes">;

/** The stored searches, with those of the link in place of their namesakes or after them. */
function withLinkedSearches(stored: readonly SavedSearch[], linked: readonly SavedSearch[]): readonly SavedSearch[] {
  if (linked.every((search) => isAmong(search, stored))) return stored;
  return [...new Map([...stored, ...linked].map((search) => [search.name, search])).values()];
}

export function buildRequest(view: View, stored: StoredSettings): SearchRequest {
  const savedSearches = withLinkedSearches(stored.savedSearches, view.linkedSearches);
  // A saved search that nobody defines is a broken parameter.
  const withKnownSearches = ({ set: named = [], ...others }: Choices): Choices => {
    const set = named.filter((name) => savedSearches.some((known) => known.name === name));
    return set.length > 0 ? { ...others, set } : others;
  };
  const projects = view.linkedProjects ?? stored.projectSettings;
  return {
    query: view.query,
    // Exact text is found in the files as written, by no analyzer.
    analyzer: view.mode === "text" ? "asciidoc" : view.analyzer,
    ...(view.mode === "smart" && { smart: true, prefix: view.prefix }),
    ...(view.mode === "text" && { text: view.textOptions }),
    sort: view.sort,
    choices: withKnownSearches(view.choices),
    excluded: withKnownSearches(view.excluded),
    savedSearches,
    projects: view.shortNames ? { ...projects, shortNames: true } : projects,
  };
}
