/**
 * Splits items into consecutive batches of at most that total size and count. A larger item gets a batch of its own.
 */
export function* batchesOf<T extends { readonly size: number }>(
  items: Iterable<T>,
  maxSize: number,
  maxCount = Number.POSITIVE_INFINITY,
): Generator<T[]> {
  let batch: T[] = [];
  let size = 0;
  for (const item of items) {
    if (batch.length > 0 && (size + item.size > maxSize || batch.length >= maxCount)) {
      yield batch;
      batch = [];
      size = 0;
    }
    batch.push(item);
    size += item.size;
  }
  if (batch.length > 0) yield batch;
}

/** Returns the items of each key, in their order. It stands in for `Map.groupBy`, which Node 20 lacks. */
export function indexBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[][] {
  return [...indexBy(items, keyOf).values()];
}

/**
 * Finds by binary search the first index that passes a test, or returns `length`. Every later index must pass the test
 * too.
 */
export function firstIndex(length: number, passes: (index: number) => boolean, from = 0): number {
  let low = from;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function totalSize(files: readonly { readonly size: number }[]): number {
  return files.reduce((sum, file) => sum + file.size, 0);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Adds an item to the list under `key`. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Adds to the count under `key`, and returns the new count. */
export function addCount<Key>(counts: Map<Key, number>, key: Key, amount = 1): number {
  const count = (counts.get(key) ?? 0) + amount;
  counts.set(key, count);
  return count;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

let collator: Intl.Collator | undefined;

/**
 * Compares texts as people sort them, with "9" before "10". The collator is created on first use, because that is slow
 * enough to delay a worker's start.
 */
export function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}
