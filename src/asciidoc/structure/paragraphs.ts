import { skipBlanks } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isAlphanumeric, trimBlanks } from "../characters.ts";
import {
  delimiterOf,
  directiveContent,
  entryNameEnd,
  headingTextStart,
  isAttributeList,
  isComment,
  itemTextStart,
} from "./lines.ts";
import type { StructureBuilder } from "./structure-builder.ts";

/** The kind of a paragraph, which decides what lines end it besides a blank one. */
export type ParagraphKind = "prose" | "list" | "literal" | "source";

/** Returns the end of the paragraph whose first line ends at `firstEnd`. Comment lines and directives do not end it. */
export function paragraphEnd(builder: StructureBuilder, firstEnd: number, limit: number, kind: ParagraphKind): number {
  const { text } = builder;
  let last = firstEnd;
  let afterDirective = false;
  while (last < limit) {
    const start = last + 1;
    const next = builder.lineEnd(start, limit);
    const end = trimBlanks(text, start, next);
    if (end <= start || (end === start + 1 && text.charCodeAt(start) === Char.PLUS)) break;
    const content = text.charCodeAt(end - 1) === Char.CLOSE_BRACKET ? directiveContent(text, start, end) : -1;
    if (content >= 0) {
      if (builder.guardsOneLine(start, content, end) && startsBlock(builder, content, end - 1, kind, true)) break;
    } else if (startsBlock(builder, start, end, kind, afterDirective)) break;
    afterDirective = content >= 0;
    last = next;
  }
  return last;
}

function startsBlock(
  builder: StructureBuilder,
  start: number,
  end: number,
  kind: ParagraphKind,
  afterDirective: boolean,
): boolean {
  if (kind === "source") return false;
  const { text } = builder;
  const first = text.charCodeAt(start);
  if (isAlphanumeric(first)) {
    if (kind !== "list") return false;
  } else {
    if (first === Char.OPEN_BRACKET ? isAttributeList(text, start, end) : delimiterOf(text, start, end) !== null)
      return true;
    if (kind === "literal" || isComment(text, start)) return false;
    if (first === Char.EQUALS && (afterDirective || codeAt(text, start + 1) === Char.EQUALS))
      return headingTextStart(text, start) >= 0;
    if (first === Char.COLON && (afterDirective || kind === "list") && entryNameEnd(text, start, end) >= 0) return true;
  }
  if (itemTextStart(text, skipBlanks(text, start, end), kind === "list") >= 0) return true;
  return kind === "list" && builder.termEnd(start, end) >= 0;
}
