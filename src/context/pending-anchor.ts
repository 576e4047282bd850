import type { EvaluatedAnchor, FileEvaluation } from "./file-evaluation.ts";

/**
 * Holds an anchor until the block that it names arrives. An anchor that no heading or include takes is added to
 * `blocks`.
 */
export class PendingAnchor {
  private waiting: { readonly anchor: EvaluatedAnchor; readonly block: number } | null = null;

  constructor(private readonly blocks: FileEvaluation["blocks"]) {}

  /** `block` is the offset at which the anchor's block starts, or undefined for an inline anchor. */
  add(anchor: EvaluatedAnchor, block: number | undefined): void {
    const { waiting } = this;
    if (block === undefined || (anchor.isSkipped && waiting?.block === block && !waiting.anchor.isSkipped))
      return void this.blocks.push(anchor);
    // Asciidoctor keeps only the last of several ids above one block.
    if (waiting?.block === block) this.blocks.push({ ...waiting.anchor, isSkipped: true });
    else this.release();
    this.waiting = { anchor, block };
  }

  /** Returns and removes the anchor of the block that starts at `offset`, if it has one. */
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
