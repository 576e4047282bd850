import type { StoredSegment } from "../../index/index-batch.ts";
import type { Settings, StoredBatch, StoredFolder } from "./records.ts";

export interface NewBatch {
  readonly batch: StoredBatch;
  readonly sources: Blob;
  readonly segment: StoredSegment | null;
}

/** Stored whole or not at all. */
export interface StoreChange {
  /** What its writer takes to be stored: the id of every batch, and as they were, those that it updates or removes. */
  readonly basis: { readonly ids: ReadonlySet<string>; readonly batches: readonly StoredBatch[] };
  readonly added: readonly NewBatch[];
  readonly updated: readonly StoredBatch[];
  readonly removed: readonly string[];
  readonly folders: readonly StoredFolder[];
  readonly removedFolders: readonly string[];
}

export interface StoredLibrary {
  readonly batches: readonly { readonly batch: StoredBatch; readonly sources: Blob | undefined }[];
  readonly folders: readonly StoredFolder[];
}

export interface Store {
  readAll(): Promise<StoredLibrary>;
  /** Resolves to false, and stores nothing, when another tab has changed its basis. */
  commit(change: StoreChange): Promise<boolean>;
  readSources(id: string): Promise<Blob | undefined>;
  /** A batch's cache has parts: one for its segment, and one for each analyzer whose postings were built later. */
  readCache(id: string, part: string): Promise<StoredSegment | undefined>;
  /** Does nothing when the batch is gone. */
  writeCache(id: string, part: string, segment: StoredSegment): Promise<void>;
  readSettings(): Promise<Partial<Settings>>;
  /** Reads and writes in one transaction, so that no other tab comes between. Resolves to all stored settings. */
  updateSettings(update: (stored: Partial<Settings>) => Partial<Settings>): Promise<Partial<Settings>>;
}

export const SEGMENT_PART = "segment";
