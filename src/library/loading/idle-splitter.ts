const FIRST_IDLE_MILLISECONDS = 1000;

/**
 * Splits a stream wherever it is idle for a while. A load uses the gaps to make what it has read searchable, as when
 * the walk of a source repository finds no documents for seconds, or a disk stalls.
 */
export class IdleSplitter<T> {
  /** True once the source has ended. */
  isOver = false;
  private pending: Promise<IteratorResult<T>>;
  private idleMilliseconds = FIRST_IDLE_MILLISECONDS;

  constructor(private readonly source: AsyncIterator<T>) {
    this.pending = source.next();
  }

  /** Waits for the next item however long it takes, and then yields items until the source is idle or ends. */
  async *untilIdle(): AsyncGenerator<T> {
    let item: IteratorResult<T> | null = await this.pending;
    for (; item && !item.done; item = await within(this.pending, this.idleMilliseconds)) {
      this.pending = this.source.next();
      // The source may reject while nothing awaits it, which would count as an unhandled rejection.
      this.pending.catch(() => {});
      yield item.value;
    }
    this.isOver = item !== null;
    // The work in each gap covers the whole library, so the threshold doubles to keep the gaps few.
    this.idleMilliseconds *= 2;
  }
}

function within<T>(work: Promise<T>, milliseconds: number): Promise<T | null> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, null);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
