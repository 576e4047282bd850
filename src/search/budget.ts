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

/** Ends a step of a search that lacked chunks of a remote index. */
export class MissingChunks extends Error {
  constructor(readonly chunks: readonly string[]) {
    super("A part of the index has not been fetched yet.");
  }
}

/** The time that one step of a search may take, the means to stop it sooner, and what it lacked. */
export class Budget {
  private readonly deadline: number;
  private steps = 0;

  constructor(
    milliseconds = SEARCH_SECONDS * 1000,
    private readonly shared = { isCancelled: false, pacer: new Pacer(), missing: new Set<string>() },
  ) {
    this.deadline = workClock() + milliseconds;
  }

  /** A full time limit, which pauses and is cancelled together with this one. */
  withOwnLimit(): Budget {
    return new Budget(undefined, this.shared);
  }

  cancel(): void {
    this.shared.isCancelled = true;
  }

  /** Notes chunks of a remote index that the step has to do without. True when there are any. */
  lacks(chunks: readonly string[] = NO_CHUNKS): boolean {
    for (const chunk of chunks) this.shared.missing.add(chunk);
    return chunks.length > 0;
  }

  /** Whether nothing was lacking so far. Only then may what the step has found be kept. */
  get isComplete(): boolean {
    return this.shared.missing.size === 0;
  }

  throwIfIncomplete(): void {
    if (!this.isComplete) throw new MissingChunks([...this.shared.missing]);
  }

  /** Every loop whose length a query can choose reports its steps here. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < STEPS_BETWEEN_CHECKS) return;
    this.steps = 0;
    this.check();
  }

  /** Runs `work` on each item, and now and then lets the worker hear of a newer search. */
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
