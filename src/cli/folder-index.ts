// Runs the page's search engine over a folder on disk. Every command reads the files again, and reuses a cached segment
// only if the bytes that it was built from are unchanged.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { isImageName } from "../asciidoc/files.ts";
import { IncludedTexts } from "../asciidoc/included-text.ts";
import { PostingsBuilder } from "../index/postings-builder.ts";
import { type DocumentRecord, type Segment, segmentBatches } from "../index/segment.ts";
import { deserialize, type SerializedSegment } from "../index/segment-bytes.ts";
import { indexBatch, indexPostings, postingsOf } from "../jobs/index-batch.ts";
import { documentHeadings, inputsOf, openDocument, type SourceFile } from "../jobs/source-files.ts";
import { Engine } from "../search/engine/engine.ts";
import type { SynonymGroups } from "../search/request.ts";
import type { DocumentLinks } from "../text/links.ts";
import { textHash } from "../util/bytes.ts";
import { cached } from "../util/memoize.ts";
import { type Collection, type ReadingOptions, readCollection } from "./collection.ts";
import type { FolderFiles } from "./folder-files.ts";
import { DiskIndexCache, digest } from "./index-cache.ts";

/**
 * About one document in this many starts a new segment. The choice depends only on the document's path, so an edit
 * leaves the other segments as they are.
 */
const SEGMENT_START_ODDS = 400;

interface CachedIndex {
  /** A digest of the settings, the names of all files, and the bytes of the files in `opened`. */
  readonly fingerprint: string;
  readonly opened: readonly string[];
  readonly warnings: readonly string[];
  readonly segments: readonly CachedSegment[];
  /** The entries of `LinksBySegment` as JSON, which is faster to read back from the cache than objects. */
  readonly links: string;
}

type LinksBySegment = ReadonlyMap<string, readonly DocumentLinks[]>;

interface CachedSegment {
  /** A digest of everything that the segment was built from. */
  readonly id: string;
  readonly serialized: SerializedSegment;
}

export interface IndexingOptions extends ReadingOptions {
  readonly projects: ProjectSettings;
  readonly synonyms?: SynonymGroups;
}

export class FolderIndex {
  private readonly includedTexts = new IncludedTexts((path) => this.files.text(path));
  private readonly builder = new PostingsBuilder();
  private segments: readonly CachedSegment[] | undefined;

  /** With an `earlier` index of the same folder, its segments are reused and the cache on disk is left alone. */
  constructor(
    private readonly files: FolderFiles,
    private readonly options: IndexingOptions,
    earlier?: FolderIndex,
  ) {
    this.segments = earlier?.segments;
  }

  /**
   * Returns an engine over the folder. A caller that has read the `collection` already passes it, to save a second
   * read.
   */
  async open(collection?: Collection): Promise<Engine> {
    const { files, options } = this;
    if (this.segments && collection) {
      const { segments, links } = await this.index(collection, this.segments);
      return this.engineOver(segments, links);
    }
    const cache = new DiskIndexCache<CachedIndex>(files.root);
    const stored = cache.read();
    if (stored && stored.fingerprint === this.fingerprint(stored.opened)) {
      for (const warning of stored.warnings) options.warn(warning);
      return this.engineOver(stored.segments, new Map(JSON.parse(stored.links)));
    }
    const read = collection ?? (await readCollection(files, options));
    const { segments, links } = await this.index(read, stored?.segments);
    const opened = files.opened().filter((path) => files.found.has(path) && !isImageName(path));
    const fingerprint = this.fingerprint(opened);
    cache.write({ fingerprint, opened, warnings: read.warnings, segments, links: JSON.stringify([...links]) });
    return this.engineOver(segments, links);
  }

  private fingerprint(opened: readonly string[]): string {
    const { files, options } = this;
    const settings = JSON.stringify([options.attributes, options.projects, [...files.found.keys()]]);
    return digest([settings, ...opened.map((path) => files.read(path))]);
  }

  private async index({ context, structures }: Collection, earlier: readonly CachedSegment[] = []) {
    const known = new Map(earlier.map(({ id, serialized }) => [id, serialized]));
    const { projects, onProgress } = this.options;
    const groups: (SourceFile & { size: number })[][] = [[]];
    for (const { path } of context.documents) {
      if (textHash(path) % SEGMENT_START_ODDS === 0) groups.push([]);
      const bytes = this.files.bytes(path);
      const file = { path, bytes, inputs: context.inputs(path), structure: structures.get(path), size: bytes.length };
      groups[groups.length - 1].push(file);
    }
    const segments = [];
    const links = new Map<string, DocumentLinks[]>();
    let done = 0;
    for (const batch of groups.flatMap(segmentBatches)) {
      const files = await this.includedTexts.addTo(batch);
      // A file's structure follows from its bytes, and the context has a hash of those.
      const parts = files.map(({ bytes, structure, ...others }) =>
        JSON.stringify([others, context.files.get(others.path)?.hash]),
      );
      const id = digest([JSON.stringify(projects), ...parts]);
      const serialized = known.get(id) ?? (await indexBatch({ id, files }, projects, this.builder)).serialized;
      segments.push({ id, serialized });
      const ownLinks = files.map(({ path }) => context.links(path));
      links.set(id, ownLinks);
      done += files.length;
      onProgress?.("Indexing", done, context.documents.length);
    }
    return { segments, links };
  }

  private sourceFiles(records: readonly DocumentRecord[]): Promise<SourceFile[]> {
    return this.includedTexts.addTo(
      records.map((record) => {
        const { path, structure } = record;
        return { path, structure, inputs: inputsOf(record), bytes: this.files.bytes(path) };
      }),
    );
  }

  private async engineOver(segments: readonly CachedSegment[], links: LinksBySegment): Promise<Engine> {
    this.segments = segments;
    const add = segments.map(({ serialized }) => segmentOf(serialized));
    const recordsOf = (id: string) => add.find((segment) => segment.id === id)?.documents ?? [];
    const engine = new Engine({
      open: async (id, document) => {
        const [file] = await this.sourceFiles([recordsOf(id)[document]]);
        return openDocument(file, links.get(id)?.[document].appearances);
      },
      readHeadings: async (id) => documentHeadings(links.get(id) ?? []),
      readTexts: (id) => Promise.all(recordsOf(id).map(({ path }) => this.files.text(path))),
      loadPostings: async (id, analyzer) =>
        postingsOf(await indexPostings({ id, files: await this.sourceFiles(recordsOf(id)) }, analyzer, this.builder)),
      synonyms: () => this.options.synonyms,
    });
    await engine.update({ add, links });
    return engine;
  }
}

/** A server makes a new engine after each edit, mostly of segments that it has deserialized before. */
const deserialized = new WeakMap<SerializedSegment, Segment>();

function segmentOf(serialized: SerializedSegment): Segment {
  // The tables are copied because typed arrays must start at a multiple of four bytes.
  return cached(deserialized, serialized, () =>
    deserialize({ ...serialized, tables: new Uint8Array(serialized.tables) }),
  );
}
