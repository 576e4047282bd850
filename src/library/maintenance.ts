import type { SerialQueue } from "../util/serial-queue.ts";
import { type LibraryFile, liveFiles } from "./contents.ts";
import type { Library } from "./library.ts";
import { planMerges } from "./merge-policy.ts";

const IDLE_MILLISECONDS = 1500;

/** Stores caches and merges small segments and batches, in the pauses between the user's operations. */
export class Maintenance {
  private running = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** The queue is shared with the user's operations, so that only one task changes the library at a time. */
    private readonly queue: SerialQueue,
    private readonly library: () => Library | null,
    private readonly onDone: () => void,
  ) {}

  /** Cancels scheduled and running maintenance, so that a user's operation does not wait for it. */
  interrupt(): void {
    clearTimeout(this.timer);
    this.running.abort();
  }

  /** Interrupts the current background task, and returns a signal for the next one that `interrupt` will abort. */
  untilInterrupted(): AbortSignal {
    this.interrupt();
    this.running = new AbortController();
    return this.running.signal;
  }

  schedule(): void {
    const signal = this.untilInterrupted();
    // A failure here, such as a full disk, costs only speed. The next change tries again.
    this.timer = setTimeout(() => this.queue.run(() => this.run(signal)).catch(() => {}), IDLE_MILLISECONDS);
  }

  private async run(signal: AbortSignal): Promise<void> {
    const library = this.library();
    if (!library || signal.aborted) return;
    await library.index.writeCaches();
    if (signal.aborted || (batchMerges(library).length === 0 && library.index.nextMerge().size === 0)) return;
    const wrote = await library.tryWrite(() => merge(library, signal)).finally(this.onDone);
    if (!wrote && !signal.aborted) this.schedule();
  }
}

/**
 * Merges small batches and then small segments. One merge runs at a time, which leaves the other workers to searches.
 */
export async function merge(library: Library, signal: AbortSignal): Promise<void> {
  const { contents, index } = library;
  for (const files of batchMerges(library)) {
    const { folder: name, kind } = files[0].batch.stored;
    const folder = contents.folders.get(name);
    const bytes = await contents.readAll(files);
    signal.throwIfAborted();
    const read = files.map((file, at) => ({ ...file, bytes: bytes[at] }));
    if (folder) await library.addBatch(folder, kind, read, { isRewrite: true });
  }
  for (let paths = index.nextMerge(); paths.size > 0 && !signal.aborted; paths = index.nextMerge()) {
    await index.update({ merged: paths });
  }
}

function batchMerges({ contents }: Library): LibraryFile[][] {
  return planMerges(
    [...contents.batches.values()].map((batch) => ({
      folder: `${batch.stored.kind}/${batch.stored.folder}`,
      live: liveFiles(batch),
      count: batch.files.length,
      bytes: batch.sources.size,
    })),
  );
}
