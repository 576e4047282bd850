import { type RefObject, useEffect } from "react";
import { DIALOGS } from "../keys/focus.ts";
import { isForThePage, useKeyDown } from "../keys/use-page-keys.ts";
import type { Position } from "./use-position.ts";

export function useStepKeys(step: Position["step"]): void {
  useKeyDown((event) => {
    const by = ({ n: 1, p: -1, N: -1 } as const)[event.key];
    if (by && isForThePage(event, { overReader: true })) step(by);
  });
}

/** Gives the focus to the text that is showing, so that the arrow keys scroll it, unless a control has the focus. */
export function usePaneFocus(panes: RefObject<HTMLElement | null>, showing: unknown): void {
  useEffect(() => {
    // Beside the results, the reader must not take the keys from someone who is typing or choosing filters.
    const isBeside = panes.current?.closest(".reader-beside");
    const keepers = `.reader-bar${isBeside ? `, header, aside, ${DIALOGS}` : ""}`;
    if (document.activeElement?.closest(keepers)) return;
    const text = panes.current?.querySelector<HTMLElement>(".reader-pane:not([inert]) .reader-scroll");
    (text ?? panes.current?.closest<HTMLElement>(".reader"))?.focus({ preventScroll: true });
  }, [panes, showing]);
}
