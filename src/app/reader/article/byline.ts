import type { Range } from "../../../protocol/types.ts";
import { cutAtStops, type Piece, type Stop } from "../../../protocol/types.ts";
import type { OpenDocument } from "../use-open-document.ts";

/** The metadata above the text, each value cut at the matches that lie in it. */
export interface Byline {
  readonly title: Piece[];
  readonly authors: Piece[][];
  readonly keywords: Piece[][];
}

const HEAD_LENGTH = 4000;

export function toByline({ source, stops, authors, keywords }: Omit<OpenDocument, "date" | "request">): Byline {
  const mark = (values: readonly string[], field: string) =>
    placeValues(values, field, source.text, stops).map((place, index): Piece[] => {
      const value = values[index];
      if (!place) return [{ start: 0, text: value, stop: null }];
      return cutAtStops(source.text, place, stops).map(({ start, text, stop }) => {
        const from = start - place.start;
        return { start: from, text: value.slice(from, from + text.length), stop };
      });
    });
  return {
    title: mark([source.title], "title")[0],
    authors: mark(authors, "author"),
    keywords: mark(keywords, "keywords"),
  };
}

export function stopsIn(...values: readonly Piece[][]): number[] {
  return values.flat().flatMap((piece) => piece.stop ?? []);
}

/** For each value, where the source spells it out around a match in its field, if it does. */
function placeValues(values: readonly string[], field: string, text: string, stops: readonly Stop[]): (Range | null)[] {
  const places = new Map<string, Range>();
  const longestFirst = values.toSorted((a, b) => b.length - a.length);
  for (const stop of stops) {
    // The analyzers that know no fields give no hint, so the first mention has to be the one.
    const isUnfielded = stop.field === "content" && field !== "keywords" && stop.start < HEAD_LENGTH;
    if (stop.field !== field && !isUnfielded) continue;
    for (const value of longestFirst) {
      const start = startAround(stop, value, text);
      if (start === null || (isUnfielded && start !== text.slice(0, start + value.length).indexOf(value))) continue;
      if (!places.has(value)) places.set(value, { start, end: start + value.length });
      break;
    }
  }
  return values.map((value) => places.get(value) ?? null);
}

function startAround(stop: Range, value: string, text: string): number | null {
  const wanted = value.toLowerCase();
  for (let start = Math.max(0, stop.end - value.length); start <= stop.start; start++) {
    if (text.slice(start, start + value.length).toLowerCase() === wanted) return start;
  }
  return null;
}
