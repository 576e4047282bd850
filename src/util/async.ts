/** Stops waiting when the signal aborts. The work itself goes on. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/**
 * A stage of a pipeline: maps in order, with at most `width` items under way or waiting ahead of the consumer. However
 * it ends, it does so only once those items and its source have stopped.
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
    // It may fail before the consumer reaches it.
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

/** An object whose methods may answer at once or, from another thread, later. */
export type Awaitable<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>> | Result
    : never;
};

/** Works on up to `lanes` items at a time. After a failure it starts no more, and rejects once all have stopped. */
export async function forEachInLanes<T>(
  items: Iterable<T>,
  lanes: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = [...items].reverse();
  const lane = async () => {
    try {
      for (let item = waiting.pop(); item !== undefined; item = waiting.pop()) await work(item);
    } finally {
      waiting.length = 0;
    }
  };
  for (const result of await Promise.allSettled(Array.from({ length: lanes }, lane))) {
    if (result.status === "rejected") throw result.reason;
  }
}
