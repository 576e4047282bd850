// Decodes the postings that `postings-builder.ts` encodes. An entry stands for one term in one field of one document.

import { SLOTS } from "../analysis/analyzer.ts";
import { VarintReader, zeros } from "./buffers.ts";
import { SLOT_BITS } from "./postings-builder.ts";
import { FIELD_BITS, FIELD_MASK } from "./regions.ts";
import type { Postings } from "./segment.ts";
import { orderSpans, type Spans } from "./spans.ts";

/**
 * The entries of a set of terms, as parallel arrays that are sorted by key (document * 16 + field). Keys may repeat.
 */
export interface Occurrences {
  readonly length: number;
  readonly keys: readonly number[];
  readonly frequencies: readonly number[];
  /** The offset of each entry's positions in `Postings.positions`. */
  readonly offsets: readonly number[];
}

/**
 * Iterates over the entries of a term. Call `open`, and then `next` until it returns false. It can then open another
 * term.
 */
export class EntryReader {
  key = 0;
  frequency = 0;
  offset = 0;
  private readonly reader: VarintReader;
  private end = 0;
  private nextOffset = 0;

  constructor(private readonly postings: Postings) {
    this.reader = new VarintReader(postings.entries, 0);
  }

  get document(): number {
    return this.key >>> FIELD_BITS;
  }

  open(term: number): void {
    this.reader.offset = this.postings.entryStarts[term];
    this.end = this.postings.entryStarts[term + 1];
    this.nextOffset = this.postings.positionStarts[term];
    this.key = 0;
  }

  /** Moves to the next entry in one of `fields`, which has a bit for each field number. Returns false at the end. */
  next(fields: number): boolean {
    const { reader } = this;
    while (reader.offset < this.end) {
      this.key += reader.read();
      this.frequency = reader.read();
      this.offset = this.nextOffset;
      this.nextOffset += reader.read();
      if ((fields >>> (this.key & FIELD_MASK)) & 1) return true;
    }
    return false;
  }
}

/**
 * Reads the entries of `terms` in `fields`. With `accepts`, a term counts only in the documents for which that returns
 * true.
 */
export function readOccurrences(
  postings: Postings,
  terms: readonly number[],
  fields: number,
  accepts?: (term: number, document: number) => boolean,
): Occurrences {
  const reader = new EntryReader(postings);
  const keys: number[] = [];
  const frequencies: number[] = [];
  const offsets: number[] = [];
  let isOrdered = true;
  for (const term of terms) {
    reader.open(term);
    while (reader.next(fields)) {
      if (accepts && !accepts(term, reader.document)) continue;
      if (keys.length > 0 && reader.key < keys[keys.length - 1]) isOrdered = false;
      keys.push(reader.key);
      frequencies.push(reader.frequency);
      offsets.push(reader.offset);
    }
  }
  const entries = { length: keys.length, keys, frequencies, offsets };
  return isOrdered ? entries : sortByKey(entries, (postings.fieldSectionStarts.length - 1) << FIELD_BITS);
}

function sortByKey({ length, keys, frequencies, offsets }: Occurrences, keyLimit: number): Occurrences {
  const order = orderBy(keys, keyLimit);
  const sorted = {
    length,
    keys: new Array<number>(length),
    frequencies: new Array<number>(length),
    offsets: new Array<number>(length),
  };
  for (let place = 0; place < length; place++) {
    sorted.keys[place] = keys[order[place]];
    sorted.frequencies[place] = frequencies[order[place]];
    sorted.offsets[place] = offsets[order[place]];
  }
  return sorted;
}

/**
 * Returns the indexes of `keys` in sorted order, by a counting sort into about one bucket a key and then an insertion
 * sort.
 */
function orderBy(keys: readonly number[], keyLimit: number): number[] {
  const shift = Math.max(0, Math.clz32(keys.length * 2) - Math.clz32(keyLimit));
  const next = zeros((keyLimit >>> shift) + 2);
  for (const key of keys) next[(key >>> shift) + 1]++;
  for (let bucket = 1; bucket < next.length; bucket++) next[bucket] += next[bucket - 1];
  const order = new Array<number>(keys.length);
  for (let entry = 0; entry < keys.length; entry++) order[next[keys[entry] >>> shift]++] = entry;
  for (let place = 1; shift > 0 && place < order.length; place++) {
    const entry = order[place];
    let at = place;
    for (; at > 0 && keys[order[at - 1]] > keys[entry]; at--) order[at] = order[at - 1];
    order[at] = entry;
  }
  return order;
}

/**
 * Decodes the spans of the entries from `first` up to `end`, which must belong to one document. With a `symbol`, only
 * occurrences with that symbol are returned.
 */
export function readSpans(postings: Postings, entries: Occurrences, first: number, end: number, symbol = 0): Spans {
  const reader = new VarintReader(postings.positions, 0);
  let count = 0;
  for (let entry = first; entry < end; entry++) count += entries.frequencies[entry];
  const spans = new Array<number>(count * 2);
  let at = 0;
  let isOrdered = true;
  for (let entry = first; entry < end; entry++) {
    if (entry > first && entries.keys[entry] === entries.keys[entry - 1]) isOrdered = false;
    reader.offset = entries.offsets[entry];
    let wordStart = 0;
    for (let left = entries.frequencies[entry]; left > 0; left--) {
      const code = reader.read();
      wordStart += (code >>> 1) * SLOTS;
      const details = code & 1 ? reader.read() : 0;
      if (symbol !== 0 && details >>> SLOT_BITS !== symbol) continue;
      const slots = details & ((1 << SLOT_BITS) - 1);
      spans[at++] = wordStart + ((slots / SLOTS) | 0);
      spans[at++] = wordStart + (slots % SLOTS || SLOTS);
    }
  }
  if (symbol !== 0) spans.length = at;
  return isOrdered ? spans : orderSpans(spans);
}
