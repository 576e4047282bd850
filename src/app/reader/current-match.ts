// Translates between the URL and the reader's current match.
//
// The URL's `at` is an offset in the open file. All matches of an included file share the offset of its directive,
// and those elsewhere in a surrounding page have none, so `step` counts on from the match that `at` names.

import { isInHiddenField, type PageMatch } from "../../protocol/types.ts";
import type { View } from "../view/view.ts";

export interface MatchList {
  readonly matches: readonly PageMatch[];
  /** Tells whether the pane that is showing has a mark for the match with this index. */
  readonly isShown: (index: number) => boolean;
  /** Tells whether two offsets of the open file lie in one section. */
  readonly isSameSection: (a: number, b: number) => boolean;
}

type MatchAddress = Pick<View, "at" | "step">;

/** Returns the index of the first match that ends after an offset of the open file, or -1 if there is none. */
export function matchFrom(matches: readonly PageMatch[], offset: number): number {
  return matches.findIndex(({ range }) => range !== null && range.end > offset);
}

/**
 * Returns the index of the match from which `step` counts. For an offset past all matches, that is the last one with an
 * offset.
 */
function baseOf(matches: readonly PageMatch[], at: number | null): number {
  const found = at === null ? 0 : matchFrom(matches, at);
  if (found >= 0) return found;
  const last = matches.findLastIndex(({ range }) => range !== null);
  return Math.max(0, last);
}

/** Returns the index of the match that an address names. With an empty address, it is the first that is shown. */
export function matchAt({ matches, isShown, isSameSection }: MatchList, { at, step }: MatchAddress): number | null {
  if (matches.length === 0) return null;
  const base = baseOf(matches, at);
  if (step !== null) return Math.max(0, Math.min(base + step, matches.length - 1));
  if (at === null) {
    const first = matches.findIndex(({ range }, index) => range !== null && isShown(index));
    return first < 0 ? null : first;
  }
  const { field } = matches[base];
  if (isShown(base) || field === "content" || isInHiddenField({ field })) return base;
  // A row may name a match that has no text of its own, such as an index term. Its section is still what was asked for.
  const inSection = matches.flatMap(({ range }, index) =>
    range !== null && isShown(index) && isSameSection(range.start, at) ? index : [],
  );
  return inSection.find((index) => index > base) ?? inSection.at(-1) ?? base;
}

/** Returns the shortest address that names the match with this index. */
export function addressOfMatch(list: MatchList, index: number): MatchAddress {
  const at = list.matches[index].range?.start ?? null;
  return { at, step: matchAt(list, { at, step: null }) === index ? null : index - baseOf(list.matches, at) };
}

/** Returns where an offset lies after its text has been edited. An offset inside the edited stretch stays as it is. */
export function offsetAfterEdit(before: string, after: string, offset: number): number {
  return before === after || !after.endsWith(before.slice(offset)) || after.startsWith(before.slice(0, offset + 1))
    ? offset
    : offset + after.length - before.length;
}
