import { useEffect, useRef, useState } from "react";
import type { DocumentRendering } from "../use-rendering.ts";
import { showFormulas } from "./formulas.ts";
import { showImages } from "./images.ts";
import { sanitise } from "./sanitise.ts";
import { type ArticleHeading, HeadingList, makeAccessible } from "./structure.ts";
import { makeTabs } from "./tabs.ts";

/**
 * A rendered document as DOM nodes. `body` grows by one part in each task, so that a long document does not block the
 * page.
 */
export interface Article {
  readonly rendering: DocumentRendering;
  readonly title: HTMLElement | null;
  readonly body: HTMLElement;
  readonly headings: readonly ArticleHeading[];
  /** The indexes of the matches that have a mark so far. */
  readonly marked: ReadonlySet<number>;
  readonly isComplete: boolean;
}

/** Turns a rendering into sanitised DOM nodes. Returns null until its first part is there. */
export function useArticle(rendering: DocumentRendering | undefined): Article | null {
  const [article, setArticle] = useState<Article | null>(null);
  const hasArticle = useRef(false);
  useEffect(() => {
    const isReplacement = hasArticle.current;
    hasArticle.current = rendering !== undefined;
    if (!rendering) return setArticle(null);
    const abort = new AbortController();
    const marked = new Set<number>();
    const list = new HeadingList();
    const toNodes = (html: string) => {
      const fragment = sanitise(html, rendering);
      showImages(fragment, rendering, abort.signal);
      showFormulas(fragment, rendering);
      makeAccessible(fragment);
      makeTabs(fragment);
      for (const mark of fragment.querySelectorAll("mark")) marked.add(Number(mark.dataset.match));
      return fragment;
    };
    const title = toNodes(rendering.title).querySelector("h1");
    const body = document.createElement("div");
    let timer: ReturnType<typeof setTimeout> | undefined;
    const append = (index: number) => {
      const fragment = toNodes(rendering.htmlParts[index]);
      list.add(fragment);
      body.appendChild(document.createElement("div")).append(fragment);
      const isComplete = index === rendering.htmlParts.length - 1;
      // An article that is showing is replaced only by a complete one, so that the reader can keep its place.
      if (isComplete || !isReplacement)
        setArticle({ rendering, title, body, headings: list.headings, marked, isComplete });
      if (!isComplete) timer = setTimeout(append, 0, index + 1);
    };
    append(0);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [rendering]);
  return rendering ? article : null;
}
