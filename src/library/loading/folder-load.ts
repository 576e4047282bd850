// The load pipeline. A folder's documents pass through five stages: `Listing` walks the folder, `FolderReader` reads
// the files and keeps the new and changed ones, `store` writes them in batches, and `indexEarly` has the pool outline
// them and then index those that need nothing from other files. Each stage is an async generator that works only a few
// items ahead of the next, so all stages run at once and memory stays bounded.
//
// The remaining documents depend on attributes, includes and ids from other files, and are indexed once the `Context`
// of the whole library is known. That context also says which "other files" (neither documents nor images) are used,
// and only those are kept: see used-files.ts. Files are always stored before they are indexed, so an interrupted load
// leaves nothing that the next start cannot index.

import { decodeText } from "../../asciidoc/decode.ts";
import { baseName, folderOf } from "../../asciidoc/files.ts";
import { isBuildFile } from "../../context/files.ts";
import { foldersFrom } from "../../context/paths.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { mapAhead } from "../../util/async.ts";
import { textHash } from "../../util/bytes.ts";
import { causeOf } from "../../util/faults.ts";
import { groupBy, unique } from "../../util/lists.ts";
import type { Batch, ReadFile } from "../contents.ts";
import type { DroppedFolder } from "../drop/entries.ts";
import type { ListedFile, Listing } from "../drop/listing.ts";
import { FILES_PER_READ, groupsOf, readFiles } from "../drop/read-files.ts";
import { type FileKind, LOOSE_FILES, type StoredFolder } from "../storage/records.ts";
import { inBatches } from "./batches.ts";
import { FolderReader } from "./folder-reader.ts";
import { IdleSplitter } from "./idle-splitter.ts";
import { indexEarly } from "./index-early.ts";
import { type Load, prefixOf } from "./load.ts";
import { isSameEntry } from "./same-folder.ts";

/** Batch sizes, as fractions of a segment. The first batches are small, so that the pool has work at once. */
const BATCH_SIZES = [1 / 256, 1 / 16, 1 / 4, 1];
/** One batch is put together while the browser writes the other. */
const WRITES_AT_ONCE = 2;
/** Larger files are not read merely to find out whether they are playbooks. */
const MAX_INSPECTED_BYTES = 1_000_000;
/** Up to this many images are stored before the documents are indexed. More would delay the first search. */
const FEW_IMAGES = 500;

/** Brings one dropped folder into the library. */
export class FolderLoad {
  private readonly folder: StoredFolder;
  private readonly isNew: boolean;
  private readonly prefix: string;
  private readonly reader: FolderReader;
  /** The other files that this load has read or tried to read, by their paths within the folder. */
  private readonly tried = new Set<string>();
  private readonly inspected = new Set<string>();

  constructor(
    private readonly load: Load,
    private readonly dropped: DroppedFolder,
    private readonly listing: Listing,
    name: string,
  ) {
    const stored = load.library.contents.folders.get(name);
    this.isNew = stored === undefined;
    this.prefix = prefixOf(name);
    this.reader = new FolderReader(load, listing, this.prefix);
    const before = stored ?? ({ name, droppedName: dropped.name, handle: null, hasBuildFiles: true } as const);
    this.folder = { ...before, handle: dropped.handle ?? before.handle, state: "loading" };
  }

  /** How many of the folder's documents could be read, changed or not. */
  get documents(): number {
    return this.reader.documents;
  }

