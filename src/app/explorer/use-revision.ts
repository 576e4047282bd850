// Provides the library revision by which the worker's answers are cached. During a load, the revision advances only
// after a pause and when no search is running. Otherwise each batch of documents would cancel the running searches, and
// a slow search would never show a hit.

import { useSyncExternalStore } from "react";
import { Listeners } from "../../util/listeners.ts";
import { queryClient } from "./query-client.ts";
import { client } from "./use-library.ts";

/** The pause leaves the worker time to index and the user time to read. It doubles with each update of a long load. */
const FIRST_PAUSE_MILLISECONDS = 1500;
const LONGEST_PAUSE_MILLISECONDS = 6000;

const listeners = new Listeners();
let shown = client.state;
let pauseMilliseconds = FIRST_PAUSE_MILLISECONDS;
let pause: ReturnType<typeof setTimeout> | undefined;

function advance(): void {
  const state = client.state;
  if (state.revision === shown.revision) return;
  const busy = pause !== undefined || queryClient.isFetching({ queryKey: ["worker"] }) > 0;
  if (state.phase === "ready" || state.progress?.step === "checking" || shown.documents === 0 || !busy) {
    const isUnderWay = state.phase !== "ready" && shown.phase !== "ready" && shown.documents > 0;
    pauseMilliseconds = isUnderWay
      ? Math.min(pauseMilliseconds * 2, LONGEST_PAUSE_MILLISECONDS)
      : FIRST_PAUSE_MILLISECONDS;
    shown = state;
    clearTimeout(pause);
    pause = undefined;
    listeners.notify();
  }
  pause ??= setTimeout(() => {
    pause = undefined;
    advance();
  }, pauseMilliseconds);
}

client.subscribe(advance);

export function useRevision(): number {
  return useSyncExternalStore(listeners.subscribe, () => shown.revision);
}
