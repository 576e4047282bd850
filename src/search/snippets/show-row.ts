// What the list shows of a row: where it stands, its marked heading and its snippet.

import type { Region } from "../../analysis/analyzer.ts";
import type { Appearance } from "../../text/sections.ts";
import { addressOfSection, sectionAtLine, sectionNumbered, showsLine, trailOf } from "../../text/sections.ts";
import type { BestSection, MarkedText, RankedRow, Row, RowPlace } from "../answer.ts";
import { isInHiddenField } from "./highlights.ts";
import { type MarkedSource, textOf } from "./markable-document.ts";
import { pageOfLines } from "./match-lines.ts";
import { withProjectsAsRead } from "./projects-as-read.ts";
import { bestWindow, cutSnippet, markedText } from "./windows.ts";
import type { Mark } from "./word-map.ts";

const SHORTEST_OPENING = 40;
const NAMES = ["title", "path", "heading"];

/** Stands in for a file whose place in the pages has not been worked out yet. */
const NO_APPEARANCE: Appearance = {
  page: "",
  address: null,
  lines: null,
  variant: 0,
  opensInPage: false,
  sections: [],
};

/**
 * Builds a row for display. `marked` has the marks of the row's section or, if that is not known, of its whole
 * document.
 */
export function showRow({ section: _, ...row }: RankedRow, marked: MarkedSource, isText: boolean): Row {
  const { document, appearances } = marked;
  const { path, title } = row.hit;
  const marks = isText ? [] : withProjectsAsRead(marked.marks, document);
  const window = bestWindow(marks.filter(({ region }) => !NAMES.includes(region.field)));
  const number = isText ? 0 : (marked.section ?? sectionAround(window[0], marked));
  const best = window.length > 0 ? { ...window[0], end: window[window.length - 1].end } : null;
  const core = best ?? (isText ? null : opening(document.readRegions(), number));
  const offset = core?.region.map?.sourceStart(core.start) ?? 0;
  const line = document.lines.lineOf(offset);
  const named = marks.find(({ region }) => region.field === "heading" || region.field === "title");

  const match = window.at(0) ?? named ?? core;
  const matchLine = match ? document.lineOf(match) : 1;
  const showing = appearances.filter((each) => showsLine(each, matchLine) && sectionNumbered(each, number));
  const variant = variantWithAll(marks);
  const appearance =
    showing.find((each) => each.variant === variant) ?? showing.at(0) ?? appearances.at(0) ?? NO_APPEARANCE;
  const placeIn = (each: Appearance): RowPlace => {
    const section = sectionNumbered(each, number);
    const trail = section ? trailOf(each, section) : [];
    return {
      page: each.page || path,
      id: section?.id ?? null,
      trail,
      address: addressOfSection(each, section),
      opensInPage: each.opensInPage,
    };
  };
  const section = sectionNumbered(appearance, number);
  const others = new Map(showing.flatMap((each) => (each.page === appearance.page ? [] : [[each.page, each]])));
  const heading = document
    .readRegions()
    .find((region) => region.field === "heading" && region.section === number && number > 0);
  const shownTitle = isText ? title : (section?.title ?? (heading ? textOf(heading) : title));
  const hasMark = (field: string) => marked.marks.some(({ region }) => region.field === field);
  return {
    ...row,
    ...placeIn(appearance),
    path,
    line: section?.line ?? 1,
    title: markedName(shownTitle, marks),
    markedPath: markedName(path, marks),
    otherPages: Array.from(others.values(), placeIn),
    fields: marks.length === 0 ? row.hit.fields : row.hit.fields.filter(hasMark),
    snippet: core && { ...cutSnippet(core, marks), offset, line },
    opensAt: isText ? (marked.marks.at(0)?.start ?? null) : openingOffset(shownTitle, marks),
    lines: isText ? pageOfLines(marked, 0) : null,
  };
}

/**
 * Returns the variant of the document that has all matched words. That is 0, unless a word occurs only as some pages
 * show the document.
 */
function variantWithAll(marks: readonly Mark[]): number {
  const inFirst = new Set(marks.flatMap(({ region, clause }) => (region.variant ? [] : clause)));
  return marks.find(({ clause }) => !inFirst.has(clause))?.region.variant ?? 0;
}

/**
 * Returns the section of a hit that answers best. For an analyzer without sections, that is the section of the first
 * match.
 */
export function bestSectionOf(marked: MarkedSource): BestSection | null {
  const first = marked.marks.find(({ region }) => region.field === "content" || region.field === "project");
  const number = marked.section ?? sectionAround(first, marked);
  const section = number > 0 && marked.appearances[0] && sectionNumbered(marked.appearances[0], number);
  return section ? { title: section.title, line: section.line } : null;
}

function sectionAround(mark: Mark | undefined, { document, appearances: [first] }: MarkedSource): number {
  return (mark && first && sectionAtLine(first, document.lineOf(mark))?.number) ?? 0;
}

/** Returns the source offset of the match that a row opens at: in its heading, or else the best one in its text. */
function openingOffset(title: string, marks: readonly Mark[]): number | null {
  const inFile = marks.filter(({ region }) => region.map && region.field !== "path");
  const inText = inFile.filter(({ region }) => !NAMES.includes(region.field));
  const mark =
    firstMarkIn(title, inFile) ??
    bestWindow(inText.filter(({ region }) => !isInHiddenField(region))).at(0) ??
    inFile.find(({ region }) => NAMES.includes(region.field)) ??
    bestWindow(inText).at(0);
  return mark?.region.map?.sourceStart(mark.start) ?? null;
}

/** Finds the first mark in the heading, title or path that reads as `name`. */
function firstMarkIn(name: string, marks: readonly Mark[]): Mark | undefined {
  return marks.find(({ region }) => NAMES.includes(region.field) && textOf(region).replace(/[ \t\n]+/g, " ") === name);
}

function markedName(name: string, marks: readonly Mark[]): MarkedText {
  const region = firstMarkIn(name, marks)?.region;
  if (!region) return { text: name, marks: [] };
  const own = marks.filter((mark) => mark.region === region);
  return markedText(region.text, region, own);
}

export function isOpeningText({ field }: Pick<Region, "field">): boolean {
  return field === "body" || field === "code";
}

/**
 * Returns an empty mark at a section's description or first real sentence. A section without text uses that of its
 * first subsection.
 */
function opening(regions: readonly Region[], section: number): Mark | null {
  const [heading, ...later] = regions.filter((region) => region.field === "heading" && region.section >= section);
  const next = heading?.section === section && later.find(({ level = 0 }) => level <= (heading.level ?? 0));
  const texts = regions.filter(
    (region) => isOpeningText(region) && region.section >= section && (!next || region.section < next.section),
  );
  const first = texts.reduce((least, region) => Math.min(least, region.section), Number.POSITIVE_INFINITY);
  const own = texts.filter((region) => region.section === first);
  const region =
    regions.find((each) => each.section === section && (each.field === "description" || each.role === "summary")) ??
    own.find(({ field, start, end }) => field === "body" && end - start >= SHORTEST_OPENING) ??
    own.at(0);
  return region ? { region, start: region.start, end: region.start, clause: 0, weight: 0 } : null;
}
