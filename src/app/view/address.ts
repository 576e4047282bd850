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

const listeners = new Set<() => void>();
let search = searchOf(location);
let note: unknown = history.state?.note;
const placesByEntry = new Map<number, Places>();
let entry = newEntry({});
let returnedTo: Readonly<Places> | null = null;
let typing = false;
let catchUp: ReturnType<typeof setTimeout> | undefined;
/** By entry: the search that the address bar has yet to show for it. */
const unrecorded = new Map<number, string>();

function newEntry(places: Places): number {
  const id = Math.random();
  placesByEntry.set(id, places);
  return id;
}

function publish(next: string): void {
  search = next;
  for (const listener of listeners) listener();
}

/** Browsers refuse or ignore history calls that come too fast, as under a held key. The bar then catches up. */
function record(next: string, method: "pushState" | "replaceState"): void {
  clearTimeout(catchUp);
  unrecorded.delete(entry);
  removeEventListener("beforeunload", recordNow);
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
  // Only for so long, since Firefox keeps a page with this listener out of its back-forward cache.
  addEventListener("beforeunload", recordNow);
  catchUp = setTimeout(record, milliseconds, next, "replaceState");
}

function recordNow(): void {
  if (unrecorded.has(entry)) record(search, "replaceState");
}

addEventListener("popstate", () => {
  clearTimeout(catchUp);
  typing = false;
  note = history.state?.note;
  entry = placesByEntry.has(history.state?.entry) ? history.state.entry : newEntry({});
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
