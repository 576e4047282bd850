import { Pacer } from "../util/pacer.ts";
import { workClock } from "./work-clock.ts";

export const SEARCH_SECONDS = 5;

/** Reading the clock costs about as much as a hundred steps, so it is read only this often. */
const STEPS_BETWEEN_CHECKS = 20_000;

const NO_CHUNKS: readonly string[] = [];

export class TimeLimitError extends Error {
  constructor() {
    super(`This search passed the limit of ${SEARCH_SECONDS} seconds. Narrow its wildcards or its gaps.`);
  }
}

/** Thrown at the end of a search step that needed chunks of a remote index which have not been fetched yet. */
export class MissingChunks extends Error {
  constructor(readonly chunks: readonly string[]) {
    super("A part of the index has not been fetched yet.");
  }
}

/**
 * Tracks one step of a search: its time limit, its cancellation, and the chunks of a remote index that it lacked.
 * `spend` and `each` throw a `TimeLimitError` past the limit, and an `AbortError` once the step is cancelled.
 */
export class Budget {
  private readonly deadline: number;
  private steps = 0;

  constructor(
    milliseconds = SEARCH_SECONDS * 1000,
    private readonly shared = { isCancelled: false, pacer: new Pacer(), missing: new Set<string>() },
  ) {
    this.deadline = workClock() + milliseconds;
  }

  /** Returns a budget with a fresh time limit, which shares this one's cancellation and missing chunks. */
  withOwnLimit(): Budget {
    return new Budget(undefined, this.shared);
  }

  cancel(): void {
    this.shared.isCancelled = true;
  }

  /** Records chunks of a remote index that the step needs but does not have. Returns true if there are any. */
  lacks(chunks: readonly string[] = NO_CHUNKS): boolean {
    for (const chunk of chunks) this.shared.missing.add(chunk);
    return chunks.length > 0;
  }

  /** True if no chunk has been missing so far. Only then may the step's results be cached. */
  get isComplete(): boolean {
    return this.shared.missing.size === 0;
  }

  throwIfIncomplete(): void {
    if (!this.isComplete) throw new MissingChunks([...this.shared.missing]);
  }

  /**
   * Counts steps of work, and now and then checks the limit. Every loop whose length depends on the query must call it.
   */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < STEPS_BETWEEN_CHECKS) return;
    this.steps = 0;
    this.check();
  }

  /** Calls `work` for each item, and yields now and then so that the worker can receive a cancellation. */
  async each<Item>(items: Iterable<Item>, work: (item: Item) => void): Promise<void> {
    for (const item of items) {
      work(item);
      if (!this.shared.pacer.isDue) continue;
      await this.shared.pacer.pause();
      this.check();
    }
  }

  private check(): void {
    if (this.shared.isCancelled) throw new DOMException("A newer search took this one's place.", "AbortError");
    if (workClock() > this.deadline) throw new TimeLimitError();
  }
}
