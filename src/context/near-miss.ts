import { editDistance } from "../util/edit-distance.ts";

const plain = (name: string) => name.toLowerCase().replaceAll("_", "-").replace(/^-/, "");
const digitsOf = (name: string) => name.replace(/\D+/g, "");

/** The one name that `wanted` may be a misspelling of, or that has gained or lost a word at an end. Null if several are as near. */
export function nearMiss(wanted: string, names: Iterable<string>, accepts = (_name: string) => true): string | null {
  const typed = plain(wanted);
  const allowed = typed.length < 4 ? 0 : typed.length < 8 ? 1 : 2;
  const holds = (long: string, short: string) =>
    short.length >= 4 &&
    short.length * 3 >= long.length &&
    (long.startsWith(`${short}-`) || long.endsWith(`-${short}`));
  let best: string[] = [];
  let least = allowed + 1;
  for (const name of names) {
    const other = plain(name);
    // "figure-3" is no misspelling of "figure-4".
    const mayBeTypo = Math.abs(other.length - typed.length) <= allowed && digitsOf(other) === digitsOf(typed);
    const edits = mayBeTypo ? editDistance(typed, other) : Number.POSITIVE_INFINITY;
    const distance = edits > allowed && (holds(other, typed) || holds(typed, other)) ? allowed + 0.5 : edits;
    if (name === wanted || distance > least || distance === allowed + 1 || !accepts(name)) continue;
    if (distance < least) best = [];
    least = distance;
    if (!best.includes(name)) best.push(name);
  }
  return best.length === 1 ? best[0] : null;
}
