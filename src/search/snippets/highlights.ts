import { firstIndex } from "../../util/lists.ts";
import type { Range } from "../../util/offsets.ts";

/** A place in a file that Next and Previous visit: one match, or several that overlap. */
export interface Highlight extends Range {
  readonly field: string;
  /**
   * Set on an include directive: the matches in the included code or table, which the index has in the directive's
   * place.
   */
  readonly excerpts?: readonly Excerpt[];
}

/** A matched text with some of its line on each side, which is enough to find it in an included file. */
export interface Excerpt {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly field: string;
}

/** Tells whether a match lies where no rendered document can show it. */
export function isInHiddenField({ field }: { readonly field: string }): boolean {
  return ["link", "comment", "linksto", "includes"].includes(field);
}

/** Merges the matches that overlap, and returns them in file order. */
export function toHighlights(matches: readonly Highlight[]): Highlight[] {
  const sorted = matches.toSorted((a, b) => a.start - b.start || b.end - a.end);
  return mergeOverlaps(sorted.map(({ start, end, field }) => ({ start, end, field })));
}

/** Extends each range over the later ones that overlap it, and drops those. The ranges must be in order. */
export function mergeOverlaps<Item extends Range>(ranges: readonly Item[]): Item[] {
  const merged: Item[] = [];
  for (const range of ranges) {
    const last = merged.at(-1);
    if (last && range.start < last.end) merged[merged.length - 1] = { ...last, end: Math.max(last.end, range.end) };
    else merged.push(range);
  }
  return merged;
}

/** Returns the index of the first highlight that ends after `offset`. */
export function highlightFrom(highlights: readonly Range[], offset: number): number {
  return firstIndex(highlights.length, (index) => highlights[index].end > offset);
}

export interface TextFragment {
  readonly start: number;
  readonly text: string;
  readonly highlight: number | null;
}

/** Cuts a range of the source at the edges of its highlights. */
export function cutAtHighlights(text: string, range: Range, highlights: readonly Range[]): TextFragment[] {
  const fragments: TextFragment[] = [];
  let start = range.start;
  const cut = (end: number, highlight: number | null) => {
    if (end <= start) return;
    fragments.push({ start, text: text.slice(start, end), highlight });
    start = end;
  };
  for (
    let highlight = highlightFrom(highlights, start);
    highlight < highlights.length && highlights[highlight].start < range.end;
    highlight++
  ) {
    cut(highlights[highlight].start, null);
    cut(Math.min(highlights[highlight].end, range.end), highlight);
  }
  cut(range.end, null);
  return fragments;
}
