import type { Stop } from "../search/snippets/stops.ts";
import { align } from "./align.ts";
import type { Span } from "./html-text.ts";
import type { Probe } from "./probes.ts";
import { numberOf, PROBE } from "./signs.ts";

/** What may lie between two words of one match and still be marked with them. */
const BETWEEN_WORDS = /^(?![\s\S]*\n\n)[^\p{L}\p{N}\ufdd0-\ufdef]{0,40}$/u;

interface Texts {
  readonly source: string;
  /** The text of the rendering that is shown, and of the one with probes. */
  readonly shown: string;
  readonly probed: string;
}

/** The ranges of the shown text that came from the stops, in order and apart. */
export function locateStops(
  { source, shown, probed }: Texts,
  stops: readonly Stop[],
  probes: readonly Probe[],
): Span[] {
  const found: { probe: Probe; offset: number }[] = [];
  let removed = 0;
  const bare = probed.replace(PROBE, (sign: string, offset: number) => {
    found.push({ probe: probes[numberOf(sign)], offset: offset - removed });
    removed += sign.length;
    return "";
  });
  const toShown = align(bare, shown);

  const spans: Span[] = [];
  found.forEach(({ probe, offset }, index) => {
    const last = spans.at(-1);
    const before = toShown(offset - 1);
    if (before === null || before < (last?.end ?? 0)) return;
    let start = before + 1;
    let end = start;
    if (probe.kind === "word") {
      // From the probe outwards, for as long as the rendering repeats the match's own line.
      const stop = stops[probe.stop];
      const shift = probe.offset - start;
      const repeats = (at: number) => shown[at] === source[at + shift] && shown[at] !== "\n";
      while (start + shift > stop.start && repeats(start - 1)) start--;
      while (end + shift < stop.end && repeats(end)) end++;
    } else if (probe.kind === "after" && found[index - 1]?.probe.kind === "before") {
      start = toShown(found[index - 1].offset) ?? end;
    }
    start = Math.max(start, last?.end ?? 0);
    if (start >= end) return;
    const continues = last?.stop === probe.stop && BETWEEN_WORDS.test(shown.slice(last.end, start));
    if (continues) spans[spans.length - 1] = { ...last, end };
    else spans.push({ start, end, stop: probe.stop });
  });
  return spans;
}
