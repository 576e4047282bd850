import { CHUNK_ENDING, chunkName, unpackChunk } from "../site/chunk.ts";
import type { ChunkSource } from "../site/chunk-source.ts";
import { decompress, downloadChunk, REQUESTS_AT_ONCE } from "../site/download.ts";
import { forEachConcurrently } from "../util/async.ts";
import type { Bytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";

const RECENT_CHUNKS = 100;

/** The chunks under an address. Only the browser's HTTP cache keeps them, so the box stores nothing on a site. */
export function chunksAt(folder: URL): ChunkSource {
  const recent = new LruCache<string, Promise<unknown>>(RECENT_CHUNKS);
  async function fetchChunk(name: string) {
    // A chunk of text is not named by its own hash. It must look like gzip, whose checksum then tells the rest.
    const isSound = (bytes: Bytes) => (name.includes("-") ? bytes[0] === 0x1f : chunkName(bytes) === name);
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
