import type { LibraryState, SavedSearch, SearchRequest } from "../../protocol/types.ts";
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
  // A chosen set that nobody defines is a broken parameter.
  const { set: chosen = [], ...others } = view.choices;
  const set = chosen.filter((name) => savedSearches.some((known) => known.name === name));
  return {
    query: view.query,
    analyzer: view.analyzer,
    sort: view.sort,
    choices: set.length > 0 ? { ...others, set } : others,
    savedSearches,
    projects: view.linkedProjects ?? stored.projectSettings,
  };
}
