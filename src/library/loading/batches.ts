import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../index/segment.ts";

/**
 * Regroups a stream of files into batches. Each of `sizes` is a fraction of a full segment. They are used in turn, and
 * the last one repeats.
 */
export async function* inBatches<File extends { readonly size: number }>(
  groups: AsyncIterable<readonly File[]>,
  sizes: readonly number[],
): AsyncGenerator<File[]> {
  let batch: File[] = [];
  let size = 0;
  let step = 0;
  for await (const files of groups) {
    for (const file of files) {
      batch.push(file);
      size += file.size;
      const share = sizes[step];
      if (size < SEGMENT_TARGET_BYTES * share && batch.length < SEGMENT_MAX_DOCUMENTS * share) continue;
      yield batch;
      batch = [];
      size = 0;
      step = Math.min(step + 1, sizes.length - 1);
    }
  }
  if (batch.length > 0) yield batch;
}
