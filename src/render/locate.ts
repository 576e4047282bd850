// Turns the probes in the hidden conversion of a page into ranges of the text that is shown.

import type { Range } from "../util/offsets.ts";
import { align } from "./align.ts";
import type { ConditionalBranch } from "./conditional-text.ts";
import type { PageMatch } from "./page-matches.ts";
import type { Probe } from "./probes.ts";
import { numberOf, PROBE } from "./sentinels.ts";

/** Text like this may lie between two words of one match and still be marked with them. */
const BETWEEN_WORDS = /^(?![\s\S]*\n\n)[^\p{L}\p{N}\ufdd0-\ufdef]{0,40}$/u;

/** Each list is in order, and its ranges do not overlap. */
interface LocatedProbes {
  readonly matches: (Range & { readonly match: PageMatch })[];
  /** The first character of each branch that is shown although the build leaves it out. */
  readonly branchStarts: (Range & { readonly condition: string })[];
}

/** `shown` is the text of the conversion that is shown, and `probed` that of the conversion with the probes. */
export function locateProbes(shown: string, probed: string, probes: readonly Probe[]): LocatedProbes {
  const found: { probe: Probe; offset: number }[] = [];
  let removed = 0;
  const bare = probed.replace(PROBE, (sentinel: string, offset: number) => {
    found.push({ probe: probes[numberOf(sentinel)], offset: offset - removed });
    removed += sentinel.length;
    return "";
  });
  const toShown = align(bare, shown);

  const { matches, branchStarts }: LocatedProbes = { matches: [], branchStarts: [] };
  const seenBranches = new Set<ConditionalBranch>();
  let referenceStart: number | null = null;
  for (const { probe, offset } of found) {
    const { marks } = probe.target;
    const before = toShown(offset - 1);
    if (probe.kind === "before") referenceStart = toShown(offset);
    if (before === null || probe.kind === "before") continue;
    let { start, end } =
      probe.kind === "word"
        ? repeatedAround(probe, before + 1, shown)
        : { start: referenceStart ?? before + 1, end: before + 1 };
    if (probe.kind === "after") referenceStart = null;
    if ("condition" in marks) {
      if (start >= end || seenBranches.has(marks)) continue;
      seenBranches.add(marks);
      const last = branchStarts.at(-1);
      if (!last || last.end <= start) branchStarts.push({ start, end: start + 1, condition: marks.condition });
      else branchStarts[branchStarts.length - 1] = { ...last, condition: `${last.condition} ${marks.condition}` };
      continue;
    }
    const last = matches.at(-1);
    if (before < (last?.end ?? 0)) continue;
    start = Math.max(start, last?.end ?? 0);
    if (start >= end) continue;
    if (last?.match === marks && BETWEEN_WORDS.test(shown.slice(last.end, start)))
      matches[matches.length - 1] = { ...last, end };
    else matches.push({ start, end, match: marks });
  }
  return { matches, branchStarts };
}

/** Extends a probe's place in the shown text to both sides, for as long as that text repeats the source's line. */
function repeatedAround({ source, offset, target }: Probe, place: number, shown: string): Range {
  const shift = offset - place;
  const repeats = (at: number) => shown[at] === source[at + shift] && shown[at] !== "\n";
  let [start, end] = [place, place];
  while (start + shift > target.start && repeats(start - 1)) start--;
  while (end + shift < target.end && repeats(end)) end++;
  return { start, end };
}
