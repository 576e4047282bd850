import type { ConditionEvent, EndEvent, EventPlace } from "../asciidoc/outline.ts";
import { LAST_LINE } from "../asciidoc/select-lines.ts";
import { firstIndex } from "../util/lists.ts";
import type { ValueLookUp } from "./attributes.ts";
import { holds } from "./conditions.ts";
import type { Branch } from "./file-evaluation.ts";

/** Follows the conditionals of one file, and adds the branches that the build leaves out to `skipped`. */
export class Branches {
  /** The names of each open conditional. */
  private readonly open: string[] = [];
  /** The outermost branch that is being skipped, if any. */
  private current: { readonly depth: number; readonly start: EventPlace } | null = null;

  constructor(private readonly skipped: Branch[]) {}

  get isSkipping(): boolean {
    return this.current !== null;
  }

  /**
   * Whether an event lies in a skipped branch. This also works for header events, which are processed after their line.
   */
  isSkipped({ offset }: EventPlace): boolean {
    const { skipped } = this;
    return this.isSkipping || skipped[firstIndex(skipped.length, (at) => skipped[at].end >= offset)]?.start <= offset;
  }

  start(event: ConditionEvent & EventPlace, lookUp: ValueLookUp): void {
    const depth = this.open.push(event.kind === "ifeval" ? "" : event.condition);
    if (!this.current && !holds(event, lookUp)) this.current = { depth, start: event };
  }

  end(event: EndEvent & EventPlace): void {
    if (event.names !== undefined && event.names !== this.open.at(-1)) return;
    if (this.current?.depth === this.open.length) this.endBranch(event.offset, event.line);
    this.open.pop();
  }

  endFile(): void {
    this.endBranch(Number.MAX_SAFE_INTEGER, LAST_LINE);
  }

  private endBranch(offset: number, line: number): void {
    const start = this.current?.start;
    if (start) this.skipped.push({ start: start.offset, end: offset, lines: [start.line, line] });
    this.current = null;
  }
}
