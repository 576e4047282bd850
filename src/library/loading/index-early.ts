// The last stages of a load's pipeline. A document that needs nothing from other files is indexed while the rest is
// still being read. The others wait for the context of all files, so that each is indexed once.

import { mapAhead } from "../../util/async.ts";
import type { Batch } from "../contents.ts";
import { inBatches } from "./batches.ts";
import type { Load } from "./load.ts";

/**
 * In shares of a segment. The last batch is what the pool indexes while this thread works out the context, and the
 * largest is about as much as it gets through in that time.
 */
const BATCH_SIZES = [1 / 16, 1 / 4, 4];

/** Resolves once the last of those documents has been handed to the pool. */
export async function indexEarly(
  batches: AsyncIterator<Batch | undefined>,
  { library, onIndexed }: Load,
): Promise<void> {
  const { index } = library;
  let isPreview = index.isEmpty;
  const outlined = mapAhead(batches, library.poolSize + 1, async (batch) => {
    if (!batch) return [];
    if (!isPreview) return index.withoutContext(batch);
    // So that an empty library shows hits at once, its first few files are read as if there were no others.
    isPreview = false;
    await index.startOn(await index.inOwnContext(batch), onIndexed);
    return [];
  });
  for await (const documents of inBatches(outlined, BATCH_SIZES)) await index.startOn(documents, onIndexed);
}
