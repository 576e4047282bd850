// What is derived from the sources and kept in the store. Any of it may be missing, damaged or of another version.

import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import { analyzerFor } from "../../analysis/analyzers.ts";
import type { DocumentLinks } from "../../context/document-links.ts";
import type { StoredSegment } from "../../index/index-batch.ts";
import { unseal } from "../../index/index-batch.ts";
import type { Postings, Segment } from "../../index/segment.ts";
import { INDEX_VERSION } from "../../index/segment.ts";
import { textHash } from "../../util/bytes.ts";
import type { CacheKey, Store } from "../storage/store.ts";

/** Which documents of which segments make up the index of exactly one state of the sources. */
export interface Manifest {
  /** Of every stored file and of the user's attributes. */
  readonly fingerprint: string;
  readonly segments: readonly {
    readonly id: string;
    readonly deleted: readonly number[];
    readonly links: readonly DocumentLinks[];
  }[];
}

interface SealedText {
  readonly version: number;
  readonly checksum: number;
  readonly text: string;
}

type CachedSegment = StoredSegment & { readonly builtAt: number };

/** `omitted` are the segment's documents whose sources were gone when these postings were built. */
type CachedPostings = StoredSegment & { readonly omitted: readonly number[] };

const MANIFEST: CacheKey = ["index", "manifest"];

/** A failed write is no fault: what is missing is built again. */
export class IndexCache {
  constructor(private readonly store: Store | null) {}

  async segmentIds(): Promise<string[]> {
    return ((await this.store?.cacheKeys()) ?? []).filter(([, part]) => part === "segment").map(([id]) => id);
  }

  async readSegment(id: string): Promise<{ segment: Segment; builtAt: number } | null> {
    const stored = await this.read<CachedSegment>([id, "segment"]);
    const segment = unseal(stored);
    return stored && segment?.id === id ? { segment, builtAt: stored.builtAt } : null;
  }

  writeSegment(stored: StoredSegment): Promise<void> {
    return this.write([stored.segment.id, "segment"], { ...stored, builtAt: Date.now() });
  }

  /** They are kept under the analyzer's name alone, so postings for earlier project settings do not pile up. */
  async readPostings(id: string, analyzer: AnalyzerSpec, deleted: ReadonlySet<number>): Promise<Postings | undefined> {
    const stored = await this.read<CachedPostings>([id, analyzer.name]);
    const postings = unseal(stored)?.postings[analyzerFor(analyzer).key];
    return postings && stored?.omitted.every((document) => deleted.has(document)) ? postings : undefined;
  }

  writePostings(analyzer: AnalyzerSpec, postings: CachedPostings): Promise<void> {
    return this.write([postings.segment.id, analyzer.name], postings);
  }

  readOutlines(batchId: string): Promise<string | null> {
    return this.readText([batchId, "outlines"]);
  }

  writeOutlines(batchId: string, json: string): Promise<void> {
    return this.writeText([batchId, "outlines"], json);
  }

  async readManifest(): Promise<Manifest | null> {
    return JSON.parse((await this.readText(MANIFEST)) ?? "null");
  }

  /** Also deletes what neither the manifest nor one of the batches needs. */
  async writeManifest(manifest: Manifest, batchIds: ReadonlySet<string>): Promise<void> {
    if (this.store === null) return;
    await this.writeText(MANIFEST, JSON.stringify(manifest));
    const segmentIds = new Set(manifest.segments.map(({ id }) => id));
    const isNeeded = ([id, part]: CacheKey) =>
      id === MANIFEST[0] || (part === "outlines" ? batchIds : segmentIds).has(id);
    const needless = (await this.store.cacheKeys().catch(() => [])).filter((key) => !isNeeded(key));
    if (needless.length > 0) await this.store.deleteCaches(needless).catch(() => {});
  }

  private async readText(key: CacheKey): Promise<string | null> {
    const sealed = await this.read<SealedText>(key);
    return sealed?.version === INDEX_VERSION &&
      typeof sealed.text === "string" &&
      textHash(sealed.text) === sealed.checksum
      ? sealed.text
      : null;
  }

  private async writeText(key: CacheKey, text: string): Promise<void> {
    if (this.store !== null)
      await this.write(key, { version: INDEX_VERSION, checksum: textHash(text), text } satisfies SealedText);
  }

  private async read<Value>(key: CacheKey): Promise<Value | undefined> {
    return (await this.store?.readCache(key).catch(() => undefined)) as Value | undefined;
  }

  private async write(key: CacheKey, value: unknown): Promise<void> {
    await this.store?.writeCache(key, value).catch(() => {});
  }
}
