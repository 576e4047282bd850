/** The part of `Map` and `WeakMap` that a cache needs. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Returns the value under `key`. If there is none, it stores and returns the one that `create` makes. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = create();
    cache.set(key, value);
  }
  return value;
}

/** Returns a function that calls `compute` only once for each key. Keys are compared as in a `Map`. */
export function memoize<Key, Value extends object | null>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => cached(values, key, () => compute(key));
}

/** Returns a function that calls `compute` on first use, and gives the same result afterwards. */
export function lazy<Value extends object>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
