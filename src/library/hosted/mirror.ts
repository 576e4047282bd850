import type { DroppedFolder } from "../drop/entries.ts";
import type { Load } from "../loading/load.ts";
import { loadFolders } from "../loading/load-drop.ts";
import { LOOSE_FILES, type StoredFolder } from "../storage/records.ts";

/** Makes the browser's copy of a hosted collection hold exactly these folders, indexing only what differs. */
export function mirror(load: Load, folders: readonly DroppedFolder[], name: string): Promise<void> {
  const { library } = load;
  const remove = async (isGone: (folder: StoredFolder) => boolean) => {
    const removedFolders = [...library.contents.folders.values()].filter(isGone).map((folder) => folder.name);
    if (removedFolders.length > 0) await library.commit({ removedFolders });
  };
  return library.write(async () => {
    load.isRescan = library.contents.batches.size > 0;
    // Loading never removes files without a folder, and asks before it replaces one, so they are cleared first.
    await remove((folder) => folder.name === LOOSE_FILES);
    const refreshed = folders.map((folder) => ({ ...folder, refreshes: folder.name }));
    await loadFolders(load, refreshed, [name]);
    await remove(({ readAt }) => readAt !== load.startedAt);
  }, load.signal);
}
