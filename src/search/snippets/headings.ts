import type { Region } from "../../analysis/analyzer.ts";
import { firstIndex } from "../../util/lists.ts";

export const sourceStart = ({ map, start }: Region): number => map?.sourceStart(start) ?? 0;
export const textOf = ({ text, start, end }: Region): string => text.slice(start, end);

const UNDERLINES = "=-~^+";

/** A document's headings. Section 1 starts at the first of them. */
export class Headings {
  readonly regions: readonly Region[];

  constructor(
    all: readonly Region[],
    private readonly source: string,
  ) {
    this.regions = all.filter(({ field }) => field === "heading");
  }

  sectionAt(offset: number): number {
    return firstIndex(this.regions.length, (index) => sourceStart(this.regions[index]) > offset);
  }

  /** The headings of a section and of those that hold it, outermost first. */
  pathTo(section: number): Region[] {
    const path: Region[] = [];
    for (let index = section - 1, below = Number.POSITIVE_INFINITY; index >= 0 && below > 1; index--) {
      const level = this.levelOf(this.regions[index]);
      if (level >= below) continue;
      below = level;
      path.unshift(this.regions[index]);
    }
    return path;
  }

  /** The number of marks before it, or the place of its underline's sign. */
  private levelOf(heading: Region): number {
    const { source } = this;
    const start = source.lastIndexOf("\n", sourceStart(heading)) + 1;
    const marks = /^[=#]+(?=\s)/.exec(source.slice(start, start + 8))?.[0].length;
    return marks ?? UNDERLINES.indexOf(source[source.indexOf("\n", start) + 1]) + 1;
  }
}
