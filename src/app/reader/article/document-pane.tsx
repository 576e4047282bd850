import { type MouseEvent, useEffect, useMemo, useRef } from "react";
import { setView } from "../../view/use-view.ts";
import type { OpenDocument } from "../use-open-document.ts";
import type { Position } from "../use-position.ts";
import { ArticleHead } from "./article-head.tsx";
import type { Byline } from "./byline.ts";
import { Nodes } from "./nodes.tsx";
import { Outline, outlineOf } from "./outline.tsx";
import { Pager } from "./pager.tsx";
import type { Article } from "./use-article.ts";
import { reveal, useScrollPosition } from "./use-scroll-position.ts";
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
  /** The index of the current match among the open file's own highlights, by which the byline identifies its marks. */
  currentHighlight: number | null;
  showsOutline: boolean;
  onOutlineUsed: () => void;
}

/** Shows the rendered document with its outline, and follows clicks on its internal links. */
export function DocumentPane(props: DocumentPaneProps) {
  const { article, byline, document, position, currentHighlight, showsOutline, onOutlineUsed } = props;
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
          <ArticleHead article={article} byline={byline} document={document} current={currentHighlight} />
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
