// Serializes a segment for storage or for another worker, and lists its buffers so that they can be transferred or
// measured.

import { type Bytes, contentHash, encodeTexts } from "../util/bytes.ts";
import { sum, unique } from "../util/lists.ts";
import { asBytes } from "./buffers.ts";
import { INDEX_VERSION, type Postings, type Segment } from "./segment.ts";

const NUMBER_TABLES = [
  "termStarts",
  "entryStarts",
  "positionStarts",
  "fieldLengths",
  "regionStarts",
  "regions",
  "fieldSectionStarts",
  "fieldSections",
  "sectionsAndLevels",
] as const;
const BYTE_TABLES = ["entries", "positions"] as const;
const TABLES = [...NUMBER_TABLES, ...BYTE_TABLES];

/** A segment as two byte arrays, which are quicker to post, store and read back than its many objects. */
export interface SerializedSegment {
  readonly version: number;
  /** The checksum detects damage, but not forgery. */
  readonly checksum: string;
  /** The segment's `Header`, as UTF-8 JSON. */
  readonly json: Bytes;
  /** The typed arrays of all postings, each aligned to four bytes. */
  readonly tables: Bytes;
}

interface Header extends Omit<Segment, "postings"> {
  readonly postings: readonly (Pick<Postings, "terms" | "fieldCount"> & {
    readonly key: string;
    readonly lengths: readonly number[];
  })[];
}

const aligned = (bytes: number) => Math.ceil(bytes / 4) * 4;
const checksumOf = (json: Bytes, tables: Bytes) => `${contentHash(json)} ${contentHash(tables)}`;

export function serialize({ id, documents, postings }: Segment): SerializedSegment {
  const header: Header = {
    id,
    documents,
    postings: Object.entries(postings).map(([key, each]) => ({
      key,
      terms: each.terms,
      fieldCount: each.fieldCount,
      lengths: TABLES.map((table) => each[table].length),
    })),
  };
  const arrays = Object.values(postings).flatMap((each) => TABLES.map((table) => each[table]));
  const tables = new Uint8Array(sum(arrays.map(({ byteLength }) => aligned(byteLength))));
  let end = 0;
  for (const array of arrays) {
    tables.set(asBytes(array), end);
    end += aligned(array.byteLength);
  }
  const json = encodeTexts([JSON.stringify(header)]);
  return { version: INDEX_VERSION, checksum: checksumOf(json, tables), json, tables };
}

/** Returns false if the segment is damaged or has another `INDEX_VERSION`. */
export function isSound({ version, checksum, json, tables }: SerializedSegment): boolean {
  return version === INDEX_VERSION && checksum === checksumOf(json, tables);
}

/** Restores a segment without copying: its postings are views of `tables`, which must be aligned to four bytes. */
export function deserialize({ json, tables }: SerializedSegment): Segment {
  const { postings, ...header }: Header = JSON.parse(new TextDecoder().decode(json));
  let end = tables.byteOffset;
  const opened = postings.map(({ key, terms, fieldCount, lengths }) => {
    const arrays = TABLES.map((table, at) => {
      const array = new (at < NUMBER_TABLES.length ? Uint32Array : Uint8Array)(tables.buffer, end, lengths[at]);
      end += aligned(array.byteLength);
      return [table, array];
    });
    return [key, { terms, fieldCount, ...Object.fromEntries(arrays) }];
  });
  return { ...header, postings: Object.fromEntries(opened) };
}

export function postingsBuffers(postings: Postings): ArrayBuffer[] {
  return unique(TABLES.map((table) => postings[table].buffer as ArrayBuffer));
}

export function segmentBuffers(segment: Segment): ArrayBuffer[] {
  return unique(Object.values(segment.postings).flatMap(postingsBuffers));
}

export function segmentBytes(segment: Segment): number {
  return sum(segmentBuffers(segment).map(({ byteLength }) => byteLength));
}
