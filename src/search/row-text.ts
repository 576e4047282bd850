// Shortens the trail and the snippet of a row for display. The page and a site's embedded search box share
// these rules.

import { folderTitles } from "../text/folder-titles.ts";
import type { Row, Snippet } from "./answer.ts";
import { startOfLead } from "./snippets/lead.ts";

const ANTORA_PAGE = /\/modules\/[^/]+\/(?:pages|partials)\//;

/** Strips a title's chapter number, since many manuals repeat a page's title as a numbered first heading. */
const bare = (title: string) => title.replace(/^(?:[\d.]+|[A-Z]\.?)\s+/, "").toLowerCase();

/** Returns the titles above a section, without repeats. Folder names stand in if the page has no manual and no date. */
export function shownTrail(
  { trail, page, path }: Pick<Row, "trail" | "page" | "path">,
  title: string,
  date: string | null,
): string[] {
  const isPlaced = page !== path || date !== null || ANTORA_PAGE.test(page);
  const titles = [...(isPlaced ? [] : folderTitles(page).slice(1)), ...trail];
  const kept = titles.filter((each, at) => at === 0 || bare(each) !== bare(titles[at - 1]));
  return kept.length > 1 && bare(kept[kept.length - 1]) === bare(title) ? kept.slice(0, -1) : kept;
}

const LONGEST_WHOLE_TRAIL = 3;

/** A trail in three parts, which read as one line. Where the line is too long, `distinct` is the last to be cut. */
export interface ShortTrail {
  readonly before: string;
  /** The steps that tell this row from other rows with its title. */
  readonly distinct: string;
  readonly after: string;
}

/**
 * Shortens a trail to its first step and its last two. `namesakes` are the trails of the other rows with the same title,
 * and the first step in which this trail differs from each of them is kept too.
 */
export function shortTrail(steps: readonly string[], namesakes: readonly (readonly string[])[]): ShortTrail {
  const differing = namesakes.map((other) => steps.findIndex((step, at) => step !== other[at])).filter((at) => at >= 0);
  const isKept = (at: number) => at === 0 || at > steps.length - LONGEST_WHOLE_TRAIL || differing.includes(at);
  const labels = steps.map((step, at) => (isKept(at) ? (at > 0 ? ` › ${step}` : step) : isKept(at - 1) ? " › …" : ""));
  const [from, to] = differing.length > 0 ? [Math.min(...differing), Math.max(...differing) + 1] : [0, 0];
  return {
    before: labels.slice(0, from).join(""),
    distinct: labels.slice(from, to).join(""),
    after: labels.slice(to).join(""),
  };
}

const LONGEST_LEAD = 64;
const CUT_LEAD = 36;

/** A row shows two lines of its snippet, so a first match that stands further in is brought forward. */
export function withEarlyMatch(snippet: Snippet): Snippet {
  const first = snippet.marks.at(0)?.start ?? 0;
  const lead = snippet.text.slice(0, first);
  // Code keeps its lines, of which one may stand above the match.
  let from = lead.lastIndexOf("\n", lead.lastIndexOf("\n") - 1) + 1;
  if (first - from > LONGEST_LEAD) from = startOfLead(snippet.text, first - LONGEST_LEAD, first - CUT_LEAD, first);
  if (from === 0) return snippet;
  const marks = snippet.marks.map(({ start, end }) => ({ start: start - from, end: end - from }));
  return { ...snippet, text: snippet.text.slice(from), marks, cutBefore: true };
}
