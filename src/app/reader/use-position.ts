import { useMemo, useState } from "react";
import { forgetRestoredPositions } from "../view/address.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { addressOfMatch, type MatchList, matchAt, offsetAfterEdit } from "./current-match.ts";

/** The reader's position in a document. Scrolling, the match counter and the notices all follow from it. */
export interface Position {
  /** The index of the current match. It is null at an anchor or a line, until the user steps to a match. */
  readonly current: number | null;
  /** If there is an anchor, the document is scrolled to it in place of the current match. */
  readonly anchor: string | null;
  /** If there is a line, the source is scrolled to it in place of the current match. */
  readonly line: number | null;
  /**
   * A token that gets a new identity whenever the panes should scroll to the position. An edit of the file does not
   * change it.
   */
  readonly visit: object;
  /** Moves to the next or previous match, and wraps around at the ends. */
  readonly step: (by: 1 | -1) => void;
  /** Scrolls to the position again, although it has not changed. */
  readonly revisit: () => void;
}

export interface ShownMatches extends MatchList {
  /** The text of the open file that the matches were found in. */
  readonly text: string;
  /** A key that changes when the matches belong to another query, or to another rendering that the user asked for. */
  readonly key: string;
  /** Returns the index of the first match after an anchor or from a line on, or -1 if there is none. */
  readonly matchAfter: (place: { anchor: string | null; line: number | null }) => number;
}

export function usePosition(list: ShownMatches): Position {
  const [at, steps] = [useViewPart("at"), useViewPart("step")];
  const [anchor, line] = [useViewPart("anchor"), useViewPart("line")];
  const [visits, setVisits] = useState(0);
  const { text, key, matches } = list;
  const [written, setWritten] = useState({ at, text });
  if (written.at !== at) setWritten({ at, text });
  const offset = useMemo(
    () => (written.at === null ? null : offsetAfterEdit(written.text, text, written.at)),
    [written, text],
  );
  const isAtPlace = at === null && steps === null && (anchor !== null || line !== null);
  const current = isAtPlace ? null : matchAt(list, { at: offset, step: steps });
  const visit = useMemo(() => ({ at, steps, anchor, line, visits, key }), [at, steps, anchor, line, visits, key]);
  const revisit = () => setVisits((count) => count + 1);

  function step(by: 1 | -1): void {
    if (matches.length === 0) return;
    const following = isAtPlace ? Math.max(0, list.matchAfter({ anchor, line })) : 0;
    const next = current === null ? following + Math.min(by, 0) : current + by;
    const address = addressOfMatch(list, (next + matches.length) % matches.length);
    forgetRestoredPositions();
    setView({ ...address, anchor: null, line: null }, "replace");
    setWritten({ at: address.at, text });
    revisit();
  }
  return { current, anchor, line, visit, step, revisit };
}
