import type { Language } from "../analysis/languages/language-data.ts";
import type { Metadata } from "../text/document.ts";
import { batchesOf } from "../util/lists.ts";

/** Stored segments of any other version are rebuilt from their sources. Raise it when terms or layout change. */
export const INDEX_VERSION = 9;

/** A segment takes no more documents once it reaches either of these limits. */
export const SEGMENT_MAX_DOCUMENTS = 4096;
export const SEGMENT_TARGET_BYTES = 4_000_000;

/** Divides documents, in order, into the groups that each become one segment. */
export function segmentBatches<Document extends { readonly size: number }>(documents: Iterable<Document>) {
  return [...batchesOf(documents, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)];
}

export interface DocumentRecord extends Metadata {
  readonly path: string;
  /** The parsed structure of the file, kept so that snippets need not parse it again. */
  readonly structure?: string;
  /** The language of the prose. It is absent if that is English or unknown. */
  readonly language?: Language;
  /** The hash of the file's bytes and the JSON of its inputs at indexing. The document is stale once either differs. */
  readonly hash: number;
  readonly inputs: string;
}

export interface Dictionary {
  /** Every term in code unit order, each followed by a line feed. */
  readonly terms: string;
  /** The offset of each term in `terms`, followed by the length of `terms`. */
  readonly termStarts: Uint32Array;
}

/** Terms with the places where they occur. `postings-builder.ts` describes the encoding. */
export interface TermPostings extends Dictionary {
  /** The offsets of each term's data in `entries` and in `positions`, followed by the length of that array. */
  readonly entryStarts: Uint32Array;
  readonly positionStarts: Uint32Array;
  readonly entries: Uint8Array;
  readonly positions: Uint8Array;
}

/** One analyzer's inverted index of a segment's documents. */
export interface Postings extends TermPostings {
  readonly fieldCount: number;
  /**
   * The number of terms at `document * fieldCount + field`. It counts terms, so a long identifier weighs as much as its
   * parts.
   */
  readonly fieldLengths: Uint32Array;
  /** The index in `regions` of each document's first region, followed by the number of regions. */
  readonly regionStarts: Uint32Array;
  /** Holds, for each region, the position after its last word times 16, plus its field number. */
  readonly regions: Uint32Array;
  /** A field section is all regions of one field in one section. These two tables are laid out like the two above. */
  readonly fieldSectionStarts: Uint32Array;
  readonly fieldSections: Uint32Array;
  /**
   * Holds, for each field section, its section's number shifted by `LEVEL_BITS`, plus the level of that section's
   * heading.
   */
  readonly sectionsAndLevels: Uint32Array;
}

/**
 * An immutable index of some documents. It is plain data, so it can be posted to a worker. A document's number is its
 * index in `documents`.
 */
export interface Segment {
  readonly id: string;
  readonly documents: readonly DocumentRecord[];
  /** The postings of each analyzer that has been used, by `Analyzer.key`. */
  readonly postings: Readonly<Record<string, Postings>>;
}
