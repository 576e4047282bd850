import { groupBy, sum } from "../../util/lists.ts";
import { skipBlanks } from "../../util/offsets.ts";
import type { LinePage } from "../answer.ts";
import { LINES_PER_PAGE } from "../answer.ts";
import { startOfLead } from "./lead.ts";
import type { MarkedSource } from "./markable-document.ts";
import type { Stop } from "./stops.ts";
import { markedText } from "./windows.ts";

const MAX_LEAD = 40;
const MAX_LINE_LENGTH = 300;

/** The matches of each line that has any. A match that runs over several lines counts under its first. */
function matchesByLine({ document, marks }: MarkedSource): Stop[][] {
  const stops = document.stops(marks);
  return groupBy(stops, ({ start }) => String(document.lines.lineOf(start)));
}

export function pageOfLines(marked: MarkedSource, page: number): LinePage {
  const { document } = marked;
  const { text } = document.input;
  const all = matchesByLine(marked);
  const lines = all.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE).map((stops) => {
    const offset = stops[0].start;
    const line = document.lines.lineOf(offset);
    const [lineStart, lineEnd] = [document.lines.startOf(line), document.lines.endOf(line)];
    const textStart = skipBlanks(text, lineStart, offset);
    const cutBefore = offset - textStart > MAX_LEAD * 1.5;
    const start = cutBefore ? startOfLead(text, offset - MAX_LEAD * 1.5, offset - MAX_LEAD, offset) : textStart;
    const end = Math.min(lineEnd, start + MAX_LINE_LENGTH);
    const shown = markedText(
      text,
      { start, end },
      stops.filter((stop) => stop.start < end),
    );
    return { ...shown, line, column: offset - lineStart + 1, offset, cutBefore, cutAfter: end < lineEnd };
  });
  return { lines, lineCount: all.length, matchCount: sum(all.map(({ length }) => length)) };
}
