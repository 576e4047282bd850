import type { EvaluatedAnchor, FileEvaluation } from "./file-evaluation.ts";

/** Holds the last id that was met until the block that it names comes. An id that no heading or include takes goes to `blocks`. */
export class WaitingAnchor {
  private waiting: { readonly anchor: EvaluatedAnchor; readonly block: number } | null = null;

  constructor(private readonly blocks: FileEvaluation["blocks"]) {}

  /** `block` is where its block starts. An id within a text has none. */
  add(anchor: EvaluatedAnchor, block: number | undefined): void {
    const { waiting } = this;
    if (block === undefined || (anchor.isSkipped && waiting?.block === block && !waiting.anchor.isSkipped))
      return void this.blocks.push(anchor);
    // Of several ids above one block, the build keeps only the last.
    if (waiting?.block === block) this.blocks.push({ ...waiting.anchor, isSkipped: true });
    else this.release();
    this.waiting = { anchor, block };
  }

  /** The id of the block that starts at `offset`. */
  take(offset: number, isSkipped: boolean): EvaluatedAnchor | null {
    const { waiting } = this;
    if (waiting === null || waiting.block > offset) return null;
    const isOwn = waiting.block === offset && (isSkipped || !waiting.anchor.isSkipped);
    if (isOwn) this.waiting = null;
    else this.release();
    return isOwn ? waiting.anchor : null;
  }

  release(): void {
    if (this.waiting) this.blocks.push(this.waiting.anchor);
    this.waiting = null;
  }
}