  /**
   * Runs the pipeline, and then removes the stored files that the folder no longer has. `makeSearchable` is called
   * whenever documents stop arriving for a while. `isLast` is true for the last folder of a drop.
   */
  async addDocuments(makeSearchable: () => Promise<void>, isLast: boolean): Promise<void> {
    const { load, listing, reader, isNew } = this;
    // A stored folder may have documents that are gone, which is known only once it has been listed in every way.
    if (!isNew) listing.finish();
    load.listings.push(listing);
    const reportListing = () => {
      const step = isNew && isLast && listing.isInLaterView ? "checking" : "listing";
      if (this.documents > 0 && load.isCaughtUp) load.showProgress({ step, done: listing.folders, total: null });
    };
    do {
      const splitter = new IdleSplitter(reader.changedFiles(listing.groups(FILES_PER_READ)));
      while (!splitter.isOver) {
        await indexEarly(this.store(splitter.untilIdle()), listing, load);
        if (splitter.isOver && listing.isExhausted) break;
        if (load.unindexed.size > 0) await makeSearchable();
        listing.onProgress = reportListing;
      }
    } while (!listing.isExhausted);
    for (const [path, error] of listing.unlisted) {
      const folder = this.prefix + path;
      load.skip(folder.slice(0, -1), `This folder could not be read: ${causeOf(error)}.`);
      if (load.library.contents.files().some((file) => file.path.startsWith(folder)))
        load.outdated.add(folder.slice(0, -1));
    }
    this.noteMisplacedProjectFile();
    if (this.documents > 0) await this.removeVanished();
    else if (await this.hasLostAllDocuments()) {
      await this.removeVanished();
      load.failures.push(`“${this.folder.name}” no longer has any documents.`);
    }
  }

  /** A drop without documents may be another folder of the same name, and then it must leave the library as it is. */
  private async hasLostAllDocuments(): Promise<boolean> {
    const { dropped, listing, folder } = this;
    const { contents } = this.load.library;
    const stored = contents.folders.get(folder.name);
    if (stored === undefined || listing.documents > 0 || listing.unlisted.size > 0) return false;
    if (contents.files({ folder: folder.name, kind: "document" }).length === 0) return false;
    return dropped.refreshes !== undefined || (await isSameEntry(stored, dropped)) === true;
  }

  private noteMisplacedProjectFile(): void {
    const { others } = this.listing;
    const path = [...others.keys()].find((each) => baseName(each) === PROJECT_FILE_NAME);
    if (path === undefined || others.has(PROJECT_FILE_NAME)) return;
    const message = "It is not applied, because a project file counts only at the top of the dropped folder.";
    this.load.notices.push({ path: this.prefix + path, kind: "noted", message });
  }

  get hasImagesLeft(): boolean {
    return this.documents > 0 && this.listing.images.length > 0;
  }

  async addImages(): Promise<void> {
    if (this.hasImagesLeft) await this.addUnindexed("image", this.listing.images.splice(0));
  }

  /** Whether the set of other files, or the attributes that can lead includes to them, changed since the last load. */
  get hasNewOthers(): boolean {
    return this.documents > 0 && this.folder.othersHash !== this.othersHash();
  }

  private othersHash(): number {
    const attributes = this.load.library.index.context.sortedAttributes().map((entry) => entry.join("="));
    return textHash([...[...this.listing.others.keys()].sort(), ...attributes].join("\n"));
  }

  /** Returns the library paths of the other files that this load has not read. */
  unreadFiles(): string[] {
    const paths = this.documents === 0 ? [] : [...this.listing.others.keys()];
    return paths.filter((path) => !this.tried.has(path)).map((path) => this.prefix + path);
  }

  /** Stores the other files whose library path `isWanted` accepts. Resolves to whether there were any. */
  async addOthers(isWanted: (path: string) => boolean): Promise<boolean> {
    const wanted = this.unreadFiles()
      .filter(isWanted)
      .flatMap((path) => this.listing.others.get(path.slice(this.prefix.length)) ?? []);
    for (const { path } of wanted) this.tried.add(path);
    for (const files of groupBy(wanted, ({ kind }) => kind)) await this.addUnindexed(files[0].kind, files);
    return wanted.length > 0;
  }

  /** Reads the other files at `paths`, at most once in a load, and stores those whose text `passes` accepts. */
  async addOthersIf(paths: ReadonlySet<string>, passes: (path: string, text: string) => boolean): Promise<void> {
    const listed = [...this.listing.others.values()].filter(
      ({ path }) => paths.has(this.prefix + path) && !this.inspected.has(path),
    );
    const passed = new Set<string>();
    const reads = readFiles(groupsOf(listed), {
      signal: this.load.signal,
      admit: (_, size) => size <= MAX_INSPECTED_BYTES,
      onUnreadable() {},
    });
    for (const { path } of listed) this.inspected.add(path);
    for await (const read of reads) {
      for (const { file, bytes } of read)
        if (passes(this.prefix + file.path, await decodeText(bytes))) passed.add(this.prefix + file.path);
    }
    await this.addOthers((path) => passed.has(path));
  }

