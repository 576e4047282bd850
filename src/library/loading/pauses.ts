const POLL_MILLISECONDS = 40;
const FIRST_QUIET_MILLISECONDS = 500;

export interface Inflow {
  /** How many documents have arrived. */
  count(): number;
  /** Whether all that is expected has arrived, though the search for more goes on. */
  isComplete(): boolean;
  /** Whether the flow is only held up by the work on what has arrived. */
  isBusy(): boolean;
}

/** Runs `work` whenever documents have arrived and then stopped arriving, until `flowing` settles. */
export async function inPauses(inflow: Inflow, flowing: Promise<unknown>, work: () => Promise<void>): Promise<void> {
  let isOver = false;
  const over = flowing
    .catch(() => {})
    .then(() => {
      isOver = true;
    });
  let quietMilliseconds = FIRST_QUIET_MILLISECONDS;
  let handled = 0;
  let wasComplete = false;
  let last = { count: 0, time: performance.now() };
  while (true) {
    await Promise.race([over, new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS))]);
    if (isOver) return;
    const now = { count: inflow.count(), time: performance.now() };
    if (now.count !== last.count || inflow.isBusy()) last = now;
    if (
      (now.count === handled && wasComplete === inflow.isComplete()) ||
      (!inflow.isComplete() && now.time - last.time < quietMilliseconds)
    )
      continue;
    handled = now.count;
    wasComplete = inflow.isComplete();
    await work();
    // Each round looks at the whole library, so rounds must not take most of the time.
    quietMilliseconds = Math.max(FIRST_QUIET_MILLISECONDS, performance.now() - now.time);
  }
}
