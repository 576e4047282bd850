import { plural } from "../../util/format.ts";

/** One bar of a chart, and one row of its table form. */
export interface BarDatum {
  /** The value that a click chooses: a facet value or a matched text. */
  readonly key: string;
  readonly label: string;
  /** The label in a CSV export, if it differs. Projects are exported in lower case. */
  readonly csvLabel?: string;
  readonly value: number;
  /** A CSS colour, usually a token. */
  readonly color: string;
}

/** The thing that a chart counts, in the singular. */
export type Unit = "mention" | "document" | "match";

export const UNITS = { mentions: "mention", documents: "document" } as const;

/** A shared empty list, so that a memoised chart does not render again for a new `[]`. */
export const NO_CHOICES: readonly string[] = [];

export const pluralOf = (unit: Unit): string => (unit === "match" ? "matches" : `${unit}s`);

export function describeBar({ label, value }: BarDatum, unit: Unit): string {
  return `${label}: ${plural(value, unit, pluralOf(unit))}`;
}

export const largestValue = (bars: readonly BarDatum[]): number =>
  bars.reduce((largest, bar) => Math.max(largest, bar.value), 1);

const DWARFING = 3;
const MAX_CUT = 2;

/**
 * Returns the value that a full-length bar stands for. `bars` must be sorted, largest first. One or two bars that dwarf
 * the rest exceed this value, and are drawn cut.
 */
export function scaleOf(bars: readonly BarDatum[]): number {
  const cut = bars.findLastIndex(
    ({ value }, at) => at < MAX_CUT && at < bars.length - 2 && value > DWARFING * bars[at + 1].value,
  );
  return cut < 0 ? largestValue(bars) : largestValue(bars.slice(cut + 1)) * 1.25;
}

const WIDE_FROM = 0x2e80;

/** Cuts a label to about `columns` Latin characters, since SVG text neither wraps nor ends in an ellipsis. */
export function fitLabel(label: string, columns: number): string {
  let used = 0;
  let kept = "";
  for (const character of label) {
    used += (character.codePointAt(0) ?? 0) >= WIDE_FROM ? 2 : 1;
    if (used > columns) return `${kept}…`;
    kept += character;
  }
  return label;
}

/** One line of a chart. All of a chart's series have the same periods. */
export interface Series extends Omit<BarDatum, "value"> {
  readonly points: readonly BarDatum[];
}

/** A line has the colour of its foundation, as the bars do, so only its dashes tell it from the others of that colour. */
export const DASHES = ["", "7 3", "2 3", "10 3 2 3", "4 6"];

/** The props of each Recharts `BarChart`. Its own keyboard handling is off, since each bar is a button. */
export const BAR_CHART = { responsive: true, width: "100%", accessibilityLayer: false, role: "group" } as const;

/** Recharts writes a grey of its own into the style of each axis label, which no style sheet can override. */
export const AXIS_TICK = { fill: "var(--text-muted)" };
