import type { Settings, StoredBatch, StoredFolder } from "./records.ts";

export interface NewBatch {
  readonly batch: StoredBatch;
  readonly sources: Blob;
}

/** One atomic change to the store. */
export interface StoreChange {
  /** What the writer believes is stored: the ids of all batches, and the prior state of those that it changes. */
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

/** The id of a batch or a segment, and the name of one cached part. Removing a batch also removes its cached parts. */
export type CacheKey = [id: string, part: string];

/** The persistent storage of a library, which other tabs may change between any two calls. */
export interface Store {
  /** Reads one consistent snapshot. A batch whose bytes the browser has lost has no `sources`. */
  readAll(): Promise<StoredLibrary>;
  /** Stores a change. If the store no longer matches the change's `basis`, it stores nothing and resolves to false. */
  commit(change: StoreChange): Promise<boolean>;
  readSources(id: string): Promise<Blob | undefined>;
  /** Reads a cached value, which may be missing, damaged or of any version. */
  readCache(key: CacheKey): Promise<unknown>;
  writeCache(key: CacheKey, value: unknown): Promise<void>;
  cacheKeys(): Promise<CacheKey[]>;
  deleteCaches(keys: readonly CacheKey[]): Promise<void>;
  readSettings(): Promise<Partial<Settings>>;
  /** Reads and writes in one transaction, so that no other tab comes between. Resolves to all stored settings. */
  updateSettings(update: (stored: Partial<Settings>) => Partial<Settings>): Promise<Partial<Settings>>;
}
