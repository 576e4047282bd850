import type { LoadNotice } from "../index/index-batch.ts";
import type { Segment } from "../index/segment.ts";
import { Engine } from "../search/engine/engine.ts";
import type { SegmentChange } from "../search/engine/ports.ts";
import { abortable, mapAhead } from "../util/async.ts";
import { joinBytes } from "../util/bytes.ts";
import { causeOf, Fault, WorkerStopped } from "../util/faults.ts";
import { plural } from "../util/format.ts";
import { totalSize } from "../util/lists.ts";
import { randomId } from "../util/random-id.ts";
import { SerialQueue } from "../util/serial-queue.ts";
import { BatchIndexer } from "./batch-indexer.ts";
import type { Batch, ReadFile } from "./contents.ts";
import { Contents, liveFiles } from "./contents.ts";
import type { Edit } from "./edit.ts";
import { changeOf } from "./edit.ts";
import type { Pool } from "./platform.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { Progress } from "./status.ts";
import type { FileKind, StoredBatch, StoredFolder } from "./storage/records.ts";
import { LOOSE_FILES } from "./storage/records.ts";
import type { NewBatch, Store } from "./storage/store.ts";
import type { WriteLock } from "./write-lock.ts";

const MAX_ATTEMPTS = 100;

export interface LibraryPorts {
  /** Null for a library that lives in memory. */
  readonly store: Store | null;
  readonly writeLock: WriteLock;
  readonly pool: Pool;
  readonly publisher: StatePublisher;
  readonly spreadAboveBytes?: number;
  /** Called after each change that this library stored. */
  onStored(): void;
}

/** A change to the contents and the engine, after it was stored by this tab or by another. */
interface Step {
  readonly added?: readonly { batch: StoredBatch; sources: Blob; segment: Segment | null }[];
  readonly updated?: readonly StoredBatch[];
  readonly removed?: readonly string[];
}

/** Keeps the store, the contents and the engine in step. A change is stored first, and is searchable after that. */
export class Library {
  readonly contents = new Contents();
  readonly poolSize: number;
  engine: Engine;
  /** Whether a rebuild or a removed folder may have left documents with the wrong attributes from includes. */
  mayBeStale = false;
  /** Stored batches whose sources cannot be read. They go when their folder is dropped again or removed. */
  private readonly unreadable = new Map<string, StoredBatch>();
  private readonly changes = new SerialQueue();
  private readonly indexer: BatchIndexer;

  constructor(private readonly ports: LibraryPorts) {
    this.poolSize = ports.pool.size;
    this.indexer = new BatchIndexer(
      this.contents,
      ports.store,
      ports.pool,
      () => ports.publisher.state.projectSettings,
    );
    this.engine = this.createEngine();
  }

  /** Runs a task as the only writer, on a library that has caught up. False when another tab is writing. */
  tryWrite(task: () => Promise<void>): Promise<boolean> {
    return this.ports.writeLock.tryHold(() => this.recover().then(task));
  }

  async write(task: () => Promise<void>, signal: AbortSignal): Promise<void> {
    if (await this.tryWrite(task)) return;
    this.ports.publisher.advance({ step: "waiting", done: 0, total: null });
    await this.ports.writeLock.hold(() => this.recover().then(task), signal);
  }

  /** Indexes files as one batch and commits it. Returns what was guessed on the way. */
  async addBatch(
    folder: StoredFolder,
    kind: FileKind,
    files: readonly ReadFile[],
    signal: AbortSignal,
    { isRewrite = false } = {},
  ): Promise<readonly LoadNotice[]> {
    const id = randomId();
    const bytes = joinBytes(files.map((file) => file.bytes));
    const sources = new Blob([bytes]);
    const indexed = kind === "document" ? await abortable(this.indexer.index(id, files, bytes), signal) : null;
    signal.throwIfAborted();
    const listed = files.map(({ path, size, hash }) => ({ path, size, hash }));
    const batch = { id, folder: folder.name, kind, files: listed, deleted: [] };
    await this.commit({ added: { batch, sources, segment: indexed?.stored ?? null }, folders: [folder], isRewrite });
    return indexed?.notices ?? [];
  }

