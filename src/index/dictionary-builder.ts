// Builds a segment's dictionary by sorting and joining the texts of a `TextTable`, without making a string of each.

import { IntList } from "../util/int-list.ts";
import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import type { Dictionary } from "./segment.ts";
import type { TextTable } from "./text-table.ts";

const LINE_FEED = 10;
const SHORT_RANGE = 8;

interface BuiltDictionary extends Dictionary {
  /** `order[i]` is the `TextTable` number of the dictionary's term `i`. */
  readonly order: Int32Array;
}

export function buildDictionary(table: TextTable): BuiltDictionary {
  const { units, size } = table;
  const starts = table.starts.values;
  const order = new TextSorter(table).sort();
  // An empty sorter keeps V8's optimised code for the class alive, without holding on to the table's large arrays.
  keepHiddenClass(new TextSorter({ units: new Uint16Array(0), size: 0, starts: new IntList(1) }));
  const joined = new Uint16Array(starts[size] + size);
  const termStarts = new Uint32Array(size + 1);
  let end = 0;
  for (let place = 0; place < size; place++) {
    for (let at = starts[order[place]]; at < starts[order[place] + 1]; at++) joined[end++] = units[at];
    joined[end++] = LINE_FEED;
    termStarts[place + 1] = end;
  }
  return { terms: toText(joined), termStarts, order };
}

/**
 * Turns code units into a string. `TextDecoder` is fast, but replaces the lone surrogate that cutting a long word can
 * leave.
 */
function toText(units: Uint16Array): string {
  const decoded = new TextDecoder("utf-16le", { ignoreBOM: true }).decode(units);
  if (!decoded.includes("\ufffd")) return decoded;
  const chunks: string[] = [];
  for (let at = 0; at < units.length; at += 8192) {
    chunks.push(String.fromCharCode(...units.subarray(at, at + 8192)));
  }
  return chunks.join("");
}

/**
 * Sorts texts by three-way radix quicksort, which never compares a shared prefix twice. The texts must be distinct, as
 * a `TextTable`'s are, or the sort would not end.
 */
class TextSorter {
  private readonly order: Int32Array;
  private readonly units: Uint16Array;
  private readonly starts: Int32Array;
  /**
   * The stack of ranges still to sort. Each takes three numbers: its start, its end and the length of its shared
   * prefix.
   */
  private readonly ranges: number[];

  constructor({ units, size, starts }: Pick<TextTable, "units" | "size" | "starts">) {
    this.units = units;
    this.starts = starts.values;
    this.order = new Int32Array(size).map((_, number) => number);
    this.ranges = [0, size, 0];
  }

  sort(): Int32Array {
    const { ranges } = this;
    while (ranges.length > 0) {
      const depth = ranges.pop() ?? 0;
      const end = ranges.pop() ?? 0;
      const start = ranges.pop() ?? 0;
      if (end - start <= SHORT_RANGE) this.insertionSort(start, end, depth);
      else this.partition(start, end, depth);
    }
    return this.order;
  }

  private unitOf(number: number, depth: number): number {
    const at = this.starts[number] + depth;
    return at < this.starts[number + 1] ? this.units[at] : -1;
  }

  private partition(start: number, end: number, depth: number): void {
    const { order } = this;
    const pivot = this.unitOf(order[(start + end) >>> 1], depth);
    let less = start;
    let more = end;
    for (let at = start; at < more; ) {
      const number = order[at];
      const unit = this.unitOf(number, depth);
      const place = unit < pivot ? less++ : unit > pivot ? --more : at;
      order[at] = order[place];
      order[place] = number;
      if (unit <= pivot) at++;
    }
    this.ranges.push(start, less, depth, less, more, depth + 1, more, end, depth);
  }

  private insertionSort(start: number, end: number, depth: number): void {
    const { order } = this;
    for (let next = start + 1; next < end; next++) {
      const number = order[next];
      let at = next;
      for (; at > start && this.isBefore(number, order[at - 1], depth); at--) order[at] = order[at - 1];
      order[at] = number;
    }
  }

  private isBefore(a: number, b: number, from: number): boolean {
    let depth = from;
    while (this.unitOf(a, depth) === this.unitOf(b, depth)) depth++;
    return this.unitOf(a, depth) < this.unitOf(b, depth);
  }
}
