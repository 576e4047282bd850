import type { Indexer } from "../jobs/index-batch.ts";
import type { SliceHandle } from "../search/engine/ports.ts";
import type { LibraryState } from "./state.ts";
import type { IdbStore } from "./storage/idb-store.ts";
import type { Tabs } from "./tabs.ts";
import type { WriteLock } from "./write-lock.ts";

/** The workers that index, and that each hold a slice of the index when it is large. */
export interface Pool extends Indexer {
  /** Starts the workers ahead of their first job. */
  warmUp(): void;
  /** Returns one handle for each worker. The workers then stay alive until `dropSlices`. */
  slices(): readonly SliceHandle[];
  /** Makes sure that no worker holds a slice any more. */
  dropSlices(): void;
}

/** The parts of the browser that the library needs, and that tests replace with their own. */
export interface Platform {
  openStore(): Promise<IdbStore>;
  openTabs(): Tabs;
  readonly writeLock: WriteLock;
  /** `onDeath` is called when a worker dies, with whether the pool held slices of the index. */
  createPool(onDeath: (heldSlices: boolean) => void): Pool;
  /** The size of an index above which searches run on the pool. */
  readonly spreadAboveBytes?: number;
  storageBytes(): Promise<number | null>;
  /** Receives the fields of the state that have changed. */
  onState(changes: Partial<LibraryState>): void;
}
