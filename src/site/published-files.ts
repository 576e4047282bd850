import type { AttributeUse } from "../context/context.ts";
import { type ResolvedFile, UNRESOLVED } from "../context/resolved-file.ts";
import type { ContentsEntry } from "../context/table-of-contents.ts";
import type { Bytes } from "../util/bytes.ts";
import type { ChunkSource } from "./chunk-source.ts";
import type { ReaderIndex, Root } from "./format.ts";
import type { SiteSources } from "./site-sources.ts";

/** Gives the reader a built site's files, and the includes and links that the build resolved in them. */
export class PublishedFiles {
  readonly isRemote = true;
  constructor(
    private readonly root: Root,
    private readonly chunks: ChunkSource,
    private readonly sources: SiteSources,
  ) {}

  paths(): readonly string[] {
    return this.root.catalog.paths;
  }

  async otherPaths(): Promise<string[]> {
    return Object.keys((await this.index()).files);
  }

  async bytes(path: string): Promise<Bytes | undefined> {
    const number = this.sources.numberOf(path);
    return number === undefined ? (await this.otherFile(path))?.parts[0] : (await this.sources.source(number)).bytes;
  }

  title(path: string): string | undefined {
    return this.root.catalog.titles[this.sources.numberOf(path) ?? -1];
  }

  async resolved(path: string): Promise<ResolvedFile> {
    const number = this.sources.numberOf(path);
    if (number === undefined) return (await this.otherFile(path))?.data ?? UNRESOLVED;
    const { group, place } = this.sources.placeOf(number);
    return (await this.chunks.read<ResolvedFile[]>((await this.index()).entries[group])).data[place];
  }

  async attributeUses(): Promise<AttributeUse[]> {
    return (await this.chunks.read<AttributeUse[]>((await this.index()).attributeUses)).data;
  }

  async contents(): Promise<readonly ContentsEntry[]> {
    return (await this.chunks.read<ContentsEntry[]>(this.root.contents)).data;
  }

  private async index(): Promise<ReaderIndex> {
    return (await this.chunks.read<ReaderIndex>(this.root.reader)).data;
  }

  private async otherFile(path: string) {
    const { files } = await this.index();
    return Object.hasOwn(files, path) ? this.chunks.read<ResolvedFile>(files[path]) : undefined;
  }
}
