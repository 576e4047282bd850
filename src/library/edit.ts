// Translates a change to files and folders into the change to batches that the store commits.

import type { LibraryContents } from "./contents.ts";
import type { NewBatch, StoreChange } from "./storage/idb-store.ts";
import type { StoredBatch, StoredFile, StoredFolder } from "./storage/records.ts";

export interface LibraryEdit {
  /** A new batch, whose files replace any stored files with the same paths. */
  readonly added?: NewBatch;
  /** Whether `added` only holds stored files again, as after a merge. */
  readonly isRewrite?: boolean;
  readonly removedPaths?: readonly string[];
  readonly folders?: readonly StoredFolder[];
  readonly removedFolders?: readonly string[];
}

/** Returns null for a rewrite of files that have changed since they were read, which would restore old versions. */
export function changeOf(
  { added, isRewrite, removedPaths = [], folders = [], removedFolders = [] }: LibraryEdit,
  contents: LibraryContents,
  unreadable: ReadonlyMap<string, StoredBatch>,
): StoreChange | null {
  const files = added?.batch.files ?? [];
  const isStored = ({ path, hash }: StoredFile) => contents.file(path)?.hash === hash;
  if (isRewrite && !files.every(isStored)) return null;

  const positions = new Map<StoredBatch, Set<number>>();
  for (const path of [...removedPaths, ...files.map((file) => file.path)]) {
    const file = contents.file(path);
    if (file === undefined) continue;
    const { stored } = file.batch;
    positions.set(stored, (positions.get(stored) ?? new Set(stored.deleted)).add(file.position));
  }
  for (const { stored } of contents.batches.values()) {
    if (removedFolders.includes(stored.folder)) positions.set(stored, new Set(stored.files.keys()));
  }
  const changed = [...positions].map(([batch, deleted]) => ({ ...batch, deleted: [...deleted].sort((a, b) => a - b) }));
  const emptied = changed.filter(({ files, deleted }) => deleted.length === files.length);
  const loaded = folders.filter(({ state }) => state === "loading").map(({ name }) => name);
  const lost = [...unreadable.values()].filter(
    ({ folder }) => loaded.includes(folder) || removedFolders.includes(folder),
  );
  return {
    basis: { ids: new Set([...contents.batches.keys(), ...unreadable.keys()]), batches: [...positions.keys()] },
    added: added ? [added] : [],
    updated: changed.filter(({ files, deleted }) => deleted.length < files.length),
    removed: [...emptied, ...lost].map(({ id }) => id),
    folders,
    removedFolders,
  };
}
