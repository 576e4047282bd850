import { type MouseEvent, useEffect, useMemo, useRef } from "react";
import { setView } from "../../view/use-view.ts";
import type { Position } from "../use-position.ts";
import { ArticleHead, type ArticleHeadProps } from "./article-head.tsx";
import { Nodes } from "./nodes.tsx";
import { Outline, outlineOf } from "./outline.tsx";
import { Pager } from "./pager.tsx";
import { reveal, useScrollPosition } from "./use-scroll-position.ts";
import "./article.css";
import "./additions.css";
import "./blocks.css";
import "./code.css";
import "./outline.css";

interface DocumentPaneProps extends ArticleHeadProps {
  position: Position;
  showsOutline: boolean;
  onOutlineUsed: () => void;
}

/** Shows the rendered document with its outline, and follows clicks on its internal links. */
export function DocumentPane({ position, showsOutline, onOutlineUsed, ...head }: DocumentPaneProps) {
  const { article, document } = head;
  const { current } = position;
  const scroller = useRef<HTMLElement>(null);
  const outline = useMemo(() => outlineOf(article.isComplete ? article.headings : []), [article]);
  useScrollPosition(scroller, article, document.source.path, position);

  useEffect(() => {
    const marks = scroller.current?.querySelectorAll(`mark[data-match="${current}"]`) ?? [];
    for (const mark of marks) mark.ariaCurrent = "true";
    return () => {
      for (const mark of marks) mark.ariaCurrent = null;
    };
  }, [article, current]);

  const followLink = (event: MouseEvent) => {
    const link = event.target instanceof Element ? event.target.closest<HTMLElement>("a[data-to-anchor]") : null;
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setView({ doc: link.dataset.path, at: null, anchor: link.dataset.toAnchor ?? null }, "push");
    position.revisit();
    scroller.current?.focus({ preventScroll: true });
  };

  return (
    <>
      {/* biome-ignore lint/a11y: it scrolls by keyboard, and the clicks are those of the links in it. */}
      <section ref={scroller} className="reader-scroll" aria-label="Text" tabIndex={0} onClick={followLink}>
        <article className="reader-article">
          <ArticleHead {...head} />
          <Nodes of={article.body} />
        </article>
        {article.isComplete && <Pager path={document.source.path} />}
      </section>
      {showsOutline && outline.length > 0 && (
        <Outline
          headings={outline}
          scroller={scroller}
          onChoose={({ element }) => {
            const { anchor } = element.dataset;
            if (anchor) setView({ at: null, anchor }, "replace");
            // A heading may have no id, or the same as another, so it is scrolled to directly and not through the URL.
            requestAnimationFrame(reveal(element));
            scroller.current?.focus({ preventScroll: true });
            onOutlineUsed();
          }}
        />
      )}
    </>
  );
}
