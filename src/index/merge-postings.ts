import { joinBytes } from "../util/bytes.ts";
import { append, sum } from "../util/lists.ts";
import { asBytes, MAX_VARINT_BYTES, VarintReader, VarintWriter } from "./buffers.ts";
import { dictionaryOf, termCount, termText } from "./dictionary.ts";
import { FIELD_BITS } from "./regions.ts";
import type { Postings, TermPostings } from "./segment.ts";

/** Merges one analyzer's postings of several segments. Documents are renumbered in the order of the segments. */
export function mergePostings(segments: readonly Postings[]): Postings {
  const joined = (table: "fieldLengths" | "regions" | "fieldSections" | "sectionsAndLevels") =>
    new Uint32Array(joinBytes(segments.map((segment) => asBytes(segment[table]))).buffer);
  return {
    ...mergeTerms(segments),
    fieldCount: segments[0].fieldCount,
    fieldLengths: joined("fieldLengths"),
    regionStarts: joinStarts(segments.map(({ regionStarts }) => regionStarts)),
    regions: joined("regions"),
    fieldSectionStarts: joinStarts(segments.map(({ fieldSectionStarts }) => fieldSectionStarts)),
    fieldSections: joined("fieldSections"),
    sectionsAndLevels: joined("sectionsAndLevels"),
  };
}

/** Concatenates consecutive ranges of one dictionary, with their postings. Ranges between them may be missing. */
export function joinTermRanges(ranges: readonly TermPostings[]): TermPostings {
  return {
    terms: ranges.map(({ terms }) => terms).join(""),
    termStarts: joinStarts(ranges.map(({ termStarts }) => termStarts)),
    entryStarts: joinStarts(ranges.map(({ entryStarts }) => entryStarts)),
    positionStarts: joinStarts(ranges.map(({ positionStarts }) => positionStarts)),
    entries: joinBytes(ranges.map(({ entries }) => entries)),
    positions: joinBytes(ranges.map(({ positions }) => positions)),
  };
}

/**
 * Concatenates tables of start offsets. Each table starts with 0, and ends with the length of the data that it points
 * into.
 */
function joinStarts(lists: readonly Uint32Array[]): Uint32Array {
  const joined = new Uint32Array(sum(lists.map(({ length }) => length - 1)) + 1);
  let end = 0;
  for (const starts of lists) {
    const base = joined[end];
    for (let at = 1; at < starts.length; at++) joined[++end] = base + starts[at];
  }
  return joined;
}

function mergeTerms(segments: readonly Postings[]): TermPostings {
  const holders = new Map<string, { segment: Postings; term: number; firstKey: number }[]>();
  let documents = 0;
  for (const segment of segments) {
    for (let term = 0; term < termCount(segment); term++)
      append(holders, termText(segment, term), { segment, term, firstKey: documents << FIELD_BITS });
    documents += segment.fieldSectionStarts.length - 1;
  }
  const texts = [...holders.keys()].sort();
  const entries = new VarintWriter(
    sum(segments.map((each) => each.entries.length + termCount(each) * MAX_VARINT_BYTES)),
  );
  const positions = new Uint8Array(sum(segments.map((each) => each.positions.length)));
  const entryStarts = new Uint32Array(texts.length + 1);
  const positionStarts = new Uint32Array(texts.length + 1);
  let positionsEnd = 0;
  for (const [number, text] of texts.entries()) {
    let lastKey = 0;
    for (const { segment, term, firstKey } of holders.get(text) ?? []) {
      const reader = new VarintReader(segment.entries, segment.entryStarts[term]);
      for (let key = firstKey; reader.offset < segment.entryStarts[term + 1]; lastKey = key) {
        key += reader.read();
        entries.write(key - lastKey);
        // The frequency and the byte length of the positions are copied unchanged.
        entries.write(reader.read());
        entries.write(reader.read());
      }
      const own = segment.positions.subarray(segment.positionStarts[term], segment.positionStarts[term + 1]);
      positions.set(own, positionsEnd);
      positionsEnd += own.length;
    }
    entryStarts[number + 1] = entries.length;
    positionStarts[number + 1] = positionsEnd;
  }
  const dictionary = dictionaryOf(texts.map((text) => `${text}\n`).join(""));
  return { ...dictionary, entryStarts, positionStarts, entries: entries.finish(), positions };
}
