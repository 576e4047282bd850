// Reads the blocks that stand between two delimiter lines, such as listings, examples and tables.

import { skipBlanks } from "../../util/offsets.ts";
import { trimBlanks } from "../characters.ts";
import type { BlockStyle } from "./block-style.ts";
import { findClosingLine } from "./lines.ts";
import { Subs } from "./parts.ts";
import type { StructureBuilder } from "./structure-builder.ts";
import { splitTable } from "./tables.ts";

type NestedReader = (start: number, end: number) => void;

const BLOCK_MARKUP = /^(?:\*{1,3}|={2,6}|\.) \S|^----$/m;
const PARAGRAPH_GAP = /\n[ \t]*\n/g;

/** Returns where the closing line ends. A block that is never closed runs to `limit`, as it does when rendered. */
export function readDelimited(
  builder: StructureBuilder,
  delimiter: string,
  opening: number,
  limit: number,
  style: BlockStyle,
  readNested: NestedReader,
): number {
  const { text } = builder;
  const openingEnd = builder.lineEnd(opening, limit);
  const closing = findClosingLine(text, delimiter, openingEnd, limit);
  if (closing < 0) builder.reportUnclosed(delimiter, opening);
  const start = openingEnd + 1;
  const end = closing < 0 ? limit : closing - 1;
  const mark = delimiter[0];

  if (mark === "`") {
    const language = /[^\s,]*/.exec(text.slice(opening + delimiter.length, openingEnd).trim())?.[0];
    builder.styled("source", { ...style, language: language || style.language }, start, end);
  } else if (mark !== delimiter[1]) {
    splitTable(text.slice(openingEnd, end), mark, style, (from, to, cellStyle) =>
      readCell(builder, openingEnd + from, openingEnd + to, cellStyle, readNested),
    );
  } else if (!builder.styled(styleName(delimiter, style), style, start, end)) readNested(start, end);
  return closing < 0 ? limit : builder.lineEnd(closing, limit);
}

function styleName(delimiter: string, { name }: BlockStyle): string {
  if (delimiter === "--") return name;
  switch (delimiter[0]) {
    case "/":
      return "comment";
    case "-":
      return name === "" || name === "source" ? "source" : "listing";
    case ".":
      return name === "source" ? name : "literal";
    case "+":
      return name === "stem" || name.endsWith("math") ? "stem" : "pass";
    default:
      return "";
  }
}

function readCell(builder: StructureBuilder, from: number, to: number, style: string, readNested: NestedReader): void {
  const start = skipBlanks(builder.text, from, to);
  const end = trimBlanks(builder.text, start, to);
  if (start >= end) return;
  const cell = builder.text.slice(start, end);
  if (style === "a") readNested(start, end);
  else if (style === "l") builder.add("verbatim", "code", start, end, Subs.none);
  else if (style === "quoted") {
    const text = cell.replaceAll('""', '"');
    builder.structure.parts.push({ kind: "value", field: "body", start, end, text, subs: Subs.normal });
  } else if (!cell.includes("\n")) builder.prose(start, end);
  // A cell with block markup but without the `a` style is read as blocks anyway, because that markup would clutter its
  // text.
  else if (BLOCK_MARKUP.test(cell)) readNested(start, end);
  else readParagraphs(builder, cell, start);
}

function readParagraphs(builder: StructureBuilder, cell: string, start: number): void {
  let from = 0;
  PARAGRAPH_GAP.lastIndex = 0;
  while (PARAGRAPH_GAP.test(cell)) {
    builder.prose(start + from, start + trimBlanks(cell, from, PARAGRAPH_GAP.lastIndex));
    from = PARAGRAPH_GAP.lastIndex;
  }
  builder.prose(start + from, start + cell.length);
}
