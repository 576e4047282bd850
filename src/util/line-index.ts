import { firstIndex } from "./lists.ts";

/** Converts between the offsets of a text and its line numbers, which start at 1. */
export class LineIndex {
  private known: number[] | undefined;

  constructor(readonly text: string) {}

  private get starts(): readonly number[] {
    if (this.known === undefined) {
      this.known = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.known.push(at + 1);
    }
    return this.known;
  }

  /** The number of lines. A line feed at the very end of the text starts no new line. */
  get count(): number {
    return this.starts.length - Number(this.starts.at(-1) === this.text.length);
  }

  lineOf(offset: number): number {
    return firstIndex(this.starts.length, (line) => this.starts[line] > offset);
  }

  startOf(line: number): number {
    return this.starts[line - 1];
  }

  /** Returns the offset at which a line ends, before its line feed. */
  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }

  /** Returns a line without its line feed. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  /** Yields the numbers of the lines in inclusive ranges, as far as the text has them. */
  *linesIn(ranges: Iterable<readonly [first: number, last: number]>, from = 1): Generator<number> {
    for (const [first, last] of ranges)
      for (let line = Math.max(first, from); line <= Math.min(last, this.count); line++) yield line;
  }
}
