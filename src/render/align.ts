import { diffArrays } from "diff";
import { firstIndex } from "../util/lists.ts";

interface EqualRun {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** The diff compares lines first, and then the words of the lines that differ. */
const TOKENS = [/[^\n]*\n|[^\n]+/g, /[\p{L}\p{N}]+|[\s\S]/gu];
/** A diff's time grows with the square of its edits. Past this many, the texts count as having nothing in common. */
const MAX_EDITS = 2000;

/**
 * Returns a function that maps an offset in one text to the same character in a nearly equal text, or to null if that
 * text lacks the character.
 */
export function align(from: string, to: string): (offset: number) => number | null {
  if (from === to) return (offset) => offset;
  const runs = [...equalRuns(from, to, 0, 0, 0)];
  return (offset) => {
    const run = runs[firstIndex(runs.length, (index) => runs[index].from + runs[index].length > offset)];
    return run && run.from <= offset ? run.to + offset - run.from : null;
  };
}

function* equalRuns(from: string, to: string, fromBase: number, toBase: number, level: number): Generator<EqualRun> {
  if (level === TOKENS.length || from === "" || to === "") return;
  const tokens = (text: string) => text.match(TOKENS[level]) ?? [];
  const changes = diffArrays(tokens(from), tokens(to), { maxEditLength: MAX_EDITS });
  if (!changes) return;
  let fromOffset = fromBase;
  let toOffset = toBase;
  let removed = "";
  let added = "";
  for (const change of [...changes, { value: [], added: false, removed: false }]) {
    const text = change.value.join("");
    if (change.removed) removed += text;
    else if (change.added) added += text;
    else {
      yield* equalRuns(removed, added, fromOffset, toOffset, level + 1);
      yield { from: fromOffset + removed.length, to: toOffset + added.length, length: text.length };
      fromOffset += removed.length + text.length;
      toOffset += added.length + text.length;
      removed = added = "";
    }
  }
}
