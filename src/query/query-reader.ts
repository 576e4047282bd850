import { matchAt } from "../util/offsets.ts";
import type { Place, QueryProblem } from "./tree.ts";

const MAX_PROBLEMS = 20;
const SPACE = /\s+/y;

/** Holds the parser's position in the query text, and the problems found so far. */
export class QueryReader {
  at = 0;
  readonly problems: QueryProblem[] = [];

  constructor(readonly text: string) {}

  /** The next character, or "" at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** Matches a sticky pattern at the current position, without advancing. */
  peek(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.text, this.at);
  }

  /** Matches a sticky pattern at the current position, and advances past the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  skipSpace(): void {
    this.take(SPACE);
  }

  /** Returns the range from `start` to the current position. */
  since(start: number): Place {
    return { start, end: this.at };
  }

  report({ start, end }: Place, message: string): void {
    if (this.problems.length < MAX_PROBLEMS) this.problems.push({ start, end, message });
  }
}
