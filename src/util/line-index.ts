import { firstIndex } from "./lists.ts";

/** Leads from the offsets of a text to its lines, which are numbered from 1, and back. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  /** A line feed at the very end starts no line. */
  get count(): number {
    return this.starts.length - Number(this.starts.at(-1) === this.text.length);
  }

  lineOf(offset: number): number {
    return firstIndex(this.starts.length, (line) => this.starts[line] > offset);
  }

  startOf(line: number): number {
    return this.starts[line - 1];
  }

  /** Before its line feed. */
  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }
}
