import { forEachConcurrently } from "../util/async.ts";
import type { Bytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";
import { unpackChunk } from "./chunk.ts";
import { decompress } from "./download.ts";

/** This is twice what a browser sends to one host over HTTP/1, so that the next request is always waiting. */
const REQUESTS_AT_ONCE = 12;

/** Fetches a site's chunks. Both methods reject with a message for the user, and a failed call can be repeated. */
export interface ChunkSource {
  /** Returns the chunk with this name, decompressed and unpacked. The caller must know its type. */
  read<Data>(name: string): Promise<{ data: Data; parts: Bytes[] }>;
  /**
   * Calls `take` for several items at a time, and returns the results in the order of the items. Each call counts as one
   * chunk in the progress shown.
   */
  map<Item, Result>(items: Item[], take: (item: Item) => Promise<Result>, signal?: AbortSignal): Promise<Result[]>;
}

/** Returns a source that keeps the last `capacity` decoded chunks in memory, and fetches the others. */
export function chunkSource(capacity: number, fetchCompressed: (name: string) => Promise<Bytes>): ChunkSource {
  const recent = new LruCache<string, Promise<unknown>>(capacity);
  const fetchChunk = async (name: string) => unpackChunk(await decompress(await fetchCompressed(name)));
  return {
    read: <Data>(name: string) =>
      obtainUnlessFailed(recent, name, () => fetchChunk(name)) as Promise<{ data: Data; parts: Bytes[] }>,
    async map(items, take, signal) {
      const results: Awaited<ReturnType<typeof take>>[] = [];
      await forEachConcurrently(items.entries(), REQUESTS_AT_ONCE, async ([at, item]) => {
        signal?.throwIfAborted();
        results[at] = await take(item);
      });
      return results;
    },
  };
}
