// Every change of the stored saved searches.

import { type Merged, mergeSearches, type SavedSearch, sameSearch } from "../../protocol/types.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import { client, getLibrary } from "../explorer/use-library.ts";
import { getView, setView } from "../view/use-view.ts";
import { followRename } from "./saved-list.ts";

const changes = new SerialQueue();

/** Changes take turns, because each writes the whole list and must start from what the one before left. */
function inTurn<Result>(change: (stored: readonly SavedSearch[]) => Promise<Result>): Promise<Result> {
  return changes.run(() => change(getLibrary().savedSearches));
}

export function addSearches(incoming: readonly SavedSearch[]): Promise<Merged> {
  return inTurn(async (stored) => {
    const merged = mergeSearches(stored, incoming);
    if (merged.added > 0)
      await client.call(({ library }) => library.changeSettings({ savedSearches: merged.searches }));
    return merged;
  });
}

/** Edits a search, or deletes it when `next` is null. A choice of its set follows. */
export function replaceSearch(old: SavedSearch, next: SavedSearch | null): Promise<void> {
  return inTurn(async (stored) => {
    const { choices, linkedSearches } = getView();
    const chosen = choices.set ?? [];
    const isLinksOwn = linkedSearches.some((set) => set.name === old.name && !sameSearch(set, old));
    const others = stored.filter((search) => search.name !== old.name);
    await client.call(({ library }) =>
      library.changeSettings({ savedSearches: mergeSearches(others, next ? [next] : []).searches }),
    );
    if (isLinksOwn || !chosen.includes(old.name)) return;
    const set = followRename(chosen, old.name, next?.name ?? null);
    setView((view) => ({ choices: { ...view.choices, set } }), "replace");
  });
}
