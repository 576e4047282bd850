// Stores what is derived from the sources: outlines, segments, postings and the index's manifest. Any of it may be
// missing, damaged or of another version, and is then read as absent.
//
// A file's outline lists its attribute entries, conditionals, includes, ids and link targets. Outlines are cached by
// batch, which is a group of source files that were stored together.

import { type AnalyzerSpec, analyzerFor } from "../../analysis/analyzers.ts";
import type { ContentsEntry } from "../../context/table-of-contents.ts";
import { INDEX_VERSION, type Postings, type Segment } from "../../index/segment.ts";
import { deserialize, isSound, type SerializedSegment } from "../../index/segment-bytes.ts";
import type { DocumentLinks } from "../../text/links.ts";
import { type Bytes, bytesOf, contentHash } from "../../util/bytes.ts";
import { sum } from "../../util/lists.ts";
import type { CacheKey, IdbStore } from "../storage/idb-store.ts";

/** Which documents of which segments make up the index of exactly one state of the sources. */
export interface IndexManifest {
  /** The fingerprint of all stored files and of the user's attributes: see `LibraryContext.fingerprint`. */
  readonly fingerprint: string;
  readonly segments: readonly {
    readonly id: string;
    readonly deleted: readonly number[];
    readonly links: readonly DocumentLinks[];
  }[];
  /** The table of contents of each manual in the library. */
  readonly manuals: readonly ContentsEntry[];
}

interface SerializedBytes {
  readonly version: number;
  readonly checksum: number;
  readonly bytes: Bytes;
}

/**
 * A stored segment. Blobs are read back twice as fast as bytes, which are used only where the browser refuses blobs.
 */
interface CachedSegment extends Omit<SerializedSegment, "json" | "tables"> {
  readonly json: Blob | Bytes;
  readonly tables: Blob | Bytes;
  readonly builtAt: number;
  /**
   * An analyzer's postings may be built later than their segment. They then lack these documents, whose sources had
   * changed or gone by that time.
   */
  readonly omitted: readonly number[];
}

const MAX_UNWRITTEN_BYTES = 32_000_000;

const MANIFEST: CacheKey = ["index", "manifest"];

/** Failed writes are ignored, because whatever is missing is built again. */
export class IndexCache {
  private readonly unwritten = new Map<string, Bytes>();

  constructor(private readonly store: IdbStore | null) {}

  async segmentIds(): Promise<string[]> {
    return ((await this.store?.cacheKeys()) ?? []).filter(([, part]) => part === "segment").map(([id]) => id);
  }

  readSegment(id: string): Promise<{ segment: Segment; builtAt: number } | null> {
    return this.readSerialized([id, "segment"]);
  }

  writeSegment(id: string, serialized: SerializedSegment): Promise<void> {
    return this.writeSerialized([id, "segment"], serialized, []);
  }

  /**
   * Returns the cached postings, unless they lack a document that is not `deleted`. They are stored under the
   * analyzer's name alone, so that those built with its earlier settings do not pile up.
   */
  async readPostings(id: string, analyzer: AnalyzerSpec, deleted: ReadonlySet<number>): Promise<Postings | undefined> {
    const cached = await this.readSerialized([id, analyzer.name]);
    return cached?.omitted.every((document) => deleted.has(document))
      ? cached.segment.postings[analyzerFor(analyzer).key]
      : undefined;
  }

  writePostings(
    id: string,
    analyzer: AnalyzerSpec,
    serialized: SerializedSegment,
    omitted: readonly number[],
  ): Promise<void> {
    return this.writeSerialized([id, analyzer.name], serialized, omitted);
  }

  readOutlines(batchId: string): Promise<Bytes | null> {
    return this.readBytes([batchId, "outlines"]);
  }

  /** Queues outlines for `writeOutlines`, since only a later visit needs them. A large queue is written at once. */
  async addOutlines(batchId: string, json: Bytes): Promise<void> {
    if (this.store === null) return;
    this.unwritten.set(batchId, json);
    if (sum(Array.from(this.unwritten.values(), ({ length }) => length)) > MAX_UNWRITTEN_BYTES)
      await this.writeOutlines(() => true);
  }

  async writeOutlines(isWanted: (batchId: string) => boolean): Promise<void> {
    for (const [batchId, json] of this.unwritten) {
      this.unwritten.delete(batchId);
      if (isWanted(batchId)) await this.writeBytes([batchId, "outlines"], json);
    }
  }

  async readManifest(): Promise<IndexManifest | null> {
    const json = await this.readBytes(MANIFEST);
    return json && JSON.parse(new TextDecoder().decode(json));
  }

  /** Writes the manifest, and deletes the cached segments and outlines that are no longer needed. */
  async writeManifest(manifest: IndexManifest, batchIds: ReadonlySet<string>): Promise<void> {
    if (this.store === null) return;
    await this.writeBytes(MANIFEST, new TextEncoder().encode(JSON.stringify(manifest)));
    const segmentIds = new Set(manifest.segments.map(({ id }) => id));
    const isNeeded = ([id, part]: CacheKey) =>
      id === MANIFEST[0] || (part === "outlines" ? batchIds : segmentIds).has(id);
    const needless = (await this.store.cacheKeys().catch(() => [])).filter((key) => !isNeeded(key));
    if (needless.length > 0) await this.store.deleteCaches(needless).catch(() => {});
  }

  private async readSerialized(key: CacheKey) {
    try {
      const cached = await this.read<CachedSegment>(key);
      if (cached?.version !== INDEX_VERSION) return null;
      const [json, tables] = await Promise.all(
        [cached.json, cached.tables].map((part) => (part instanceof Blob ? bytesOf(part) : part)),
      );
      const segment = isSound({ ...cached, json, tables }) ? deserialize({ ...cached, json, tables }) : null;
      return segment?.id === key[0] ? { segment, builtAt: cached.builtAt, omitted: cached.omitted } : null;
    } catch {
      return null;
    }
  }

  private async writeSerialized(
    key: CacheKey,
    serialized: SerializedSegment,
    omitted: readonly number[],
  ): Promise<void> {
    const cached: CachedSegment = { ...serialized, builtAt: Date.now(), omitted };
    await this.store
      ?.writeCache(key, { ...cached, json: new Blob([serialized.json]), tables: new Blob([serialized.tables]) })
      .catch(() => this.write(key, cached));
  }

  private async readBytes(key: CacheKey): Promise<Bytes | null> {
    const { version, checksum, bytes } = (await this.read<SerializedBytes>(key)) ?? {};
    return version === INDEX_VERSION && bytes instanceof Uint8Array && contentHash(bytes) === checksum ? bytes : null;
  }

  private async writeBytes(key: CacheKey, bytes: Bytes): Promise<void> {
    if (this.store !== null)
      await this.write(key, { version: INDEX_VERSION, checksum: contentHash(bytes), bytes } satisfies SerializedBytes);
  }

  private async read<Value>(key: CacheKey): Promise<Value | undefined> {
    return (await this.store?.readCache(key).catch(() => undefined)) as Value | undefined;
  }

  private async write(key: CacheKey, value: unknown): Promise<void> {
    await this.store?.writeCache(key, value).catch(() => {});
  }
}
