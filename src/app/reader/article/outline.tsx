import { type RefObject, useEffect, useRef, useState } from "react";
import { firstIndex } from "../../../util/lists.ts";
import type { Heading } from "./structure.ts";

/** A section counts as the one being read once its heading is within this part of the pane, from the top. */
const READING_LINE = 0.35;
/** A heading this near the top has been jumped to, and counts even if the next one is above the reading line. */
const TOP_PIXELS = 32;
const MAX_DEPTH = 4;
const MAX_ENTRIES = 1000;

interface OutlineProps {
  headings: readonly Heading[];
  scroller: RefObject<HTMLElement | null>;
  onChoose: (heading: Heading) => void;
}

/** Leaves out the deepest levels, as many as it takes to stay short enough. */
export function outlineOf(headings: readonly Heading[]): Heading[] {
  for (let depth = MAX_DEPTH; ; depth--) {
    const entries = headings.filter((heading) => heading.depth <= depth);
    if (entries.length <= MAX_ENTRIES || depth === 1) return entries.slice(0, MAX_ENTRIES);
  }
}

export function Outline({ headings, scroller, onChoose }: OutlineProps) {
  const [current, setCurrent] = useState(-1);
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
          <li key={index} data-depth={heading.depth}>
            <button
              type="button"
              aria-current={index === current ? "location" : undefined}
              onClick={() => onChoose(heading)}
            >
              {heading.text}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
