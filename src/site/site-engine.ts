import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import { analyzerFor } from "../analysis/analyzers.ts";
import { decode } from "../asciidoc/decode.ts";
import { mergePostings } from "../index/merge-postings.ts";
import type { Postings } from "../index/segment.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../index/segment.ts";
import { unseal } from "../index/segment-bytes.ts";
import type { Indexer } from "../jobs/index-batch.ts";
import type { Engine } from "../search/engine/engine.ts";
import { forEachInLanes } from "../util/async.ts";
import { runsOf } from "../util/lists.ts";
import type { Root } from "./format.ts";
import type { Piece } from "./piece.ts";
import type { PieceSource } from "./piece-source.ts";
import { unpackPostings } from "./postings-pieces.ts";
import { remoteEngine, SEGMENT_ID } from "./remote-engine.ts";
import { SiteSegment } from "./site-segment.ts";
import type { SiteSources } from "./site-sources.ts";

/** The engine of a drop, over a site's pieces. Postings that the site lacks are built from its sources. */
export async function siteEngine(
  { data: root, parts: lengths }: Piece<Root>,
  pieces: PieceSource,
  sources: SiteSources,
  indexer: Pick<Indexer, "size" | "indexPostings">,
  onIndexed: (done: number, total: number) => void,
): Promise<Engine> {
  async function buildPostings(spec: AnalyzerSpec): Promise<Postings> {
    const all = await sources.all();
    const runs = [...runsOf(all, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)];
    const built: Postings[] = [];
    let done = 0;
    onIndexed(done, all.length);
    await forEachInLanes(runs.entries(), indexer.size, async ([at, run]) => {
      const files = run.map(({ path, bytes, inputs, includedTexts }) => ({
        path,
        bytes,
        hash: 0,
        inputs,
        includedTexts,
      }));
      const job = { id: SEGMENT_ID, files };
      built[at] = unseal((await indexer.indexPostings(job, spec)).sealed).postings[analyzerFor(spec).key];
      done += run.length;
      onIndexed(done, all.length);
    }).finally(() => onIndexed(all.length, all.length));
    return mergePostings(built);
  }

  return remoteEngine(new SiteSegment(root, lengths, pieces), {
    open: (_, document) => sources.open(document),
    readHeadings: async () => (await pieces.read<string[][]>(root.headings)).data,
    readTexts: async () => Promise.all((await sources.all()).map(async ({ bytes }) => (await decode(bytes)).text)),
    async loadPostings(_, spec) {
      const published = root.projects[analyzerFor(spec).key];
      return published ? unpackPostings(await pieces.read(published)) : buildPostings(spec);
    },
  });
}
