// The order of a component's versions, as Antora sorts them.

import { compareNaturally } from "../../util/lists.ts";

/** A version that is no number is a name, such as `next`. */
const NUMBERED = /^v?(\d+|\d[^-]*\.[^-]*)(?:-(.*))?$/;

/** The newest first: no version, then names, then numbers. */
export function compareVersions(a: string, b: string): number {
  if (a === "" || b === "") return Number(b === "") - Number(a === "");
  const [first, second] = [a, b].map((version) => (/^\d+-[^.]*$/.test(version) ? null : NUMBERED.exec(version)));
  if (!first || !second) return Number(first !== null) - Number(second !== null) || compareNaturally(b, a);
  for (let at = 0; at < 3; at++) {
    // A step that is no number, as in `3.x`, is older than any that is.
    const [x, y] = [first, second]
      .map(([, steps]) => Number(steps.split(".")[at] ?? 0))
      .map((step) => (Number.isNaN(step) ? -1 : step));
    if (x !== y) return y - x;
  }
  const [x, y] = [first[2], second[2]];
  return x === undefined || y === undefined
    ? Number(y === undefined) - Number(x === undefined)
    : compareNaturally(y, x);
}
