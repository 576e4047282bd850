import type { AttributeUse } from "../context/context.ts";
import { type ResolvedFile, UNRESOLVED } from "../context/resolved-file.ts";
import type { ContentsEntry } from "../context/table-of-contents.ts";
import type { Bytes } from "../util/bytes.ts";
import type { ChunkSource } from "./chunk-source.ts";
import type { ReaderIndex, Root } from "./format.ts";
import type { SiteSources } from "./site-sources.ts";

/** Gives the reader a built site's files, and the includes and links that the build resolved in them. */
export function publishedFiles(root: Root, chunks: ChunkSource, sources: SiteSources) {
  const readerIndex = async () => (await chunks.read<ReaderIndex>(root.reader)).data;
  async function otherFile(path: string) {
    const { files } = await readerIndex();
    return Object.hasOwn(files, path) ? chunks.read<ResolvedFile>(files[path]) : undefined;
  }

  return {
    isRemote: true,
    paths: () => root.catalog.paths,
    otherPaths: async () => Object.keys((await readerIndex()).files),
    title: (path: string): string | undefined => root.catalog.titles[sources.numberOf(path) ?? -1],
    async bytes(path: string): Promise<Bytes | undefined> {
      const number = sources.numberOf(path);
      return number === undefined ? (await otherFile(path))?.parts[0] : (await sources.source(number)).bytes;
    },
    async resolved(path: string): Promise<ResolvedFile> {
      const number = sources.numberOf(path);
      if (number === undefined) return (await otherFile(path))?.data ?? UNRESOLVED;
      const { group, place } = sources.placeOf(number);
      return (await chunks.read<ResolvedFile[]>((await readerIndex()).entries[group])).data[place];
    },
    attributeUses: async () => (await chunks.read<AttributeUse[]>((await readerIndex()).attributeUses)).data,
    contents: async () => (await chunks.read<ContentsEntry[]>(root.contents)).data,
    problems: async () => ({ problems: [], unchecked: 0 }),
  };
}
