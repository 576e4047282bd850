// Postings are published as three kinds of chunk, so that a search fetches only what it needs: the field lengths of all
// documents, ranges of terms, and the bounds (where regions and sections end) of blocks of documents.

import { dictionaryOf } from "../index/dictionary.ts";
import { joinTermRanges } from "../index/merge-postings.ts";
import { FIELD_BITS, FIELD_MASK } from "../index/regions.ts";
import type { Postings, TermPostings } from "../index/segment.ts";
import type { BoundsTable } from "../search/remote-segment.ts";
import { fromVarints, type IndexChunk, packStarts, toVarints, unpackStarts } from "./chunk.ts";

/** Packs the terms numbered from `first` up to but not including `end`, with their documents and positions. */
export function packTerms(postings: TermPostings, first: number, end: number): IndexChunk<string> {
  const { terms, termStarts, entries, entryStarts, positions, positionStarts } = postings;
  return {
    data: terms.slice(termStarts[first], termStarts[end]),
    parts: [
      packStarts(entryStarts.subarray(first, end + 1)),
      packStarts(positionStarts.subarray(first, end + 1)),
      entries.subarray(entryStarts[first], entryStarts[end]),
      positions.subarray(positionStarts[first], positionStarts[end]),
    ],
  };
}

export function unpackTerms({
  data,
  parts: [entryLengths, positionLengths, entries, positions],
}: IndexChunk<string>): TermPostings {
  const [entryStarts, positionStarts] = [entryLengths, positionLengths].map(unpackStarts);
  return { ...dictionaryOf(data), entryStarts, positionStarts, entries, positions };
}

export function packLengths({
  fieldCount,
  fieldLengths,
  regionStarts,
  fieldSectionStarts,
}: Postings): IndexChunk<number> {
  // The lengths are reordered field by field, since those of one field are alike and so compress better.
  const documents = fieldSectionStarts.length - 1;
  const byField = fieldLengths.map((_, at) => fieldLengths[(at % documents) * fieldCount + Math.floor(at / documents)]);
  return { data: fieldCount, parts: [toVarints(byField), packStarts(regionStarts), packStarts(fieldSectionStarts)] };
}

/** Returns postings that have no terms yet, and whose bounds are zeros until `fillBounds` sets them. */
export function unpackLengths({
  data: fieldCount,
  parts: [lengths, regionCounts, fieldSectionCounts],
}: IndexChunk<number>): Postings {
  const [regionStarts, fieldSectionStarts] = [regionCounts, fieldSectionCounts].map(unpackStarts);
  const documents = fieldSectionStarts.length - 1;
  const byField = fromVarints(lengths);
  const fieldLengths = new Uint32Array(byField.length);
  for (let field = 0, from = 0; field < fieldCount; field++) {
    for (let to = field; to < fieldLengths.length; to += fieldCount) fieldLengths[to] = byField[from++];
  }
  return {
    ...joinTermRanges([]),
    fieldCount,
    fieldLengths,
    regionStarts,
    regions: new Uint32Array(regionStarts[documents]),
    fieldSectionStarts,
    fieldSections: new Uint32Array(fieldSectionStarts[documents]),
    sectionsAndLevels: new Uint32Array(fieldSectionStarts[documents]),
  };
}

const startsOf = (postings: Postings, table: BoundsTable) =>
  table === "fieldSections" ? postings.fieldSectionStarts : postings.regionStarts;

/** Packs the bounds of the documents from `first` up to `end`. They ascend within a document, so differences are stored. */
export function packBounds(postings: Postings, table: BoundsTable, first: number, end: number): IndexChunk<null> {
  const [starts, ends] = [startsOf(postings, table), postings[table]];
  const steps = ends.slice(starts[first], starts[end]);
  for (let document = first; document < end; document++) {
    for (let at = starts[document] + 1; at < starts[document + 1]; at++) steps[at - starts[first]] -= ends[at - 1];
  }
  const sections = postings.sectionsAndLevels.subarray(starts[first], starts[end]);
  // Sections mostly follow each other, so their differences compress better than their numbers.
  const ofSections =
    table === "fieldSections" ? [sections.map((each, at) => toZigzag(each - (sections[at - 1] ?? 0)))] : [];
  // The low bits hold the field, which seldom changes, so they compress to almost nothing when stored separately.
  const ofSteps = [steps.map((step) => step >>> FIELD_BITS), steps.map((step) => step & FIELD_MASK)];
  return { data: null, parts: [...ofSteps, ...ofSections].map(toVarints) };
}

/** Writes a chunk from `packBounds` into `postings`. The other arguments must be those that it was packed with. */
export function fillBounds(
  postings: Postings,
  table: BoundsTable,
  first: number,
  end: number,
  { parts }: IndexChunk<null>,
): void {
  const [starts, ends] = [startsOf(postings, table), postings[table]];
  const [lengths, fields, sections] = parts.map(fromVarints);
  ends.set(
    lengths.map((length, at) => (length << FIELD_BITS) | fields[at]),
    starts[first],
  );
  for (let document = first; document < end; document++) {
    for (let at = starts[document] + 1; at < starts[document + 1]; at++) ends[at] += ends[at - 1];
  }
  if (table !== "fieldSections") return;
  for (let at = 0; at < sections.length; at++) sections[at] = (sections[at - 1] ?? 0) + fromZigzag(sections[at]);
  postings.sectionsAndLevels.set(sections, starts[first]);
}

/** Zigzag encoding gives small negative numbers short varints too. */
const toZigzag = (value: number) => (value << 1) ^ (value >> 31);
const fromZigzag = (value: number) => (value >>> 1) ^ -(value & 1);

/** One chunk that holds complete postings. It suits small ones, such as those of project names. */
export type WholePostings = IndexChunk<{ terms: string; fieldCount: number }>;

export function packPostings(postings: Postings): WholePostings {
  const documents = postings.fieldSectionStarts.length - 1;
  const terms = packTerms(postings, 0, postings.termStarts.length - 1);
  const sections = [
    packLengths(postings),
    terms,
    packBounds(postings, "regions", 0, documents),
    packBounds(postings, "fieldSections", 0, documents),
  ];
  return {
    data: { terms: terms.data, fieldCount: postings.fieldCount },
    parts: sections.flatMap(({ parts }) => parts),
  };
}

export function unpackPostings({ data: { terms, fieldCount }, parts }: WholePostings): Postings {
  const rest = [...parts];
  const postings = {
    ...unpackLengths({ data: fieldCount, parts: rest.splice(0, 3) }),
    ...unpackTerms({ data: terms, parts: rest.splice(0, 4) }),
  };
  const documents = postings.fieldSectionStarts.length - 1;
  fillBounds(postings, "regions", 0, documents, { data: null, parts: rest.splice(0, 2) });
  fillBounds(postings, "fieldSections", 0, documents, { data: null, parts: rest });
  return postings;
}

/** Returns the postings of documents in which an analyzer has found no terms. */
export function emptyPostings(documents: number, fieldCount: number): Postings {
  const parts = [documents * fieldCount, documents, documents].map((count) => new Uint8Array(count));
  return unpackLengths({ data: fieldCount, parts });
}
