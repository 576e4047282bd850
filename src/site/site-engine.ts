import { type AnalyzerSpec, analyzerFor } from "../analysis/analyzers.ts";
import { decodeText } from "../asciidoc/decode.ts";
import { mergePostings } from "../index/merge-postings.ts";
import { type Postings, segmentBatches } from "../index/segment.ts";
import { type Indexer, postingsOf } from "../jobs/index-batch.ts";
import { openDocument } from "../jobs/source-files.ts";
import type { Engine } from "../search/engine/engine.ts";
import type { SynonymGroups } from "../search/request.ts";
import { forEachConcurrently } from "../util/async.ts";
import type { IndexChunk } from "./chunk.ts";
import type { ChunkSource } from "./chunk-source.ts";
import type { Root } from "./format.ts";
import { unpackPostings } from "./postings-chunks.ts";
import { remoteEngine, SEGMENT_ID } from "./remote-engine.ts";
import { SiteSegment } from "./site-segment.ts";
import type { SiteSources } from "./site-sources.ts";

/** Creates the engine for a built site. For an analyzer whose postings were not published, it indexes the sources. */
export async function siteEngine(
  { data: root, parts: lengths }: IndexChunk<Root>,
  chunks: ChunkSource,
  sources: SiteSources,
  indexer: Pick<Indexer, "size" | "indexPostings">,
  onIndexed: (done: number, total: number) => void,
): Promise<Engine> {
  async function buildPostings(spec: AnalyzerSpec): Promise<Postings> {
    const all = await sources.all();
    const built: Postings[] = [];
    let done = 0;
    onIndexed(done, all.length);
    await forEachConcurrently(segmentBatches(all).entries(), indexer.size, async ([at, files]) => {
      built[at] = postingsOf(await indexer.indexPostings({ id: SEGMENT_ID, files }, spec));
      done += files.length;
      onIndexed(done, all.length);
    }).finally(() => onIndexed(all.length, all.length));
    return mergePostings(built);
  }

  // The engine builds its table once for each array of groups, so the array is kept here and not only in the chunk cache.
  let groups: SynonymGroups | undefined;
  async function synonyms(): Promise<SynonymGroups> {
    groups ??= root.synonyms ? (await chunks.read<SynonymGroups>(root.synonyms)).data : [];
    return groups;
  }
  // The first plain query needs them, and fetches them again if this fails.
  synonyms().catch(() => {});

  return remoteEngine(new SiteSegment(root, lengths, chunks), {
    open: (_, document) => sources.source(document).then((file) => openDocument(file, file.appearances)),
    openSection: (_, document, section) => sources.openPassage(document, section),
    readHeadings: async () => (await chunks.read<string[][]>(root.headings)).data,
    readTexts: async () => Promise.all((await sources.all()).map(({ bytes }) => decodeText(bytes))),
    synonyms,
    async loadPostings(_, spec) {
      const published = root.projects[analyzerFor(spec).key];
      return published ? unpackPostings(await chunks.read(published)) : buildPostings(spec);
    },
  });
}
