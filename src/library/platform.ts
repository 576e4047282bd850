import type { Indexer } from "../jobs/index-batch.ts";
import type { SliceHandle } from "../search/engine/ports.ts";
import type { LibraryState } from "./state.ts";
import type { Copy } from "./storage/copies.ts";
import type { Store } from "./storage/store.ts";
import type { Tabs } from "./tabs.ts";
import type { WriteLock } from "./write-lock.ts";

export interface Pool extends Indexer {
  /** Starts the workers ahead of their first job. */
  warmUp(): void;
  slices(): readonly SliceHandle[];
  /** Makes sure that no worker holds a slice any more. */
  dropSlices(): void;
}

/** All that the library takes from the browser, so that it also runs in a test. */
export interface Platform {
  openStore(): Promise<Store>;
  openCopy(url: string): Promise<Copy>;
  openTabs(): Tabs;
  readonly writeLock: WriteLock;
  createPool(onDeath: (heldSlices: boolean) => void): Pool;
  /** The size of an index above which searches run on the pool. */
  readonly spreadAboveBytes?: number;
  storageBytes(): Promise<number | null>;
  onState(changes: Partial<LibraryState>): void;
}
