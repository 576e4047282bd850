import type { Counts, Hit } from "../../protocol/types.ts";
import { MONTHS } from "../../util/format.ts";
import { projectPath } from "../view/choices.ts";
import type { BarDatum } from "./bars.ts";

export const PERIODS = ["year", "month"] as const;
export type Period = (typeof PERIODS)[number];

const MAX_YEARS_BY_MONTH = 3;
/** Empty periods are filled in only up to this many, so that one mistyped year cannot make thousands of columns. */
const MAX_FILLED_PERIODS = 480;

const yearsOf = (timeline: Counts) => [...timeline].filter(([key]) => !key.includes("/"));

/** Chooses months if the timeline spans only a few years, and otherwise years. */
export function naturalPeriod(timeline: Counts): Period {
  const years = yearsOf(timeline).map(([key]) => Number(key));
  return Math.max(...years) - Math.min(...years) < MAX_YEARS_BY_MONTH ? "month" : "year";
}

export const datedDocuments = (timeline: Counts): number => yearsOf(timeline).reduce((sum, [, n]) => sum + n, 0);

function byOrdinal(timeline: Counts, period: Period): Map<number, number> {
  const counts = new Map<number, number>();
  for (const [key, count] of timeline) {
    const [year, month] = key.split("/").map(Number);
    if ((month === undefined) === (period === "year")) counts.set(month ? year * 12 + month - 1 : year, count);
  }
  return counts;
}

/**
 * Returns a count for each period in the range of `axis`, oldest first. Empty periods are included, so that a fall to
 * zero shows. A key is a value of the date facet, such as "2024" or "2024/11".
 */
export function countsOverTime(timeline: Counts, period: Period, axis = timeline): Omit<BarDatum, "color">[] {
  const counts = byOrdinal(timeline, period);
  const used = [...byOrdinal(axis, period).keys()].sort((a, b) => a - b);
  if (used.length === 0) return [];
  const length = used[used.length - 1] - used[0] + 1;
  const shown = length > MAX_FILLED_PERIODS ? used : Array.from({ length }, (_, i) => used[0] + i);
  return shown.map((ordinal) => ({ ...namePeriod(ordinal, period), value: counts.get(ordinal) ?? 0 }));
}

function namePeriod(ordinal: number, period: Period): { key: string; label: string } {
  const year = String(period === "year" ? ordinal : Math.floor(ordinal / 12)).padStart(4, "0");
  if (period === "year") return { key: year, label: year };
  const month = ordinal % 12;
  return { key: `${year}/${String(month + 1).padStart(2, "0")}`, label: `${MONTHS[month].slice(0, 3)} ${year}` };
}

/** Counts, by year and by month, the hits that mention a project or one below it in the tree. */
export function timelineOf(hits: readonly Pick<Hit, "date" | "projects">[], project: string): Counts {
  const timeline = new Map<string, number>();
  for (const { date, projects } of hits) {
    if (date === null || ![...projects.keys()].some((name) => `${projectPath(name)}/`.startsWith(`${project}/`)))
      continue;
    for (const key of [date.slice(0, 4), date.slice(0, 7).replace("-", "/")])
      timeline.set(key, (timeline.get(key) ?? 0) + 1);
  }
  return timeline;
}
