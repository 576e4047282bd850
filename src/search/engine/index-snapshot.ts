import type { Language } from "../../analysis/languages/language-data.ts";
import type { DocumentRecord } from "../../index/segment.ts";
import { unique } from "../../util/lists.ts";
import { LruCache } from "../../util/lru-cache.ts";
import { lazy } from "../../util/memoize.ts";
import type { ParsedPlainQuery } from "../answer.ts";
import type { SynonymTable } from "../smart/synonym-table.ts";
import type { SliceHandle } from "./ports.ts";

/** A segment as the main worker knows it: its documents, and the host that has its postings. */
export interface PlacedSegment {
  readonly id: string;
  readonly documents: readonly DocumentRecord[];
  readonly deleted: ReadonlySet<number>;
  readonly host: SliceHandle;
  readonly bytes: number;
  /** Has a promise for each analyzer key, and one for the source texts, which resolves once the host has that data. */
  readonly loads: Map<string, Promise<void>>;
}

export interface DocumentAddress {
  readonly segment: PlacedSegment;
  readonly document: number;
}

/** The library's segments at one moment. A search keeps its snapshot while documents are added and removed. */
export class IndexSnapshot {
  /** Caches the interpretation of recent plain queries, since the page makes several calls with the same query. */
  readonly parsedPlainQueries = new LruCache<string, { synonyms: SynonymTable; parsed: ParsedPlainQuery | null }>(50);

  /**
   * Caches the document counts of words and spellings, since each keystroke asks about the query's earlier words again.
   */
  readonly wordCounts = new LruCache<string, number>(2000);

  constructor(readonly segments: readonly PlacedSegment[]) {}

  /** Returns the address of each live document, by its path. */
  readonly addresses = lazy((): ReadonlyMap<string, DocumentAddress> => {
    const addresses = new Map<string, DocumentAddress>();
    for (const segment of this.segments) {
      for (const [document, { path }] of segment.documents.entries())
        if (!segment.deleted.has(document)) addresses.set(path, { segment, document });
    }
    return addresses;
  });

  readonly languages = lazy((): readonly Language[] => {
    const live = [...this.addresses().values()];
    return unique(live.flatMap(({ segment, document }) => segment.documents[document].language ?? [])).sort();
  });
}
