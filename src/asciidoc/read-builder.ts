import type { Block, ReadText, SourceMap, TextField } from "../text/document.ts";
import { IntList } from "../util/int-list.ts";
import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { firstIndex } from "../util/lists.ts";
import { skipBlanks } from "../util/offsets.ts";
import * as Char from "./char-codes.ts";
import { codeAt, trimBlanks } from "./characters.ts";

/**
 * A mapping takes three numbers: its start in the read text, its start in the source, and its end in the source or
 * `COPIED`.
 */
const MAPPING = 3;
const COPIED = -1;
const SCRATCH_LENGTH = MAPPING * 32_768;

/** All builders share this buffer, which is safe because a scan runs to its end before the next one starts. */
let scratch = new IntList(SCRATCH_LENGTH);

/** Builds a document's read text, which is its text without markup, and the map from that text back to the source. */
export class ReadBuilder {
  private readonly blocks: { -readonly [Key in keyof Block]: Block[Key] }[] = [];
  /** The number of the section that the next blocks stand in. */
  section = 0;
  /** The level of that section's heading. */
  level = 0;
  variant = 0;
  private readonly texts: string[] = [];
  private length = 0;
  private blockStart = 0;
  /** The range of the source that was last copied. It is sliced out late, because the next copy often continues it. */
  private pendingStart = 0;
  private pendingEnd = 0;

  constructor(private readonly source: string) {
    scratch.length = 0;
  }

  copy(start: number, end: number): void {
    if (start !== this.pendingEnd || this.pendingStart === this.pendingEnd) {
      this.flushPending();
      this.addMapping(start, COPIED);
      this.pendingStart = start;
    }
    this.pendingEnd = end;
    this.length += end - start;
  }

  /** Adds text that stands for the source from `start` to `end`. */
  replace(text: string, start: number, end: number): void {
    if (text === "") return;
    this.addMapping(start, end);
    this.append(text);
  }

  /** Makes a block of all that was added since the last one. */
  endBlock(field: TextField): void {
    const end = this.length;
    if (end === this.blockStart) return;
    const { section, level, variant } = this;
    this.blocks.push({ field, section, level, variant, start: this.blockStart, end });
    if (this.pendingStart < this.pendingEnd && codeAt(this.source, this.pendingEnd) === Char.NEWLINE)
      this.copy(this.pendingEnd, this.pendingEnd + 1);
    else this.append("\n");
    this.blockStart = end + 1;
  }

  finish(): ReadText {
    this.flushPending();
    const text = this.texts.join("");
    const blocks: Block[] = [];
    for (const block of this.blocks) {
      block.start = skipBlanks(text, block.start, block.end);
      block.end = trimBlanks(text, block.start, block.end);
      if (block.start < block.end) blocks.push(block);
    }
    const mappings = scratch.values.slice(0, scratch.length);
    if (scratch.values.length > SCRATCH_LENGTH) scratch = new IntList(SCRATCH_LENGTH);
    return { text, blocks, map: keepHiddenClass(new PackedSourceMap(mappings, this.source.length)) };
  }

  private flushPending(): void {
    if (this.pendingStart < this.pendingEnd) this.texts.push(this.source.slice(this.pendingStart, this.pendingEnd));
    this.pendingStart = this.pendingEnd;
  }

  private append(text: string): void {
    this.flushPending();
    this.texts.push(text);
    this.length += text.length;
  }

  private addMapping(sourceStart: number, sourceEnd: number): void {
    scratch.push(this.length);
    scratch.push(sourceStart);
    scratch.push(sourceEnd);
  }
}

class PackedSourceMap implements SourceMap {
  constructor(
    private readonly mappings: Int32Array,
    private readonly sourceLength: number,
  ) {}

  sourceStart(offset: number): number {
    if (this.mappings.length === 0) return 0;
    const mapping = this.mappingAt(offset);
    return this.mappings[mapping + 2] === COPIED ? this.within(mapping, offset) : this.mappings[mapping + 1];
  }

  sourceEnd(offset: number): number {
    if (this.mappings.length === 0) return 0;
    const mapping = this.mappingAt(offset - 1);
    return this.mappings[mapping + 2] === COPIED ? this.within(mapping, offset) : this.mappings[mapping + 2];
  }

  private within(mapping: number, offset: number): number {
    return Math.min(this.sourceLength, this.mappings[mapping + 1] + offset - this.mappings[mapping]);
  }

  private mappingAt(offset: number): number {
    const { mappings } = this;
    return (firstIndex(mappings.length / MAPPING, (at) => mappings[at * MAPPING] > offset, 1) - 1) * MAPPING;
  }
}
