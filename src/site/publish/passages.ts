// Cuts a large document into passages of whole sections, so that a result's snippet costs a few kilobytes and not the whole
// file. Each passage has all that the scanner needs to read its sections exactly as it would in the whole document.

import { usesKhronosMacros } from "../../asciidoc/custom-macros.ts";
import { type DocumentInputs, HEADER_OFFSET, type SourceDocument } from "../../asciidoc/document.ts";
import { SHORTEST_TEXT } from "../../asciidoc/scan.ts";
import { packStructure, unpackStructure } from "../../asciidoc/structure/packed.ts";
import type { TextStructure } from "../../asciidoc/structure/parts.ts";
import { type Appearance, packAppearances, type Section, sectionNumbered } from "../../text/sections.ts";
import { LineIndex } from "../../util/line-index.ts";
import type { DocumentPassage } from "../format.ts";

/** The first headings decide a document's title, so the first passage has their text, and every passage their places. */
const TITLE_HEADINGS = 2;

/** Returns passages of about `length` characters, each with its first section. A document that needs only one gets none. */
export function splitIntoPassages(
  { path, text, inputs, includedTexts, structure: packed }: SourceDocument,
  appearances: readonly Appearance[],
  length: number,
): { firstSection: number; passage: DocumentPassage }[] {
  const structure = packed ? unpackStructure(packed, inputs.skipped ?? [], new Set()) : null;
  const cuts = structure ? findCuts(structure, length) : [];
  if (!structure || cuts.length < 2) return [];
  const lines = new LineIndex(text);
  // The scanner looks anywhere in a file for signs of the Khronos macros, so a passage must have one too.
  const ending = usesKhronosMacros(text) ? "\n// Khronos" : "";
  return cuts.map(({ section, start }, at) => {
    const { section: endSection, start: end } = cuts.at(at + 1) ?? { section: Infinity, start: text.length };
    const isWithin = (range: { start: number }) => start <= range.start && range.start < end;
    const parts = structure.parts.filter(isWithin);
    const headings = structure.headings.filter((heading, index) => index < TITLE_HEADINGS || isWithin(heading));
    const passage = {
      start,
      line: lines.lineOf(start),
      text: text.slice(start, end) + ending,
      inputs: inputsWithin(inputs, start, end),
      // The indexes of the included texts must stay as they are. One without an offset may be used by any variant.
      includedTexts: includedTexts?.map((each, index) =>
        isWithin({ start: inputs.included?.[index].offset ?? start }) ? each : "",
      ),
      structure: packStructure({ ...structure, parts, headings }),
      appearances: packAppearances(
        appearances.map((each) => withSections(each, section, endSection)),
        path,
      ),
    };
    return { firstSection: section, passage };
  });
}

/** Leaves out the inputs that only other passages need, which would otherwise be repeated in each of them. */
function inputsWithin(inputs: DocumentInputs, start: number, end: number): DocumentInputs {
  const isWithin = ([offset]: readonly [number, ...unknown[]]) =>
    offset === HEADER_OFFSET || (start <= offset && offset < end);
  const { attributes = [] } = inputs;
  const lastBefore = new Map(attributes.filter(([offset]) => offset < start).map((change) => [change[1], change]));
  return {
    ...inputs,
    attributes: attributes.filter((change) => isWithin(change) || lastBefore.get(change[1]) === change),
    skipped: inputs.skipped?.filter(([from, to]) => from < end && to >= start),
    xrefTexts: inputs.xrefTexts?.filter(isWithin),
    included: inputs.included?.map(({ offset }) => ({ offset, pieces: [] })),
    otherVariants: inputs.otherVariants?.map((variations) => variations.filter(isWithin)),
  };
}

/** A section with little text is read together with the next one, so no cut follows such a section. */
function findCuts({ headings, parts }: TextStructure, length: number): { section: number; start: number }[] {
  const cuts = [{ section: 0, start: 0 }];
  let part = 0;
  for (const [index, { section, lineStart }] of headings.entries()) {
    let textBefore = 0;
    for (; parts[part]?.start < lineStart; part++)
      if (parts[part].field === "body" || parts[part].field === "code")
        textBefore += parts[part].end - parts[part].start;
    const isFull = lineStart - cuts[cuts.length - 1].start >= length;
    if (isFull && index >= TITLE_HEADINGS && section > 1 && textBefore >= SHORTEST_TEXT)
      cuts.push({ section, start: lineStart });
  }
  return cuts;
}

/** Keeps the sections in a range of numbers, and those above them, which their trails need. */
function withSections(appearance: Appearance, first: number, end: number): Appearance {
  const kept = new Set<Section>();
  for (const section of appearance.sections.filter(({ number }) => first <= number && number < end)) {
    for (let each: Section | undefined = section; each && !kept.has(each); ) {
      kept.add(each);
      each = typeof each.parent === "number" ? sectionNumbered(appearance, each.parent) : undefined;
    }
  }
  return { ...appearance, sections: appearance.sections.filter((section) => kept.has(section)) };
}
