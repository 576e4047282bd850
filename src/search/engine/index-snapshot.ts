import type { DocumentRecord } from "../../index/segment.ts";
import type { SliceHandle } from "./ports.ts";

export interface PlacedSegment {
  readonly id: string;
  readonly documents: readonly DocumentRecord[];
  readonly deleted: ReadonlySet<number>;
  readonly host: SliceHandle;
  readonly bytes: number;
  /** By analyzer key: settles when the host has those postings. */
  readonly postings: Map<string, Promise<void>>;
}

export interface DocumentAddress {
  readonly segment: PlacedSegment;
  readonly document: number;
}

/** The library at one moment. A search keeps its snapshot while documents come and go. */
export class IndexSnapshot {
  private addresses: Map<string, DocumentAddress> | undefined;

  constructor(readonly segments: readonly PlacedSegment[]) {}

  find(path: string): DocumentAddress | undefined {
    if (!this.addresses) {
      this.addresses = new Map();
      for (const address of this.live()) this.addresses.set(address.segment.documents[address.document].path, address);
    }
    return this.addresses.get(path);
  }

  *records(): Generator<DocumentRecord> {
    for (const { segment, document } of this.live()) yield segment.documents[document];
  }

  private *live(): Generator<DocumentAddress> {
    for (const segment of this.segments) {
      for (let document = 0; document < segment.documents.length; document++) {
        if (!segment.deleted.has(document)) yield { segment, document };
      }
    }
  }
}
