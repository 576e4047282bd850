// The order of a component's versions, as Antora sorts them.

import { compareNaturally } from "../../util/lists.ts";

/** Matches a numeric version. Antora treats any other version, such as `next`, as a name. */
const NUMBERED = /^v?(\d+|\d[^-]*\.[^-]*)(?:-(.*))?$/;

/** Sorts the newest first: the empty version, then named versions, then numeric ones. */
export function compareVersions(a: string, b: string): number {
  if (a === "" || b === "") return Number(b === "") - Number(a === "");
  const [first, second] = [a, b].map((version) => (/^\d+-[^.]*$/.test(version) ? null : NUMBERED.exec(version)));
  if (!first || !second) return Number(first !== null) - Number(second !== null) || compareNaturally(b, a);
  for (let at = 0; at < 3; at++) {
    // A part that is not a number, such as the `x` of `3.x`, is older than any numeric part.
    const [x, y] = [first, second]
      .map(([, steps]) => Number(steps.split(".")[at] ?? 0))
      .map((step) => (Number.isNaN(step) ? -1 : step));
    if (x !== y) return y - x;
  }
  const [x, y] = [first[2], second[2]];
  if (x === undefined || y === undefined) return Number(y === undefined) - Number(x === undefined);
  return compareNaturally(y, x);
}
