// The page's engine over a folder on disk. The files are read on every run, and the cache serves only where their bytes are the same.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { analyzerFor } from "../analysis/analyzers.ts";
import type { DocumentInputs } from "../asciidoc/document.ts";
import { isImageName } from "../asciidoc/files.ts";
import { IncludedTexts } from "../asciidoc/included-text.ts";
import { indexedDocument } from "../asciidoc/text-document.ts";
import { PostingsBuilder } from "../index/postings-builder.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../index/segment.ts";
import type { SealedSegment } from "../index/segment-bytes.ts";
import { unseal } from "../index/segment-bytes.ts";
import type { IndexJob } from "../jobs/index-batch.ts";
import { indexBatch, indexPostings } from "../jobs/index-batch.ts";
import { Engine } from "../search/engine/engine.ts";
import type { DocumentLinks } from "../text/links.ts";
import { headingsOf, unpackAppearances } from "../text/sections.ts";
import { textHash } from "../util/bytes.ts";
import { runsOf } from "../util/lists.ts";
import type { Collection, ReadingOptions } from "./collection.ts";
import { readCollection } from "./collection.ts";
import type { FolderFiles } from "./folder-files.ts";
import { digest, IndexCache } from "./index-cache.ts";

/** About one document in so many starts a segment, chosen by its path. So an edit leaves the other segments as they are. */
const SEGMENT_START_ODDS = 400;

interface CachedIndex {
  /** Of the settings, the names of all files, and the bytes of those that were opened. */
  readonly fingerprint: string;
  readonly opened: readonly string[];
  readonly warnings: readonly string[];
  /** `id` is a digest of all that the segment was made of. `links` is JSON, which is read back faster. */
  readonly segments: readonly { readonly id: string; readonly sealed: SealedSegment; readonly links: string }[];
}

export interface IndexingOptions extends ReadingOptions {
  readonly projects: ProjectSettings;
}

interface Document {
  readonly path: string;
  readonly inputs: DocumentInputs;
  readonly structure?: string;
}

export class FolderIndex {
  private readonly includedTexts = new IncludedTexts((path) => this.files.text(path));
  private readonly builder = new PostingsBuilder();

  constructor(
    private readonly files: FolderFiles,
    private readonly options: IndexingOptions,
  ) {}

  /** Give `collection` if it has been read already. */
  async open(collection?: Collection): Promise<Engine> {
    const { files, options } = this;
    const cache = new IndexCache<CachedIndex>(files.root);
    const cached = cache.read();
    if (cached && cached.fingerprint === this.fingerprint(cached.opened)) {
      for (const warning of cached.warnings) options.warn(warning);
      return this.engineOver(cached);
    }
    const read = collection ?? (await readCollection(files, options));
    const segments = await this.index(read, new Map(cached?.segments.map(({ id, sealed }) => [id, sealed])));
    const opened = files.opened().filter((path) => files.found.has(path) && !isImageName(path));
    const fresh = { fingerprint: this.fingerprint(opened), opened, warnings: read.warnings, segments };
    cache.write(fresh);
    return this.engineOver(fresh);
  }

  private fingerprint(opened: readonly string[]): string {
    const { files, options } = this;
    const settings = JSON.stringify([options.attributes, options.projects, [...files.found.keys()]]);
    return digest([settings, ...opened.map((path) => files.read(path))]);
  }

  private async index({ context, structures }: Collection, known: ReadonlyMap<string, SealedSegment>) {
    const { projects, onProgress } = this.options;
    const groups: (Document & { size: number })[][] = [[]];
    for (const { path } of context.documents) {
      if (textHash(path) % SEGMENT_START_ODDS === 0) groups.push([]);
      const { length: size } = this.files.bytes(path);
      groups[groups.length - 1].push({ path, inputs: context.inputs(path), structure: structures.get(path), size });
    }
    const segments = [];
    let done = 0;
    for (const run of groups.flatMap((group) => [...runsOf(group, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)])) {
      const files = await this.jobFiles(run);
      const parts = files.flatMap(({ bytes, ...others }) => [JSON.stringify(others), bytes]);
      const id = digest([JSON.stringify(projects), ...parts]);
      const sealed = known.get(id) ?? (await indexBatch({ id, files }, projects, this.builder)).sealed;
      segments.push({ id, sealed, links: JSON.stringify(run.map(({ path }) => context.links(path))) });
      done += run.length;
      onProgress?.("Indexing", done, context.documents.length);
    }
    return segments;
  }

  private async jobFiles(documents: readonly Document[]): Promise<IndexJob["files"]> {
    const files = [];
    for (const { path, inputs, structure } of documents) {
      const includedTexts = await this.includedTexts.of(inputs);
      files.push({ path, hash: 0, inputs, structure, includedTexts, bytes: this.files.bytes(path) });
    }
    return files;
  }

  private async engineOver({ segments }: CachedIndex): Promise<Engine> {
    // A copy starts at a multiple of four bytes, as the tables need.
    const add = segments.map(({ sealed }) => unseal({ ...sealed, tables: new Uint8Array(sealed.tables) }));
    const links = new Map(segments.map(({ id, links }): [string, DocumentLinks[]] => [id, JSON.parse(links)]));
    const recordsOf = (id: string) => add.find((segment) => segment.id === id)?.documents ?? [];
    const engine = new Engine({
      open: async (id, document) => {
        const { path, structure, inputs: json } = recordsOf(id)[document];
        const inputs: DocumentInputs = JSON.parse(json);
        const source = {
          path,
          inputs,
          structure,
          text: await this.files.text(path),
          includedTexts: await this.includedTexts.of(inputs),
        };
        return indexedDocument(source, unpackAppearances(links.get(id)?.[document].appearances, path));
      },
      readHeadings: async (id) =>
        (links.get(id) ?? []).map(({ appearances }) => headingsOf(unpackAppearances(appearances, ""))),
      readTexts: (id) => Promise.all(recordsOf(id).map(({ path }) => this.files.text(path))),
      loadPostings: async (id, analyzer) => {
        const files = await this.jobFiles(
          recordsOf(id).map(({ path, inputs }) => ({ path, inputs: JSON.parse(inputs) })),
        );
        const { sealed } = await indexPostings({ id, files }, analyzer, this.builder);
        return unseal(sealed).postings[analyzerFor(analyzer).key];
      },
      poolSlices: () => [],
    });
    await engine.update({ add, links });
    return engine;
  }
}
