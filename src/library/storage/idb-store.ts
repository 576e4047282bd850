import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from "idb";
import { isQuotaError } from "../../util/faults.ts";
import { DATABASE_NAME, FORMAT_VERSION, type Settings, type StoredBatch, type StoredFolder } from "./records.ts";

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

/** The id of a batch or a segment, and the name of one cached part. Removing a batch also removes its cached parts. */
export type CacheKey = [id: string, part: string];

interface Schema extends DBSchema {
  batches: { key: string; value: StoredBatch };
  /** Sources are stored apart from their batches, so that marking a file as deleted does not rewrite the bytes. */
  sources: { key: string; value: Blob | ArrayBuffer };
  caches: { key: CacheKey; value: unknown };
  folders: { key: string; value: StoredFolder };
  settings: { key: string; value: Partial<Settings> };
}

type Writing = IDBPTransaction<Schema, StoreNames<Schema>[], "readwrite">;

/** The persistent storage of a library, which other tabs may change between any two calls. */
export class IdbStore {
  /** Blobs are preferred because they stay on disk until read. WebKit refuses them in a private window. */
  private takesBlobs = true;
  private connection: Promise<IDBPDatabase<Schema>> | null = null;

  private constructor(private readonly name: string) {}

  /** Rejects when IndexedDB is unavailable, and with a `VersionError` for a library of a newer format. */
  static async open(name = DATABASE_NAME): Promise<IdbStore> {
    const store = new IdbStore(name);
    await store.database();
    return store;
  }

  /** Reads one consistent snapshot. A batch whose bytes the browser has lost has no `sources`. */
  async readAll() {
    const transaction = (await this.database()).transaction(["batches", "sources", "folders"]);
    const [batches, ids, blobs, folders] = await Promise.all([
      transaction.objectStore("batches").getAll(),
      transaction.objectStore("sources").getAllKeys(),
      transaction.objectStore("sources").getAll(),
      transaction.objectStore("folders").getAll(),
      transaction.done,
    ]);
    const sources = new Map(ids.map((id, at) => [id, asBlob(blobs[at])]));
    return { batches: batches.map((batch) => ({ batch, sources: sources.get(batch.id) })), folders };
  }

  /** Stores a change. If the store no longer matches the change's `basis`, it stores nothing and resolves to false. */
  async commit(change: StoreChange): Promise<boolean> {
    const blobs = change.added.map(({ sources }) => sources);
    if (this.takesBlobs) {
      try {
        return await this.commitWith(change, blobs);
      } catch (error) {
        if (blobs.length === 0 || isQuotaError(error)) throw error;
      }
    }
    const isStored = await this.commitWith(change, await Promise.all(blobs.map((blob) => blob.arrayBuffer())));
    this.takesBlobs = false;
    return isStored;
  }

  private async commitWith(change: StoreChange, addedSources: readonly (Blob | ArrayBuffer)[]): Promise<boolean> {
    const transaction = await this.begin(["batches", "sources", "caches", "folders"]);
    if (!(await matchesBasis(transaction, change.basis))) return false;
    await write(transaction, function* () {
      const batches = transaction.objectStore("batches");
      const sources = transaction.objectStore("sources");
      const caches = transaction.objectStore("caches");
      const folders = transaction.objectStore("folders");
      for (const id of change.removed) {
        yield batches.delete(id);
        yield sources.delete(id);
        // An array sorts after every string, so this range holds every part of the batch's cache.
        yield caches.delete(IDBKeyRange.bound([id], [id, []]));
      }
      for (const [at, added] of change.added.entries()) {
        yield batches.put(added.batch);
        yield sources.put(addedSources[at], added.batch.id);
      }
      for (const batch of change.updated) yield batches.put(batch);
      for (const folder of change.folders) yield folders.put(folder);
      for (const name of change.removedFolders) yield folders.delete(name);
    });
    return true;
  }

  async readSources(id: string): Promise<Blob | undefined> {
    return asBlob(await (await this.database()).get("sources", id));
  }

