import { Pacer } from "../util/pacer.ts";
import { workClock } from "./work-clock.ts";

export const SEARCH_SECONDS = 5;

/** Reading the clock costs about as much as a hundred steps, so it is read only this often. */
const STEPS_BETWEEN_CHECKS = 20_000;

export class TimeLimitError extends Error {
  constructor() {
    super(`This search passed the limit of ${SEARCH_SECONDS} seconds. Narrow its wildcards or its gaps.`);
  }
}

/** The time that one search may take, and the means to stop it sooner. */
export class Budget {
  private readonly deadline: number;
  private steps = 0;

  constructor(
    milliseconds = SEARCH_SECONDS * 1000,
    private readonly shared = { isCancelled: false, pacer: new Pacer() },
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
