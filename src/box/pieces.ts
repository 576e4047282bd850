import { decompress, downloadPiece, REQUESTS_AT_ONCE } from "../site/download.ts";
import { PIECE_ENDING, pieceName, unpackPiece } from "../site/piece.ts";
import type { PieceSource } from "../site/piece-source.ts";
import { forEachInLanes } from "../util/async.ts";
import type { Bytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";

const RECENT_PIECES = 100;

/** The pieces under an address. Only the browser's HTTP cache keeps them, so the box stores nothing on a site. */
export function piecesAt(folder: URL): PieceSource {
  const recent = new LruCache<string, Promise<unknown>>(RECENT_PIECES);
  async function fetchPiece(name: string) {
    // A piece of text is not named by its own hash. It must look like gzip, whose checksum then tells the rest.
    const isSound = (bytes: Bytes) => (name.includes("-") ? bytes[0] === 0x1f : pieceName(bytes) === name);
    return unpackPiece(await decompress(await downloadPiece(new URL(name + PIECE_ENDING, folder), isSound)));
  }
  return {
    read: <Data>(name: string) =>
      obtainUnlessFailed(recent, name, () => fetchPiece(name)) as Promise<{ data: Data; parts: Bytes[] }>,
    forEach: (items, take, signal) =>
      forEachInLanes(items, REQUESTS_AT_ONCE, async (item) => {
        signal?.throwIfAborted();
        await take(item);
      }),
  };
}
