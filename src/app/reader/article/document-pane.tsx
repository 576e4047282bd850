import { type MouseEvent, useEffect, useMemo, useRef } from "react";
import { setView } from "../../view/use-view.ts";
import type { OpenDocument } from "../use-open-document.ts";
import type { Position } from "../use-position.ts";
import { ArticleHead } from "./article-head.tsx";
import type { Byline } from "./byline.ts";
import { Nodes } from "./nodes.tsx";
import { Outline, outlineOf } from "./outline.tsx";
import { Pager } from "./pager.tsx";
import { openTabsAround } from "./tabs.ts";
import type { Article } from "./use-article.ts";
import { returnedTop, useKeptPlace } from "./use-kept-place.ts";
import "./article.css";
import "./additions.css";
import "./blocks.css";
import "./code.css";
import "./outline.css";

interface DocumentPaneProps {
  article: Article;
  byline: Byline;
  document: OpenDocument;
  position: Position;
  showsOutline: boolean;
  onOutlineUsed: () => void;
}

export function DocumentPane({ article, byline, document, position, showsOutline, onOutlineUsed }: DocumentPaneProps) {
  const { current, anchor, visit } = position;
  const scroller = useRef<HTMLElement>(null);
  const reached = useRef<{ visit: object; body: HTMLElement }>(null);
  const outline = useMemo(() => outlineOf(article.isComplete ? article.headings : []), [article]);
  useKeptPlace(scroller, document.source.path);

  useEffect(() => {
    const pane = scroller.current;
    if (!pane) return;
    const marks = pane.querySelectorAll(`mark[data-stop="${current}"]`);
    for (const mark of marks) mark.ariaCurrent = "true";
    if (reached.current?.visit !== visit || reached.current.body !== article.body) {
      const target = anchor === null ? marks[0] : pane.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`);
      // A place in the last piece so far may have too little below it to be scrolled to.
      if (article.isComplete || (target && !article.body.lastChild?.contains(target))) {
        reached.current = { visit, body: article.body };
        const top = returnedTop();
        if (top !== undefined) pane.scrollTo({ top });
        else if (target) reveal(target);
        else if (anchor !== null) pane.scrollTo(0, 0);
        else if (current !== null) markBefore(current, pane)?.scrollIntoView();
      }
    }
    return () => {
      for (const mark of marks) mark.ariaCurrent = null;
    };
  }, [article, current, anchor, visit]);

  const followLink = (event: MouseEvent) => {
    const link = event.target instanceof Element ? event.target.closest<HTMLElement>("a[data-to-anchor]") : null;
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setView({ doc: link.dataset.path, anchor: link.dataset.toAnchor ?? null }, "push");
    position.revisit();
    scroller.current?.focus({ preventScroll: true });
  };

  return (
    <>
      {/* biome-ignore lint/a11y: it scrolls by keyboard, and the clicks are those of the links in it. */}
      <section ref={scroller} className="reader-scroll" aria-label="Text" tabIndex={0} onClick={followLink}>
        <article className="reader-article">
          <ArticleHead article={article} byline={byline} document={document} current={current} />
          <Nodes of={article.body} />
        </article>
        {article.isComplete && <Pager path={document.source.path} />}
      </section>
      {showsOutline && outline.length > 0 && (
        <Outline
          headings={outline}
          scroller={scroller}
          onChoose={({ element }) => {
            reveal(element);
            if (element.dataset.anchor) setView({ anchor: element.dataset.anchor }, "replace");
            scroller.current?.focus({ preventScroll: true });
            onOutlineUsed();
          }}
        />
      )}
    </>
  );
}

/** The nearest that the text gets to a match that it does not show. */
function markBefore(stop: number, pane: HTMLElement): HTMLElement | undefined {
  return [...pane.querySelectorAll("mark")].findLast((mark) => Number(mark.dataset.stop) < stop);
}

function reveal(element: Element): void {
  openTabsAround(element);
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  element.scrollIntoView();
}
