/** Rejects as soon as the signal aborts. The work itself goes on. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/**
 * Maps the items of a pipeline in order, with at most `width` items in progress or waiting for the consumer. Whether it
 * finishes, fails or is closed early, it first waits until those items and its source have stopped.
 */
export async function* mapAhead<T, U>(
  source: AsyncIterator<T> | Iterator<T>,
  width: number,
  map: (item: T) => Promise<U>,
): AsyncGenerator<U> {
  let isOver = false;
  const start = () => {
    const result = Promise.resolve(source.next()).then(async (next) =>
      next.done || isOver ? null : { value: await map(next.value) },
    );
    // The item may fail before the consumer awaits it, which must not count as an unhandled rejection.
    result.catch(() => {});
    return result;
  };
  const window = Array.from({ length: width }, start);
  try {
    for (let next = await window.shift(); next; next = await window.shift()) {
      window.push(start());
      yield next.value;
    }
  } finally {
    isOver = true;
    await Promise.allSettled([...window, source.return?.()]);
  }
}

/** The type of an object whose methods may return directly or, when it lives in another thread, as a promise. */
export type Awaitable<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>> | Result
    : never;
};

/**
 * Works on up to `concurrency` items at a time. After a failure it starts no more, and rejects once all have stopped.
 */
export async function forEachConcurrently<T>(
  items: Iterable<T>,
  concurrency: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = [...items].reverse();
  const worker = async () => {
    try {
      for (let item = waiting.pop(); item !== undefined; item = waiting.pop()) await work(item);
    } finally {
      waiting.length = 0;
    }
  };
  for (const result of await Promise.allSettled(Array.from({ length: concurrency }, worker))) {
    if (result.status === "rejected") throw result.reason;
  }
}
