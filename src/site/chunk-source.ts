import type { Bytes } from "../util/bytes.ts";

/** Gives a site's chunks, unpacked. Its calls reject with a message for the user. */
export interface ChunkSource {
  read<Data>(name: string): Promise<{ data: Data; parts: Bytes[] }>;
  /** Runs `take` on several items at a time, each of which needs one chunk, and shows the progress. */
  forEach<Item>(items: readonly Item[], take: (item: Item) => Promise<void>, signal?: AbortSignal): Promise<void>;
}
