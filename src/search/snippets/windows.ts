// Chooses the stretches of a document that show its matches best.
import type { MarkedText, Range, Snippet } from "../answer.ts";
import type { Mark } from "./word-map.ts";

const SNIPPET_LENGTH = 240;
const MAX_LEAD = 70;
const MAX_SNIPPETS = 2;

/** Enough to choose well from. They bound the work for a word that stands thousands of times. */
const MAX_MARKS_IN_WINDOW = 12;
const MAX_REPEATS = 500;

/** Prose explains a hit better than code, and a link target hardly at all. */
const FIELD_APPEAL: ReadonlyMap<string, number> = new Map(
  Object.entries({ heading: 0.8, code: 0.7, comment: 0.7, link: 0.3, author: 0.3, keywords: 0.3 }),
);

interface Window {
  readonly first: number;
  readonly end: number;
  readonly appeal: number;
  readonly texts: ReadonlySet<string>;
}

/** Groups of marks, each within one region. Marks must be by region and then in order. */
export function bestWindows(all: readonly Mark[]): Mark[][] {
  const marks: Mark[] = [];
  const texts: string[] = [];
  const seen = new Map<string, number>();
  for (const mark of all) {
    const text = mark.region.text.slice(mark.start, mark.end).toLowerCase();
    const repeats = seen.get(text) ?? 0;
    if (repeats === MAX_REPEATS) continue;
    seen.set(text, repeats + 1);
    marks.push(mark);
    texts.push(text);
  }
  let windows = marks.map((_, first) => windowFrom(first, marks, texts));
  const chosen: Mark[][] = [];
  const shown = new Set<string>();
  // A text that no snippet shows yet is worth more than one that some snippet does.
  const worth = ({ texts, appeal }: Window) => {
    let sum = 0;
    for (const text of texts) sum += shown.has(text) ? 0.5 : 1;
    return sum * appeal;
  };
  while (chosen.length < MAX_SNIPPETS && windows.length > 0) {
    const best = windows.reduce((leader, window) => (worth(window) > worth(leader) ? window : leader));
    const { region, start } = marks[best.first];
    chosen.push(marks.slice(best.first, best.end));
    for (const text of best.texts) shown.add(text);
    const isApart = (mark: Mark) => mark.region !== region || Math.abs(mark.start - start) > SNIPPET_LENGTH * 1.5;
    // A bare URL is in the text and among the links: the links are shown only when nothing else is.
    windows = windows.filter(({ first }) => isApart(marks[first]) && marks[first].region.field !== "link");
  }
  return chosen;
}

function windowFrom(first: number, marks: readonly Mark[], texts: readonly string[]): Window {
  const { region, start } = marks[first];
  let end = first + 1;
  const fits = (mark?: Mark) => mark?.region === region && mark.end - start <= SNIPPET_LENGTH - MAX_LEAD / 2;
  while (end - first < MAX_MARKS_IN_WINDOW && fits(marks[end])) end++;
  // A sentence tells more than a lone table cell.
  const fullness = 0.6 + 0.4 * Math.min(1, (region.end - region.start) / (SNIPPET_LENGTH / 2));
  const appeal = (FIELD_APPEAL.get(region.field) ?? 1) * fullness * (1 + Math.min(end - first, 4) / 20);
  return { first, end, appeal, texts: new Set(texts.slice(first, end)) };
}

/** The text around `core`, cut between words, with every one of `marks` that lies in it. */
export function cutSnippet(core: Mark, marks: readonly Mark[]): Omit<Snippet, "heading" | "offset"> {
  const { region } = core;
  const { text } = region;
  const coreEnd = Math.min(core.end, core.start + SNIPPET_LENGTH * 2);
  const room = Math.max(MAX_LEAD / 2, SNIPPET_LENGTH - (coreEnd - core.start));
  const lead = Math.max(Math.min(MAX_LEAD, room / 2), room - (region.end - coreEnd));
  let start = Math.max(region.start, Math.round(core.start - lead));
  let end = Math.min(region.end, coreEnd + room - (core.start - start));
  if (start > region.start) start += startOfSentenceOrWord(text.slice(start, core.start));
  if (end < region.end) end = coreEnd + endOfWord(text.slice(coreEnd, end));
  const inside = marks.filter((mark) => mark.region === region && mark.end > start && mark.start < end);
  return {
    ...markedText(text, { start, end }, inside),
    field: region.field,
    cutBefore: start > region.start,
    cutAfter: end < region.end,
  };
}

function startOfSentenceOrWord(lead: string): number {
  const found = /[.!?]\s+/.exec(lead) ?? /\s+|^[\udc00-\udfff]/.exec(lead);
  return found ? found.index + found[0].length : 0;
}

function endOfWord(tail: string): number {
  return (/\s\S*$|[\ud800-\udbff]$/.exec(tail) ?? { index: tail.length }).index;
}

/** Marks must be in order. Those that overlap become one. */
export function markedText(text: string, { start, end }: Range, marks: readonly Range[]): MarkedText {
  const merged: { start: number; end: number }[] = [];
  for (const mark of marks) {
    const range = { start: Math.max(mark.start, start) - start, end: Math.min(mark.end, end) - start };
    const last = merged.at(-1);
    if (last && range.start < last.end) last.end = Math.max(last.end, range.end);
    else merged.push(range);
  }
  return { text: text.slice(start, end), marks: merged };
}
