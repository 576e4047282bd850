import { decode } from "../../asciidoc/decode.ts";
import { isImageName } from "../../asciidoc/files.ts";
import type { AttributeUse, Context, Destination } from "../../context/context.ts";
import type { ReferenceLists } from "../../context/document-links.ts";
import type { ReaderEntry, ReaderIndex, Root } from "../../site/format.ts";
import { destinationKey } from "../../site/format.ts";
import type { PieceSource } from "../../site/piece-source.ts";
import type { SiteSources } from "../../site/site-sources.ts";
import type { Bytes } from "../../util/bytes.ts";
import { unique } from "../../util/lists.ts";
import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import { type Documents, folderWithMost, mediaTypeOf, readableFile } from "../documents.ts";

const NO_REFERENCES = { includedBy: [], includes: [], linkedFrom: [], linksTo: [], broken: [] };

/** Answers from what a site's build has worked out for the reader. */
export class SiteDocuments implements Documents {
  private readonly destinations = new LruCache<string, Promise<ReadonlyMap<string, Destination>>>(1);

  constructor(
    private readonly root: Root,
    private readonly pieces: PieceSource,
    private readonly sources: SiteSources,
  ) {}

  async readDocument(path: string) {
    const bytes = isImageName(path) ? undefined : await this.bytesOf(path);
    const title = this.root.catalog.titles[this.sources.numberOf(path) ?? -1];
    return bytes ? readableFile(path, (await decode(bytes)).text, title) : null;
  }

  async readFile(path: string) {
    const bytes = await this.bytesOf(path);
    return bytes ? new Blob([bytes], { type: mediaTypeOf(path) }) : null;
  }

  async folderHolding(names: readonly string[], paths: readonly string[]) {
    return folderWithMost(names, paths, this.root.catalog.paths);
  }

  async renderAttributes(path: string) {
    return (await this.entry(path))?.attributes ?? { hard: {}, soft: {}, isBook: false };
  }

  async resolve(...[kind, target, shown, file = shown]: Parameters<Context["resolve"]>) {
    const key = destinationKey(kind, target);
    const inShown = await obtainUnlessFailed(this.destinations, shown, () => this.destinationsShownIn(shown));
    return (await this.entry(file))?.destinations[key] ?? inShown.get(key) ?? null;
  }

  async references(path: string) {
    return (await this.entry(path))?.references ?? (await this.otherFile(path))?.data ?? NO_REFERENCES;
  }

  async attributeUses() {
    return (await this.pieces.read<AttributeUse[]>((await this.index()).attributeUses)).data;
  }

  async realPage(path: string, line: number) {
    const number = this.sources.numberOf(path);
    const page = number === undefined ? undefined : (await this.sources.source(number)).page;
    const [, id] = page?.anchors.findLast(([start]) => start <= line) ?? [];
    return page ? page.address + (id ? `#${encodeURIComponent(id)}` : "") : null;
  }

  async otherPaths(): Promise<string[]> {
    return Object.keys((await this.index()).files);
  }

  async bytesOf(path: string): Promise<Bytes | undefined> {
    const number = this.sources.numberOf(path);
    return number === undefined ? (await this.otherFile(path))?.parts[0] : (await this.sources.source(number)).bytes;
  }

  private async index(): Promise<ReaderIndex> {
    return (await this.pieces.read<ReaderIndex>(this.root.reader)).data;
  }

  private async otherFile(path: string) {
    const { files } = await this.index();
    return Object.hasOwn(files, path) ? this.pieces.read<ReferenceLists>(files[path]) : undefined;
  }

  private async entry(path: string): Promise<ReaderEntry | undefined> {
    const number = this.sources.numberOf(path);
    if (number === undefined) return undefined;
    const { group, place } = this.sources.placeOf(number);
    return (await this.pieces.read<ReaderEntry[]>((await this.index()).entries[group])).data[place];
  }

  /** Of the document and all that it includes. Of several documents with one target, the outermost counts. */
  private async destinationsShownIn(shown: string): Promise<ReadonlyMap<string, Destination>> {
    const destinations = new Map<string, Destination>();
    const seen = new Set([shown]);
    for (let level = [shown]; level.length > 0; ) {
      const entries = (await Promise.all(level.map((path) => this.entry(path)))).filter((entry) => entry !== undefined);
      for (const [key, found] of entries.flatMap((entry) => Object.entries(entry.destinations)))
        if (!destinations.has(key)) destinations.set(key, found);
      const included = entries.flatMap(({ references }) => references.includes.flatMap(({ path }) => path ?? []));
      level = unique(included).filter((path) => !seen.has(path));
      for (const path of level) seen.add(path);
    }
    return destinations;
  }
}
