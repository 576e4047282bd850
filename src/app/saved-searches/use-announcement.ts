// Keeps the announcement of the library on show. Each load replaces the library's report, so its matches are collected
// here, and stored in `localStorage` so that they outlast a reload and are shared between tabs.

import { useSyncExternalStore } from "react";
import { readLocal, writeLocal } from "../../client/local-storage.ts";
import type { LibraryState } from "../../protocol/types.ts";
import { Listeners } from "../../util/listeners.ts";
import { client } from "../explorer/use-library.ts";
import { type Announcement, NO_ANNOUNCEMENT, parseAnnouncement, withinFolders, withReport } from "./announcement.ts";

const listeners = new Listeners();
/** `isUnsaved` is true if the browser refused to store the announcement, which then lasts only until a reload. */
let current = { announcement: NO_ANNOUNCEMENT, isUnsaved: false };
/** The state of the library that `current` was last brought up to date with. */
let seen: LibraryState | undefined;

/** Returns null for a library that lives in memory, whose documents do not outlast the tab either. */
const keyOf = ({ storage, hostedUrl }: LibraryState) =>
  storage === "memory" ? null : `announcement ${hostedUrl ?? ""}`;

function read(): Announcement {
  const key = keyOf(client.state);
  return key === null ? NO_ANNOUNCEMENT : parseAnnouncement(readLocal(key));
}

function show(announcement: Announcement, isUnsaved = false): void {
  current = { announcement, isUnsaved };
  listeners.notify();
}

function store(announcement: Announcement): void {
  const key = keyOf(client.state);
  const json = JSON.stringify(announcement);
  const isChanged = json !== JSON.stringify(current.announcement);
  if (isChanged) show(announcement, key !== null && !writeLocal(key, json));
}

function followLibrary(): void {
  const { state } = client;
  if (seen && keyOf(seen) !== keyOf(state)) {
    seen = undefined;
    show(NO_ANNOUNCEMENT);
  }
  const { phase, report, folders } = state;
  if (phase !== "ready" || (seen?.report === report && seen.folders === folders)) return;
  // A library that failed to open looks empty, which must not erase its announcement.
  if (!seen && folders.length === 0) return;
  if (!seen) show(read());
  const isNewReport = report !== null && report.id !== seen?.report?.id;
  seen = state;
  store(withinFolders(isNewReport ? withReport(current.announcement, report) : current.announcement, folders));
}

followLibrary();
client.subscribe(followLibrary);
addEventListener("storage", () => seen && !current.isUnsaved && show(read()));

export function useAnnouncement() {
  return { ...useSyncExternalStore(listeners.subscribe, () => current), dismiss: () => store(NO_ANNOUNCEMENT) };
}
