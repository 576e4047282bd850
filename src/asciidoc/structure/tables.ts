// Cuts the text between a table's delimiters into cells.

import { keepHiddenClass } from "../../util/keep-hidden-class.ts";
import { lineEnd, matchEnd, skipBlanks } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isBlank, trimBlanks } from "../characters.ts";
import { DIRECTIVE_START } from "../directives.ts";
import type { BlockStyle } from "./block-style.ts";

/**
 * Receives the range of a cell. `style` is AsciiDoc's letter: `a` for a cell that holds blocks, `l` for literal text.
 */
export type CellVisitor = (start: number, end: number, style: string) => void;

const CELL_SPEC = /^(?:(\d*)(?:\.(\d+))?([*+]))?[<^>]?(?:\.[<^>])?([adehlmsv])?$/;
const LONGEST_SPEC = 12;
const MAX_COLUMNS = 200;
const NOT_A_ROW = new RegExp(`//(?!/)|${DIRECTIVE_START}`, "y");

/**
 * Visits the cells of a table. `table` starts with the line feed after the opening delimiter, whose first character is
 * `mark`.
 */
export function splitTable(table: string, mark: string, style: BlockStyle, visit: CellVisitor): void {
  const format = style.named.get("format") ?? (mark === "," ? "csv" : mark === ":" ? "dsv" : "psv");
  const chosen = style.named.get("separator")?.replace("\\t", "\t");
  if (format === "csv") splitValues(table, chosen || ",", visit);
  else if (format === "tsv") splitValues(table, chosen || "\t", visit);
  else if (format === "dsv") splitValues(table, chosen || ":", visit);
  else splitCells(table, chosen || (mark === "!" ? "!" : "|"), style.named.get("cols") ?? "", visit);
}

function splitCells(table: string, separator: string, cols: string, visit: CellVisitor): void {
  const columns = keepHiddenClass(new Columns(cols));
  let start = 0;
  // Only directives and comments stand before the first cell.
  let style = "a";
  let comment = table.indexOf("\n//");
  for (let at = table.indexOf(separator); at >= 0; at = table.indexOf(separator, at + separator.length)) {
    while (comment >= 0 && comment < at) {
      const end = lineEnd(table, comment + 1);
      if (at < end) at = table.indexOf(separator, end);
      comment = table.indexOf("\n//", end);
    }
    if (at < 0) break;
    if (codeAt(table, at - 1) === Char.BACKSLASH) continue;
    let specStart = at;
    while (specStart > start && at - specStart < LONGEST_SPEC && !isBlank(table.charCodeAt(specStart - 1))) specStart--;
    const spec = specStart > start && specStart < at ? CELL_SPEC.exec(table.slice(specStart, at)) : null;
    visit(start, spec === null ? at : specStart, style);
    const columnStyle = columns.take(Number(spec?.[1] || 1), spec?.[3] === "+" ? Number(spec[2] ?? 1) : 1);
    style = spec?.[4] ?? columnStyle;
    start = at + separator.length;
  }
  visit(start, table.length, style);
}

function splitValues(table: string, separator: string, visit: CellVisitor): void {
  let nextSeparator = table.indexOf(separator);
  let rowEnd = 0;
  for (let start = 1; start < table.length; ) {
    if (start > rowEnd) {
      rowEnd = lineEnd(table, start);
      if (matchEnd(NOT_A_ROW, table, start) >= 0) {
        visit(start, rowEnd, "a");
        start = rowEnd + 1;
        continue;
      }
    }
    let first = start;
    while (table[first] === " ") first++;
    const closing = codeAt(table, first) === Char.QUOTE ? closingQuote(table, first) : -1;
    const from = Math.max(start, closing);
    if (from > rowEnd) rowEnd = lineEnd(table, from);
    if (nextSeparator >= 0 && nextSeparator < from) nextSeparator = table.indexOf(separator, from);
    const end = nextSeparator >= 0 && nextSeparator < rowEnd ? nextSeparator : rowEnd;
    if (closing >= 0 && trimBlanks(table, closing, end) === closing + 1) visit(first + 1, closing, "quoted");
    else visit(skipBlanks(table, start, end), end, "d");
    start = end + (end === rowEnd ? 1 : separator.length);
  }
}

function closingQuote(table: string, opening: number): number {
  let at = table.indexOf('"', opening + 1);
  while (at >= 0 && codeAt(table, at + 1) === Char.QUOTE) at = table.indexOf('"', at + 2);
  return at;
}

/** Tracks the column of each cell, so that a cell gets the style that `cols` gives its column. */
class Columns {
  private readonly styles: string[] = [];
  /** For each column, the first row that no cell from above reaches into. */
  private readonly freeFromRow: number[] = [];
  private cell = 0;

  constructor(cols: string) {
    if (!/[al]/.test(cols)) return;
    for (const column of cols.split(/[,;]/, MAX_COLUMNS)) {
      const count = Number(/^\s*(\d+)\*/.exec(column)?.[1] ?? 1);
      for (let copy = 0; copy < count && this.styles.length < MAX_COLUMNS; copy++)
        this.styles.push(column.trim().slice(-1));
    }
  }

  /** Advances past a cell that spans this many columns and rows, and returns its column's style. */
  take(width: number, height: number): string {
    const count = this.styles.length;
    if (count === 0) return "d";
    for (let tried = 0; tried < count && this.freeFromRow[this.cell % count] > Math.floor(this.cell / count); tried++) {
      this.cell++;
    }
    const style = this.styles[this.cell % count];
    for (let taken = 0; taken < Math.min(width, count); taken++, this.cell++) {
      this.freeFromRow[this.cell % count] = Math.floor(this.cell / count) + height;
    }
    return style;
  }
}
