import { useEffect, useEffectEvent } from "react";
import { DIALOGS, focusFirstRow, focusSearch } from "./focus.ts";

const TAKES_KEYS = "textarea, select, input:not([type=checkbox], [type=radio]), [role=menu]";

/**
 * Tells whether a key press is a shortcut: it has no modifier, is not typed into a control, and no dialog is open. With
 * `overReader`, the reader does not count as a dialog.
 */
export function isForThePage(event: KeyboardEvent, { overReader = false } = {}): boolean {
  // Some layouts type "/" or "?" with AltGr, which Windows reports as Control and Alt.
  const modified = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  const typing = event.target instanceof Element && event.target.closest(TAKES_KEYS);
  const covered = document.querySelector(overReader ? `:is(${DIALOGS}):not(.reader)` : DIALOGS);
  return !modified && !typing && !covered;
}

/**
 * Calls `handler` for each key press on the page. The listener captures, because React Aria's controls keep their key
 * events from bubbling, and a facet tree would take characters for its type-ahead.
 */
export function useKeyDown(handler: (event: KeyboardEvent) => void): void {
  const onKeyDown = useEffectEvent(handler);
  useEffect(() => {
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
}

/** Handles the shortcuts that work anywhere outside text boxes and dialogs. `listKeys` shows the list of shortcuts. */
export function usePageKeys(listKeys: () => void): void {
  useKeyDown((event) => {
    if (!["/", "?", "ArrowDown"].includes(event.key) || !isForThePage(event, { overReader: event.key === "?" })) return;
    if (event.key === "/") focusSearch();
    else if (event.key === "?") listKeys();
    else if (!document.activeElement?.matches("body, #main") || !focusFirstRow()) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
