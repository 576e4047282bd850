// The index is a cache of the sources. A document is stale when its bytes or its inputs are not those that it was
// indexed with. That is worked out from what is stored, so no interruption can leave a stale document unnoticed.

import type { Attributes, DocumentInputs } from "../../asciidoc/document.ts";
import { needsContext } from "../../asciidoc/outline.ts";
import type { Context } from "../../context/context.ts";
import type { ContentsEntry } from "../../context/table-of-contents.ts";
import { documentHeadings } from "../../jobs/source-files.ts";
import { Engine } from "../../search/engine/engine.ts";
import type { DocumentLinks } from "../../text/links.ts";
import { WorkerStopped } from "../../util/faults.ts";
import { totalSize } from "../../util/lists.ts";
import { nextTask, Pacer } from "../../util/pacer.ts";
import type { Batch, LibraryContents, LibraryFile } from "../contents.ts";
import { planMerges } from "../merge-policy.ts";
import type { Pool } from "../platform.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { IdbStore } from "../storage/idb-store.ts";
import { IndexCache, type IndexManifest } from "./index-cache.ts";
import { IndexJobs, type IndexListener } from "./index-jobs.ts";
import { LibraryContext } from "./library-context.ts";
import { type LiveDocument, LiveSegments } from "./live-segments.ts";
import { type PendingDocument, SegmentBuilder } from "./segment-builder.ts";

export interface IndexPorts {
  /** The store is null for a library that lives only in memory. */
  readonly store: IdbStore | null;
  readonly pool: Pool;
  readonly publisher: StatePublisher;
  /** The size of an index above which searches run on the pool. */
  readonly spreadAboveBytes?: number;
  attributes(): Attributes;
  /** Called whenever an answer could have changed. */
  onChanged(): void;
}

interface UpdateOptions {
  readonly listener?: IndexListener;
  onStale?(count: number): void;
  /** The documents at these paths are indexed even if they are current, which merges their segments. */
  readonly merged?: ReadonlySet<string>;
}

export class LibraryIndex {
  readonly context: LibraryContext;
  engine: Engine;
  /**
   * The manuals' tables of contents as of the last update. They are cached because the page needs them before the
   * context is built.
   */
  manuals: readonly ContentsEntry[] = [];
  private segments: LiveSegments;
  private readonly cache: IndexCache;
  private readonly builder: SegmentBuilder;
  /** The ids of the stored segments that have been read, so that a replaced segment is not loaded again. */
  private readonly seen = new Set<string>();
  /** The fingerprint of the sources for which the segments are known to be right. */
  private verified: string | null = null;
  private readonly jobs: IndexJobs;

  constructor(
    private readonly contents: LibraryContents,
    private readonly ports: IndexPorts,
  ) {
    this.cache = new IndexCache(ports.store);
    this.context = new LibraryContext(contents, this.cache, ports.pool, ports.attributes);
    this.builder = new SegmentBuilder(contents, this.cache, ports.pool);
    this.jobs = new IndexJobs(ports.pool.size, (documents, listener) => this.index(documents, listener));
    [this.engine, this.segments] = this.createEngine();
  }

  get isCurrent(): boolean {
    return this.verified === this.context.fingerprint();
  }

  get isEmpty(): boolean {
    return this.segments.documents.size === 0;
  }

  document(path: string): LiveDocument | undefined {
    return this.segments.documents.get(path);
  }

  /** Empties the engine, and so frees the pool's memory. `followStore` and `update` fill a new one. */
  async reset(): Promise<void> {
    await this.segments.change([], [...this.segments.documents.keys()]);
    [this.engine, this.segments] = this.createEngine();
    this.seen.clear();
    this.verified = null;
  }

