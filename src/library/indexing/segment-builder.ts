import type { ProjectSettings } from "../../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import { decodeText } from "../../asciidoc/decode.ts";
import type { DocumentInputs, IncludedText } from "../../asciidoc/document.ts";
import { IncludedTexts } from "../../asciidoc/included-text.ts";
import type { DocumentRecord, Postings, Segment } from "../../index/segment.ts";
import { deserialize } from "../../index/segment-bytes.ts";
import { type Indexer, type IndexJob, type LoadNotice, postingsOf } from "../../jobs/index-batch.ts";
import { inputsOf, openDocument } from "../../jobs/source-files.ts";
import type { IndexedDocument } from "../../text/document.ts";
import type { Bytes } from "../../util/bytes.ts";
import { randomId } from "../../util/random-id.ts";
import type { LibraryContents, LibraryFile } from "../contents.ts";
import type { IndexCache } from "./index-cache.ts";
import type { HeldSegment } from "./live-segments.ts";

/** A document with the inputs to index it with. */
export interface PendingDocument {
  readonly file: LibraryFile;
  readonly inputs: DocumentInputs;
  readonly size: number;
  /** The document's record from the last time it was indexed. */
  readonly record?: DocumentRecord;
}

/** Turns stored files into jobs for the pool, and caches what comes back. */
export class SegmentBuilder {
  private readonly includedTexts = new IncludedTexts(async (path, hash) => {
    const file = this.contents.file(path);
    return file?.hash === hash ? this.contents.readText(file) : undefined;
  });

  constructor(
    private readonly contents: LibraryContents,
    private readonly cache: IndexCache,
    private readonly pool: Indexer,
  ) {}

  async build(
    documents: readonly PendingDocument[],
    projects: ProjectSettings,
  ): Promise<{ segment: Segment; notices: readonly LoadNotice[] }> {
    const id = randomId();
    const { serialized, notices } = await this.pool.indexBatch(await this.job(id, documents), projects);
    await this.cache.writeSegment(id, serialized);
    return { segment: deserialize(serialized), notices };
  }

  async postings(segment: HeldSegment, analyzer: AnalyzerSpec): Promise<Postings> {
    const { id, records, deleted } = segment;
    const cached = await this.cache.readPostings(id, analyzer, deleted);
    if (cached !== undefined) return cached;
    const documents = records.map((record, at) => ({ file: this.fileOf(segment, at), inputs: inputsOf(record) }));
    const isAsIndexed = ({ pieces }: IncludedText) =>
      pieces.every(({ path, hash }) => this.contents.file(path)?.hash === hash);
    const omitted = documents.flatMap(({ file, inputs }, at) =>
      file && (inputs.included ?? []).every(isAsIndexed) ? [] : at,
    );
    const indexed = await this.pool.indexPostings(await this.job(id, documents), analyzer);
    await this.cache.writePostings(id, analyzer, indexed.serialized, omitted);
    return postingsOf(indexed);
  }

  async open(segment: HeldSegment, document: number): Promise<IndexedDocument> {
    const record = segment.records[document];
    const file = this.fileOf(segment, document);
    const [bytes, [source]] = await Promise.all([
      file ? this.contents.read(file) : new Uint8Array(),
      this.includedTexts.addTo([{ path: record.path, inputs: inputsOf(record), structure: file && record.structure }]),
    ]);
    return openDocument({ ...source, bytes }, segment.links[document].appearances);
  }

  async texts(segment: HeldSegment): Promise<string[]> {
    const files = segment.records.map((_, at) => (segment.deleted.has(at) ? undefined : this.fileOf(segment, at)));
    return Promise.all((await this.bytesOf(files)).map(decodeText));
  }

  /**
   * Finds an indexed document's file. The current file is preferred if its bytes are the same, because the original's
   * batch may have been merged away.
   */
  private fileOf({ records, files }: HeldSegment, document: number): LibraryFile | undefined {
    const current = this.contents.file(records[document].path);
    return current?.hash === records[document].hash ? current : files[document];
  }

  private async job(
    id: string,
    documents: readonly (Partial<PendingDocument> & Pick<PendingDocument, "inputs">)[],
  ): Promise<IndexJob> {
    const bytes = await this.bytesOf(documents.map(({ file }) => file));
    const files = documents.map(({ file, inputs, record }, at) => {
      const structure = file && this.structureOf(file, record);
      return { path: file?.path ?? "", hash: file?.hash, inputs, structure, bytes: bytes[at] };
    });
    return { id, files: await this.includedTexts.addTo(files) };
  }

  /**
   * Finds a structure that spares parsing: from outlining, or from indexing the same bytes with no skipped branches.
   */
  private structureOf({ batch, position, hash }: LibraryFile, record?: DocumentRecord): string | undefined {
    const earlier = record?.hash === hash && !inputsOf(record).skipped ? record.structure : undefined;
    return this.contents.recentStructures.get(batch)?.[position] ?? earlier;
  }

  /** Reads the files, giving empty bytes for each one that is gone. */
  private async bytesOf(files: readonly (LibraryFile | undefined)[]): Promise<Bytes[]> {
    const read = (await this.contents.readAll(files.flatMap((file) => file ?? []))).reverse();
    return files.map((file) => (file && read.pop()) ?? new Uint8Array());
  }
}
