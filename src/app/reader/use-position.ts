import { useMemo, useState } from "react";
import { type Stop, stopFrom } from "../../protocol/types.ts";
import { forgetReturn } from "../view/address.ts";
import { setView, useViewPart } from "../view/use-view.ts";

export interface Position {
  /** The index of the current stop. */
  readonly current: number | null;
  /** When there is one, the document is shown here instead of at the current stop. */
  readonly anchor: string | null;
  /** When there is one, the source is shown here instead of at the current stop. */
  readonly line: number | null;
  /** A new object each time that the panes should scroll to the position. */
  readonly visit: object;
  readonly step: (by: 1 | -1) => void;
  readonly revisit: () => void;
}

/** `firstMarked` is where to stand when the URL names no place. */
export function usePosition(stops: readonly Stop[], firstMarked: number | null): Position {
  const at = useViewPart("at");
  const anchor = useViewPart("anchor");
  const line = useViewPart("line");
  const [visits, setVisits] = useState(0);
  const byDefault = anchor === null && line === null ? firstMarked : null;
  const current = at === null || stops.length === 0 ? byDefault : Math.min(stopFrom(stops, at), stops.length - 1);
  const visit = useMemo(() => ({ current, anchor, line, visits }), [current, anchor, line, visits]);
  const revisit = () => setVisits((count) => count + 1);
  const step = (by: 1 | -1) => {
    const stop = stops.at(current === null ? Math.min(by, 0) : (current + by) % stops.length);
    if (!stop) return;
    forgetReturn();
    setView({ at: stop.start, anchor: null, line: null }, "replace");
    revisit();
  };
  return { current, anchor, line, visit, step, revisit };
}
