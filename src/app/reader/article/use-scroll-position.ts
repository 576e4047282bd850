// Scrolls the rendered document. The text grows as its parts and images arrive, so one scroll is not enough: a target
// is held in view until the user moves. The target is the current match or anchor, the offset that Back restored, or,
// when the document is rendered again, the block that was at the top.

import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { firstIndex } from "../../../util/lists.ts";
import { currentPositions, restoredPositions } from "../../view/address.ts";
import { getView, useRestoredPositions } from "../../view/use-view.ts";
import type { Position } from "../use-position.ts";
import { openTabsAround } from "./tabs.ts";
import type { Article } from "./use-article.ts";

const USER_MOVES = ["wheel", "keydown", "pointerdown"];
const BLOCKS = "p, pre, dt, .doc-section, .doc-imageblock, .reader-formula-block";
/** An edit may change the top block itself, so the blocks after it are remembered too. */
const REMEMBERED_BLOCKS = 5;

/** A block in view, described so that it can be found again in the next rendering. */
interface VisibleBlock {
  readonly text: string;
  readonly index: number;
  /** The distance from the top of the pane, in pixels. */
  readonly top: number;
}

export function useScrollPosition(
  scroller: RefObject<HTMLElement | null>,
  article: Article,
  path: string,
  { visit, anchor, current }: Position,
): void {
  const returnedTo = useRestoredPositions();
  const held = useRef<{ scroll: () => void; top: number; height: number }>(null);
  const reached = useRef<{ visit: object; returnedTo: object | null; body: HTMLElement }>(null);
  const visible = useRef<readonly VisibleBlock[]>([]);

  const hold = useEffectEvent((pane: HTMLElement, scroll: () => void) => {
    scroll();
    held.current = { scroll, top: pane.scrollTop, height: pane.scrollHeight };
  });

  useLayoutEffect(() => {
    const pane = scroller.current;
    if (!pane) return;
    const last = reached.current;
    if (last?.visit === visit && (returnedTo === null || last.returnedTo === returnedTo)) {
      if (last.body !== article.body) hold(pane, scrollToSameBlock(pane, article.body, visible.current));
    } else {
      const top = returnedTop();
      const target =
        anchor === null
          ? pane.querySelector(`mark[data-match="${current}"], .reader-article-head mark[aria-current]`)
          : pane.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`);
      if (top === undefined && !target && !article.isComplete) return;
      if (top !== undefined) hold(pane, () => pane.scrollTo({ top }));
      else if (target) hold(pane, reveal(target));
      else if (anchor !== null) hold(pane, () => pane.scrollTo(0, 0));
      else if (current !== null) hold(pane, () => markBefore(current, pane)?.scrollIntoView());
    }
    reached.current = { visit, returnedTo, body: article.body };
  }, [scroller, article, visit, returnedTo, anchor, current]);

  useEffect(() => {
    const pane = scroller.current;
    if (!pane?.firstElementChild) return;
    const blocks = article.body.querySelectorAll(BLOCKS);
    const growth = new ResizeObserver(() => {
      if (held.current) hold(pane, held.current.scroll);
      visible.current = visibleBlocks(pane, blocks);
    });
    growth.observe(pane.firstElementChild);
    const release = () => {
      held.current = null;
    };
    const noteScroll = () => {
      // The browser's own find, or a screen reader, scrolls without any of the user's events.
      if (pane.scrollHeight === held.current?.height && Math.abs(pane.scrollTop - held.current.top) > 1) release();
      visible.current = visibleBlocks(pane, blocks);
      if (getView().doc === path) currentPositions().reader = { at: readerAddress(), top: pane.scrollTop };
    };
    const end = new AbortController();
    const options = { signal: end.signal, passive: true };
    for (const move of USER_MOVES) pane.addEventListener(move, release, options);
    pane.addEventListener("scroll", noteScroll, options);
    return () => {
      end.abort();
      growth.disconnect();
    };
  }, [scroller, article, path]);
}

function readerAddress(): string {
  const { doc, page, at, step, anchor } = getView();
  return JSON.stringify([doc, page, at, step, anchor]);
}

/** Returns how far the text was scrolled, if Back or Forward has just returned to it. */
function returnedTop(): number | undefined {
  const place = restoredPositions()?.reader;
  return place?.at === readerAddress() ? place.top : undefined;
}

/**
 * Returns the last mark before a match. For a match that the rendered text does not show, that is the nearest place.
 */
function markBefore(match: number, pane: HTMLElement): HTMLElement | undefined {
  return [...pane.querySelectorAll("mark")].findLast((mark) => Number(mark.dataset.match) < match);
}

/** Opens the tabs and collapsed blocks around an element, and returns the call that scrolls to it. */
export function reveal(element: Element): () => void {
  openTabsAround(element);
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  return () => element.scrollIntoView();
}

function visibleBlocks(pane: HTMLElement, blocks: NodeListOf<Element>): VisibleBlock[] {
  if (pane.scrollTop === 0) return [];
  const paneTop = pane.getBoundingClientRect().top;
  // A block in a closed tab has no box, so the nearest ancestor that has one stands in for it.
  const boxOf = (block: Element): DOMRect =>
    block.getClientRects()[0] ?? (block.parentElement ? boxOf(block.parentElement) : new DOMRect());
  const first = firstIndex(blocks.length, (index) => boxOf(blocks[index]).bottom > paneTop);
  const found: VisibleBlock[] = [];
  for (let index = first; index < blocks.length && found.length < REMEMBERED_BLOCKS; index++) {
    const [box] = blocks[index].getClientRects();
    if (box) found.push({ text: blocks[index].textContent, index, top: box.top - paneTop });
  }
  return found;
}

/** Returns the call that puts a block which was in view back at its place, or that keeps the offset if none is left. */
function scrollToSameBlock(pane: HTMLElement, body: HTMLElement, before: readonly VisibleBlock[]): () => void {
  const blocks = [...body.querySelectorAll(BLOCKS)];
  for (const { text, index, top } of before) {
    const alike = blocks.flatMap((block, at) => (block.textContent === text ? at : []));
    const block = blocks[alike.sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0]];
    if (!block) continue;
    reveal(block);
    return () => pane.scrollBy(0, block.getBoundingClientRect().top - pane.getBoundingClientRect().top - top);
  }
  const top = pane.scrollTop;
  return () => pane.scrollTo({ top });
}
