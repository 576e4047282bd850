import type { Settings, StoredBatch, StoredFolder } from "./records.ts";

export interface NewBatch {
  readonly batch: StoredBatch;
  readonly sources: Blob;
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

/** The id of a batch or a segment, and which part of its cache is meant. A batch takes its parts with it when it goes. */
export type CacheKey = [id: string, part: string];

export interface Store {
  readAll(): Promise<StoredLibrary>;
  /** Resolves to false, and stores nothing, when another tab has changed its basis. */
  commit(change: StoreChange): Promise<boolean>;
  readSources(id: string): Promise<Blob | undefined>;
  /** What is read from the cache may be damaged or of any version. */
  readCache(key: CacheKey): Promise<unknown>;
  writeCache(key: CacheKey, value: unknown): Promise<void>;
  cacheKeys(): Promise<CacheKey[]>;
  deleteCaches(keys: readonly CacheKey[]): Promise<void>;
  readSettings(): Promise<Partial<Settings>>;
  /** Reads and writes in one transaction, so that no other tab comes between. Resolves to all stored settings. */
  updateSettings(update: (stored: Partial<Settings>) => Partial<Settings>): Promise<Partial<Settings>>;
}
