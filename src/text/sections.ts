// Where a document's text stands in the pages that show it. A section is a heading with the text down to the next one.

import { firstIndex, unique } from "../util/lists.ts";

/** In order and apart. The last may reach past the end of the file. */
export type LineRanges = readonly (readonly [first: number, last: number])[];

export function hasLine(ranges: LineRanges, line: number): boolean {
  return ranges[firstIndex(ranges.length, (at) => ranges[at][1] >= line)]?.[0] <= line;
}

export interface Section {
  /** Its place in its document. Number 0 is the title's, or in a fragment that of the heading above the include. */
  readonly number: number;
  /** As read. */
  readonly title: string;
  /** In the page, where the title has 0. */
  readonly level: number;
  /** Of its heading, or 1. */
  readonly line: number;
  /** Null at the top of the page. */
  readonly id: string | null;
  /** The number of the section that holds it. Where that is not of this document: the titles above it, outermost first. */
  readonly parent: number | readonly string[];
}

/** One place at which a page shows a document. */
export interface Appearance {
  /** The path of the page's own file. */
  readonly page: string;
  /** On the publisher's site, from its base. Null for a file that no build turns into a page. */
  readonly address: string | null;
  /** Those that the page shows. Null for all. */
  readonly lines: LineRanges | null;
  /** 0, or a number of its own where the page gives the document other words than its first appearance has. */
  readonly variant: number;
  /** Whether the document is best read within the page, and not alone. */
  readonly opensInPage: boolean;
  /** In order. The first appearance of a document has all of its sections, and a later one those that it shows. */
  readonly sections: readonly Section[];
}

/** Appearances as one string, which takes a third of the memory of their objects. Only rows on show need them all. */
export type PackedAppearances = string;

type PackedSection = [
  Section["number"],
  Section["title"],
  Section["level"],
  Section["line"],
  Section["id"],
  Section["parent"],
];
type PackedAppearance = [
  page: string | 0,
  Appearance["address"],
  Appearance["lines"],
  variant: number,
  opensInPage: number,
  PackedSection[],
];

export function packAppearances(appearances: readonly Appearance[], path: string): PackedAppearances {
  return JSON.stringify(
    appearances.map(
      ({ page, address, lines, variant, opensInPage, sections }): PackedAppearance => [
        page === path ? 0 : page,
        address,
        lines,
        variant,
        Number(opensInPage),
        sections.map(({ number, title, level, line, id, parent }) => [number, title, level, line, id, parent]),
      ],
    ),
  );
}

export function unpackAppearances(packed: PackedAppearances | undefined, path: string): Appearance[] {
  const appearances: PackedAppearance[] = packed ? JSON.parse(packed) : [];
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

/** The titles above a section, outermost first. */
export function trailOf(appearance: Appearance, { parent }: Section): string[] {
  if (typeof parent !== "number") return [...parent];
  const above = sectionNumbered(appearance, parent);
  return above ? [...trailOf(appearance, above), above.title] : [];
}

export function showsLine({ lines }: Appearance, line: number): boolean {
  return lines === null || hasLine(lines, line);
}

/** The first that shows a line, or else the first. */
export function appearanceShowing(appearances: readonly Appearance[], line: number): Appearance | undefined {
  return appearances.find((each) => showsLine(each, line)) ?? appearances[0];
}

/** Where a section is on the publisher's site, from its base. */
export function addressOfSection({ address }: Appearance, section: Section | undefined): string | null {
  return address === null || !section?.id ? address : `${address}#${encodeURIComponent(section.id)}`;
}

/** The titles of a document's own sections below its title, each once. */
export function headingsOf([first]: readonly Appearance[]): string[] {
  return unique(first?.sections.flatMap(({ number, title }) => (number > 0 ? title : [])) ?? []);
}
