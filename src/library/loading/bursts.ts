const FIRST_QUIET_MILLISECONDS = 1000;

/** Cuts a stream where it falls quiet, as a source repository does between its documents, or a disk that stalls. */
export class Bursts<T> {
  isOver = false;
  private pending: Promise<IteratorResult<T>>;
  private quietMilliseconds = FIRST_QUIET_MILLISECONDS;

  constructor(private readonly source: AsyncIterator<T>) {
    this.pending = source.next();
  }

  async *next(): AsyncGenerator<T> {
    let item: IteratorResult<T> | null = await this.pending;
    for (; item && !item.done; item = await within(this.pending, this.quietMilliseconds)) {
      this.pending = this.source.next();
      // It may fail while nobody waits for it.
      this.pending.catch(() => {});
      yield item.value;
    }
    this.isOver = item !== null;
    // The work between two bursts looks at the whole library, so there must be few of them.
    this.quietMilliseconds *= 2;
  }
}

function within<T>(work: Promise<T>, milliseconds: number): Promise<T | null> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, null);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
