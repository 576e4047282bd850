/** Splits items into runs of at most that size and count. An item that is larger stands alone. */
export function* runsOf<T extends { readonly size: number }>(
  items: Iterable<T>,
  maxSize: number,
  maxCount = Number.POSITIVE_INFINITY,
): Generator<T[]> {
  let run: T[] = [];
  let size = 0;
  for (const item of items) {
    if (run.length > 0 && (size + item.size > maxSize || run.length >= maxCount)) {
      yield run;
      run = [];
      size = 0;
    }
    run.push(item);
    size += item.size;
  }
  if (run.length > 0) yield run;
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return [...groups.values()];
}

/** The first index below `length` that passes a test which, once true, stays true. `length` when none does. */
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

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

let collator: Intl.Collator | undefined;

/** As people sort, with "9" before "10". The collator is made on first use, since that would hold up a worker's start. */
export function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}
