// Describes and scans parts of a text by their offsets, without copying any of it.

import { firstIndex } from "./lists.ts";

/** A range of a text in UTF-16 units. The end is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

const SPACE = 32;

export function skipBlanks(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && text.charCodeAt(at) <= SPACE) at++;
  return at;
}

export function lineEnd(text: string, from: number): number {
  const at = text.indexOf("\n", from);
  return at < 0 ? text.length : at;
}

/** Returns the offset at which a sticky pattern's match at `at` ends, or -1 if it does not match there. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Returns the range that holds an offset, if any does. The ranges must be in order and must not overlap. */
export function rangeAt<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = ranges[firstIndex(ranges.length, (at) => ranges[at].end > offset)];
  return range?.start <= offset ? range : undefined;
}
