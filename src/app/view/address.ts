// The address bar as a store.
import { addressOf, searchOf } from "./long-address.ts";
import { toSearch } from "./param.ts";

/** "typing" pushes one entry for a run of changes. Any push, and Back or Forward, ends the run. */
export type HistoryMode = "push" | "replace" | "typing";

/** Where the user was in an entry of the history. It is not in the address, and lasts until a reload. */
export interface Places {
  /** The topmost row in sight, and the list that it stood in. */
  list?: { readonly of: string; readonly index: number };
  /** The row that was opened, and the list that it stood in. */
  row?: { readonly list: string; readonly index: number };
  /** `at` is what the address said of the reader then. */
  reader?: { readonly at: string; readonly top: number };
}

const RETRY_MILLISECONDS = 1000;
/** A new address costs the browser about as much as the search, so while a query is typed it waits for a pause. */
const TYPING_MILLISECONDS = 300;

const UNRECORDED_KEY = "adoc-explorer.unrecorded";

const listeners = new Set<() => void>();
/**
 * The query strings that the address bar has yet to show, by the id of their history entry. A reload or Back opens the
 * address that the bar had before, even if `beforeunload` replaces it, so these are also kept in `sessionStorage`.
 */
const unrecorded = readUnrecorded();
const placesByEntry = new Map<number, Places>();
let entry = enterEntry();
let search = unrecorded.get(entry) ?? searchOf(location);
let note: unknown = history.state?.note;
let returnedTo: Readonly<Places> | null = null;
let typing = false;
let catchUp: ReturnType<typeof setTimeout> | undefined;
recordNow();

function readUnrecorded(): Map<number, string> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(UNRECORDED_KEY) ?? "[]"));
  } catch {
    return new Map();
  }
}

function storeUnrecorded(): void {
  try {
    sessionStorage.setItem(UNRECORDED_KEY, JSON.stringify([...unrecorded]));
  } catch {
    // Where storage is blocked, a reload shows what the address bar had.
  }
}

function newEntry(places: Places, id = Math.random()): number {
  placesByEntry.set(id, places);
  return id;
}

/** Returns the id of the entry that the browser has just opened. An entry that the page did not make gets a new id. */
function enterEntry(): number {
  const id: unknown = history.state?.entry;
  return typeof id === "number" ? newEntry(placesByEntry.get(id) ?? {}, id) : newEntry({});
}

function publish(next: string): void {
  search = next;
  for (const listener of listeners) listener();
}

/** Browsers refuse or ignore history calls that come too fast, as under a held key. The bar then catches up. */
function record(next: string, method: "pushState" | "replaceState"): void {
  clearTimeout(catchUp);
  if (unrecorded.delete(entry)) storeUnrecorded();
  try {
    history[method]({ note, entry }, "", addressOf(location, next));
  } catch {
    // Refused, so the check below tries again.
  }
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
  returnedTo = { ...currentPlaces() };
  publish(unrecorded.get(entry) ?? searchOf(location));
  recordNow();
});

export function subscribeToAddress(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function currentSearch(): string {
  return search;
}

/** What the page has noted on this entry of the history. A link does not carry it, and a new entry inherits it. */
export function currentNote(): unknown {
  return note;
}

/** Those of this entry. Scrolling writes to them directly, since nothing needs to hear of it. */
export function currentPlaces(): Places {
  return placesByEntry.get(entry) ?? {};
}

export function notePlaces(places: Places): void {
  Object.assign(currentPlaces(), places);
  publish(search);
}

/** The places as Back or Forward found them. Null once the user has gone on. */
export function placesReturnedTo(): Readonly<Places> | null {
  return returnedTo;
}

/** For a step that makes no new entry, and still leaves those places. */
export function forgetReturn(): void {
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
    entry = newEntry({ ...currentPlaces(), reader: undefined });
    returnedTo = null;
  }
  if (mode === "typing" && !isNewEntry) recordLater(next, TYPING_MILLISECONDS);
  else record(next, isNewEntry ? "pushState" : "replaceState");
  if (mode === "typing") typing = true;
  publish(next);
}
