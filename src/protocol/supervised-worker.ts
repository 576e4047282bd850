// A browser says nothing when a worker is ended for lack of memory. So each worker holds a Web Lock for as long as
// it lives, and its parent waits for that lock.

import { type Remote, wrap } from "comlink";
import { WorkerStopped } from "../util/faults.ts";

/** Takes the lock whose release tells the parent that this worker has died. Every supervised worker calls it once. */
export function holdLifeLock(): void {
  const lifeLock = `adoc-explorer-worker-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  navigator.locks
    ?.request(lifeLock, () => {
      postMessage({ lifeLock });
      return new Promise(() => {});
    })
    .catch(() => {});
}

/** A worker whose calls reject when it dies, where Comlink's would never settle. */
export class SupervisedWorker<Api> {
  private readonly remote: Remote<Api>;
  private readonly pending = new Set<(error: Error) => void>();
  private readonly ended = new AbortController();

  constructor(
    private readonly worker: Worker,
    onDeath: () => void,
  ) {
    this.remote = wrap<Api>(worker);
    const { signal } = this.ended;
    const die = () => {
      if (signal.aborted) return;
      this.terminate();
      onDeath();
    };
    worker.addEventListener("error", (event) => {
      // Otherwise the error of a nested worker would go on to its parent's parent.
      event.preventDefault();
      console.error("A worker failed:", event.message ?? "its script could not be loaded");
      die();
    });
    worker.addEventListener("message", ({ data }) => {
      if (data?.lifeLock) navigator.locks.request(data.lifeLock, { signal }, die).catch(() => {});
    });
  }

  get alive(): boolean {
    return !this.ended.signal.aborted;
  }

  call<T>(use: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    if (!this.alive) return Promise.reject(new WorkerStopped());
    return new Promise((resolve, reject) => {
      this.pending.add(reject);
      use(this.remote)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  terminate(): void {
    this.ended.abort();
    this.worker.terminate();
    for (const reject of this.pending) reject(new WorkerStopped());
    this.pending.clear();
  }
}
