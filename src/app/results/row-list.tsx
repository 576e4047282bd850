import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, useEffect, useLayoutEffect, useRef } from "react";
import { PAGE_SIZE, type Row, type SearchRequest } from "../../protocol/types.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { focusSearch } from "../keys/focus.ts";
import { Notice } from "../ui/notice.tsx";
import { currentPositions } from "../view/address.ts";
import { useRestoredPositions, useViewValue } from "../view/use-view.ts";
import { currentRow, resultListKey } from "./open-row.ts";
import { ResultRow } from "./result-row.tsx";
import { trailAmong } from "./row-trail.tsx";

const USUAL_HEIGHT = 92;
/** Firefox lays out nothing taller than about 17 million pixels. */
const TALLEST_LIST = 15_000_000;

/**
 * Fetches one page of rows. The previous rows stay while the library changes, but not when the request is for another
 * list.
 */
function usePage(request: SearchRequest, page: number, enabled: boolean) {
  const list = resultListKey(request);
  const { data, error, refetch } = useWorkerQuery(
    ["page", request, page],
    async (client, signal) => ({ list, ...(await client.ask("page", [request, page], signal)) }),
    { enabled },
  );
  return { page: data?.list === list ? data : undefined, error, refetch };
}

interface LaterRowProps {
  request: SearchRequest;
  index: number;
  isCurrent: boolean;
  mayFetch: boolean;
  /** Rows of other pages, from which this row's breadcrumb trail should be told apart. */
  neighbours: readonly Row[];
  /** Called after each render that shows the row. */
  onShown: (index: number) => void;
}

/** Shows a row beyond the first page, or a placeholder until its page has been fetched. */
function LaterRow({ request, index, isCurrent, mayFetch, neighbours, onShown }: LaterRowProps) {
  const { page, error, refetch } = usePage(request, Math.floor(index / PAGE_SIZE), mayFetch);
  const row = page?.rows[index % PAGE_SIZE];
  useEffect(() => row && onShown(index));
  if (row) {
    const trail = trailAmong(row, [...neighbours, ...page.rows]);
    return <ResultRow key={`${row.path} ${row.line}`} row={row} trail={trail} index={index} isCurrent={isCurrent} />;
  }
  if (!error) return <div className="row-placeholder" />;
  const retry = { label: "Try again", run: () => refetch() };
  return <Notice actions={[retry]}>{error.message}</Notice>;
}

/**
 * Shows the results as a virtualised list, and fetches only the pages of the visible rows. `isSettled` is false while
 * the user is typing.
 */
export function RowList({ search, isSettled }: { search: AnsweredSearch; isSettled: boolean }) {
  const { request, rows } = search;
  const list = resultListKey(request);
  // The second page tells the list's exact length. It waits for a pause, so that it is not in the way of the next key.
  const secondPage = usePage(request, 1, isSettled && rows.length === PAGE_SIZE).page;
  const total = secondPage?.rowCount ?? search.rowCount;
  const scroller = useRef<HTMLDivElement>(null);
  const awaitsFocus = useRef<number>(null);
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => Math.min(USUAL_HEIGHT, Math.floor(TALLEST_LIST / total)),
    overscan: 1,
    useFlushSync: false,
  });

  const returnedTo = useRestoredPositions();
  const current = useViewValue(() => currentRow(list, rows));
  useLayoutEffect(() => {
    awaitsFocus.current = null;
    if (virtualizer.scrollOffset) scroller.current?.scrollTo(0, 0);
  }, [list]);
  useLayoutEffect(() => {
    const place = returnedTo?.list;
    if (place?.of === list && place.index !== topRow()) virtualizer.scrollToIndex(place.index, { align: "start" });
  }, [list, returnedTo]);
  useEffect(() => {
    if (current >= 0 && !returnedTo) virtualizer.scrollToIndex(current);
  }, [current]);

  const topRow = () => virtualizer.getVirtualItemForOffset((scroller.current?.scrollTop ?? 0) + 1)?.index ?? 0;
  const notePlace = () => {
    if (list === resultListKey(getSearchRequest())) currentPositions().list = { of: list, index: topRow() };
  };

  const focusIfAwaited = (index: number) => {
    if (awaitsFocus.current !== index) return;
    const link = scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"] .row-link`);
    if (!link) return;
    awaitsFocus.current = null;
    link.focus({ preventScroll: true });
    virtualizer.scrollToIndex(index);
  };
  useEffect(() => focusIfAwaited(awaitsFocus.current ?? -1));

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    // Keys in a row's menu or dialog bubble here too, but from outside any row.
    const row = event.target instanceof Element && event.target.closest<HTMLElement>(".row");
    const from = awaitsFocus.current ?? (row ? Number(row.dataset.index) : null);
    if (from === null || event.altKey || event.metaKey || event.shiftKey) return;
    const to = { ArrowDown: Math.min(from + 1, total - 1), ArrowUp: from - 1, Home: 0, End: total - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to < 0) return focusSearch();
    awaitsFocus.current = to;
    virtualizer.scrollToIndex(to);
    focusIfAwaited(to);
    // While that row loads, the one that has the focus may scroll out of the page, and the next keys would be lost.
    if (awaitsFocus.current !== null) event.currentTarget.focus({ preventScroll: true });
  };

  const items = virtualizer.getVirtualItems();
  // Rows with the same title may lie on different pages. These calls fetch nothing: they read the pages that the
  // visible rows have fetched.
  const pageOf = (index = 0) => Math.floor(index / PAGE_SIZE);
  const topPage = usePage(request, pageOf(items.at(0)?.index), false).page;
  const bottomPage = usePage(request, pageOf(items.at(-1)?.index), false).page;
  const neighbours = [rows, secondPage?.rows, topPage?.rows, bottomPage?.rows].flatMap((each) => each ?? []);
  return (
    <div ref={scroller} className="row-scroller" onScroll={notePlace}>
      <ul
        aria-label="Results"
        tabIndex={-1}
        style={{ height: virtualizer.getTotalSize(), paddingTop: items[0]?.start }}
        onKeyDown={onKeyDown}
      >
        {items.map(({ index }) => {
          const row = rows.at(index);
          const shared = { index, isCurrent: index === current };
          return (
            <li
              key={index}
              ref={virtualizer.measureElement}
              className="row"
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={total}
            >
              {row ? (
                <ResultRow key={`${row.path} ${row.line}`} row={row} trail={trailAmong(row, neighbours)} {...shared} />
              ) : (
                <LaterRow
                  request={request}
                  mayFetch={isSettled}
                  neighbours={neighbours}
                  onShown={focusIfAwaited}
                  {...shared}
                />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
