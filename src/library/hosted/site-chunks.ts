// Fetches a built site's chunks, checks each against its name, and keeps it for later visits.

import { CHUNK_ENDING, chunkName } from "../../site/chunk.ts";
import { type ChunkSource, chunkSource } from "../../site/chunk-source.ts";
import { downloadChunk } from "../../site/download.ts";
import { type Bytes, bytesOf } from "../../util/bytes.ts";
import { Fault } from "../../util/faults.ts";

/** This many decoded chunks stay in memory, because the texts of the visible hits are read several times. */
const RECENT_CHUNKS = 40;

export class SiteChunks implements ChunkSource {
  private readonly source = chunkSource(RECENT_CHUNKS, (name) => this.compressed(name));
  readonly read = this.source.read;
  /** The Cache API is missing on plain HTTP and in some private windows, which leaves only the HTTP cache. */
  private readonly cache: Promise<Cache | undefined>;
  private readonly progress = { done: 0, total: 0 };

  /** `folder` is the address under which the chunks lie. */
  constructor(
    private readonly folder: URL,
    private readonly onProgress: (done: number, total: number) => void,
  ) {
    this.cache = Promise.resolve(globalThis.caches?.open(folder.href)).catch(() => undefined);
  }

  async map<Item, Result>(items: Item[], take: (item: Item) => Promise<Result>, signal?: AbortSignal) {
    const { progress } = this;
    let left = items.length;
    const advance = (count: number) => {
      left -= count;
      progress.done += count;
      if (progress.done === progress.total) Object.assign(progress, { done: 0, total: 0 });
      this.onProgress(progress.done, progress.total);
    };
    if (left === 0) return [];
    progress.total += left;
    advance(0);
    const takeAndCount = async (item: Item) => {
      const result = await take(item);
      advance(1);
      return result;
    };
    return this.source.map(items, takeAndCount, signal).finally(() => advance(left));
  }

  /** The names of the chunks that the browser keeps. */
  async keptNames(): Promise<string[]> {
    const requests = (await (await this.cache)?.keys()) ?? [];
    return requests.map(({ url }) => url.slice(this.folder.href.length, -CHUNK_ENDING.length));
  }

  /** Downloads the chunks that are not cached yet. Rejects if any of them cannot be cached. */
  async keep(names: readonly string[], signal: AbortSignal): Promise<void> {
    const cache = await this.cache;
    if (!cache) throw new Fault("This browser does not let the page keep files.");
    const kept = new Set(await this.keptNames());
    const missing = names.filter((name) => !kept.has(name));
    const take = async (name: string) => cache.put(this.urlOf(name), new Response(await this.download(name)));
    await this.map(missing, take, signal);
  }

  async forget(names: readonly string[]): Promise<void> {
    for (const name of names) await (await this.cache)?.delete(this.urlOf(name));
  }

  private urlOf(name: string): URL {
    return new URL(name + CHUNK_ENDING, this.folder);
  }

  private async compressed(name: string): Promise<Bytes> {
    const cache = await this.cache;
    const kept = await cache
      ?.match(this.urlOf(name))
      .then((response) => response && bytesOf(response))
      .catch(() => undefined);
    if (kept && chunkName(kept) === name) return kept;
    const bytes = await this.download(name);
    // With a full disk the chunk is only fetched again next time.
    cache?.put(this.urlOf(name), new Response(bytes)).catch(() => {});
    return bytes;
  }

  private download(name: string): Promise<Bytes> {
    return downloadChunk(this.urlOf(name), (bytes) => chunkName(bytes) === name);
  }
}
