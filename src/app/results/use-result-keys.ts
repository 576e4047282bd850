import { useEffect } from "react";
import { errorMessage } from "../../util/format.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import { client } from "../explorer/use-library.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { isForThePage } from "../keys/use-page-keys.ts";
import { toast } from "../ui/toast.tsx";
import { getView, setView } from "../view/use-view.ts";

const STEPS = new Map<string, 1 | -1>([
  ["j", 1],
  ["k", -1],
]);

/** Its "step" events carry the place in the list of the result that a key opened. */
export const resultSteps = new EventTarget();

/** Each step starts from the document that the one before it opened, however fast the keys come. */
const steps = new SerialQueue();

let opened = 0;

async function openNeighbour(by: 1 | -1): Promise<void> {
  const index = getView().doc === null ? 0 : opened + by;
  const [row] = index < 0 ? [] : (await client.ask("rows", [getSearchRequest(), index, 1])).rows;
  if (!row) return;
  opened = index;
  setView(
    { doc: row.path, at: row.opensAt, anchor: row.opensAt === null ? row.id : null },
    getView().doc === null ? "push" : "replace",
  );
  resultSteps.dispatchEvent(new CustomEvent("step", { detail: index }));
}

function onKeyDown(event: KeyboardEvent): void {
  const by = STEPS.get(event.key);
  const closesReader = event.key === "Escape" && getView().doc !== null && isForThePage(event);
  if (closesReader) setView({ doc: null });
  // A tree of filters takes letters to find a value by.
  const isInTree = event.target instanceof Element && event.target.closest(".facet-tree");
  if (by && !isInTree && isForThePage(event, { overReader: true }))
    steps.run(() => openNeighbour(by)).catch((error) => toast(errorMessage(error)));
}

/** `j` and `k` open the next and the previous result, and Escape closes the reader beside them. */
export function useResultKeys(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
}
