import { firstIndex } from "../../util/lists.ts";
import type { Range } from "../answer.ts";

/** A place in a file that Next and Previous visit: one match, or several that overlap. */
export interface Stop extends Range {
  readonly field: string;
  /** For an include directive: the matches in the code or table that the index has in its place. */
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
  return field === "link" || field === "comment";
}

/** Merges the matches that overlap, and returns them in file order. */
export function toStops(matches: readonly Stop[]): Stop[] {
  const stops: Stop[] = [];
  const sorted = matches.toSorted((a, b) => a.start - b.start || b.end - a.end);
  for (const { start, end, field } of sorted) {
    const last = stops.at(-1);
    if (last && start < last.end) stops[stops.length - 1] = { ...last, end: Math.max(last.end, end) };
    else stops.push({ start, end, field });
  }
  return stops;
}

/** The index of the first stop that ends after `offset`. */
export function stopFrom(stops: readonly Range[], offset: number): number {
  return firstIndex(stops.length, (index) => stops[index].end > offset);
}

export interface Piece {
  readonly start: number;
  readonly text: string;
  readonly stop: number | null;
}

/** Cuts a range of the source at the edges of its stops. */
export function cutAtStops(text: string, range: Range, stops: readonly Range[]): Piece[] {
  const pieces: Piece[] = [];
  let start = range.start;
  const cut = (end: number, stop: number | null) => {
    if (end <= start) return;
    pieces.push({ start, text: text.slice(start, end), stop });
    start = end;
  };
  for (let stop = stopFrom(stops, start); stop < stops.length && stops[stop].start < range.end; stop++) {
    cut(stops[stop].start, null);
    cut(Math.min(stops[stop].end, range.end), stop);
  }
  cut(range.end, null);
  return pieces;
}
