import { reportProblems } from "../context/problem-report.ts";
import type { Engine } from "../search/engine/engine.ts";
import { type Bytes, bytesOf } from "../util/bytes.ts";
import { Fault } from "../util/faults.ts";
import { plural } from "../util/format.ts";
import { totalSize } from "../util/lists.ts";
import { randomId } from "../util/random-id.ts";
import { SerialQueue } from "../util/serial-queue.ts";
import { type Batch, LibraryContents, liveFiles, type ReadFile, UnreadableBatch } from "./contents.ts";
import { type Documents, documentsOf } from "./documents.ts";
import { changeOf, type LibraryEdit } from "./edit.ts";
import type { IndexListener } from "./indexing/index-jobs.ts";
import { type IndexPorts, LibraryIndex } from "./indexing/library-index.ts";
import { type ProjectFile, readProjectFiles } from "./project-files.ts";
import type { ShownLibrary } from "./shown-library.ts";
import type { FolderInfo } from "./status.ts";
import { type FileKind, LOOSE_FILES, type StoredBatch, type StoredFolder } from "./storage/records.ts";
import type { WriteLock } from "./write-lock.ts";
import type { ExportedFile } from "./zip/export-zip.ts";

/** How often a commit is retried when another tab has written first. */
const MAX_ATTEMPTS = 100;

export interface LibraryPorts extends Omit<IndexPorts, "onChanged"> {
  readonly writeLock: WriteLock;
  /** Tells the user of a fault in what was stored. */
  say(text: string, folder?: string): void;
  /** Called after each change that this library stored. */
  onStored(): void;
  /** Receives the folders' project files whenever they may have changed, and returns whether they have. */
  showProjectFiles(files: readonly ProjectFile[]): boolean;
}

/** The user's files in the store and in memory, and their index. A change is stored first, and indexed after that. */
export class Library implements ShownLibrary {
  readonly contents = new LibraryContents();
  readonly index: LibraryIndex;
  readonly documents: Documents;
  readonly poolSize: number;
  /** Stored batches whose bytes cannot be read. They are deleted when their folder is dropped again or removed. */
  private readonly unreadable = new Map<string, StoredBatch>();
  private readonly changes = new SerialQueue();
  /** Whether stored segments were damaged or of another version, and the user has not been told yet. */
  private isRebuilding = false;

  constructor(private readonly ports: LibraryPorts) {
    this.poolSize = ports.pool.size;
    const onChanged = () => ports.publisher.publishRevision(this.folderInfos());
    this.index = new LibraryIndex(this.contents, { ...ports, onChanged });
    const { contents, index } = this;
    this.documents = documentsOf({
      paths: () => contents.files().map(({ path }) => path),
      async bytes(path) {
        const file = contents.file(path);
        return file && contents.read(file);
      },
      title: (path) => index.document(path)?.record.title,
      resolved: async (path) => (await index.context.current()).resolved(path),
      attributeUses: async () => (await index.context.current()).attributeUses(),
      contents: async () => index.manuals,
      async problems(documents) {
        const context = await index.context.current();
        return reportProblems(context, documents ?? context.documents.map(({ path }) => path), async (path) => {
          const file = contents.file(path);
          return file ? contents.readText(file) : "";
        });
      },
    });
  }

  get engine(): Engine {
    return this.index.engine;
  }

  close(): Promise<void> {
    return this.index.reset();
  }

  async *exportedFiles(): AsyncGenerator<ExportedFile[]> {
    const batches = Array.from(this.contents.batches.values(), (batch) => [batch, liveFiles(batch)] as const);
    for (const [batch, files] of batches) {
      const sources = await bytesOf(batch.sources);
      yield files.map(({ path, start, size }) => ({ path, bytes: sources.subarray(start, start + size) }));
    }
  }

  folderInfos(): FolderInfo[] {
    return this.contents.folderInfos((path) => this.index.document(path) !== undefined);
  }

  /** Reads the store and indexes every stale document. It runs at the start, and after another tab's change. */
  async catchUp(signal: AbortSignal): Promise<void> {
    await this.followStore();
    const nothing = async () => {};
    if (!this.index.isCurrent) {
      // A tab that holds the write lock is about to index the same documents, so this one waits for it. If the user
      // cancels the wait, this tab indexes them itself.
      await this.write(nothing, signal).catch((error) => (signal.aborted ? this.updateIndex() : Promise.reject(error)));
    } else if (this.loadingFolders().length > 0) await this.tryWrite(nothing);
  }

  /** Runs a task under the write lock, and then updates the index. Resolves to false if another tab has the lock. */
  tryWrite(task: () => Promise<void>): Promise<boolean> {
    return this.ports.writeLock.tryHold(() => this.asWriter(task));
  }

  /** Like `tryWrite`, but waits for the lock until `signal` aborts. */
  async write(task: () => Promise<void>, signal: AbortSignal): Promise<void> {
    if (await this.tryWrite(task)) return;
    this.ports.publisher.advance({ step: "waiting", done: 0, total: null });
    await this.ports.writeLock.hold(() => this.asWriter(task), signal);
  }

  /**
   * Stores files as one batch. Resolves to undefined if a rewrite was dropped because another tab changed its files.
   */
  async addBatch(
    folder: StoredFolder,
    kind: FileKind,
    files: readonly ReadFile[],
    { isRewrite = false } = {},
  ): Promise<Batch | undefined> {
    const bytes = files.map((file) => file.bytes);
    const listed = files.map(({ path, size, hash, modified }) => ({ path, size, hash, modified }));
    const batch = { id: randomId(), folder: folder.name, kind, files: listed, deleted: [] };
    await this.commit(
      { added: { batch, sources: new Blob(bytes) }, folders: [folder], isRewrite },
      kind === "image" ? undefined : bytes,
    );
    return this.contents.batches.get(batch.id);
  }

