import type { Range } from "../../../protocol/types.ts";

const MAX_LINES = 40;
const MAX_CHARACTERS = 6000;

/**
 * Consecutive lines that the source pane renders as one virtualised item. A very long line continues over several
 * blocks.
 */
export interface SourceBlock extends Range {
  /** The number of the line in which the block starts, counted from 1. */
  readonly line: number;
  readonly rows: number;
}

export function toBlocks(text: string): SourceBlock[] {
  const blocks: SourceBlock[] = [];
  let line = 1;
  let lineEnd = -1;
  for (let start = 0; start < text.length; ) {
    const limit = start + MAX_CHARACTERS;
    let end = start;
    let rows = 0;
    while (rows < MAX_LINES && end < text.length) {
      if (lineEnd <= end) lineEnd = text.indexOf("\n", end) + 1 || text.length;
      if (lineEnd > limit) break;
      end = lineEnd;
      rows++;
    }
    if (rows === 0) end = limit - Number((text.codePointAt(limit - 1) ?? 0) > 0xffff);
    blocks.push({ start, end, line, rows: Math.max(rows, 1) });
    line += rows;
    start = end;
  }
  return blocks;
}

/**
 * Returns the ranges of a block's rows, without their line ends. A row that continues a long line has no line number.
 */
export function rowsOf(text: string, block: SourceBlock): (Range & { readonly line: number | null })[] {
  const lines = text.slice(block.start, block.end).split("\n", block.rows);
  let end = block.start - 1;
  return lines.map(({ length }, index) => {
    const start = end + 1;
    end = start + length;
    return { start, end, line: start === 0 || text[start - 1] === "\n" ? block.line + index : null };
  });
}
