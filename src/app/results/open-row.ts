import type { Row, RowPlace, SearchRequest } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import { client } from "../explorer/use-library.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { toast } from "../ui/toast.tsx";
import { currentPlaces, forgetReturn, notePlaces } from "../view/address.ts";
import { getView, setView } from "../view/use-view.ts";

/** Equal for requests that give the same rows. Saving a search changes the request, but not them. */
export const listOf = (request: SearchRequest) => JSON.stringify({ ...request, savedSearches: null, projects: null });

/** What the address says while the reader shows a row, in its own page or in another that has it. */
export function viewOfRow(row: Row, { id, page, opensInPage }: RowPlace = row) {
  const anchor = row.opensAt === null ? id : null;
  return { doc: row.path, at: row.opensAt, anchor, line: null, page: opensInPage || page !== row.page ? page : null };
}

/** A file may have several rows, and the reader moves within it, so the address cannot tell which row was opened. */
export function noteOpened(index: number): void {
  notePlaces({ row: { list: listOf(getSearchRequest()), index } });
}

/** The place in the list of the row that the reader shows. After a link from elsewhere it is looked for in `rows`. */
export function currentRow(list: string, rows: readonly Row[]): number {
  const { doc, at, anchor } = getView();
  const { row } = currentPlaces();
  if (doc === null) return -1;
  if (row?.list === list) return row.index;
  const exact = rows.findIndex(
    (each) => each.path === doc && each.opensAt === at && (at !== null || each.id === anchor),
  );
  return exact < 0 ? rows.findIndex((each) => each.path === doc) : exact;
}

/** Each step starts from the row that the one before it opened, however fast the keys come. */
const steps = new SerialQueue();

/** Opens the row that `choose` picks, given the current one or -1. It need not be in the page yet. */
export function openRow(choose: (current: number) => number, onOpened?: () => void): void {
  const open = async () => {
    if (client.state.documents === 0) return;
    const request = getSearchRequest();
    const list = listOf(request);
    const isLinked = getView().doc !== null && currentPlaces().row?.list !== list;
    const index = choose(currentRow(list, isLinked ? (await client.ask("page", [request, 0])).rows : []));
    const [row] = index < 0 ? [] : (await client.ask("rows", [request, index, 1])).rows;
    if (!row || listOf(getSearchRequest()) !== list) return;
    forgetReturn();
    setView(viewOfRow(row), getView().doc === null ? "push" : "replace");
    noteOpened(index);
    onOpened?.();
  };
  steps.run(open).catch((error) => toast(errorMessage(error)));
}
