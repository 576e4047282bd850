const MILLISECONDS_BETWEEN_PAUSES = 20;

/** Lets a worker handle waiting messages, such as a newer search, in the middle of long work. */
export class Pacer {
  private nextPause = performance.now() + MILLISECONDS_BETWEEN_PAUSES;

  get isDue(): boolean {
    return performance.now() >= this.nextPause;
  }

  /** Yields to the event loop if enough time has passed since the last pause. */
  async pause(): Promise<void> {
    if (!this.isDue) return;
    await nextTask();
    this.nextPause = performance.now() + MILLISECONDS_BETWEEN_PAUSES;
  }
}

/** Resolves in the next task. It uses a message, because browsers delay timers, above all in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
