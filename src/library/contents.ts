import { type AntoraComponent, parseAntora } from "../asciidoc/antora.ts";
import { decode } from "../asciidoc/decode.ts";
import type { Attributes } from "../asciidoc/document.ts";
import type { LibraryFiles } from "../asciidoc/inheritance.ts";
import type { DocumentRecord } from "../index/segment.ts";
import type { Bytes } from "../util/bytes.ts";
import { totalSize } from "../util/lists.ts";
import { BlobReader } from "./blob-reader.ts";
import type { FolderInfo } from "./status.ts";
import type { FileKind, StoredBatch, StoredFile, StoredFolder } from "./storage/records.ts";

const CACHED_BYTES = 32 * 1024 * 1024;
/** How long a search that began before a batch was removed can still read it. */
const RETIRED_MILLISECONDS = 60_000;

export interface Batch {
  stored: StoredBatch;
  readonly sources: Blob;
  readonly files: readonly LibraryFile[];
  /** Null while the engine does not have its segment, and for what is not a document. */
  records: readonly DocumentRecord[] | null;
}

export interface LibraryFile extends StoredFile {
  readonly batch: Batch;
  readonly place: number;
  readonly start: number;
}

export function liveFiles({ stored, files }: Batch): LibraryFile[] {
  const deleted = new Set(stored.deleted);
  return files.filter((file) => !deleted.has(file.place));
}

/** Which files the library has, and their bytes. */
export class Contents {
  readonly batches = new Map<string, Batch>();
  readonly folders = new Map<string, StoredFolder>();
  private readonly byPath = new Map<string, LibraryFile>();
  private readonly retired = new Map<string, Batch>();
  private readonly reader = new BlobReader(CACHED_BYTES);
  private readonly parsed = new WeakMap<LibraryFile, Promise<AntoraComponent>>();

  file(path: string): LibraryFile | undefined {
    return this.byPath.get(path);
  }

  /** In the order in which they are stored, which is the fastest to read them in. */
  files({ folder, kind }: { folder?: string; kind?: FileKind } = {}): LibraryFile[] {
    return [...this.batches.values()]
      .filter(({ stored }) => stored.folder === (folder ?? stored.folder) && stored.kind === (kind ?? stored.kind))
      .flatMap(liveFiles);
  }

  /** Also one that was removed a moment ago. */
  batch(id: string): Batch {
    const batch = this.batches.get(id) ?? this.retired.get(id);
    if (batch === undefined) throw new Error("The library has changed. Try again.");
    return batch;
  }

  add(stored: StoredBatch, sources: Blob, records: Batch["records"]): void {
    const files: LibraryFile[] = [];
    const batch = { stored, sources, files, records };
    let start = 0;
    for (const { path, size, hash } of stored.files) {
      files.push({ path, size, hash, batch, place: files.length, start });
      start += size;
    }
    this.batches.set(stored.id, batch);
    for (const file of liveFiles(batch)) this.byPath.set(file.path, file);
  }

  update(stored: StoredBatch): void {
    const batch = this.batch(stored.id);
    batch.stored = stored;
    for (const place of stored.deleted) this.forget(batch.files[place]);
  }

  remove(id: string): void {
    const batch = this.batches.get(id);
    if (batch === undefined) return;
    for (const file of batch.files) this.forget(file);
    this.batches.delete(id);
    this.retired.set(id, batch);
    setTimeout(() => this.retired.delete(id), RETIRED_MILLISECONDS);
  }

  read({ batch, start, size }: LibraryFile): Promise<Bytes> {
    return this.reader.read(batch.stored.id, batch.sources, start, size);
  }

  async readText(file: LibraryFile): Promise<string> {
    return decode(await this.read(file)).text;
  }

  component(descriptor: LibraryFile): Promise<AntoraComponent> {
    let component = this.parsed.get(descriptor);
    if (component === undefined) {
      component = this.readText(descriptor)
        .catch(() => "")
        .then((text) => parseAntora(descriptor.path, text));
      this.parsed.set(descriptor, component);
    }
    return component;
  }

  /** The library as the resolution of includes, xrefs and attributes sees it. */
  async catalog(): Promise<LibraryFiles> {
    return {
      components: await Promise.all(this.files({ kind: "descriptor" }).map((file) => this.component(file))),
      has: (path) => this.byPath.has(path),
      read: async (path) => {
        const file = this.byPath.get(path);
        return file?.batch.stored.kind === "document" ? this.readText(file).catch(() => undefined) : undefined;
      },
    };
  }

  folderInfos(): FolderInfo[] {
    const infos = new Map<string, { name: string; documents: number; bytes: number; refreshable: boolean }>();
    const empty = (name: string) => ({ name, documents: 0, bytes: 0, refreshable: !!this.folders.get(name)?.handle });
    // A folder whose sources are all lost has no batch here.
    for (const name of this.folders.keys()) infos.set(name, empty(name));
    for (const batch of this.batches.values()) {
      const name = batch.stored.folder;
      const info = infos.get(name) ?? empty(name);
      const files = liveFiles(batch);
      if (batch.records !== null) info.documents += files.length;
      info.bytes += totalSize(files);
      infos.set(name, info);
    }
    return [...infos.values()].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  }

  private forget(file: LibraryFile): void {
    if (this.byPath.get(file.path) === file) this.byPath.delete(file.path);
  }
}

export interface ReadFile extends StoredFile {
  readonly bytes: Bytes;
  /** When left out: the attributes of the nearest `antora.yml`. */
  readonly inherited?: Attributes;
}