  /** Reads a cached value, which may be missing, damaged or of any version. */
  async readCache(key: CacheKey): Promise<unknown> {
    return (await this.database()).get("caches", key);
  }

  async writeCache(key: CacheKey, value: unknown): Promise<void> {
    return write(await this.begin(["caches"]), (transaction) => [transaction.objectStore("caches").put(value, key)]);
  }

  async cacheKeys(): Promise<CacheKey[]> {
    return (await this.database()).getAllKeys("caches");
  }

  async deleteCaches(keys: readonly CacheKey[]): Promise<void> {
    return write(await this.begin(["caches"]), (transaction) =>
      keys.map((key) => transaction.objectStore("caches").delete(key)),
    );
  }

  async readSettings(): Promise<Partial<Settings>> {
    return Object.assign({}, ...(await (await this.database()).getAll("settings")));
  }

  /** Reads and writes in one transaction, so that no other tab comes between. Resolves to all stored settings. */
  async updateSettings(update: (stored: Partial<Settings>) => Partial<Settings>): Promise<Partial<Settings>> {
    const transaction = await this.begin(["settings"]);
    const store = transaction.objectStore("settings");
    const stored: Partial<Settings> = Object.assign({}, ...(await store.getAll()));
    const changed = update(stored);
    await write(transaction, () => Object.entries(changed).map(([key, value]) => store.put({ [key]: value }, key)));
    return { ...stored, ...changed };
  }

  private async begin(names: StoreNames<Schema>[]): Promise<Writing> {
    const transaction = (await this.database()).transaction(names, "readwrite");
    // The transaction may fail before `write` awaits it, which would count as an unhandled rejection.
    transaction.done.catch(() => {});
    return transaction;
  }

  /** Connects again after the browser closed the connection, as it does when site data is cleared. */
  private database(): Promise<IDBPDatabase<Schema>> {
    const forget = () => {
      this.connection?.then((database) => database.close()).catch(() => {});
      this.connection = null;
    };
    this.connection ??= openDB<Schema>(this.name, FORMAT_VERSION, {
      upgrade(database, oldVersion) {
        // Later versions only allow more in a record, so those of version 1 stay as they are.
        if (oldVersion > 0) return;
        database.createObjectStore("batches", { keyPath: "id" });
        database.createObjectStore("sources");
        database.createObjectStore("caches");
        database.createObjectStore("folders", { keyPath: "name" });
        database.createObjectStore("settings");
      },
      blocking: forget,
      terminated: forget,
    }).catch((error) => {
      forget();
      throw error;
    });
    return this.connection;
  }
}

async function matchesBasis(transaction: Writing, { ids, batches }: StoreChange["basis"]): Promise<boolean> {
  const store = transaction.objectStore("batches");
  const [storedIds, ...stored] = await Promise.all([store.getAllKeys(), ...batches.map(({ id }) => store.get(id))]);
  return (
    storedIds.length === ids.size &&
    storedIds.every((id) => ids.has(id)) &&
    // A batch's deletions only grow, so an equal count means an unchanged batch.
    batches.every(({ deleted }, at) => stored[at]?.deleted.length === deleted.length)
  );
}

function asBlob(sources: Blob | ArrayBuffer | undefined): Blob | undefined {
  return sources === undefined || sources instanceof Blob ? sources : new Blob([sources]);
}

async function write(transaction: Writing, requests: (transaction: Writing) => Iterable<Promise<unknown>>) {
  const failures: unknown[] = [];
  try {
    for (const request of requests(transaction)) request.catch((error) => failures.push(error));
  } catch (error) {
    // A request that throws would leave those before it to be committed.
    transaction.abort();
    throw error;
  }
  await transaction.done.catch((error) => {
    // A failed request aborts the transaction and the other requests. Their AbortErrors hide the cause.
    throw [...failures, transaction.error].find((each) => each instanceof Error && each.name !== "AbortError") ?? error;
  });
}
