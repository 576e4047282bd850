import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, useEffect, useLayoutEffect, useRef, useState } from "react";
import { PAGE_SIZE } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { focusSearch } from "../keys/focus.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { HitCard } from "./hit-card.tsx";
import { resultSteps } from "./use-result-keys.ts";

const USUAL_HEIGHT = 140;
/** Firefox lays out nothing taller than about 17 million pixels. */
const TALLEST_LIST = 15_000_000;

interface RowProps {
  search: AnsweredSearch;
  index: number;
  /** Called after each render that shows the hit. */
  onShown: (index: number) => void;
  onCounted: (rows: number) => void;
}

function Row({ search, index, onShown, onCounted }: RowProps) {
  const { request } = search;
  const page = Math.floor(index / PAGE_SIZE);
  const later = useSearchCall("page", [request, page], {
    enabled: page > 0,
  });
  const hit = (page === 0 ? search : later.data)?.rows[index % PAGE_SIZE];
  useEffect(() => {
    if (hit) onShown(index);
    if (later.data) onCounted(later.data.rowCount);
  });

  if (hit) return <HitCard key={hit.path} row={hit} request={request} />;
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
  const { request } = search;
  const [counted, setCounted] = useState<{ search: AnsweredSearch; rows: number }>();
  const total = counted?.search === search ? counted.rows : search.rowCount;
  const scroller = useRef<HTMLDivElement>(null);
  const last = total - 1;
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

  const scrollTo = (index: number) => virtualizer.scrollToIndex(index);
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
            <Row
              search={search}
              index={index}
              onShown={focusIfAwaited}
              onCounted={(rows) => rows !== total && setCounted({ search, rows })}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