  /**
   * Stores an edit and applies it in memory. Without Web Locks another tab may have written first, and the edit is then
   * retried on top of that tab's changes.
   */
  commit(edit: LibraryEdit, addedBytes?: readonly Bytes[]): Promise<void> {
    return this.changes.run(async () => {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        if (await this.tryCommit(edit, addedBytes)) return;
        await this.followSources();
      }
      throw new Fault("Another tab keeps changing the library.");
    });
  }

  /** Indexes the stale documents. Progress goes to `listener`, or to the page if there is none. */
  async updateIndex(listener?: IndexListener): Promise<void> {
    const { publisher } = this.ports;
    await this.followProjectFiles();
    if (this.index.isCurrent) return;
    const progress = { step: this.isRebuilding ? ("rebuilding" as const) : ("indexing" as const), done: 0, total: 0 };
    const advance = (done: number, total = progress.total) => {
      Object.assign(progress, { done: progress.done + done, total });
      if (!listener) publisher.advance({ ...progress });
    };
    if (this.contents.batches.size > 0) advance(0);
    try {
      await this.index.update({
        listener: listener ?? ((paths) => advance(paths.length)),
        onStale: (count) => count > 0 && advance(0, count),
      });
    } catch (error) {
      if (!(error instanceof UnreadableBatch) || !this.contents.batches.has(error.batch.stored.id)) throw error;
      this.markUnreadable(error.batch.stored);
      return this.updateIndex(listener);
    }
    if (this.isRebuilding && progress.total > 0) {
      this.ports.say(
        `The stored index of ${plural(progress.total, "document")} was damaged or of another version, and was rebuilt from their sources.`,
      );
    }
    this.isRebuilding = false;
  }

  private async asWriter(task: () => Promise<void>): Promise<void> {
    await this.followStore();
    // No other load can be running under the write lock, so a folder still marked "loading" was interrupted.
    for (const { name } of this.loadingFolders()) {
      this.ports.say(
        `Loading ${labelOf(name)} was interrupted. What was stored by then is kept. Drop it again to load the rest.`,
        name,
      );
    }
    await this.endLoading();
    try {
      await task();
    } finally {
      await this.endLoading();
      await this.updateIndex().finally(() => this.contents.forgetRecent());
    }
  }

  private loadingFolders(): StoredFolder[] {
    return [...this.contents.folders.values()].filter(({ state }) => state === "loading");
  }

  /** Marks all folders as loaded, so that the next start does not report an interrupted load. */
  private async endLoading(): Promise<void> {
    const folders = this.loadingFolders().map((folder) => ({ ...folder, state: "loaded" as const }));
    // With a full disk even this may fail, and the load is then reported once more.
    if (folders.length > 0) await this.commit({ folders }).catch(() => {});
  }

  private async tryCommit(edit: LibraryEdit, addedBytes: readonly Bytes[] | undefined): Promise<boolean> {
    const { contents } = this;
    const { store } = this.ports;
    const change = changeOf(edit, contents, this.unreadable);
    if (change === null) return true;
    if (store !== null && !(await store.commit(change))) return false;
    // The stored blob lies on disk, so holding it in place of the written one frees that one's memory.
    const stored = edit.added && (await store?.readSources(edit.added.batch.id).catch(() => undefined));
    for (const folder of change.folders) contents.folders.set(folder.name, folder);
    for (const name of change.removedFolders) contents.folders.delete(name);
    for (const id of change.removed) {
      this.unreadable.delete(id);
      contents.remove(id);
    }
    for (const batch of change.updated) contents.update(batch);
    if (edit.added) contents.add(edit.added.batch, stored ?? edit.added.sources, addedBytes);
    if (store !== null) this.ports.onStored();
    return true;
  }

  private async followStore(): Promise<void> {
    if (this.ports.store === null) return;
    await this.changes.run(() => this.followSources());
    await this.followProjectFiles();
    if (await this.index.followStore()) this.isRebuilding = true;
  }

  private async followProjectFiles(): Promise<void> {
    // A file that cannot be read also fails the update of the index, which reports it.
    const files = await readProjectFiles(this.contents).catch(() => null);
    if (files && this.ports.showProjectFiles(files)) this.ports.publisher.publishRevision(this.folderInfos());
  }

  private async followSources(): Promise<void> {
    const { contents, unreadable } = this;
    const stored = await this.ports.store?.readAll();
    if (stored === undefined) return;
    const present = new Set(stored.batches.map(({ batch }) => batch.id));
    for (const id of unreadable.keys()) if (!present.has(id)) unreadable.delete(id);
    for (const id of [...contents.batches.keys()]) if (!present.has(id)) contents.remove(id);
    for (const { batch } of stored.batches) contents.update(batch);
    for (const { batch, sources } of stored.batches) {
      if (contents.batches.has(batch.id) || unreadable.has(batch.id)) continue;
      if (sources instanceof Blob && matchesSources(batch, sources)) contents.add(batch, sources);
      else this.markUnreadable(batch);
    }
    contents.folders.clear();
    for (const folder of stored.folders) contents.folders.set(folder.name, folder);
  }

  private markUnreadable(batch: StoredBatch): void {
    this.unreadable.set(batch.id, batch);
    this.contents.remove(batch.id);
    this.ports.say(
      `The browser has lost some stored files of ${labelOf(batch.folder)}. Drop them again to get them back.`,
    );
  }
}

function matchesSources({ files, deleted }: StoredBatch, sources: Blob): boolean {
  return Array.isArray(files) && Array.isArray(deleted) && totalSize(files) === sources.size;
}

function labelOf(folder: string): string {
  return folder === LOOSE_FILES ? "the last drop" : `“${folder}”`;
}
