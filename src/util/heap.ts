/**
 * A binary heap, which yields items in order without sorting those that are never taken. It reorders the array that it
 * is given.
 */
export class Heap<Item> {
  constructor(
    private readonly items: Item[],
    private readonly compare: (a: Item, b: Item) => number,
  ) {
    for (let at = (items.length >>> 1) - 1; at >= 0; at--) this.sink(at);
  }

  get size(): number {
    return this.items.length;
  }

  /** Removes and returns the smallest items for as long as they pass the test. `taken` is the number removed so far. */
  takeWhile(passes: (next: Item, taken: number) => boolean): Item[] {
    const { items } = this;
    const taken: Item[] = [];
    while (items.length > 0 && passes(items[0], taken.length)) {
      taken.push(items[0]);
      items[0] = items[items.length - 1];
      items.length--;
      this.sink(0);
    }
    return taken;
  }

  private sink(from: number): void {
    const { items, compare } = this;
    for (let at = from, child = 2 * at + 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && compare(items[child + 1], items[child]) < 0) child++;
      const item = items[at];
      if (compare(item, items[child]) <= 0) return;
      items[at] = items[child];
      items[child] = item;
    }
  }
}
