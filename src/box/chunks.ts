import { CHUNK_ENDING, chunkName, unpackChunk } from "../site/chunk.ts";
import type { ChunkSource } from "../site/chunk-source.ts";
import { decompress, downloadChunk, REQUESTS_AT_ONCE } from "../site/download.ts";
import { forEachConcurrently } from "../util/async.ts";
import type { Bytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";

const RECENT_CHUNKS = 100;

/** Returns a source of the chunks in `folder`. Between pages, only the browser's HTTP cache keeps them. */
export function chunksAt(folder: URL): ChunkSource {
  const recent = new LruCache<string, Promise<unknown>>(RECENT_CHUNKS);
  async function fetchChunk(name: string) {
    // A text chunk is not named by its own hash, so gzip's length and checksum verify it instead.
    const isSound = (bytes: Bytes) =>
      name.includes("-") ? decompress(bytes).then(Boolean, () => false) : chunkName(bytes) === name;
    return unpackChunk(await decompress(await downloadChunk(new URL(name + CHUNK_ENDING, folder), isSound)));
  }
  return {
    read: <Data>(name: string) =>
      obtainUnlessFailed(recent, name, () => fetchChunk(name)) as Promise<{ data: Data; parts: Bytes[] }>,
    forEach: (items, take, signal) =>
      forEachConcurrently(items, REQUESTS_AT_ONCE, async (item) => {
        signal?.throwIfAborted();
        await take(item);
      }),
  };
}
