// Chooses the stretch of a section that shows its matches best.

import type { Region } from "../../analysis/analyzer.ts";
import { addCount, sum } from "../../util/lists.ts";
import type { Range } from "../../util/offsets.ts";
import type { MarkedText, Snippet } from "../answer.ts";
import { mergeOverlaps } from "./highlights.ts";
import { startOfLead } from "./lead.ts";
import type { Mark } from "./word-map.ts";

const SNIPPET_LENGTH = 190;
const MAX_LEAD = 60;
const MAX_CODE_LINES = 2;

/** Two limits bound the work for a word that occurs thousands of times, and still leave enough to choose from. */
const MAX_MARKS_IN_WINDOW = 12;
const MAX_REPEATS = 500;

/** Prose explains a hit better than code, and a link target hardly at all. */
const FIELD_APPEAL: ReadonlyMap<string, number> = new Map(
  Object.entries({ code: 0.7, comment: 0.7, link: 0.3, author: 0.3, keywords: 0.3 }),
);

/**
 * Returns the neighbouring marks of one region that make the best snippet. `all` must be grouped by region and in
 * order.
 */
export function bestWindow(all: readonly Mark[]): Mark[] {
  const repeats = new Map<number, number>();
  const marks = all.filter(({ clause }) => addCount(repeats, clause) <= MAX_REPEATS);
  // A word is worth more if it is rare in the library, and if this text has it seldom, so that it is hard to find there.
  const worthOf = ([clause, weight]: [number, number]) => weight / (1 + 0.3 * Math.log(repeats.get(clause) ?? 1));
  let best = { first: 0, end: 0, worth: -1 };
  for (let first = 0; first < marks.length; first++) {
    const { end, appeal, clauses } = windowFrom(first, marks);
    const worth = sum(Array.from(clauses, worthOf)) * appeal;
    if (worth > best.worth) best = { first, end, worth };
  }
  return marks.slice(best.first, best.end);
}

/** Returns the window that starts at the mark `first`. `clauses` has the weight of each clause that matches in it. */
function windowFrom(first: number, marks: readonly Mark[]) {
  const { region, start } = marks[first];
  let end = first + 1;
  const fits = (mark?: Mark) => mark?.region === region && mark.end - start <= SNIPPET_LENGTH - MAX_LEAD / 2;
  while (end - first < MAX_MARKS_IN_WINDOW && fits(marks[end])) end++;
  // A sentence tells more than a lone table cell.
  const fullness = 0.6 + 0.4 * Math.min(1, (region.end - region.start) / (SNIPPET_LENGTH / 2));
  const appeal = (FIELD_APPEAL.get(region.field) ?? 1) * fullness * (1 + Math.min(end - first, 4) / 20);
  return { end, appeal, clauses: new Map(marks.slice(first, end).map(({ clause, weight }) => [clause, weight])) };
}

/** Returns the text around `core`, cut between words, with all of the `marks` that lie in it. */
export function cutSnippet(core: Mark, marks: readonly Mark[]): Omit<Snippet, "offset" | "line"> {
  const { region } = core;
  const { text } = region;
  const coreEnd = Math.min(core.end, core.start + SNIPPET_LENGTH * 2);
  const room = Math.max(MAX_LEAD / 2, SNIPPET_LENGTH - (coreEnd - core.start));
  const lead = Math.max(Math.min(MAX_LEAD, room / 2), room - (region.end - coreEnd));
  let start = Math.max(region.start, Math.round(core.start - lead));
  let end = Math.min(region.end, coreEnd + room - (core.start - start));
  if (start > region.start) {
    const sentence = /[.!?]\s+/.exec(text.slice(start, core.start));
    const earliest = Math.max(region.start, start - MAX_LEAD / 2);
    start = sentence ? start + sentence.index + sentence[0].length : startOfLead(text, earliest, start, core.start);
  }
  if (end < region.end) end = coreEnd + endOfWord(text.slice(coreEnd, end));
  if (region.field === "code") [start, end] = wholeLines(region, core.start, start, end);
  const inside = marks.filter((mark) => mark.region === region && mark.end > start && mark.start < end);
  return {
    ...markedText(text, { start, end }, inside),
    field: region.field,
    cutBefore: start > region.start,
    cutAfter: end < region.end,
  };
}

/** Code is shown line by line, so it is cut to the line of the match and one beside it. */
function wholeLines({ text }: Region, coreStart: number, start: number, end: number): [number, number] {
  const rest = text.slice(coreStart, end);
  const lines = rest.split("\n", MAX_CODE_LINES);
  const lead = lines.length > 1 ? /(?:^|\n)(.*)$/ : /(?:^|\n)(.*\n.*)$/;
  return [
    coreStart - (lead.exec(text.slice(start, coreStart))?.[1].length ?? coreStart - start),
    coreStart + lines.join("\n").length,
  ];
}

function endOfWord(tail: string): number {
  return (/\s\S*$|[\ud800-\udbff]$/.exec(tail) ?? { index: tail.length }).index;
}

/** Returns a range of a text with its marks, which must be in order. Marks that overlap are merged. */
export function markedText(text: string, { start, end }: Range, marks: readonly Range[]): MarkedText {
  const within = (mark: Range) => ({
    start: Math.max(mark.start, start) - start,
    end: Math.min(mark.end, end) - start,
  });
  return { text: text.slice(start, end), marks: mergeOverlaps(marks.map(within)) };
}
