import type { Block, ReadText, SourceMap, TextField } from "../text/document.ts";
import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { skipBlanks } from "../util/offsets.ts";
import { codeAt, NEWLINE, trimBlanks } from "./characters.ts";

/** A mapping is its start in the read text, its start in the source, and its end in the source or `COPIED`. */
const MAPPING = 3;
const COPIED = -1;
const SCRATCH_LENGTH = MAPPING * 32_768;

/** Shared by all builders, since a scan runs to its end before the next one starts. */
let scratch = new Int32Array(SCRATCH_LENGTH);

/** Puts the read text together from mappings, and remembers where each came from. */
export class ReadBuilder {
  private readonly source: string;
  private readonly blocks: { -readonly [Key in keyof Block]: Block[Key] }[] = [];
  /** The number of the section that the next blocks stand in. */
  section = 0;
  /** That of the section's heading. */
  level = 0;
  variant = 0;
  private readonly chunks: string[] = [];
  private length = 0;
  private used = 0;
  private blockStart = 0;
  /** The source that was last copied. It is cut out late, because what comes next often continues it. */
  private runStart = 0;
  private runEnd = 0;

  constructor(source: string) {
    this.source = source;
  }

  copy(start: number, end: number): void {
    if (start !== this.runEnd || this.runStart === this.runEnd) {
      this.endRun();
      this.addMapping(start, COPIED);
      this.runStart = start;
    }
    this.runEnd = end;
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
    this.blocks.push({
      field,
      section: this.section,
      level: this.level,
      variant: this.variant,
      start: this.blockStart,
      end,
    });
    if (this.runStart < this.runEnd && codeAt(this.source, this.runEnd) === NEWLINE)
      this.copy(this.runEnd, this.runEnd + 1);
    else this.append("\n");
    this.blockStart = end + 1;
  }

  finish(): ReadText {
    this.endRun();
    const text = this.chunks.join("");
    const blocks: Block[] = [];
    for (const block of this.blocks) {
      block.start = skipBlanks(text, block.start, block.end);
      block.end = trimBlanks(text, block.start, block.end);
      if (block.start < block.end) blocks.push(block);
    }
    const mappings = scratch.slice(0, this.used);
    if (scratch.length > SCRATCH_LENGTH) scratch = new Int32Array(SCRATCH_LENGTH);
    return { text, blocks, map: keepHiddenClass(new MappingMap(mappings, this.source.length)) };
  }

  private endRun(): void {
    if (this.runStart < this.runEnd) this.chunks.push(this.source.slice(this.runStart, this.runEnd));
    this.runStart = this.runEnd;
  }

  private append(chunk: string): void {
    this.endRun();
    this.chunks.push(chunk);
    this.length += chunk.length;
  }

  private addMapping(sourceStart: number, sourceEnd: number): void {
    if (this.used === scratch.length) {
      const larger = new Int32Array(scratch.length * 2);
      larger.set(scratch);
      scratch = larger;
    }
    scratch[this.used] = this.length;
    scratch[this.used + 1] = sourceStart;
    scratch[this.used + 2] = sourceEnd;
    this.used += MAPPING;
  }
}

class MappingMap implements SourceMap {
  private readonly mappings: Int32Array;
  private readonly sourceLength: number;

  constructor(mappings: Int32Array, sourceLength: number) {
    this.mappings = mappings;
    this.sourceLength = sourceLength;
  }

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
    let low = 0;
    let high = this.mappings.length / MAPPING - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.mappings[middle * MAPPING] <= offset) low = middle;
      else high = middle - 1;
    }
    return low * MAPPING;
  }
}