  /** Loads the stored segments that match the sources. Resolves to whether any was damaged or of another version. */
  async followStore(): Promise<boolean> {
    if (this.isCurrent) return false;
    const fingerprint = this.context.fingerprint();
    const stored = await this.cache.readManifest();
    const listed = stored?.fingerprint === fingerprint ? new Map(stored.segments.map((each) => [each.id, each])) : null;
    const ids = [...(listed?.keys() ?? (await this.cache.segmentIds()))].filter((id) => !this.seen.has(id));
    const read = await Promise.all(ids.map((id) => this.cache.readSegment(id)));
    for (const id of ids) this.seen.add(id);
    const oldestFirst = read.filter((each) => each !== null).sort((a, b) => a.builtAt - b.builtAt);
    const arriving = oldestFirst.map(({ segment }) => {
      const deleted = new Set(listed?.get(segment.id)?.deleted);
      const files = segment.documents.map(({ path, hash }, at) => {
        const file = this.contents.file(path);
        return file?.hash === hash && !deleted.has(at) ? file : undefined;
      });
      return { segment, files };
    });
    this.verified = null;
    await this.segments.change(arriving, this.removedPaths());
    const { held } = this.segments;
    const isAsListed = ({ id, deleted }: IndexManifest["segments"][number]) =>
      held.get(id)?.deleted.size === deleted.length && deleted.every((document) => held.get(id)?.deleted.has(document));
    if (stored && listed?.size === held.size && [...listed.values()].every(isAsListed)) {
      this.setManuals(stored.manuals);
      await this.segments.setLinks(({ id }) => listed.get(id)?.links.map((links) => this.withSharedPaths(links)) ?? []);
      this.verified = fingerprint;
    }
    return read.includes(null);
  }

  /** Returns the documents of a new batch that need nothing from other files. */
  async withoutContext(batch: Batch): Promise<PendingDocument[]> {
    const outlines = await this.context.outlinesOf(batch);
    return batch.files
      .filter(({ position }) => !needsContext(outlines[position]))
      .map((file) => pendingDocument(file, {}));
  }

  /** Returns a batch's remaining documents, with the inputs that they would have if there were no other batches. */
  async inOwnContext(batch: Batch): Promise<PendingDocument[]> {
    const [outlines, context] = await Promise.all([this.context.outlinesOf(batch), this.context.of([batch])]);
    return batch.files
      .filter(({ position }) => needsContext(outlines[position]))
      .map((file) => pendingDocument(file, context.inputs(file.path)));
  }

  /** Starts indexing documents. Resolves when those of the previous call are done, which limits the work in flight. */
  startIndexing(documents: readonly PendingDocument[], listener: IndexListener): Promise<void> {
    this.verified = null;
    return this.jobs.startIndexing(documents, listener);
  }

  /** Indexes every stale document. */
  async update({ listener = () => {}, onStale, merged = new Set() }: UpdateOptions): Promise<void> {
    if (merged.size === 0 && this.isCurrent) return;
    const fingerprint = this.context.fingerprint();
    const files = this.contents.files({ kind: "document" });
    const isStale = ({ file: { path, hash }, inputs }: PendingDocument) => {
      const record = this.document(path)?.record;
      return merged.has(path) || record?.hash !== hash || record.inputs !== JSON.stringify(inputs);
    };
    const indexing = this.context.current().then(async (context) => {
      const documents = files.map((file) => pendingDocument(file, context.inputs(file.path)));
      await this.segments.change([], this.removedPaths());
      onStale?.(documents.filter(isStale).length);
      const jobs = this.jobs.indexStale(documents, isStale, listener, merged.size > 0 ? 1 : undefined);
      const [links] = await Promise.all([linksOf(context, files), jobs]);
      return { links, manuals: context.contents.entries };
    });
    const { links, manuals } = await indexing.finally(() => this.jobs.inFlight);
    // A cancelled load may have removed documents that were under way.
    await this.segments.change([], this.removedPaths());
    this.setManuals(manuals);
    await this.segments.setLinks(({ records, deleted }) =>
      records.map(({ path }, at) => (!deleted.has(at) && links.get(path)) || {}),
    );
    // An update that indexed no document may still have changed what the reader shows, such as an image.
    if (this.verified !== null) this.ports.onChanged();
    // A load may have gone on storing files in the meantime.
    if (fingerprint !== this.context.fingerprint()) return;
    const segments = [...this.segments.held.values()].map(({ id, deleted, links }) => ({
      id,
      deleted: [...deleted],
      links,
    }));
    const batchIds = new Set(this.contents.batches.keys());
    await this.cache.writeManifest({ fingerprint, segments, manuals: this.manuals }, batchIds);
    this.verified = fingerprint;
  }

