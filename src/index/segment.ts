import type { Language } from "../analysis/languages/language-data.ts";
import type { Metadata } from "../text/document.ts";
import { batchesOf } from "../util/lists.ts";

/** Stored segments of any other version are rebuilt from their sources. Raise it when terms or layout change. */
export const INDEX_VERSION = 9;

/** A segment is closed when it reaches either of these. */
export const SEGMENT_MAX_DOCUMENTS = 4096;
export const SEGMENT_TARGET_BYTES = 4_000_000;

/** Divides documents, in order, into the groups that each become one segment. */
export function segmentBatches<Document extends { readonly size: number }>(documents: Iterable<Document>) {
  return [...batchesOf(documents, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)];
}

export interface DocumentRecord extends Metadata {
  readonly path: string;
  /** That of its scan, for its snippets. */
  readonly structure?: string;
  /** Of its prose, unless that is English or unknown. */
  readonly language?: Language;
  /** What it was indexed from: the hash of its bytes, and the JSON of its inputs. It is stale once either differs. */
  readonly hash: number;
  readonly inputs: string;
}

export interface Dictionary {
  /** Every term in code unit order, each followed by a line feed. */
  readonly terms: string;
  /** By term, with one more at the end: where it starts in `terms`. */
  readonly termStarts: Uint32Array;
}

/** Terms with the places where they occur. `postings-builder.ts` describes the encoding. */
export interface TermPostings extends Dictionary {
  /** By term, with one more at the end: where it starts in `entries` and in `positions`. */
  readonly entryStarts: Uint32Array;
  readonly positionStarts: Uint32Array;
  readonly entries: Uint8Array;
  readonly positions: Uint8Array;
}

/** One analyzer's inverted index of a segment's documents. */
export interface Postings extends TermPostings {
  readonly fieldCount: number;
  /** By document and field: the number of terms, so that a long identifier weighs as much as its parts. */
  readonly fieldLengths: Uint32Array;
  /** By document, with one more at the end: where its regions start in `regions`. */
  readonly regionStarts: Uint32Array;
  /** By region: the position after its last word, times 16, plus its field. One unused position follows each. */
  readonly regions: Uint32Array;
  /** A run is all the regions of one field in one section. These two are laid out as those of regions are. */
  readonly fieldSectionStarts: Uint32Array;
  readonly fieldSections: Uint32Array;
  /** By run: the number of its section, shifted by `LEVEL_BITS`, plus the level of that section's heading. */
  readonly sectionsAndLevels: Uint32Array;
}

/** Immutable, and plain data: it can be posted to a worker or stored as it is. A document's number is its place. */
export interface Segment {
  readonly id: string;
  readonly documents: readonly DocumentRecord[];
  /** By analyzer key. */
  readonly postings: Readonly<Record<string, Postings>>;
}
