import { decode } from "../../asciidoc/decode.ts";
import { isPgp } from "../../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES } from "../../index/limits.ts";
import { abortable } from "../../util/async.ts";
import { contentHash, textHash } from "../../util/bytes.ts";
import { causeOf } from "../../util/faults.ts";
import { formatBytes, plural } from "../../util/format.ts";
import { groupBy } from "../../util/lists.ts";
import { Pacer } from "../../util/pacer.ts";
import type { ReadFile } from "../contents.ts";
import type { DroppedFolder } from "../drop/entries.ts";
import type { ListedFile, Listing } from "../drop/listing.ts";
import { FILES_PER_READ, readFiles } from "../drop/read-files.ts";
import { type FileKind, LOOSE_FILES, type StoredFolder } from "../storage/records.ts";
import { Batcher } from "./batcher.ts";
import { chunksOf } from "./difference.ts";
import { type Load, prefixOf } from "./load.ts";
import { inPauses } from "./pauses.ts";
import { Quota } from "./quota.ts";

const REPORT_MILLISECONDS = 100;
const MAX_LOOKED_INTO_BYTES = 1_000_000;

/** Brings one dropped folder into the library. Listing, reading, indexing and storing all overlap. */
export class FolderLoad {
  /** How many of its documents could be read, changed or not. */
  documents = 0;
  private skippedDocuments = 0;
  private readonly load: Load;
  private readonly dropped: DroppedFolder;
  private readonly listing: Listing;
  private readonly folder: StoredFolder;
  private readonly prefix: string;
  /** The paths within the folder of the other files that have been tried. */
  private readonly tried = new Set<string>();
  private readonly lookedInto = new Set<string>();

  constructor(load: Load, dropped: DroppedFolder, listing: Listing, name: string) {
    this.load = load;
    this.dropped = dropped;
    this.listing = listing;
    this.prefix = prefixOf(name);
    const {
      droppedName = dropped.name,
      handle = null,
      readAt,
      hasBuildFiles,
      othersHash,
    } = load.library.contents.folders.get(name) ?? {};
    this.folder = {
      name,
      droppedName,
      handle: dropped.handle ?? handle,
      readAt,
      othersHash,
      hasBuildFiles: load.library.contents.folders.has(name) ? hasBuildFiles : true,
      state: "loading",
    };
  }

  /** `onPause` is called when new documents are stored and no more are coming in for the moment. */
  async addDocuments(onPause: () => Promise<void>, isLast: boolean): Promise<void> {
    const { load, listing } = this;
    // A stored folder may have documents that are gone, which is known only once it has been listed in every way.
    const isNew = !load.library.contents.folders.has(this.folder.name);
    if (!isNew) listing.finish();
    const width = load.library.poolSize + 1;
    load.listing = () => listing.documents;
    const batcher = new Batcher({ width, startSmall: true }, (files) => this.writeDocuments(files));
    const reading = this.read(listing.chunks(FILES_PER_READ), batcher, async (listed, file) => {
      if (isPgp(file.path, file.bytes)) {
        listing.paths.delete(listed.path);
        this.skip(listed, "It is a PGP key, signature or message, not a document.");
      } else {
        this.documents++;
        if (this.differs(file)) return batcher.add(file);
        load.unchanged++;
        this.load.advance(1);
      }
    });
    const inflow = {
      count: () => this.documents,
      isComplete: () => listing.hasWalkedOnce && this.documents + this.skippedDocuments === listing.documents,
      isBusy: () => batcher.isWriting,
    };
    const pauses = inPauses(inflow, reading, async () => {
      await batcher.finish();
      if (load.unindexed.size > 0) await onPause();
      if (inflow.isComplete()) listing.finish();
    });
    const reporting = setInterval(() => {
      const isIdle = this.documents > 0 && load.unindexed.size === 0 && !batcher.isWriting && load.isCaughtUp;
      const step = isNew && isLast && listing.isInLaterView ? "checking" : "listing";
      if (isIdle) load.ports.onProgress({ step, done: listing.folders, total: null });
    }, REPORT_MILLISECONDS);
    pauses.catch(() => listing.finish());
    await Promise.allSettled([reading, pauses]);
    clearInterval(reporting);
    const [fitted] = await Promise.all([reading, pauses]);
    load.listed += listing.documents;
    load.listing = () => 0;
    for (const [path, error] of listing.unlisted) {
      load.skip((this.prefix + path).slice(0, -1), `This folder could not be read: ${causeOf(error)}.`);
    }
    // A folder without documents leaves the library as it is.
    if (this.documents === 0) return;
    await this.removeVanished(fitted);
  }

