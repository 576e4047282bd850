import { decodeText } from "../asciidoc/decode.ts";
import { mapAhead } from "../util/async.ts";
import { type Bytes, bytesOf, splitBytes, textHash } from "../util/bytes.ts";
import { causeOf } from "../util/faults.ts";
import { append, compareNaturally, sum, totalSize } from "../util/lists.ts";
import { LruCache } from "../util/lru-cache.ts";
import { BlobReader } from "./blob-reader.ts";
import type { FolderInfo } from "./status.ts";
import { type FileKind, LOOSE_FILES, type StoredBatch, type StoredFile, type StoredFolder } from "./storage/records.ts";

const CACHED_BYTES = 32 * 1024 * 1024;
const RECENT_BYTES = 128 * 1024 * 1024;

/** A stored batch in memory. `files` includes the deleted ones, so that positions never shift. */
export interface Batch {
  stored: StoredBatch;
  readonly sources: Blob;
  readonly files: readonly LibraryFile[];
}

export interface LibraryFile extends StoredFile {
  readonly batch: Batch;
  /** The file's index in its batch. */
  readonly position: number;
  /** The offset of the file's bytes in its batch's blob. */
  readonly start: number;
}

/** Returns the files of a batch that have not been replaced or removed. */
export function liveFiles({ stored, files }: Batch): LibraryFile[] {
  const deleted = new Set(stored.deleted);
  return files.filter((file) => !deleted.has(file.position));
}

/** The in-memory catalogue of the library's files, with access to their bytes. It never writes to the store. */
export class LibraryContents {
  readonly batches = new Map<string, Batch>();
  readonly folders = new Map<string, StoredFolder>();
  private readonly byPath = new Map<string, LibraryFile>();
  private readonly reader = new BlobReader(CACHED_BYTES);
  /** The bytes of the batches that a running load has just written and will soon index, by position in the batch. */
  private readonly recentBytes = new LruCache<string, readonly Bytes[]>(RECENT_BYTES, {
    weigh: (bytes) => sum(bytes.map(({ length }) => length)),
  });
  /**
   * The packed structures from outlining those batches, which spare indexing a second parse. They are small enough to
   * be kept for a load of any size.
   */
  readonly recentStructures = new Map<Batch, readonly (string | undefined)[]>();

  /** The newer modification times of files that were saved without a change. A rescan need not read those again. */
  readonly touched = new WeakMap<LibraryFile, number | undefined>();

  private knownHash: string | null = null;

  /** A hash of the paths and bytes of all files, independent of how they are grouped in batches. */
  get hash(): string {
    this.knownHash ??= `${this.byPath.size} ${textHash(
      Array.from(this.byPath, ([path, { hash }]) => `${path}\n${hash}`)
        .sort()
        .join("\n"),
    )}`;
    return this.knownHash;
  }

  file(path: string): LibraryFile | undefined {
    return this.byPath.get(path);
  }

  /** Returns the live files in storage order, which is the fastest order to read them in. */
  files({ folder, kind }: { folder?: string; kind?: FileKind } = {}): LibraryFile[] {
    return [...this.batches.values()]
      .filter(({ stored }) => stored.folder === (folder ?? stored.folder) && stored.kind === (kind ?? stored.kind))
      .flatMap(liveFiles);
  }

  add(stored: StoredBatch, sources: Blob, bytes?: readonly Bytes[]): void {
    const files: LibraryFile[] = [];
    const batch = { stored, sources, files };
    let start = 0;
    for (const { path, size, hash, modified } of stored.files) {
      files.push({ path, size, hash, modified, batch, position: files.length, start });
      start += size;
    }
    this.batches.set(stored.id, batch);
    this.knownHash = null;
    if (bytes) this.recentBytes.obtain(stored.id, () => bytes);
    for (const file of liveFiles(batch)) this.byPath.set(file.path, file);
  }

  update(stored: StoredBatch): void {
    const batch = this.batches.get(stored.id);
    if (batch === undefined) return;
    batch.stored = stored;
    for (const position of stored.deleted) this.forget(batch.files[position]);
  }

  remove(id: string): void {
    const batch = this.batches.get(id);
    if (batch === undefined) return;
    for (const file of batch.files) this.forget(file);
    this.batches.delete(id);
  }

  /**
   * Reads a file, or rejects with `UnreadableBatch`. The result may be a view of a cache: do not change or transfer it.
   */
  async read({ batch, position, start, size }: LibraryFile): Promise<Bytes> {
    const recent = this.recentBytes.get(batch.stored.id)?.[position];
    return recent ?? this.reader.read(batch.stored.id, batch.sources, start, size).catch(unreadable(batch));
  }

  /** Reads all files of a batch, including the deleted ones, by position. */
  async readBatch(batch: Batch): Promise<readonly Bytes[]> {
    const recent = this.recentBytes.get(batch.stored.id);
    const sizes = batch.files.map(({ size }) => size);
    return recent ?? splitBytes(await bytesOf(batch.sources).catch(unreadable(batch)), sizes);
  }

  async readAll(files: readonly LibraryFile[]): Promise<Bytes[]> {
    const all: Bytes[] = [];
    for await (const bytes of mapAhead(files.values(), 32, (file) => this.read(file))) all.push(bytes);
    return all;
  }

  isRecent({ stored }: Batch): boolean {
    return this.recentBytes.get(stored.id) !== undefined;
  }

  forgetRecent(): void {
    this.recentBytes.clear();
    this.recentStructures.clear();
  }

  async readText(file: LibraryFile): Promise<string> {
    return decodeText(await this.read(file));
  }

  folderInfos(isSearchable: (path: string) => boolean): FolderInfo[] {
    // A folder whose sources are all lost has no batch here.
    const batchesByFolder = new Map(Array.from(this.folders.keys(), (name): [string, Batch[]] => [name, []]));
    for (const batch of this.batches.values()) append(batchesByFolder, batch.stored.folder, batch);
    return Array.from(batchesByFolder, ([name, batches]) => {
      const { handle, hasBuildFiles } = this.folders.get(name) ?? {};
      const live = batches.map(liveFiles);
      return {
        name,
        documents: sum(live.map((files) => files.filter(({ path }) => isSearchable(path)).length)),
        bytes: sum(live.map(totalSize)),
        refreshable: Boolean(handle),
        lacksBuildFiles: name !== LOOSE_FILES && !hasBuildFiles,
      };
    }).sort((a, b) => compareNaturally(a.name, b.name));
  }

  private forget(file: LibraryFile): void {
    if (this.byPath.get(file.path) !== file) return;
    this.byPath.delete(file.path);
    this.knownHash = null;
  }
}

export interface ReadFile extends StoredFile {
  readonly bytes: Bytes;
}

/** The browser no longer has the bytes of a stored batch. */
export class UnreadableBatch extends Error {
  constructor(
    readonly batch: Batch,
    cause: unknown,
  ) {
    super(`The stored copy of ${batch.files[0].path} could not be read: ${causeOf(cause)}.`);
  }
}

function unreadable(batch: Batch): (cause: unknown) => never {
  return (cause) => {
    throw new UnreadableBatch(batch, cause);
  };
}
