// Makes the URL's query string a store that components can subscribe to. Subscribers hear of a change at once, but the
// address bar may lag behind, because history calls are slow and browsers limit their rate. So read `currentSearch()`,
// and never `location.search`.
//
// Each history entry also gets an id, under which the page remembers its scroll positions for Back and Forward.

import { attempt } from "../../util/attempt.ts";
import { Listeners } from "../../util/listeners.ts";
import { addressOf, searchOf } from "./long-address.ts";
import { toSearch } from "./param.ts";

/**
 * Says how a change enters the history. Consecutive "typing" changes share one entry, until a push, Back or Forward.
 */
export type HistoryMode = "push" | "replace" | "typing";

/** The scroll positions and the opened row of a history entry. They are not in the URL, and last until a reload. */
export interface EntryPositions {
  /** The index of the topmost visible row, and the key of the result list that it belongs to. */
  list?: { readonly of: string; readonly index: number };
  /** The index of the row that was opened, and the key of the result list that it belongs to. */
  row?: { readonly list: string; readonly index: number };
  /** The reader's scroll offset. `at` identifies the document and match that the URL named at the time. */
  reader?: { readonly at: string; readonly top: number };
}

const RETRY_MILLISECONDS = 1000;
/**
 * Changing the address costs the browser about as much as a search, so during typing it waits for a pause this long.
 */
const TYPING_MILLISECONDS = 300;

const UNRECORDED_KEY = "adoc-explorer.unrecorded";

const listeners = new Listeners();
/**
 * The query strings that the address bar has yet to show, by the id of their history entry. A reload or Back opens the
 * address that the bar had before, even if `beforeunload` replaces it, so these are also kept in `sessionStorage`.
 */
const unrecorded = readUnrecorded();
const positionsByEntry = new Map<number, EntryPositions>();
let entry = enterEntry();
let search = unrecorded.get(entry) ?? searchOf(location);
let note: unknown = history.state?.note;
let returnedTo: Readonly<EntryPositions> | null = null;
let typing = false;
let catchUp: ReturnType<typeof setTimeout> | undefined;
recordNow();

function readUnrecorded(): Map<number, string> {
  const read = () => new Map<number, string>(JSON.parse(sessionStorage.getItem(UNRECORDED_KEY) ?? "[]"));
  return attempt(read) ?? new Map();
}

function storeUnrecorded(): void {
  // Where storage is blocked, a reload shows what the address bar had.
  attempt(() => sessionStorage.setItem(UNRECORDED_KEY, JSON.stringify([...unrecorded])));
}

function newEntry(positions: EntryPositions, id = Math.random()): number {
  positionsByEntry.set(id, positions);
  return id;
}

/** Returns the id of the entry that the browser has just opened. An entry that the page did not make gets a new id. */
function enterEntry(): number {
  const id: unknown = history.state?.entry;
  return typeof id === "number" ? newEntry(positionsByEntry.get(id) ?? {}, id) : newEntry({});
}

function publish(next: string): void {
  search = next;
  listeners.notify();
}

/**
 * Writes a query string to the address bar. Browsers refuse or ignore history calls that come too fast, as under a held
 * key, so a failed write is tried again later.
 */
function record(next: string, method: "pushState" | "replaceState"): void {
  clearTimeout(catchUp);
  if (unrecorded.delete(entry)) storeUnrecorded();
  // If the browser refuses the call, the check below schedules another.
  attempt(() => history[method]({ note, entry }, "", addressOf(location, next)));
  if (searchOf(location) !== next) recordLater(next, RETRY_MILLISECONDS);
}

function recordLater(next: string, milliseconds: number): void {
  clearTimeout(catchUp);
  unrecorded.set(entry, next);
  storeUnrecorded();
  catchUp = setTimeout(record, milliseconds, next, "replaceState");
}

function recordNow(): void {
  if (unrecorded.has(entry)) record(search, "replaceState");
}

addEventListener("popstate", () => {
  clearTimeout(catchUp);
  typing = false;
  note = history.state?.note;
  entry = enterEntry();
  returnedTo = { ...currentPositions() };
  publish(unrecorded.get(entry) ?? searchOf(location));
  recordNow();
});

export const subscribeToAddress = listeners.subscribe;

/** Returns the current query string, which is empty or starts with "?". */
export function currentSearch(): string {
  return search;
}

/**
 * Returns the value that `setNote` attached to this history entry. A link does not carry it, and a new entry inherits
 * it.
 */
export function currentNote(): unknown {
  return note;
}

/**
 * Returns the positions of the current history entry. Scroll handlers write to the object directly, since no subscriber
 * needs to know.
 */
export function currentPositions(): EntryPositions {
  return positionsByEntry.get(entry) ?? {};
}

export function savePositions(positions: EntryPositions): void {
  Object.assign(currentPositions(), positions);
  publish(search);
}

/** Returns the positions that Back or Forward has just restored, or null once the user has moved on. */
export function restoredPositions(): Readonly<EntryPositions> | null {
  return returnedTo;
}

/** Marks the restored positions as left behind, for a move that makes no new history entry. */
export function forgetRestoredPositions(): void {
  returnedTo = null;
}

export function setNote(next: unknown): void {
  note = next;
  record(search, "replaceState");
  publish(search);
}

/** Changes any number of parameters in one step of the history. */
export function updateAddress(edit: (params: URLSearchParams) => void, mode: HistoryMode = "push"): void {
  const params = new URLSearchParams(search);
  const before = toSearch(params);
  edit(params);
  const next = toSearch(params);
  if (mode === "push") {
    typing = false;
    recordNow();
  }
  if (next === before) return;
  const isNewEntry = mode !== "replace" && !typing;
  if (isNewEntry) {
    // An entry that the page did not make has no id yet.
    if (history.state?.entry !== entry) record(search, "replaceState");
    entry = newEntry({ ...currentPositions(), reader: undefined });
    returnedTo = null;
  }
  if (mode === "typing" && !isNewEntry) recordLater(next, TYPING_MILLISECONDS);
  else record(next, isNewEntry ? "pushState" : "replaceState");
  if (mode === "typing") typing = true;
  publish(next);
}
