// What the engine needs from the library that holds it.

import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import type { Postings, Segment } from "../../index/segment.ts";
import type { IndexedDocument } from "../../text/document.ts";
import type { DocumentLinks } from "../../text/links.ts";
import type { Awaitable } from "../../util/async.ts";
import type { RemoteSegment } from "../remote-segment.ts";
import type { SynonymGroups } from "../request.ts";
import type { SliceHost } from "./slice-host.ts";

/** Leads to a `SliceHost` in this worker or in one of the pool. A call rejects when that worker has died. */
export interface SliceHandle {
  call<Result>(use: (host: Awaitable<SliceHost>) => Result | Promise<Result>): Promise<Result>;
  /** For a host in another worker: marks an argument of a call, so that its buffers move there without a copy. */
  transfer?<Value>(value: Value, buffers: ArrayBuffer[]): Value;
}

export interface EnginePorts {
  /** A document as it was indexed, even one that is marked deleted. */
  open(segmentId: string, document: number): Promise<IndexedDocument>;
  /** By document: the titles of its sections. */
  readHeadings(segmentId: string): Promise<readonly (readonly string[])[]>;
  /** By document: the decoded files of a segment. One that is marked deleted may be empty. */
  readTexts(segmentId: string): Promise<string[]>;
  /** Postings that the segment came without: from a cache, or built from its sources with `buildPostings`. */
  loadPostings(segmentId: string, analyzer: AnalyzerSpec): Promise<Postings>;
  /**
   * Returns the project's synonyms. It is called for each query in the smart mode, and must return the same array for as
   * long as they are unchanged, since the engine builds its table once for each array.
   */
  synonyms?(): SynonymGroups | undefined | Promise<SynonymGroups>;
  /** The slice hosts of the pool's workers. Asked for only when the library is large. Omit it where there is no pool. */
  poolSlices?(): readonly SliceHandle[];
  /** The size of the postings above which they move to the pool. */
  readonly spreadAboveBytes?: number;
  /** For a published site: its only segment. That one stays in this worker, so `poolSlices` must be omitted. */
  readonly remote?: RemoteSegment;
}

/** Applied as one step. The engine takes the buffers of added segments: store them first. */
export interface SegmentChange {
  readonly add?: readonly Segment[];
  readonly remove?: readonly string[];
  /** By segment: all of its deleted documents. A path is live in at most one segment. */
  readonly deleted?: ReadonlyMap<string, readonly number[]>;
  /** By segment: the links of each of its documents. They change with other documents, so no segment holds them. */
  readonly links?: ReadonlyMap<string, readonly DocumentLinks[]>;
}
