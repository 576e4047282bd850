import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, useEffect, useLayoutEffect, useRef } from "react";
import { PAGE_SIZE } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { focusSearch } from "../keys/focus.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { HitCard } from "./hit-card.tsx";
import { PartialMatches } from "./partial-matches.tsx";
import { resultSteps } from "./use-result-keys.ts";

const USUAL_HEIGHT = 140;
/** Firefox lays out nothing taller than about 17 million pixels. */
const TALLEST_LIST = 15_000_000;

interface RowProps {
  search: AnsweredSearch;
  index: number;
  /** Called after each render that shows the hit. */
  onShown: (index: number) => void;
}

function Row({ search, index, onShown }: RowProps) {
  const { request } = search;
  const page = Math.floor(index / PAGE_SIZE);
  const later = useSearchCall("page", [request, page], {
    enabled: page > 0,
  });
  const hit = (page === 0 ? search.hits : later.data)?.[index % PAGE_SIZE];
  useEffect(() => {
    if (hit) onShown(index);
  });

  if (hit) return <HitCard key={hit.path} hit={hit} request={request} />;
  if (!later.error) return <div className="hit-placeholder" />;
  const retry = (
    <Button size="small" onPress={() => later.refetch()}>
      Try again
    </Button>
  );
  return <Notice actions={retry}>{later.error.message}</Notice>;
}

/** Only the hits in sight are in the page, and only their pages are fetched. */
export function HitList({ search }: { search: AnsweredSearch }) {
  const { total, request } = search;
  const scroller = useRef<HTMLDivElement>(null);
  const last = total + search.partial.length - 1;
  const awaitsFocus = useRef<number>(null);
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => Math.min(USUAL_HEIGHT, Math.floor(TALLEST_LIST / total)),
    overscan: 1,
    useFlushSync: false,
  });

  // Saving a search changes the request too, but not the hits.
  const listed = JSON.stringify({ ...request, savedSearches: null, projects: null });
  useLayoutEffect(() => {
    awaitsFocus.current = null;
    if (virtualizer.scrollOffset) scroller.current?.scrollTo(0, 0);
  }, [listed]);

  const scrollTo = (index: number) =>
    index < total
      ? virtualizer.scrollToIndex(index)
      : scroller.current?.querySelector(`[data-index="${index}"]`)?.scrollIntoView({ block: "nearest" });

  useEffect(() => {
    const follow = (event: Event) => event instanceof CustomEvent && scrollTo(event.detail);
    resultSteps.addEventListener("step", follow);
    return () => resultSteps.removeEventListener("step", follow);
  });

  const focusIfAwaited = (index: number) => {
    if (awaitsFocus.current !== index) return;
    const link = scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"] .hit-link`);
    if (!link) return;
    awaitsFocus.current = null;
    link.focus({ preventScroll: true });
    scrollTo(index);
  };

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    // Keys in a hit's dialog bubble here too, but from outside any row.
    const row = event.target instanceof Element && event.target.closest<HTMLElement>("[data-index]");
    const from = awaitsFocus.current ?? (row ? Number(row.dataset.index) : null);
    if (from === null || event.altKey || event.metaKey || event.shiftKey) return;
    const to = { ArrowDown: Math.min(from + 1, last), ArrowUp: from - 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to < 0) return focusSearch();
    awaitsFocus.current = to;
    scrollTo(to);
    focusIfAwaited(to);
    // While that hit loads, the row that has the focus may scroll out of the page, and the next keys would be lost.
    if (awaitsFocus.current !== null) event.currentTarget.focus({ preventScroll: true });
  };

  const rows = virtualizer.getVirtualItems();
  return (
    <div ref={scroller} className="hit-scroller">
      <ul
        className="hit-list"
        aria-label="Results"
        tabIndex={-1}
        style={{ height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start }}
        onKeyDown={onKeyDown}
      >
        {rows.map(({ index }) => (
          <li
            key={index}
            ref={virtualizer.measureElement}
            className="hit"
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={total}
          >
            <Row search={search} index={index} onShown={focusIfAwaited} />
          </li>
        ))}
      </ul>
      {search.partial.length > 0 && <PartialMatches search={search} onShown={focusIfAwaited} onKeyDown={onKeyDown} />}
    </div>
  );
}
