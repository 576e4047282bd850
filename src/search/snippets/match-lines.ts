import { skipBlanks } from "../../asciidoc/characters.ts";
import { groupBy } from "../../util/lists.ts";
import type { Hit, MatchLine, ShownHit } from "../answer.ts";
import { LINES_PER_PAGE } from "../answer.ts";
import type { MarkableDocument, MarkedSource } from "./markable-document.ts";
import type { Stop } from "./stops.ts";
import { toStops } from "./stops.ts";
import { markedText } from "./windows.ts";

const MAX_LEAD = 40;
const MAX_LINE_LENGTH = 300;

/** The matches of each line that has any. A match that runs over several lines counts under its first. */
export function matchesByLine({ document, marks }: MarkedSource): Stop[][] {
  const stops = toStops(document.matches(marks).filter(({ field }) => field !== "path"));
  return groupBy(stops, ({ start }) => String(document.lines.lineOf(start)));
}

export function pageOfLines(document: MarkableDocument, lines: readonly Stop[][], page: number): MatchLine[] {
  const { text } = document.source;
  return lines.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE).map((stops) => {
    const offset = stops[0].start;
    const line = document.lines.lineOf(offset);
    const [lineStart, lineEnd] = [document.lines.startOf(line), document.lines.endOf(line)];
    const textStart = skipBlanks(text, lineStart, offset);
    const cutBefore = offset - textStart > MAX_LEAD * 1.5;
    const lead = cutBefore ? text.slice(offset - MAX_LEAD, offset) : "";
    const start = cutBefore ? offset - lead.replace(/^\S*\s+|^[\udc00-\udfff]/, "").length : textStart;
    const end = Math.min(lineEnd, start + MAX_LINE_LENGTH);
    const shown = markedText(
      text,
      { start, end },
      stops.filter((stop) => stop.start < end),
    );
    return { ...shown, line, column: offset - lineStart + 1, offset, cutBefore, cutAfter: end < lineEnd };
  });
}

/** A hit of exact text. Its file is not scanned, since only lines are shown. */
export function showLines(hit: Hit, marked: MarkedSource): Omit<ShownHit, keyof Hit> {
  const lines = matchesByLine(marked);
  return {
    markedTitle: { text: hit.title, marks: [] },
    markedPath: { text: hit.path, marks: [] },
    opensAt: marked.marks.at(0)?.start ?? null,
    snippets: [],
    matchCount: marked.marks.length,
    lineCount: lines.length,
    lines: pageOfLines(marked.document, lines, 0),
    hasMoreInSource: false,
  };
}
