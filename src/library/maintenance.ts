import type { SerialQueue } from "../util/serial-queue.ts";
import type { Library } from "./library.ts";
import { mayHaveStaleDocuments, merge, planMerges, reindexStaleDocuments } from "./reindex.ts";

const IDLE_MILLISECONDS = 1500;

/** Reindexes stale documents and merges small segments, in the pauses between the user's operations. */
export class Maintenance {
  private running = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** Shared with the user's operations, so that only one thing changes the library at a time. */
    private readonly queue: SerialQueue,
    private readonly library: () => Library,
    private readonly onDone: () => void,
  ) {}

  /** Makes way for an operation of the user's. */
  interrupt(): void {
    clearTimeout(this.timer);
    this.running.abort();
  }

  schedule(): void {
    this.interrupt();
    this.running = new AbortController();
    const { signal } = this.running;
    // A failure here, such as a full disk, costs only speed. The next change tries again.
    this.timer = setTimeout(() => this.queue.run(() => this.run(signal)).catch(() => {}), IDLE_MILLISECONDS);
  }

  private async run(signal: AbortSignal): Promise<void> {
    const library = this.library();
    if (signal.aborted || (!mayHaveStaleDocuments(library) && planMerges(library).length === 0)) return;
    const wrote = await library
      .tryWrite(async () => {
        if (mayHaveStaleDocuments(library)) await reindexStaleDocuments(library, new Set(), signal);
        await merge(library, signal);
      })
      .finally(this.onDone);
    if (!wrote && !signal.aborted) this.schedule();
  }
}
