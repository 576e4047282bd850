import type { Row, RowPlace, SearchRequest } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import { client } from "../explorer/use-library.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { toast } from "../ui/toast.tsx";
import { currentPositions, forgetRestoredPositions, savePositions } from "../view/address.ts";
import { getView, setView } from "../view/use-view.ts";

/**
 * Returns a key that identifies a request's result list. It leaves the settings out, so that saving a search does not
 * reset the list.
 */
export const resultListKey = (request: SearchRequest) =>
  JSON.stringify({ ...request, savedSearches: null, projects: null });

/**
 * Returns the change of view that opens a row in the reader, in the row's own page or in another page that shows it.
 */
export function viewOfRow(row: Row, { id, page, opensInPage }: RowPlace = row) {
  const anchor = row.opensAt === null ? id : null;
  return { doc: row.path, at: row.opensAt, anchor, line: null, page: opensInPage || page !== row.page ? page : null };
}

/**
 * Records which row was opened. The URL cannot tell, since a file may have several rows and the reader moves within it.
 */
export function noteOpened(index: number): void {
  savePositions({ row: { list: resultListKey(getSearchRequest()), index } });
}

/**
 * Returns the index of the row that the reader shows, or -1. If the reader was opened by a link, the row is looked for
 * in `rows`.
 */
export function currentRow(list: string, rows: readonly Row[]): number {
  const { doc, at, anchor } = getView();
  const { row } = currentPositions();
  if (doc === null) return -1;
  if (row?.list === list) return row.index;
  const exact = rows.findIndex(
    (each) => each.path === doc && each.opensAt === at && (at !== null || each.id === anchor),
  );
  return exact < 0 ? rows.findIndex((each) => each.path === doc) : exact;
}

/** Steps are queued, so that each starts from the row that the previous one opened, however fast the keys come. */
const steps = new SerialQueue();

/**
 * Opens the row whose index `choose` returns, given the current index or -1. That row need not have been fetched yet.
 */
export function openRow(choose: (current: number) => number, onOpened?: () => void): void {
  const open = async () => {
    if (client.state.documents === 0) return;
    const request = getSearchRequest();
    const list = resultListKey(request);
    const isLinked = getView().doc !== null && currentPositions().row?.list !== list;
    const index = choose(currentRow(list, isLinked ? (await client.ask("page", [request, 0])).rows : []));
    const [row] = index < 0 ? [] : (await client.ask("rows", [request, index, 1])).rows;
    if (!row || resultListKey(getSearchRequest()) !== list) return;
    forgetRestoredPositions();
    setView(viewOfRow(row), getView().doc === null ? "push" : "replace");
    noteOpened(index);
    onOpened?.();
  };
  steps.run(open).catch((error) => toast(errorMessage(error)));
}