  get imageCount(): number {
    return this.documents === 0 ? 0 : this.listing.images.length;
  }

  addImages(): Promise<void> {
    return this.addUnindexed("image", this.listing.images.splice(0));
  }

  /** Whether it has other files than at its last load, among those that are neither documents nor images. */
  get hasNewOthers(): boolean {
    return this.documents > 0 && this.folder.othersHash !== this.othersHash();
  }

  private othersHash(): number {
    return textHash([...this.listing.others.keys()].sort().join("\n"));
  }

  /** The library paths of its other files that have not been read. */
  unreadFiles(): string[] {
    const paths = this.documents === 0 ? [] : [...this.listing.others.keys()];
    return paths.filter((path) => !this.tried.has(path)).map((path) => this.prefix + path);
  }

  /** Reads those of its other files that `isWanted` accepts by their library path. Resolves to whether there were any. */
  async addOthers(isWanted: (path: string) => boolean): Promise<boolean> {
    const wanted = this.unreadFiles()
      .filter(isWanted)
      .flatMap((path) => this.listing.others.get(path.slice(this.prefix.length)) ?? []);
    for (const { path } of wanted) this.tried.add(path);
    for (const files of groupBy(wanted, ({ kind }) => kind)) await this.addUnindexed(files[0].kind, files);
    return wanted.length > 0;
  }

  /** Looks into other files, once in a load, and stores only those whose text passes. */
  async addOthersIf(paths: ReadonlySet<string>, passes: (path: string, text: string) => boolean): Promise<void> {
    const listed = [...this.listing.others.values()].filter(
      ({ path }) => paths.has(this.prefix + path) && !this.lookedInto.has(path),
    );
    const passed = new Set<string>();
    const reading = { admit: (_: ListedFile, size: number) => size <= MAX_LOOKED_INTO_BYTES, onUnreadable() {} };
    for (const { path } of listed) this.lookedInto.add(path);
    for await (const { file, bytes } of readFiles(chunksOf(listed), reading))
      if (passes(this.prefix + file.path, (await decode(bytes)).text)) passed.add(this.prefix + file.path);
    await this.addOthers((path) => passed.has(path));
  }

  async removeUnused(used: ReadonlySet<string>): Promise<void> {
    const { library } = this.load;
    const folder = library.contents.folders.get(this.folder.name);
    if (this.documents === 0 || folder === undefined || folder.name === LOOSE_FILES) return;
    const removedPaths = [...this.tried]
      .map((path) => this.prefix + path)
      .filter((path) => !used.has(path) && library.contents.file(path));
    if (removedPaths.length > 0 || !folder.hasBuildFiles || this.hasNewOthers)
      await library.commit({
        removedPaths,
        folders: [{ ...folder, hasBuildFiles: true, othersHash: this.othersHash() }],
      });
  }

  private async addUnindexed(kind: FileKind, listed: readonly ListedFile[]): Promise<void> {
    const { library } = this.load;
    const folder = library.contents.folders.get(this.folder.name);
    if (this.documents === 0 || folder === undefined || listed.length === 0) return;
    const batcher = new Batcher({ width: 2, startSmall: false }, async (files) => {
      await library.addBatch({ ...folder, state: "loading" }, kind, files);
    });
    await this.read(chunksOf(listed), batcher, async (_, file) => {
      if (this.differs(file)) await batcher.add(file);
    });
  }

