/** Lets one tab at a time change the stored library. */
export interface WriteLock {
  /** Resolves to false without running the task when another tab is writing. */
  tryHold(task: () => Promise<void>): Promise<boolean>;
  /** Waits for the lock and runs the task. `signal` ends only the wait. */
  hold(task: () => Promise<void>, signal: AbortSignal): Promise<void>;
}

export const NO_WRITE_LOCK: WriteLock = { tryHold: (task) => task().then(() => true), hold: (task) => task() };

/** Web Locks are missing on pages served over plain HTTP. There the store detects conflicting writes by itself. */
export function browserWriteLock(name = "adoc-explorer-library"): WriteLock {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  if (locks === undefined) return NO_WRITE_LOCK;
  return {
    tryHold: async (task) =>
      locks.request(name, { ifAvailable: true }, (lock) => lock !== null && task().then(() => true)),
    async hold(task, signal) {
      await locks.request(name, { signal }, task);
    },
  };
}
