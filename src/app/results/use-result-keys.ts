import { isForThePage, useKeyDown } from "../keys/use-page-keys.ts";
import { getView, setView } from "../view/use-view.ts";
import { openRow } from "./open-row.ts";

/** `j` and `k` open the next and the previous result, and Escape closes the reader beside them. */
export function useResultKeys(): void {
  useKeyDown((event) => {
    const by = { j: 1, k: -1 }[event.key];
    const closesReader = event.key === "Escape" && getView().doc !== null && isForThePage(event);
    if (closesReader) setView({ doc: null });
    // A facet tree uses letters for its type-ahead.
    const isInTree = event.target instanceof Element && event.target.closest(".facet-tree");
    if (by && !isInTree && isForThePage(event, { overReader: true }))
      openRow((current) => (current < 0 ? 0 : current + by));
  });
}
