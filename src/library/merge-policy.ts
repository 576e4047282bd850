import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../index/segment.ts";
import { batchesOf, groupBy, totalSize } from "../util/lists.ts";
import type { LibraryFile } from "./contents.ts";

/** A segment, or a batch of sources. */
export interface MergeCandidate {
  /** Only groups with the same value are merged. */
  readonly folder: string;
  readonly live: readonly LibraryFile[];
  /** The number of files, including those that were replaced or removed. */
  readonly count: number;
  readonly bytes: number;
}

/** Merging segments means indexing their documents again, so only those that are far from full are worth it. */
const SMALL_SHARE = 1 / 8;

/** Plans the merges of small and of mostly deleted groups. Each list of files in the result becomes one new group. */
export function planMerges(groups: readonly MergeCandidate[]): LibraryFile[][] {
  const isWasteful = ({ live, count, bytes }: MergeCandidate) => live.length * 2 < count || totalSize(live) * 2 < bytes;
  const candidates = groups
    // A group of many tiny documents weighs as much as the share of a segment that it fills.
    .map((group) => ({
      ...group,
      size: Math.max(totalSize(group.live), (group.live.length / SEGMENT_MAX_DOCUMENTS) * SEGMENT_TARGET_BYTES),
    }))
    .filter((group) => isWasteful(group) || group.size < SEGMENT_TARGET_BYTES * SMALL_SHARE);
  return groupBy(candidates, ({ folder }) => folder)
    .flatMap((ofFolder) => [...batchesOf(ofFolder, SEGMENT_TARGET_BYTES)])
    .filter((run) => run.length > 1 || isWasteful(run[0]))
    .map((run) => run.flatMap(({ live }) => live));
}
