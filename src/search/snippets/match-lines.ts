import { groupBy } from "../../util/lists.ts";
import { skipBlanks } from "../../util/offsets.ts";
import { type Hit, LINES_PER_PAGE, type LinePage, type Occurrence } from "../answer.ts";
import type { Highlight } from "./highlights.ts";
import { startOfLead } from "./lead.ts";
import type { MarkedSource } from "./markable-document.ts";
import { markedText } from "./windows.ts";

const MAX_LEAD = 40;
const MAX_LINE_LENGTH = 300;
/** An export repeats a line for each of its matches, so a minified file would otherwise make it huge. */
const MAX_EXPORTED_LENGTH = 5000;

/** Groups a document's matches by line. A match that spans several lines counts under its first. */
function matchesByLine({ document, marks }: MarkedSource): Highlight[][] {
  const highlights = document.highlights(marks);
  return groupBy(highlights, ({ start }) => document.lines.lineOf(start));
}

export function pageOfLines(marked: MarkedSource, page: number): LinePage {
  const { document } = marked;
  const { text } = document.input;
  const all = matchesByLine(marked);
  const lines = all.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE).map((highlights) => {
    const offset = highlights[0].start;
    const line = document.lines.lineOf(offset);
    const [lineStart, lineEnd] = [document.lines.startOf(line), document.lines.endOf(line)];
    const textStart = skipBlanks(text, lineStart, offset);
    const cutBefore = offset - textStart > MAX_LEAD * 1.5;
    const start = cutBefore ? startOfLead(text, offset - MAX_LEAD * 1.5, offset - MAX_LEAD, offset) : textStart;
    const end = Math.min(lineEnd, start + MAX_LINE_LENGTH);
    const shown = markedText(
      text,
      { start, end },
      highlights.filter((highlight) => highlight.start < end),
    );
    return { ...shown, line, column: offset - lineStart + 1, offset, cutBefore, cutAfter: end < lineEnd };
  });
  return { lines, lineCount: all.length };
}

/**
 * Returns every match of a document with its whole line. A very long line is cut around the match, with an ellipsis at
 * each cut.
 */
export function occurrencesIn({ path, title }: Hit, { document, marks }: MarkedSource): Occurrence[] {
  const { lines } = document;
  return document.matches(marks).map(({ start, line, column, text }) => {
    const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)];
    const from = Math.max(lineStart, Math.min(start - MAX_EXPORTED_LENGTH / 2, lineEnd - MAX_EXPORTED_LENGTH));
    const to = Math.min(lineEnd, from + MAX_EXPORTED_LENGTH);
    const lineText = `${from > lineStart ? "…" : ""}${lines.text.slice(from, to)}${to < lineEnd ? "…" : ""}`;
    return { path, title, line, column, text, lineText };
  });
}
