// The last stages of a load's pipeline. A document that needs nothing from other files is indexed while the rest is
// still being read. The others wait for the context of all files, so that each is indexed once.

import { SEGMENT_TARGET_BYTES } from "../../index/segment.ts";
import { mapAhead } from "../../util/async.ts";
import { totalSize } from "../../util/lists.ts";
import type { Batch } from "../contents.ts";
import type { Listing } from "../drop/listing.ts";
import type { PendingDocument } from "../indexing/segment-builder.ts";
import type { Load } from "./load.ts";

/**
 * How much is collected before each job starts, in segments. The pool indexes the last job while this thread computes
 * the context, and the largest size is about what it gets through in that time.
 */
const JOB_SIZES = [1 / 16, 1 / 4, 4];
/** A folder with at most this many batches is searchable so soon that a preview would only delay it. */
const FEW_BATCHES = 4;

/** Outlines the batches and starts indexing. Resolves once the last job has been handed to the pool, not finished. */
export async function indexEarly(
  batches: AsyncIterator<Batch | undefined>,
  listing: Listing,
  { library, onIndexed }: Load,
): Promise<void> {
  const { index } = library;
  const outlined = mapAhead(batches, library.poolSize + 1, async (batch) =>
    batch ? { batch, documents: await index.withoutContext(batch) } : null,
  );
  const stored: Batch[] = [];
  let held: PendingDocument[] = [];
  let jobs = 0;
  for await (const next of outlined) {
    if (!next) continue;
    held = held.concat(next.documents);
    const isLarge = stored.push(next.batch) > FEW_BATCHES || listing.isInFirstView;
    // An empty library should show hits at once, so its first files are indexed as if there were no others.
    const isPreview = isLarge && jobs === 0 && index.isEmpty;
    if (isPreview) held = held.concat(await index.inOwnContext(stored[0]));
    else if (totalSize(held) < SEGMENT_TARGET_BYTES * JOB_SIZES[Math.min(jobs, JOB_SIZES.length - 1)]) continue;
    jobs++;
    await index.startIndexing(held.splice(0), onIndexed);
  }
  if (held.length > 0) await index.startIndexing(held, onIndexed);
}
