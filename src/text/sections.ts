// Where a document's text stands in the pages that show it. A section is a heading with the text down to the next one.

import { firstIndex, unique } from "../util/lists.ts";

/** Inclusive ranges of line numbers, in order and without overlaps. The last may reach past the end of the file. */
export type LineRanges = readonly (readonly [first: number, last: number])[];

export function hasLine(ranges: LineRanges, line: number): boolean {
  return ranges[firstIndex(ranges.length, (at) => ranges[at][1] >= line)]?.[0] <= line;
}

export interface Section {
  /**
   * The section's index in its document. Number 0 is the section under the title, or in an included fragment the
   * section that holds the include.
   */
  readonly number: number;
  /** The heading's text, without markup and with attributes replaced. */
  readonly title: string;
  /** The heading's level in the page, where the page's title has level 0. */
  readonly level: number;
  /** The line of the heading, or 1 for a section without a heading in this file. */
  readonly line: number;
  /** The heading's id, which is null for the top of the page. */
  readonly id: string | null;
  /**
   * The number of the parent section. If the parent is in another file, this holds the titles above the section,
   * outermost first.
   */
  readonly parent: number | readonly string[];
}

/** One place at which a page shows a document. A partial that three pages include has three appearances. */
export interface Appearance {
  /** The path of the page's own file. */
  readonly page: string;
  /**
   * The page's URL relative to the base of the publisher's site. It is null for a file that no build turns into a page.
   */
  readonly address: string | null;
  /** The lines of the document that the page shows, or null for all of them. */
  readonly lines: LineRanges | null;
  /**
   * The variant is 0, or a number of its own if this page's attributes give the document other words than its first
   * appearance has.
   */
  readonly variant: number;
  /** True if the reader should show the document within the page, and not alone. */
  readonly opensInPage: boolean;
  /**
   * The sections in order. A document's first appearance has all of its sections, and a later one only those that it
   * shows.
   */
  readonly sections: readonly Section[];
}

/**
 * A document's appearances as one string, which takes a third of the memory of the objects. They are unpacked only for
 * rows that are shown.
 */
export type PackedAppearances = string;

export function packAppearances(appearances: readonly Appearance[], path: string): PackedAppearances {
  return JSON.stringify(appearances.map((appearance) => asTuple(appearance, path)));
}

/** The page is written as 0 if it is the document itself. */
function asTuple({ page, address, lines, variant, opensInPage, sections }: Appearance, path: string) {
  const packed = sections.map(
    ({ number, title, level, line, id, parent }) => [number, title, level, line, id, parent] as const,
  );
  return [page === path ? 0 : page, address, lines, variant, Number(opensInPage), packed] as const;
}

export function unpackAppearances(packed: PackedAppearances | undefined, path: string): Appearance[] {
  const appearances: ReturnType<typeof asTuple>[] = packed ? JSON.parse(packed) : [];
  return appearances.map(([page, address, lines, variant, opensInPage, sections]) => ({
    page: page || path,
    address,
    lines,
    variant,
    opensInPage: opensInPage === 1,
    sections: sections.map(([number, title, level, line, id, parent]) => ({ number, title, level, line, id, parent })),
  }));
}

export function sectionNumbered({ sections }: Appearance, number: number): Section | undefined {
  const found = sections[firstIndex(sections.length, (at) => sections[at].number >= number)];
  return found?.number === number ? found : undefined;
}

export function sectionAtLine({ sections }: Appearance, line: number): Section | undefined {
  return sections[Math.max(0, firstIndex(sections.length, (at) => sections[at].line > line) - 1)];
}

/** Returns the titles above a section, outermost first. */
export function trailOf(appearance: Appearance, { parent }: Section): string[] {
  if (typeof parent !== "number") return [...parent];
  const above = sectionNumbered(appearance, parent);
  return above ? [...trailOf(appearance, above), above.title] : [];
}

export function showsLine({ lines }: Appearance, line: number): boolean {
  return lines === null || hasLine(lines, line);
}

/** Returns the first appearance that shows a line, or the very first if none does. */
export function appearanceShowing(appearances: readonly Appearance[], line: number): Appearance | undefined {
  return appearances.find((each) => showsLine(each, line)) ?? appearances[0];
}

/** Returns a section's URL relative to the base of the publisher's site. */
export function addressOfSection({ address }: Appearance, section: Section | undefined): string | null {
  return address === null || !section?.id ? address : `${address}#${encodeURIComponent(section.id)}`;
}

/** Returns the titles of the sections below a document's title, without repeats. */
export function headingsOf([first]: readonly Appearance[]): string[] {
  return unique(first?.sections.flatMap(({ number, title }) => (number > 0 ? title : [])) ?? []);
}
