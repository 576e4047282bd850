import { type CSSProperties, type RefObject, useEffect, useMemo, useRef, useState } from "react";
import { formatNumber, plural } from "../../../util/format.ts";
import { firstIndex } from "../../../util/lists.ts";
import type { ArticleHeading } from "./structure.ts";

/** A section counts as the current one once its heading is above this fraction of the pane's height. */
const READING_LINE = 0.35;
/** A heading this near the top has been jumped to, and counts even if the next one is above the reading line. */
const TOP_PIXELS = 32;
const MAX_DEPTH = 4;
const MAX_ENTRIES = 1000;

interface OutlineProps {
  headings: readonly ArticleHeading[];
  scroller: RefObject<HTMLElement | null>;
  onChoose: (heading: ArticleHeading) => void;
}

/** Returns the headings for the outline, without as many of the deepest levels as it takes to keep it short. */
export function outlineOf(headings: readonly ArticleHeading[]): ArticleHeading[] {
  for (let depth = MAX_DEPTH; ; depth--) {
    const entries = headings.filter((heading) => heading.depth <= depth);
    if (entries.length <= MAX_ENTRIES || depth === 1) return entries.slice(0, MAX_ENTRIES);
  }
}

/** Counts the matches between each heading and the next. One match may consist of several marks. */
function matchCounts(headings: readonly ArticleHeading[]): number[] {
  const places = new Map<Element, number>(headings.map(({ element }, index) => [element, index]));
  const highlights = headings.map(() => new Set<string | null>());
  let section: Set<string | null> | undefined;
  const body = headings.at(0)?.element.getRootNode();
  const article = headings.at(0)?.element.closest(".reader-article") ?? (body instanceof Element ? body : null);
  for (const element of article?.querySelectorAll(".doc-section, mark") ?? []) {
    if (element.localName === "mark") section?.add(element.getAttribute("data-match"));
    else section = highlights[places.get(element) ?? -1] ?? section;
  }
  return highlights.map(({ size }) => size);
}

export function Outline({ headings, scroller, onChoose }: OutlineProps) {
  const [current, setCurrent] = useState(-1);
  const counts = useMemo(() => matchCounts(headings), [headings]);
  const list = useRef<HTMLElement>(null);

  useEffect(() => {
    const pane = scroller.current;
    if (!pane) return;
    const follow = () => {
      const { top, height } = pane.getBoundingClientRect();
      const isAtEnd = pane.scrollTop > 0 && pane.scrollTop + height >= pane.scrollHeight - 1;
      const topOf = (index: number) => (headings[index]?.element.getBoundingClientRect().top ?? Infinity) - top;
      const firstBelow = (line: number) => firstIndex(headings.length, (index) => topOf(index) > line);
      const first = firstBelow(0);
      setCurrent(topOf(first) < TOP_PIXELS ? first : firstBelow(height * (isAtEnd ? 1 : READING_LINE)) - 1);
    };
    follow();
    pane.addEventListener("scroll", follow, { passive: true });
    return () => pane.removeEventListener("scroll", follow);
  }, [headings, scroller]);

  useEffect(() => {
    list.current?.querySelectorAll("li")[current]?.scrollIntoView({ block: "nearest" });
  }, [current]);

  return (
    <nav ref={list} className="reader-outline" aria-label="Outline">
      <ol>
        {headings.map((heading, index) => (
          <li key={index} style={{ "--indent": heading.depth - 1 } as CSSProperties}>
            <button
              type="button"
              aria-current={index === current ? "location" : undefined}
              onClick={() => onChoose(heading)}
            >
              {heading.text}{" "}
              {counts[index] > 0 && (
                <span className="reader-outline-count" title={plural(counts[index], "match", "matches")}>
                  {formatNumber(counts[index])}
                </span>
              )}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
