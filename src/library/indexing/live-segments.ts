import type { DocumentRecord, Segment } from "../../index/segment.ts";
import type { SegmentChange } from "../../search/engine/ports.ts";
import type { DocumentLinks } from "../../text/links.ts";
import type { LibraryFile } from "../contents.ts";

const RETIRED_MILLISECONDS = 60_000;

export interface HeldSegment {
  readonly id: string;
  readonly records: readonly DocumentRecord[];
  /** The file that each document was indexed from. Holding it here keeps its bytes readable after it is replaced. */
  readonly files: readonly (LibraryFile | undefined)[];
  readonly deleted: Set<number>;
  links: DocumentLinks[];
}

export interface LiveDocument {
  readonly segment: HeldSegment;
  readonly document: number;
  readonly record: DocumentRecord;
}

export interface ArrivingSegment {
  readonly segment: Segment;
  /** A document without a file starts as deleted. */
  readonly files: readonly (LibraryFile | undefined)[];
}

/** The segments in the engine, and which of their documents stands for each path. */
export class LiveSegments {
  readonly held = new Map<string, HeldSegment>();
  readonly documents = new Map<string, LiveDocument>();
  /** A search that began before a segment was removed can still read its documents. */
  private readonly removed = new Map<string, HeldSegment>();

  constructor(private readonly publish: (change: SegmentChange) => Promise<void>) {}

  segment(id: string): HeldSegment {
    const segment = this.held.get(id) ?? this.removed.get(id);
    if (segment === undefined) throw new Error("The library has changed. Try again.");
    return segment;
  }

  /**
   * Adds segments and removes documents, atomically for searches. An added document replaces its earlier version, and
   * inherits that version's links until `setLinks` is called.
   */
  async change(arriving: readonly ArrivingSegment[], removedPaths: readonly string[] = []): Promise<void> {
    const touched = new Set<HeldSegment>();
    const remove = (path: string) => {
      const old = this.documents.get(path);
      old?.segment.deleted.add(old.document);
      if (old) touched.add(old.segment);
      this.documents.delete(path);
      return old;
    };
    removedPaths.forEach(remove);
    const added = arriving.map(({ segment: { id, documents: records }, files }) => {
      const segment: HeldSegment = { id, records, files, deleted: new Set(), links: records.map(() => ({})) };
      for (const [document, record] of records.entries()) {
        if (files[document] === undefined) {
          segment.deleted.add(document);
          continue;
        }
        const old = remove(record.path);
        if (old) segment.links[document] = old.segment.links[old.document];
        this.documents.set(record.path, { segment, document, record });
      }
      this.held.set(id, segment);
      touched.add(segment);
      return segment;
    });
    if (touched.size === 0) return;
    const emptied = [...touched].filter(({ records, deleted }) => deleted.size === records.length);
    for (const segment of emptied) this.retire(segment);
    const isHeld = ({ id }: { id: string }) => this.held.has(id);
    await this.publish({
      add: arriving.map(({ segment }) => segment).filter(isHeld),
      remove: emptied.map(({ id }) => id),
      deleted: new Map([...touched].filter(isHeld).map(({ id, deleted }) => [id, [...deleted]])),
      links: new Map(added.filter(isHeld).map(({ id, links }) => [id, links])),
    });
  }

  async setLinks(linksOf: (segment: HeldSegment) => readonly DocumentLinks[]): Promise<void> {
    const changed = new Map<string, readonly DocumentLinks[]>();
    for (const segment of this.held.values()) {
      const links = [...linksOf(segment)];
      const isSame = (each: DocumentLinks, at: number) => JSON.stringify(each) === JSON.stringify(segment.links[at]);
      if (links.length === segment.links.length && links.every(isSame)) continue;
      segment.links = links;
      changed.set(segment.id, links);
    }
    if (changed.size > 0) await this.publish({ links: changed });
  }

  private retire(segment: HeldSegment): void {
    this.held.delete(segment.id);
    this.removed.set(segment.id, segment);
    setTimeout(() => this.removed.delete(segment.id), RETIRED_MILLISECONDS);
  }
}
