const FIRST_IDLE_MILLISECONDS = 1000;

/** Cuts a stream where it falls quiet, as a source repository does between its documents, or a disk that stalls. */
export class IdleSplitter<T> {
  isOver = false;
  private pending: Promise<IteratorResult<T>>;
  private idleMilliseconds = FIRST_IDLE_MILLISECONDS;

  constructor(private readonly source: AsyncIterator<T>) {
    this.pending = source.next();
  }

  async *untilIdle(): AsyncGenerator<T> {
    let item: IteratorResult<T> | null = await this.pending;
    for (; item && !item.done; item = await within(this.pending, this.idleMilliseconds)) {
      this.pending = this.source.next();
      // It may fail while nobody waits for it.
      this.pending.catch(() => {});
      yield item.value;
    }
    this.isOver = item !== null;
    // The work between two bursts looks at the whole library, so there must be few of them.
    this.idleMilliseconds *= 2;
  }
}

function within<T>(work: Promise<T>, milliseconds: number): Promise<T | null> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, null);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
