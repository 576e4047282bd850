import { firstIndex } from "./lists.ts";

/** Leads from the offsets of a text to its lines, which are numbered from 1, and back. */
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
