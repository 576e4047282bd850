import { indexedDocument } from "../asciidoc/text-document.ts";
import type { IndexedDocument } from "../text/document.ts";
import { unpackAppearances } from "../text/sections.ts";
import type { Bytes } from "../util/bytes.ts";
import { firstIndex } from "../util/lists.ts";
import type { ChunkSource } from "./chunk-source.ts";
import type { DocumentPassage, Ranges, Root, SourceEntry } from "./format.ts";

export interface SiteSource extends SourceEntry {
  readonly path: string;
  readonly bytes: Bytes;
  readonly size: number;
}

/** Fetches the sources of a built site's documents, by document number. */
export class SiteSources {
  private numbers: Map<string, number> | undefined;

  constructor(
    private readonly root: Root,
    private readonly chunks: ChunkSource,
  ) {}

  numberOf(path: string): number | undefined {
    this.numbers ??= new Map(this.root.catalog.paths.map((each, number) => [each, number]));
    return this.numbers.get(path);
  }

  /** Returns the number of the chunk of sources that holds a document, and the document's index within that chunk. */
  placeOf(document: number): { group: number; place: number } {
    const { firsts } = this.root.sources;
    const group = firstIndex(firsts.length, (at) => firsts[at] > document) - 1;
    return { group, place: document - firsts[group] };
  }

  async source(document: number): Promise<SiteSource> {
    const { group, place } = this.placeOf(document);
    return (await this.group(group))[place];
  }

  /**
   * Opens the passage of a large document that holds a section, or returns null for a document without passages. Blanks stand
   * in for the text before the passage, so that its offsets and line numbers are those of the whole file.
   */
  async openPassage(document: number, section: number): Promise<IndexedDocument | null> {
    const name = this.root.passages[document];
    if (name === undefined) return null;
    const { firsts, chunks } = (await this.chunks.read<Ranges<number>>(name)).data;
    const chunk = chunks[firstIndex(firsts.length, (at) => firsts[at] > section) - 1];
    const { start, line, text, appearances, ...source } = (await this.chunks.read<DocumentPassage>(chunk)).data;
    const path = this.root.catalog.paths[document];
    const padded = "\n".repeat(line - 1).padStart(start) + text;
    return indexedDocument({ ...source, path, text: padded }, unpackAppearances(appearances, path));
  }

  async all(): Promise<SiteSource[]> {
    return (await this.chunks.map([...this.root.sources.chunks.keys()], (group) => this.group(group))).flat();
  }

  private async group(group: number): Promise<SiteSource[]> {
    const { sources, catalog } = this.root;
    const { data, parts } = await this.chunks.read<SourceEntry[]>(sources.chunks[group]);
    return data.map((entry, at) => ({
      ...entry,
      path: catalog.paths[sources.firsts[group] + at],
      bytes: parts[at],
      size: parts[at].length,
    }));
  }
}
