// Cuts documents into jobs for the pool, each of which becomes a segment, and keeps the pool supplied with them.

import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../index/segment.ts";
import type { LoadNotice } from "../../jobs/index-batch.ts";
import { forEachConcurrently } from "../../util/async.ts";
import { batchesOf, groupBy, totalSize } from "../../util/lists.ts";
import type { PendingDocument } from "./segment-builder.ts";

/** A smaller amount is not worth splitting among workers. */
const SMALLEST_JOB_BYTES = SEGMENT_TARGET_BYTES / 4;
/** Each segment works out and holds its own dictionary, so few large ones cost less time and memory. */
const LARGEST_JOB_BYTES = SEGMENT_TARGET_BYTES * 2.5;

/** Receives the paths of documents that have become searchable, and the notices from indexing them. */
export type IndexListener = (paths: readonly string[], notices: readonly LoadNotice[]) => void;

export class IndexJobs {
  /** Resolves when all that `startIndexing` has begun is over. */
  inFlight: Promise<unknown> = Promise.resolve();
  /** The documents that `startIndexing` has not finished, by path. */
  private readonly started = new Map<string, PendingDocument>();

  constructor(
    private readonly workers: number,
    private readonly index: (documents: readonly PendingDocument[], listener: IndexListener) => Promise<void>,
  ) {}

  /**
   * Starts indexing documents, and resolves when those of the previous call are done. A document that fails here stays
   * stale, so `indexStale` retries it.
   */
  async startIndexing(documents: readonly PendingDocument[], listener: IndexListener): Promise<void> {
    const before = this.inFlight;
    for (const each of documents) this.started.set(each.file.path, each);
    // Each worker gets at most one job, since this thread may be too busy with the context to hand out more.
    const jobs = jobsOf(documents, this.workers, Number.POSITIVE_INFINITY);
    this.inFlight = before.then(async () => {
      await Promise.allSettled(jobs.map((job) => this.index(job, listener)));
      for (const each of documents) if (this.started.get(each.file.path) === each) this.started.delete(each.file.path);
    });
    await before;
  }

  /**
   * Indexes the stale documents. Those in flight are checked last, so that the pool has other work queued behind them.
   */
  async indexStale(
    documents: readonly PendingDocument[],
    isStale: (document: PendingDocument) => boolean,
    listener: IndexListener,
    lanes = this.workers,
  ): Promise<void> {
    const started = documents.filter(({ file }) => this.started.has(file.path));
    const others = documents.filter(({ file }) => !this.started.has(file.path));
    for (const group of [others, started]) {
      // One extra job is in flight, so that its bytes are read while the pool works.
      const jobs = jobsOf(group.filter(isStale), lanes, LARGEST_JOB_BYTES);
      await forEachConcurrently(jobs, lanes + 1, (job) => this.index(job, listener));
      await this.inFlight;
    }
  }
}

/**
 * Splits documents into equal jobs that keep `lanes` workers busy to the end. Folders never share a job, so that
 * removing a folder leaves none of its words in the store.
 */
function jobsOf(documents: readonly PendingDocument[], lanes: number, largest: number): PendingDocument[][] {
  return groupBy(documents, ({ file }) => file.batch.stored.folder).flatMap((group) => {
    const size = totalSize(group);
    const rounds = Math.max(1, Math.ceil(size / largest / lanes));
    const count = Math.max(1, Math.min(rounds * lanes, Math.floor(size / SMALLEST_JOB_BYTES)));
    // A tenth of leeway keeps the last documents from making a job of their own.
    return [...batchesOf(group, (size / count) * 1.1, SEGMENT_MAX_DOCUMENTS)];
  });
}
