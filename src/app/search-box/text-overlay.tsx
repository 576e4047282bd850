import { Fragment, type ReactNode, type RefObject, useLayoutEffect, useRef } from "react";
import type { Place } from "../../query/tree.ts";

interface TextOverlayProps {
  text: string;
  places: readonly Place[];
  input: RefObject<HTMLInputElement | null>;
  /** Content to show after the text, such as an inline completion. */
  children: ReactNode;
}

/**
 * Underlines ranges of an input's text. An input cannot style a part of its text, so a transparent copy lies over it.
 */
export function TextOverlay({ text, places, input, children }: TextOverlayProps) {
  const copy = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const original = input.current;
    const follow = () => copy.current?.scrollTo(original?.scrollLeft ?? 0, 0);
    follow();
    original?.addEventListener("scroll", follow);
    return () => original?.removeEventListener("scroll", follow);
  });

  let shown = 0;
  const pieces = places
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end }) => {
      if (end <= shown) return null;
      const from = Math.max(start, shown);
      const before = text.slice(shown, from);
      shown = end;
      return (
        <Fragment key={from}>
          {before}
          <u>{text.slice(from, end)}</u>
        </Fragment>
      );
    });
  return (
    <div ref={copy} className="search-overlay" aria-hidden>
      {pieces}
      {text.slice(shown)}
      {children}
    </div>
  );
}
