import { CHUNK_ENDING, chunkName } from "../site/chunk.ts";
import { type ChunkSource, chunkSource } from "../site/chunk-source.ts";
import { decompress, downloadChunk } from "../site/download.ts";

const RECENT_CHUNKS = 100;

/** Returns a source of the chunks in `folder`. Between pages, only the browser's HTTP cache keeps them. */
export function chunksAt(folder: URL): ChunkSource {
  return chunkSource(RECENT_CHUNKS, (name) =>
    downloadChunk(new URL(name + CHUNK_ENDING, folder), (bytes) =>
      // A text chunk is not named by its own hash, so gzip's length and checksum verify it instead.
      name.includes("-") ? decompress(bytes).then(Boolean, () => false) : chunkName(bytes) === name,
    ),
  );
}
