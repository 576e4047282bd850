import type { Bytes } from "../util/bytes.ts";

/** Fetches a site's chunks. Both methods reject with a message for the user, and a failed call can be repeated. */
export interface ChunkSource {
  /** Returns the chunk with this name, decompressed and unpacked. The caller must know its type. */
  read<Data>(name: string): Promise<{ data: Data; parts: Bytes[] }>;
  /** Calls `take` for several items at a time, in no fixed order. Each call counts as one chunk in the progress shown. */
  forEach<Item>(items: readonly Item[], take: (item: Item) => Promise<void>, signal?: AbortSignal): Promise<void>;
}
