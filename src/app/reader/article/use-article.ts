import { useEffect, useState } from "react";
import type { Rendering } from "../../../protocol/types.ts";
import { showImages } from "./images.ts";
import { sanitise } from "./sanitise.ts";
import { type Heading, HeadingList, makeAccessible } from "./structure.ts";
import { makeTabs } from "./tabs.ts";

/** The rendered document as nodes. `body` grows a piece at a time, so that a long one never holds up the page. */
export interface Article {
  readonly title: HTMLElement | null;
  readonly body: HTMLElement;
  readonly headings: readonly Heading[];
  /** The stops that are marked in it so far. */
  readonly marked: ReadonlySet<number>;
  readonly isComplete: boolean;
}

export function useArticle(rendering: Rendering | undefined): Article | null {
  const [article, setArticle] = useState<Article | null>(null);
  useEffect(() => {
    if (!rendering) return setArticle(null);
    const abort = new AbortController();
    const marked = new Set<number>();
    const list = new HeadingList();
    const toNodes = (html: string) => {
      const fragment = sanitise(html, rendering);
      showImages(fragment, rendering, abort.signal);
      makeAccessible(fragment);
      makeTabs(fragment);
      for (const mark of fragment.querySelectorAll("mark")) marked.add(Number(mark.dataset.stop));
      return fragment;
    };
    const title = toNodes(rendering.title).querySelector("h1");
    const body = document.createElement("div");
    let timer: ReturnType<typeof setTimeout> | undefined;
    const append = (index: number) => {
      const fragment = toNodes(rendering.chunks[index]);
      list.add(fragment);
      body.appendChild(document.createElement("div")).append(fragment);
      const isComplete = index === rendering.chunks.length - 1;
      setArticle({ title, body, headings: list.headings, marked, isComplete });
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
