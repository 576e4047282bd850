import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import { analyzerFor } from "../analysis/analyzers.ts";
import { nearestComponent } from "../asciidoc/antora.ts";
import type { Indexed, Indexer, IndexJob } from "../index/index-batch.ts";
import { unseal } from "../index/index-batch.ts";
import type { Postings, Segment } from "../index/segment.ts";
import type { Bytes } from "../util/bytes.ts";
import { bytesOf } from "../util/bytes.ts";
import type { Batch, Contents, ReadFile } from "./contents.ts";
import type { StoredBatch } from "./storage/records.ts";
import type { Store } from "./storage/store.ts";
import { SEGMENT_PART } from "./storage/store.ts";

/** Gets the segments and postings of batches: from the store's cache, or else from the pool. */
export class BatchIndexer {
  constructor(
    private readonly contents: Contents,
    private readonly store: Store | null,
    private readonly pool: Indexer,
    private readonly projects: () => ProjectSettings,
  ) {}

  async index(id: string, files: readonly Omit<ReadFile, "bytes">[], bytes: Bytes): Promise<Indexed> {
    return this.pool.indexBatch(await this.job(id, files, bytes), this.projects());
  }

  /** Null when it is missing, damaged or of another version. */
  async cachedSegment(batch: StoredBatch): Promise<Segment | null> {
    const cached = batch.kind === "document" ? this.store?.readCache(batch.id, SEGMENT_PART) : undefined;
    const segment = unseal(await cached?.catch(() => undefined));
    return segment?.id === batch.id && segment.documents.length === batch.files.length ? segment : null;
  }

  /** Null when its sources cannot be read. */
  async rebuild({ stored: batch, sources }: Batch): Promise<Segment | null> {
    const bytes = await bytesOf(sources).catch(() => null);
    if (bytes === null) return null;
    const { stored } = await this.index(batch.id, batch.files, bytes);
    // Without room for the cache it is rebuilt again next time.
    await this.store?.writeCache(batch.id, SEGMENT_PART, stored).catch(() => {});
    return stored.segment;
  }

  /** They are cached under the analyzer's name alone, so postings for earlier project settings do not pile up. */
  async postings(id: string, analyzer: AnalyzerSpec): Promise<Postings> {
    const { key } = analyzerFor(analyzer);
    const cached = unseal(await this.store?.readCache(id, analyzer.name).catch(() => undefined))?.postings[key];
    if (cached !== undefined) return cached;
    const { files, sources, records } = this.contents.batch(id);
    const documents = files.map((file) => ({ ...file, inherited: records?.[file.place].inherited }));
    const { stored } = await this.pool.indexPostings(await this.job(id, documents, await bytesOf(sources)), analyzer);
    await this.store?.writeCache(id, analyzer.name, stored).catch(() => {});
    return stored.segment.postings[key];
  }

  private async job(id: string, files: readonly Omit<ReadFile, "bytes">[], bytes: Bytes): Promise<IndexJob> {
    const { components } = await this.contents.catalog();
    const described = files.map(({ path, size, inherited }) => ({
      path,
      size,
      inherited: inherited ?? nearestComponent(path, components)?.attributes ?? {},
    }));
    return { id, files: described, bytes };
  }
}
