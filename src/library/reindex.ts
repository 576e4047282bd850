// Work that indexes stored files again: for attributes from other files, and to merge small segments.

import type { Attributes } from "../asciidoc/document.ts";
import { Inheritance, sameAttributes } from "../asciidoc/inheritance.ts";
import type { LoadNotice } from "../index/index-batch.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../index/segment.ts";
import { mapAhead } from "../util/async.ts";
import { groupBy, runsOf, totalSize } from "../util/lists.ts";
import { Pacer } from "../util/pacer.ts";
import { type Batch, type LibraryFile, liveFiles } from "./contents.ts";
import { depthSuspicion } from "./include-depth.ts";
import type { Library } from "./library.ts";

type Rewritten = LibraryFile & { readonly inherited: Attributes | undefined };

export function mayHaveStaleDocuments({ mayBeStale, contents }: Library): boolean {
  return mayBeStale || [...contents.folders.values()].some(({ state }) => state !== "settled");
}

/**
 * Indexes again the documents whose inherited attributes are not those that they were indexed with.
 * Returns the include cycles and over-deep includes of the `fresh` documents.
 */
export async function reindexStaleDocuments(
  library: Library,
  fresh: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<LoadNotice[]> {
  const { contents } = library;
  const catalog = await contents.catalog();
  const inheritance = new Inheritance(catalog);
  const mayBeTooDeep = depthSuspicion(contents, catalog);
  const candidates = contents.files({ kind: "document" }).flatMap((file) => {
    const record = file.batch.records?.[file.place];
    if (record === undefined) return [];
    return record.wanted.length > 0 || (fresh.has(file.path) && mayBeTooDeep(file.path)) ? [{ file, record }] : [];
  });
  const inherited = mapAhead(candidates.values(), 16, async ({ file, record }) => ({
    file,
    record,
    due: await inheritance.of(file.path, record),
  }));
  const stale: Rewritten[] = [];
  const notices: LoadNotice[] = [];
  const pacer = new Pacer();
  for await (const { file, record, due } of inherited) {
    signal.throwIfAborted();
    if (!sameAttributes(due.attributes, record.inherited)) {
      stale.push({ ...file, inherited: due.attributes });
    }
    if (fresh.has(file.path))
      for (const message of due.notices) notices.push({ path: file.path, kind: "skipped", message });
    await pacer.pause();
  }
  const runs = groupBy(stale, (file) => file.batch.stored.folder).flatMap((files) => {
    // The load waits for this, so it is spread over the pool.
    const share = Math.max(SEGMENT_TARGET_BYTES / 8, totalSize(files) / library.poolSize + 1);
    return [...runsOf(files, Math.min(share, SEGMENT_TARGET_BYTES), SEGMENT_MAX_DOCUMENTS)];
  });
  await rewrite(library, runs, library.poolSize, signal);
  library.mayBeStale = false;
  const unsettled = [...contents.folders.values()].filter(({ state }) => state !== "settled");
  if (unsettled.length > 0)
    await library.commit({ folders: unsettled.map((folder) => ({ ...folder, state: "settled" })) });
  return notices;
}

/** Groups of batches that would be better as one: small ones, and those that are mostly deleted. */
export function planMerges({ contents }: Library): LibraryFile[][] {
  const candidates = [...contents.batches.values()]
    .map((batch) => ({ batch, files: liveFiles(batch), size: totalSize(liveFiles(batch)) }))
    .filter(
      ({ batch, files, size }) =>
        isWasteful(batch) || (size < SEGMENT_TARGET_BYTES / 2 && files.length < SEGMENT_MAX_DOCUMENTS / 2),
    )
    // A batch of many tiny documents weighs as much as the share of a segment that it fills.
    .map(({ batch, files, size }) => ({
      batch,
      files,
      size: Math.max(size, (files.length / SEGMENT_MAX_DOCUMENTS) * SEGMENT_TARGET_BYTES),
    }));
  return groupBy(candidates, ({ batch }) => `${batch.stored.kind}/${batch.stored.folder}`)
    .flatMap((group) => [...runsOf(group, SEGMENT_TARGET_BYTES)])
    .filter((run) => run.length > 1 || isWasteful(run[0].batch))
    .map((run) => run.flatMap(({ files }) => files));
}

/** One merge at a time, which leaves the other workers to searches. */
export function merge(library: Library, signal: AbortSignal): Promise<void> {
  const runs = planMerges(library).map((files) =>
    files.map((file) => ({ ...file, inherited: file.batch.records?.[file.place].inherited })),
  );
  return rewrite(library, runs, 1, signal);
}

function isWasteful(batch: Batch): boolean {
  return batch.stored.deleted.length * 2 > batch.files.length || totalSize(liveFiles(batch)) * 2 < batch.sources.size;
}

/** Each run becomes a new batch, which replaces its files in the old ones. */
async function rewrite(library: Library, runs: readonly Rewritten[][], width: number, signal: AbortSignal) {
  const { contents } = library;
  const waiting = runs.values();
  const lane = async () => {
    for (const run of waiting) {
      const { folder: name, kind } = run[0].batch.stored;
      const folder = contents.folders.get(name) ?? { name, droppedName: name, handle: null, state: "settled" };
      const files = [];
      // Copies, because a view would keep its whole page alive.
      const read = async (file: Rewritten) => ({ ...file, bytes: (await contents.read(file)).slice() });
      for await (const file of mapAhead(run.values(), 16, read)) files.push(file);
      await library.addBatch(folder, kind, files, signal, { isRewrite: true });
    }
  };
  // Every lane must have stopped before the caller gives up the lock.
  const results = await Promise.allSettled(Array.from({ length: width }, lane));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