  /** Without Web Locks another tab may have written first. The edit is then made on what that tab left. */
  commit(edit: Edit): Promise<void> {
    return this.changes.run(async () => {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        if (await this.tryCommit(edit)) return;
        await this.followStore();
        this.mayBeStale = true;
      }
      throw new Fault("Another tab keeps changing the library.");
    });
  }

  /** Notes that no load is running, so that the next start does not take one for interrupted. */
  async endLoading(): Promise<void> {
    const loading = [...this.contents.folders.values()].filter(({ state }) => state === "loading");
    const folders = loading.map((folder) => ({ ...folder, state: "unsettled" as const }));
    // With a full disk even this may fail, and the load is then reported once more.
    if (folders.length > 0) await this.commit({ folders }).catch(() => {});
  }

  /** Takes in what is stored: at the start, and after another tab's change. */
  catchUp(): Promise<void> {
    const { publisher } = this.ports;
    return this.changes.run(async () => {
      const known = new Set(this.unreadable.keys());
      await this.followStore();
      const rebuilt = await this.rebuild((progress) => publisher.advance(progress));
      if (rebuilt > 0) {
        const documents = plural(rebuilt, "document");
        publisher.say(
          `The stored index of ${documents} was damaged or of another version, and was rebuilt from their sources.`,
        );
      }
      const lost = [...this.unreadable.values()].filter(({ id }) => !known.has(id));
      for (const folder of new Set(lost.map((batch) => batch.folder))) {
        publisher.say(
          `The browser has lost some stored files of ${labelOf(folder)}. Drop them again to get them back.`,
        );
      }
    });
  }

  /** Gives every segment to a new engine, after `close` or when the workers that held them have died. */
  reopen(beforeNewEngine = () => {}): Promise<void> {
    return this.changes.run(async () => {
      const added = await Promise.all(
        [...this.contents.batches.values()].map(({ stored, sources }) => this.withSegment(stored, sources)),
      );
      beforeNewEngine();
      this.engine = this.createEngine();
      await this.apply({ added });
      await this.rebuild(() => {});
    });
  }

  /** Takes its segments out of the engine, and so out of the pool's memory. Files that are only in memory stay. */
  close(): Promise<void> {
    return this.changes.run(async () => {
      const indexed = [...this.contents.batches.values()].filter(({ records }) => records !== null);
      for (const batch of indexed) batch.records = null;
      // Another tab may change what is stored, so that is read anew.
      if (this.ports.store !== null) for (const id of [...this.contents.batches.keys()]) this.contents.remove(id);
      if (indexed.length > 0) await this.updateEngine({ remove: indexed.map(({ stored }) => stored.id) });
    });
  }

  /** Whoever gets the write lock knows that a folder which is still loading was interrupted. */
  private async recover(): Promise<void> {
    if (this.ports.store === null) return;
    await this.catchUp();
    for (const { name, state } of this.contents.folders.values()) {
      if (state !== "loading") continue;
      this.ports.publisher.say(
        `Loading ${labelOf(name)} was interrupted. What was stored by then is kept. Drop it again to load the rest.`,
      );
    }
    await this.endLoading();
  }

  private async tryCommit(edit: Edit): Promise<boolean> {
    const { store } = this.ports;
    const change = changeOf(edit, this.contents, this.unreadable);
    if (change === null) return true;
    if (store !== null && !(await store.commit(change))) return false;
    const { updated, removed, folders, removedFolders } = change;
    for (const id of removed) this.unreadable.delete(id);
    for (const folder of folders) this.contents.folders.set(folder.name, folder);
    for (const name of removedFolders) this.contents.folders.delete(name);
    if (removedFolders.length > 0) this.mayBeStale = true;
    const added = edit.added ? [await this.withStoredSources(edit.added)] : [];
    if (store !== null) this.ports.onStored();
    await this.apply({ added, updated, removed });
    return true;
  }

  /** The stored blob lies on disk, so holding it in place of the written one frees that one's memory. */
  private async withStoredSources({ batch, sources, segment }: NewBatch) {
    const stored = await this.ports.store?.readSources(batch.id).catch(() => undefined);
    return { batch, sources: stored ?? sources, segment: segment?.segment ?? null };
  }

  private async withSegment(batch: StoredBatch, sources: Blob) {
    return { batch, sources, segment: await this.indexer.cachedSegment(batch) };
  }

  /** Leaves batches without a usable segment unindexed. */
  private async followStore(): Promise<void> {
    const { contents, unreadable } = this;
    const stored = await this.ports.store?.readAll();
    if (stored === undefined) return;
    const present = new Set(stored.batches.map(({ batch }) => batch.id));
    const updated: StoredBatch[] = [];
    const added = [];
    for (const { batch, sources } of stored.batches) {
      const held = contents.batches.get(batch.id);
      if (held !== undefined) {
        if (held.stored.deleted.length !== batch.deleted.length) updated.push(batch);
      } else if (!(sources instanceof Blob) || !describes(batch, sources)) unreadable.set(batch.id, batch);
      else if (!unreadable.has(batch.id)) added.push(this.withSegment(batch, sources));
    }
    for (const id of unreadable.keys()) if (!present.has(id)) unreadable.delete(id);
    contents.folders.clear();
    for (const folder of stored.folders) contents.folders.set(folder.name, folder);
    const removed = [...contents.batches.keys()].filter((id) => !present.has(id));
    await this.apply({ added: await Promise.all(added), updated, removed });
  }

  /** Indexes the batches that have no segment. Returns the number of their documents. */
  private async rebuild(onProgress: (progress: Progress) => void): Promise<number> {
    const batches = [...this.contents.batches.values()].filter(
      ({ stored, records }) => stored.kind === "document" && records === null,
    );
    const total = batches.flatMap(liveFiles).length;
    let done = 0;
    if (total > 0) onProgress({ step: "rebuilding", done, total });
    const index = async (batch: Batch) => ({
      batch: batch.stored,
      sources: batch.sources,
      segment: await this.indexer.rebuild(batch),
    });
    for await (const built of mapAhead(batches.values(), this.poolSize + 1, index)) {
      if (built.segment === null) {
        this.unreadable.set(built.batch.id, built.batch);
        await this.apply({ removed: [built.batch.id] });
      } else {
        await this.apply({ added: [built] });
        done += built.batch.files.length - built.batch.deleted.length;
        onProgress({ step: "rebuilding", done, total });
      }
    }
    if (done > 0) this.mayBeStale = true;
    return done;
  }

  private async apply({ added = [], updated = [], removed = [] }: Step): Promise<void> {
    const isIndexed = (id: string) => this.contents.batches.get(id)?.records != null;
    const remove = removed.filter(isIndexed);
    for (const id of removed) this.contents.remove(id);
    for (const batch of updated) this.contents.update(batch);
    for (const { batch, sources, segment } of added) this.contents.add(batch, sources, segment?.documents ?? null);
    const add = added.flatMap(({ segment }) => segment ?? []);
    const marked = [...updated, ...added.map(({ batch }) => batch)].filter(
      ({ id, deleted }) => deleted.length > 0 && isIndexed(id),
    );
    if (added.length + updated.length + removed.length === 0) return;
    await this.updateEngine({ add, remove, deleted: new Map(marked.map(({ id, deleted }) => [id, deleted])) });
  }

  private async updateEngine(change: SegmentChange): Promise<void> {
    await this.engine.update(change).catch((error) => {
      // The engine that replaces this one gets every segment.
      if (!(error instanceof WorkerStopped)) throw error;
    });
    this.ports.publisher.revise(this.contents.folderInfos());
  }

  private createEngine(): Engine {
    return new Engine({
      readText: async (id, document) => {
        const file = this.contents.batch(id).files[document];
        return this.contents.readText(file).catch((error) => {
          throw new Error(`The stored copy of ${file.path} could not be read: ${causeOf(error)}.`);
        });
      },
      loadPostings: (id, analyzer) => this.indexer.postings(id, analyzer),
      poolSlices: () => this.ports.pool.slices(),
      spreadAboveBytes: this.ports.spreadAboveBytes,
    });
  }
}

function describes({ files, deleted }: StoredBatch, sources: Blob): boolean {
  return Array.isArray(files) && Array.isArray(deleted) && totalSize(files) === sources.size;
}

function labelOf(folder: string): string {
  return folder === LOOSE_FILES ? "the last drop" : `“${folder}”`;
}