  /** Resolves to whether the library had room for all of them. */
  private async read(
    chunks: AsyncIterator<ListedFile[]> | Iterator<ListedFile[]>,
    batcher: Batcher,
    take: (listed: ListedFile, file: ReadFile) => Promise<void>,
  ): Promise<boolean> {
    const { library, ports } = this.load;
    const quota = new Quota(library.contents);
    const files = readFiles(chunks, {
      admit: (file, size, modified) =>
        !ports.signal.aborted && !this.passOver(file, size, modified) && this.admit(quota, file, size),
      onUnreadable: (file, error) => this.skip(file, `It could not be read: ${causeOf(error)}.`),
    });
    const pacer = new Pacer();
    const consume = async () => {
      for await (const { file, bytes, modified } of files) {
        ports.signal.throwIfAborted();
        await take(file, {
          path: this.prefix + file.path,
          size: bytes.length,
          hash: contentHash(bytes),
          modified,
          bytes,
        });
        await pacer.pause();
      }
      // An aborted listing ends like a complete one.
      ports.signal.throwIfAborted();
      await batcher.finish();
    };
    try {
      await abortable(consume(), ports.signal);
    } finally {
      await batcher.idle();
    }
    for (const [limit, paths] of quota.refused) {
      const others = paths.length > 1 ? ` and ${plural(paths.length - 1, "more file")}` : "";
      this.load.failures.push(`${paths[0]}${others} did not fit: ${limit}.`);
    }
    return quota.refused.size === 0;
  }

  private admit(quota: Quota, file: ListedFile, size: number): boolean {
    if (size <= MAX_DOCUMENT_BYTES) return quota.take(this.prefix + file.path, file.kind, size);
    const limit = `the limit for one ${file.kind === "document" ? "document" : "file"} is ${formatBytes(MAX_DOCUMENT_BYTES)}`;
    this.skip(file, `It has ${formatBytes(size)}, and ${limit}.`);
    return false;
  }

  /** A look for edits does not read a file whose size and time are as they were. */
  private passOver(file: ListedFile, size: number, modified: number | undefined): boolean {
    const { contents } = this.load.library;
    const stored = this.load.isLookForEdits ? contents.file(this.prefix + file.path) : undefined;
    if (stored?.size !== size || !modified || (contents.touched.get(stored) ?? stored.modified) !== modified)
      return false;
    if (file.kind === "document") {
      this.documents++;
      this.load.unchanged++;
    }
    return true;
  }

  private differs({ path, size, hash, modified }: ReadFile): boolean {
    const { contents } = this.load.library;
    const stored = contents.file(path);
    if (stored?.size !== size || stored.hash !== hash) return true;
    contents.touched.set(stored, modified);
    return false;
  }

  private async writeDocuments(files: readonly ReadFile[]): Promise<void> {
    const { load } = this;
    const { library } = load;
    const lists = files.map(({ path }) => (library.contents.file(path) ? load.changed : load.added));
    load.ports.signal.throwIfAborted();
    const batch = await library.addBatch(this.folder, "document", files);
    for (const [at, { path }] of files.entries()) {
      lists[at].push(path);
      load.unindexed.add(path);
    }
    if (batch) await library.index.add(batch, load.onIndexed);
  }

  /** Also stores the folder's handle and time, for a drop in which nothing changed. */
  private async removeVanished(fitted: boolean): Promise<void> {
    const { load, listing, folder } = this;
    let vanished = [];
    for (const file of folder.name === LOOSE_FILES ? [] : load.library.contents.files({ folder: folder.name })) {
      const path = file.path.slice(this.prefix.length);
      if (listing.paths.has(path) || listing.mayHaveMissed(path)) continue;
      if (await this.dropped.hides?.(path)) {
        load.skip(file.path, "The browser shows a file with this name only in a drop. Its stored version stays.");
      } else vanished.push(file);
    }
    load.ports.signal.throwIfAborted();
    // A file that seems gone may have moved to a path for which there was no room, so none is removed.
    if (!fitted && vanished.length > 0) {
      vanished = [];
      load.failures.push(`So nothing was removed. To replace it whole, remove “${folder.name}” and drop it again.`);
    }
    const stored = load.library.contents.folders.get(folder.name);
    const state = vanished.length > 0 || stored === undefined ? folder.state : stored.state;
    const folders = [{ ...folder, state, readAt: load.startedAt }];
    await load.library.commit({ removedPaths: vanished.map(({ path }) => path), folders });
    for (const { path, batch } of vanished) if (batch.stored.kind === "document") load.removed.push(path);
  }

  private skip(file: ListedFile, message: string): void {
    const path = this.prefix + file.path;
    const kept = this.listing.paths.has(file.path) && this.load.library.contents.file(path) !== undefined;
    this.load.skip(path, kept ? `${message} Its stored version stays.` : message);
    if (file.kind !== "document") return;
    this.skippedDocuments++;
    this.load.advance(1);
  }
}
