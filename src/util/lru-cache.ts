interface Options<Key, Value> {
  /** Returns a value's share of the capacity. By default each value counts as one. */
  weigh?(value: Value): number;
  onEvict?(key: Key): void;
}

/** Keeps the most recently used values, up to a total weight. The newest always stays. */
export class LruCache<Key, Value> {
  /** The entries, with the least recently used first. */
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private weight = 0;

  constructor(
    private readonly capacity: number,
    private readonly options: Options<Key, Value> = {},
  ) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  /** Returns the value under `key`, and calls `create` for it if there is none. */
  obtain(key: Key, create: () => Value): Value {
    const known = this.get(key);
    if (known !== undefined) return known;
    const value = create();
    const weight = this.options.weigh?.(value) ?? 1;
    for (const oldest of this.entries.keys()) {
      if (this.weight + weight <= this.capacity) break;
      this.delete(oldest);
      this.options.onEvict?.(oldest);
    }
    this.entries.set(key, { value, weight });
    this.weight += weight;
    return value;
  }

  clear(): void {
    this.entries.clear();
    this.weight = 0;
  }

  delete(key: Key): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** Works like `LruCache.obtain`, but does not keep a promise that rejects, so that the next call tries again. */
export function obtainUnlessFailed<Key, Value>(
  cache: LruCache<Key, Promise<Value>>,
  key: Key,
  create: () => Promise<Value>,
): Promise<Value> {
  return cache.obtain(key, () => {
    const created = create();
    created.catch(() => cache.delete(key));
    return created;
  });
}