  /** Removes the stored other files that no document uses any more. */
  async removeUnused(used: ReadonlySet<string>): Promise<void> {
    const { library } = this.load;
    const folder = library.contents.folders.get(this.folder.name);
    if (this.documents === 0 || folder === undefined || folder.name === LOOSE_FILES) return;
    const removedPaths = [...this.tried]
      .map((path) => this.prefix + path)
      .filter((path) => !used.has(path) && library.contents.file(path));
    for (const path of removedPaths) this.load.otherFiles.delete(path);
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
    for await (const files of inBatches(this.reader.changedFiles(groupsOf(listed)), [1])) {
      await library.addBatch({ ...folder, state: "loading" }, kind, files);
      if (!this.isNew) for (const { path } of files) this.load.otherFiles.add(path);
    }
  }

  /**
   * Stores the documents and yields their batches. Then, while the pool outlines the last of them, it stores the files
   * that the context is sure to need: build files, and the other files that were used before.
   */
  private async *store(documents: AsyncIterable<readonly ReadFile[]>): AsyncGenerator<Batch | undefined> {
    yield* mapAhead(inBatches(documents, BATCH_SIZES), WRITES_AT_ONCE, (files) => this.storeDocuments(files));
    const { contents } = this.load.library;
    const withDocuments = unique(contents.files({ kind: "document" }).map(({ path }) => folderOf(path)));
    const aboveDocuments = new Set(withDocuments.flatMap((folder) => [...foldersFrom(folder)]));
    await this.addOthers(
      (path) => contents.file(path) !== undefined || (isBuildFile(path) && aboveDocuments.has(folderOf(path))),
    );
    if (this.listing.images.length <= FEW_IMAGES) await this.addImages();
  }

  private async storeDocuments(files: readonly ReadFile[]): Promise<Batch | undefined> {
    const { load } = this;
    const { library } = load;
    const lists = files.map(({ path }) => (library.contents.file(path) ? load.changed : load.added));
    load.signal.throwIfAborted();
    const batch = await library.addBatch(this.folder, "document", files);
    for (const [at, { path }] of files.entries()) {
      lists[at].push(path);
      load.unindexed.add(path);
    }
    return batch;
  }

  /**
   * Removes the stored files that are gone from the folder, and stores the folder's handle and the time of this load.
   */
  private async removeVanished(): Promise<void> {
    const { load, listing, folder } = this;
    let vanished = [];
    for (const file of folder.name === LOOSE_FILES ? [] : load.library.contents.files({ folder: folder.name })) {
      const path = file.path.slice(this.prefix.length);
      // Without documents, nothing uses the folder's other files.
      if ((this.documents > 0 && listing.paths.has(path)) || listing.mayHaveMissed(path)) continue;
      if (await this.dropped.hides?.(path)) {
        load.skip(file.path, "The browser shows a file with this name only in a drop. Its stored version stays.");
      } else vanished.push(file);
    }
    load.signal.throwIfAborted();
    // A file that seems gone may have moved to a path for which there was no room, so none is removed.
    if (!this.reader.hasFitted && vanished.length > 0) {
      vanished = [];
      load.failures.push(`So nothing was removed. To replace it whole, remove “${folder.name}” and drop it again.`);
    }
    const stored = load.library.contents.folders.get(folder.name);
    const state = vanished.length > 0 || stored === undefined ? folder.state : stored.state;
    const folders = [{ ...folder, state, readAt: load.startedAt }];
    await load.library.commit({ removedPaths: vanished.map(({ path }) => path), folders });
    for (const { path, batch } of vanished) {
      if (batch.stored.kind === "document") load.removed.push(path);
      else load.otherFiles.add(path);
    }
  }
}
