import { skipBlanks } from "../../util/offsets.ts";
import { CLOSE_BRACKET, COLON, codeAt, EQUALS, isAlphanumeric, OPEN_BRACKET, PLUS, trimBlanks } from "../characters.ts";
import type { Collector } from "./collector.ts";
import {
  delimiterOf,
  directiveContent,
  entryNameEnd,
  headingTextStart,
  isAttributeList,
  isComment,
  itemTextStart,
} from "./lines.ts";

/** Which lines end a paragraph, besides a blank one. */
export type Setting = "prose" | "list" | "literal" | "source";

/** Where the paragraph ends whose first line ends at `firstEnd`. Comment lines and directives do not end it. */
export function paragraphEnd(collector: Collector, firstEnd: number, limit: number, setting: Setting): number {
  const { text } = collector;
  let last = firstEnd;
  let afterDirective = false;
  while (last < limit) {
    const start = last + 1;
    const next = collector.lineEnd(start, limit);
    const end = trimBlanks(text, start, next);
    if (end <= start || (end === start + 1 && text.charCodeAt(start) === PLUS)) break;
    const content = text.charCodeAt(end - 1) === CLOSE_BRACKET ? directiveContent(text, start, end) : -1;
    if (content >= 0) {
      if (collector.guardsOneLine(start, content, end) && startsBlock(collector, content, end - 1, setting, true))
        break;
    } else if (startsBlock(collector, start, end, setting, afterDirective)) break;
    afterDirective = content >= 0;
    last = next;
  }
  return last;
}

function startsBlock(
  collector: Collector,
  start: number,
  end: number,
  setting: Setting,
  afterDirective: boolean,
): boolean {
  if (setting === "source") return false;
  const { text } = collector;
  const first = text.charCodeAt(start);
  if (isAlphanumeric(first)) {
    if (setting !== "list") return false;
  } else {
    if (first === OPEN_BRACKET ? isAttributeList(text, start, end) : delimiterOf(text, start, end) !== null)
      return true;
    if (setting === "literal" || isComment(text, start)) return false;
    if (first === EQUALS && (afterDirective || codeAt(text, start + 1) === EQUALS))
      return headingTextStart(text, start) >= 0;
    if (first === COLON && (afterDirective || setting === "list") && entryNameEnd(text, start, end) >= 0) return true;
  }
  if (itemTextStart(text, skipBlanks(text, start, end), setting === "list") >= 0) return true;
  return setting === "list" && collector.termEnd(start, end) >= 0;
}
