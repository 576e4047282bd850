import { IntList } from "../util/int-list.ts";

/** Up to this many ASCII characters fit the two halves of a cell's key exactly, at seven bits each. */
const PACKED_LENGTH = 9;

/** A cell is the low half of the key, the high half, and the text's number plus one. A fourth keeps it aligned. */
const CELL = 4;
const MAX_LOAD = 0.6;

/**
 * A hash table that gives each distinct text a number, without allocating a string for a lookup. Most texts are short
 * enough to be their own key. Longer ones are hashed, and compared with a stored copy.
 */
export class TextTable {
  /** The code units of all texts, one after another. */
  units = new Uint16Array(1 << 10);
  /** The offset of each text in `units`, followed by the end of the last. */
  readonly starts = new IntList();
  private cells = new Int32Array(CELL << 12);

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  /** Forgets all texts, but keeps the allocated memory. */
  clear(): void {
    this.cells.fill(0);
    this.starts.length = 1;
  }

  /** Returns the number of `text.slice(start, end)`. A new text is added, and gets the next number. */
  numberOf(text: string, start: number, end: number): number {
    let low = 0;
    let high = 0;
    let allUnits = end - start > PACKED_LENGTH ? 128 : 0;
    if (allUnits === 0) {
      for (let at = start; at < end; at++) {
        const unit = text.charCodeAt(at);
        allUnits |= unit || 128;
        high = (high << 7) | (low >>> 25);
        low = (low << 7) | unit;
      }
    }
    const isHashed = allUnits > 127;
    if (isHashed) {
      high = start - end;
      for (let at = start; at < end; at++) low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    }

    const { cells } = this;
    const mask = cells.length - CELL;
    for (let cell = firstCell(low, high) & mask; ; cell = (cell + CELL) & mask) {
      const number = cells[cell + 2] - 1;
      if (number < 0) return this.add(cell, low, high, text, start, end);
      if (cells[cell] === low && cells[cell + 1] === high && (!isHashed || this.holds(number, text, start, end))) {
        return number;
      }
    }
  }

  private holds(number: number, text: string, start: number, end: number): boolean {
    const { units } = this;
    const offset = this.starts.values[number] - start;
    for (let at = start; at < end; at++) if (units[offset + at] !== text.charCodeAt(at)) return false;
    return true;
  }

  private add(cell: number, low: number, high: number, text: string, start: number, end: number): number {
    const number = this.size;
    this.cells[cell] = low;
    this.cells[cell + 1] = high;
    this.cells[cell + 2] = number + 1;

    const offset = this.starts.values[number] - start;
    if (offset + end > this.units.length) {
      const larger = new Uint16Array((offset + end) * 4);
      larger.set(this.units);
      this.units = larger;
    }
    const { units } = this;
    for (let at = start; at < end; at++) units[offset + at] = text.charCodeAt(at);
    this.starts.push(offset + end);
    if (number * CELL > this.cells.length * MAX_LOAD) this.grow();
    return number;
  }

  private grow(): void {
    const old = this.cells;
    const cells = new Int32Array(old.length * 2);
    const mask = cells.length - CELL;
    for (let from = 0; from < old.length; from += CELL) {
      if (old[from + 2] === 0) continue;
      let cell = firstCell(old[from], old[from + 1]) & mask;
      while (cells[cell + 2] !== 0) cell = (cell + CELL) & mask;
      cells[cell] = old[from];
      cells[cell + 1] = old[from + 1];
      cells[cell + 2] = old[from + 2];
    }
    this.cells = cells;
  }
}

function firstCell(low: number, high: number): number {
  const mixed = Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
  return mixed ^ (mixed >>> 16);
}
