import { useMemo } from "react";
import { type Highlight, highlightFrom, type PageMatch, sectionAtLine } from "../../protocol/types.ts";
import { LineIndex } from "../../util/line-index.ts";
import { resultListKey } from "../results/open-row.ts";
import type { Article } from "./article/use-article.ts";
import { matchFrom } from "./current-match.ts";
import type { OpenDocument } from "./use-open-document.ts";
import type { ShownMatches } from "./use-position.ts";
import { useAppearance } from "./use-resolved.ts";

function toMatch(highlight: Highlight): PageMatch {
  return { range: highlight, field: highlight.field, includedPath: null, conditions: [] };
}

/**
 * Returns the matches that the reader counts and steps through: those of the rendered page, or without an `article`
 * those of the open file's source. `bylineHighlights` are the indexes of the file's highlights that the byline shows.
 */
export function useShownMatches(
  { source, highlights, request }: OpenDocument,
  article: Article | null,
  bylineHighlights: readonly number[],
): ShownMatches {
  const inSource = useMemo(() => highlights.map(toMatch), [highlights]);
  const { matches, text, key } = article?.rendering ?? {
    matches: inSource,
    text: source.text,
    key: resultListKey(request),
  };
  const lines = useMemo(() => new LineIndex(text), [text]);
  const appearance = useAppearance(source.path, 1);
  const sectionAt = (offset: number) => appearance && sectionAtLine(appearance, lines.lineOf(offset));
  return {
    matches,
    text,
    key,
    isShown(index) {
      const { range, includedPath } = matches[index];
      if (!article || article.marked.has(index)) return true;
      return (
        range !== null && includedPath === null && bylineHighlights.includes(highlightFrom(highlights, range.start))
      );
    },
    isSameSection: (a, b) => sectionAt(a) === sectionAt(b),
    matchAfter({ anchor, line }) {
      if (article && anchor !== null) return markAfter(anchor, article.body);
      const firstLine = line ?? appearance?.sections.find(({ id }) => id === anchor)?.line ?? 1;
      return matchFrom(matches, lines.startOf(firstLine) ?? text.length);
    },
  };
}

function markAfter(anchor: string, body: HTMLElement): number {
  const elements = [...body.querySelectorAll<HTMLElement>(`mark, [data-anchor="${CSS.escape(anchor)}"]`)];
  const from = elements.findIndex(({ localName }) => localName !== "mark");
  return Number(elements.slice(from + 1).find(({ localName }) => localName === "mark")?.dataset.match ?? -1);
}
