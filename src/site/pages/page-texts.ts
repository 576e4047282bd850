import { readTextOf, type SectionText } from "../../html/page-text.ts";
import type { IndexedDocument, ReadText } from "../../text/document.ts";
import { unpackAppearances } from "../../text/sections.ts";
import { firstIndex } from "../../util/lists.ts";
import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import type { ChunkSource } from "../chunk-source.ts";
import { type PageEntry, type PagesRoot, textChunkName } from "./format.ts";

const KEPT_PARTS = 50;
const WHOLE = -1;

/** Opens a published page. A long page's text is fetched in parts, and `scanned` is empty until `around(null)` has run. */
export async function openPage(root: PagesRoot, chunks: ChunkSource, number: number): Promise<IndexedDocument> {
  const { data: entry } = await chunks.read<PageEntry>(textChunkName(root.textHash, number));
  const { path, sections, firsts = [] } = entry;
  const metadata = { title: root.catalog.titles[number], authors: [], date: null, keywords: [], languages: [] };
  const reads = new LruCache<number, Promise<ReadText>>(KEPT_PARTS);
  let whole = readTextOf(sections ?? []);

  const sectionsOf = async (part: number) =>
    (await chunks.read<SectionText[]>(textChunkName(root.textHash, number, part))).data;

  async function read(part: number): Promise<ReadText> {
    if (part !== WHOLE) return readTextOf(await sectionsOf(part), firsts[part]);
    const parts = await chunks.map([...firsts.keys()], sectionsOf);
    whole = readTextOf(parts.flat());
    return whole;
  }

  return {
    path,
    text: "",
    appearances: unpackAppearances(entry.appearances, path),
    scanned: () => ({ metadata, read: whole, lang: null, notices: [] }),
    withValues: () => null,
    async around(section) {
      if (sections) return whole;
      const part = section === null ? WHOLE : firstIndex(firsts.length, (at) => firsts[at] > section) - 1;
      return obtainUnlessFailed(reads, part, () => read(part));
    },
  };
}