  /** Stores the caches that a load has put off. */
  writeCaches(): Promise<void> {
    return this.cache.writeOutlines((batchId) => this.contents.batches.has(batchId));
  }

  /** Returns the paths of the documents in the next segments to merge, or an empty set if no merge is worthwhile. */
  nextMerge(): Set<string> {
    const groups = [...this.segments.held.values()].map(({ files, deleted }) => {
      const all = files.flatMap((file) => file ?? []);
      const live = files.flatMap((file, at) => (file && !deleted.has(at) ? file : []));
      return { folder: all[0].batch.stored.folder, live, count: files.length, bytes: totalSize(all) };
    });
    const [first = []] = planMerges(groups);
    return new Set(first.map(({ path }) => path));
  }

  private async index(documents: readonly PendingDocument[], listener: IndexListener): Promise<void> {
    const withRecords = documents.map((each) => ({ ...each, record: this.document(each.file.path)?.record }));
    const { segment, notices } = await this.builder.build(withRecords, this.ports.publisher.state.projectSettings);
    this.seen.add(segment.id);
    this.verified = null;
    await this.segments.change([{ segment, files: documents.map(({ file }) => file) }]);
    const paths = documents.map(({ file }) => file.path);
    listener(paths, notices);
  }

  private setManuals(manuals: readonly ContentsEntry[]): void {
    if (JSON.stringify(manuals) === JSON.stringify(this.manuals)) return;
    this.manuals = manuals;
    this.ports.onChanged();
  }

  /**
   * Interns the paths in parsed links. `JSON.parse` makes a new string for each mention, which adds up to megabytes.
   */
  private withSharedPaths(links: DocumentLinks): DocumentLinks {
    const shared = (list: "includes" | "linksTo") =>
      links[list] && { [list]: links[list].map((path) => this.contents.file(path)?.path ?? path) };
    return { ...links, ...shared("includes"), ...shared("linksTo") };
  }

  private removedPaths(): string[] {
    return [...this.segments.documents.keys()].filter((path) => this.contents.file(path) === undefined);
  }

  private createEngine(): [Engine, LiveSegments] {
    const { builder, ports } = this;
    const engine = new Engine({
      open: async (id, document) => builder.open(segments.segment(id), document),
      readHeadings: async (id) => documentHeadings(segments.segment(id).links),
      readTexts: async (id) => builder.texts(segments.segment(id)),
      loadPostings: async (id, analyzer) => builder.postings(segments.segment(id), analyzer),
      synonyms: () => ports.publisher.state.synonyms,
      poolSlices: () => ports.pool.slices(),
      spreadAboveBytes: ports.spreadAboveBytes,
    });
    const segments: LiveSegments = new LiveSegments(async (change) => {
      await engine.update(change).catch((error) => {
        // The engine that replaces this one gets every segment.
        if (!(error instanceof WorkerStopped)) throw error;
      });
      ports.onChanged();
    });
    return [engine, segments];
  }
}

/** Resolves all links, yielding often so that indexing jobs can be dispatched. */
async function linksOf(context: Context, files: readonly LibraryFile[]): Promise<Map<string, DocumentLinks>> {
  const links = new Map<string, DocumentLinks>();
  const pacer = new Pacer();
  await nextTask();
  for (const { path } of files) {
    context.resolveTargets(path);
    if (pacer.isDue) await pacer.pause();
  }
  for (const { path } of files) {
    links.set(path, context.links(path));
    if (pacer.isDue) await pacer.pause();
  }
  return links;
}

function pendingDocument(file: LibraryFile, inputs: DocumentInputs): PendingDocument {
  return { file, inputs, size: file.size };
}
