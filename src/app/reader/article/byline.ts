import { cutAtHighlights, type Highlight, type Range, type TextFragment } from "../../../protocol/types.ts";
import type { OpenDocument } from "../use-open-document.ts";

/** The metadata that is shown above a document. Each value is split into fragments at its matches. */
export interface Byline {
  readonly title: TextFragment[];
  readonly authors: TextFragment[][];
  readonly keywords: TextFragment[][];
}

const HEAD_LENGTH = 4000;

export function toByline({ source, highlights, authors, keywords }: Omit<OpenDocument, "date" | "request">): Byline {
  const mark = (values: readonly string[], field: string) =>
    placeValues(values, field, source.text, highlights).map((place, index): TextFragment[] => {
      const value = values[index];
      if (!place) return [{ start: 0, text: value, highlight: null }];
      return cutAtHighlights(source.text, place, highlights).map(({ start, text, highlight }) => {
        const from = start - place.start;
        return { start: from, text: value.slice(from, from + text.length), highlight };
      });
    });
  return {
    title: mark([source.title], "title")[0],
    authors: mark(authors, "author"),
    keywords: mark(keywords, "keywords"),
  };
}

export function highlightsIn(...values: readonly TextFragment[][]): number[] {
  return values.flat().flatMap((fragment) => fragment.highlight ?? []);
}

/** Returns the source range of each value that contains a match in its field, and null for the other values. */
function placeValues(
  values: readonly string[],
  field: string,
  text: string,
  highlights: readonly Highlight[],
): (Range | null)[] {
  const places = new Map<string, Range>();
  const longestFirst = values.toSorted((a, b) => b.length - a.length);
  for (const highlight of highlights) {
    // Analyzers without fields report every match as "content", so only a value's first occurrence near the top is
    // accepted.
    const isUnfielded = highlight.field === "content" && field !== "keywords" && highlight.start < HEAD_LENGTH;
    if (highlight.field !== field && !isUnfielded) continue;
    for (const value of longestFirst) {
      const start = startAround(highlight, value, text);
      if (start === null || (isUnfielded && start !== text.slice(0, start + value.length).indexOf(value))) continue;
      if (!places.has(value)) places.set(value, { start, end: start + value.length });
      break;
    }
  }
  return values.map((value) => places.get(value) ?? null);
}

/** Returns the offset at which `value` occurs in the text so that it covers the highlight, or null. */
function startAround(highlight: Range, value: string, text: string): number | null {
  const wanted = value.toLowerCase();
  for (let start = Math.max(0, highlight.end - value.length); start <= highlight.start; start++) {
    if (text.slice(start, start + value.length).toLowerCase() === wanted) return start;
  }
  return null;
}
