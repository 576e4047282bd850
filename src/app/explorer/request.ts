import type { LibraryState, SavedSearch, SearchRequest } from "../../protocol/types.ts";
import { isAmong } from "../saved-searches/saved-list.ts";
import type { View } from "../view/view.ts";

export type StoredSettings = Pick<LibraryState, "savedSearches" | "projectSettings">;

/** The stored searches, with those of the link in place of their namesakes or after them. */
function mergeSets(stored: readonly SavedSearch[], linked: readonly SavedSearch[]): readonly SavedSearch[] {
  if (linked.every((set) => isAmong(set, stored))) return stored;
  return [...new Map([...stored, ...linked].map((set) => [set.name, set])).values()];
}

export function buildRequest(view: View, stored: StoredSettings): SearchRequest {
  const sets = mergeSets(stored.savedSearches, view.linkedSets);
  // A chosen set that nobody defines is a broken parameter.
  const { set: chosen = [], ...others } = view.choices;
  const set = chosen.filter((name) => sets.some((known) => known.name === name));
  return {
    query: view.query,
    analyzer: view.analyzer,
    sort: view.sort,
    choices: set.length > 0 ? { ...others, set } : others,
    sets,
    projects: view.linkedProjects ?? stored.projectSettings,
  };
}
