// Changes the stored saved searches. Each function rejects with a message for the user if storing fails.

import { type Merged, mergeSearches, type SavedSearch, sameSearch } from "../../protocol/types.ts";
import { client, getLibrary } from "../explorer/use-library.ts";
import { getView, setView } from "../view/use-view.ts";
import { followRename } from "./saved-list.ts";

export async function addSearches(incoming: readonly SavedSearch[]): Promise<Merged> {
  const merged = mergeSearches(getLibrary().savedSearches, incoming);
  if (merged.added > 0) await client.changeSettings({ savedSearches: [] }, { savedSearches: incoming });
  return merged;
}

/**
 * Replaces a search, or deletes it if `next` is null. If the view filters by that search, the filter is renamed or
 * removed too.
 */
export async function replaceSearch(old: SavedSearch, next: SavedSearch | null): Promise<void> {
  const { choices, linkedSearches } = getView();
  const chosen = choices.set ?? [];
  const isLinksOwn = linkedSearches.some((linked) => linked.name === old.name && !sameSearch(linked, old));
  await client.changeSettings({ savedSearches: [old] }, { savedSearches: next ? [next] : [] });
  if (isLinksOwn || !chosen.includes(old.name)) return;
  const set = followRename(chosen, old.name, next?.name ?? null);
  setView((view) => ({ choices: { ...view.choices, set } }), "replace");
}
