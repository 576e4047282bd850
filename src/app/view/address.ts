// The address bar as a store.
import { addressOf, searchOf } from "./long-address.ts";
import { toSearch } from "./param.ts";

/** "typing" pushes one entry for a run of changes. Any push, and Back or Forward, ends the run. */
export type HistoryMode = "push" | "replace" | "typing";

const RETRY_MILLISECONDS = 1000;

const listeners = new Set<() => void>();
let search = searchOf(location);
let note: unknown = history.state;
let typing = false;
let retry: ReturnType<typeof setTimeout> | undefined;

function publish(next: string): void {
  search = next;
  for (const listener of listeners) listener();
}

/** Browsers refuse or ignore history calls that come too fast, as under a held key. The bar then catches up. */
function record(next: string, method: "pushState" | "replaceState"): void {
  clearTimeout(retry);
  try {
    history[method](note, "", addressOf(location, next));
  } catch {
    // Refused, so the check below tries again.
  }
  if (searchOf(location) !== next) retry = setTimeout(record, RETRY_MILLISECONDS, next, "replaceState");
}

addEventListener("popstate", () => {
  clearTimeout(retry);
  typing = false;
  note = history.state;
  publish(searchOf(location));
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
  if (mode === "push") typing = false;
  if (next === before) return;
  record(next, mode === "replace" || typing ? "replaceState" : "pushState");
  if (mode === "typing") typing = true;
  publish(next);
}
