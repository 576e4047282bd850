// Defines what the engine needs from its host, which is a library, a built site or the command.

import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import type { Postings, Segment } from "../../index/segment.ts";
import type { IndexedDocument } from "../../text/document.ts";
import type { DocumentLinks } from "../../text/links.ts";
import type { Awaitable } from "../../util/async.ts";
import type { RemoteSegment } from "../remote-segment.ts";
import type { SynonymGroups } from "../request.ts";
import type { SliceHost } from "./slice-host.ts";

/** Gives access to a `SliceHost` in this worker or in a pool worker. A call rejects if that worker has died. */
export interface SliceHandle {
  call<Result>(use: (host: Awaitable<SliceHost>) => Result | Promise<Result>): Promise<Result>;
  /**
   * Marks an argument of a call so that its buffers are moved and not copied. Only a host in another worker has this
   * method.
   */
  transfer?<Value>(value: Value, buffers: ArrayBuffer[]): Value;
}

export interface EnginePorts {
  /** Returns a document as it was indexed. This must work even for one that is marked deleted. */
  open(segmentId: string, document: number): Promise<IndexedDocument>;
  /**
   * Opens only a part of a document that holds a section, which is cheaper where the text has to be fetched. The rest of
   * its text and its other sections may be missing. Resolves to null if the whole document should be opened.
   */
  openSection?(segmentId: string, document: number, section: number): Promise<IndexedDocument | null>;
  /** Returns the section titles of each document of a segment. */
  readHeadings(segmentId: string): Promise<readonly (readonly string[])[]>;
  /** Returns the source text of each document of a segment. That of a deleted document may be empty. */
  readTexts(segmentId: string): Promise<string[]>;
  /**
   * Returns postings that the segment was added without, from a cache or built from its sources with `buildPostings`.
   */
  loadPostings(segmentId: string, analyzer: AnalyzerSpec): Promise<Postings>;
  /**
   * Returns the configured synonyms. It is called for each query in the smart mode, and must return the same array for as
   * long as they are unchanged, since the engine builds its table once for each array.
   */
  synonyms?(): SynonymGroups | undefined | Promise<SynonymGroups>;
  /**
   * Returns the slice hosts of the pool's workers. It is called only for a large library. Omit it if there is no pool.
   */
  poolSlices?(): readonly SliceHandle[];
  /** When the postings exceed this size, the segments move to the pool. */
  readonly spreadAboveBytes?: number;
  /** The only segment of a built site. It stays in this worker, so `poolSlices` must be omitted. */
  readonly remote?: RemoteSegment;
}

/** A change to the set of segments. The engine may transfer the buffers of added segments, so store those first. */
export interface SegmentChange {
  readonly add?: readonly Segment[];
  readonly remove?: readonly string[];
  /** The complete list of deleted documents of each changed segment. A path must be live in at most one segment. */
  readonly deleted?: ReadonlyMap<string, readonly number[]>;
  /**
   * The links of each document, by segment id. They depend on other documents, so the immutable segments cannot hold
   * them.
   */
  readonly links?: ReadonlyMap<string, readonly DocumentLinks[]>;
}
