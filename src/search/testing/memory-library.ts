import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { isDocumentName } from "../../asciidoc/files.ts";
import { indexedDocument } from "../../asciidoc/text-document.ts";
import { contextOf, sourceIn } from "../../context/testing/context-of.ts";
import { buildPostings, buildSegment } from "../../index/build-segment.ts";
import { indexedSource } from "../../jobs/index-batch.ts";
import { headingsOf } from "../../text/sections.ts";
import { Engine } from "../engine/engine.ts";
import { localHandle } from "../engine/placement.ts";
import { SliceHost } from "../engine/slice-host.ts";

export function request(query, rest = {}) {
  return {
    query,
    analyzer: "asciidoc",
    sort: "relevance",
    choices: {},
    savedSearches: [],
    projects: DEFAULT_PROJECT_SETTINGS,
    ...rest,
  };
}

/** An engine over texts in memory. `files` maps paths to texts; `slices` above 0 spreads the segments over hosts. */
export async function memoryLibrary(files, { segmentSize = 500, slices = 0, scansWholeFiles = false, synonyms } = {}) {
  const sourcesById = new Map();
  const recordsById = new Map();
  const hosts = Array.from({ length: slices }, () => localHandle(new SliceHost()));
  const engine = new Engine({
    async open(id, document) {
      const source = sourcesById.get(id)[document];
      const { structure } = recordsById.get(id)[document];
      const indexed = indexedDocument({ ...source, structure }, source.appearances);
      return scansWholeFiles ? { ...indexed, around: () => indexed.around(null) } : indexed;
    },
    readHeadings: async (id) => sourcesById.get(id).map(({ appearances }) => headingsOf(appearances)),
    readTexts: async (id) => sourcesById.get(id).map(({ text }) => text),
    loadPostings: async (id, spec) => buildPostings(sourcesById.get(id).map(indexedSource), spec),
    synonyms,
    poolSlices: () => hosts,
    spreadAboveBytes: 0,
  });
  async function add(more) {
    const context = contextOf(more);
    const sources = Object.keys(more)
      .filter(isDocumentName)
      .map((path) => ({ ...sourceIn(more, path, context), hash: 0, appearances: context.appearances(path) }));
    const ids = [];
    for (let first = 0; first < sources.length; first += segmentSize) {
      const id = `segment-${sourcesById.size}`;
      sourcesById.set(id, sources.slice(first, first + segmentSize));
      const { segment } = buildSegment(id, sourcesById.get(id).map(indexedSource), DEFAULT_PROJECT_SETTINGS);
      recordsById.set(id, segment.documents);
      await engine.update({
        add: [segment],
        links: new Map([[id, sourcesById.get(id).map(({ path }) => context.links(path))]]),
      });
      ids.push(id);
    }
    return ids;
  }
  await add(files);
  const searcher = engine.searcher();
  const paths = async (query, rest) => (await searcher.allHits(request(query, rest))).map(({ path }) => path);
  return { engine, searcher, add, paths };
}
