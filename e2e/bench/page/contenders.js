// Each contender indexes the same texts on one thread, and returns its search. The peers get the options of their
// own getting-started guides.
import { create, insertMultiple, search as searchOrama } from "@orama/orama";
import { Index } from "flexsearch";
import MiniSearch from "minisearch";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../../../src/analysis/project-settings.ts";
import { readOutline } from "../../../src/asciidoc/read-outline.ts";
import { packStructure } from "../../../src/asciidoc/structure/packed.ts";
import { indexedDocument } from "../../../src/asciidoc/text-document.ts";
import { Context } from "../../../src/context/context.ts";
import { buildSegment } from "../../../src/index/build-segment.ts";
import { PostingsBuilder } from "../../../src/index/postings-builder.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../../src/index/segment.ts";
import { deserialize, serialize } from "../../../src/index/segment-bytes.ts";
import { indexedSource } from "../../../src/jobs/index-batch.ts";
import { Engine } from "../../../src/search/engine/engine.ts";
import { request } from "../../../src/search/testing/memory-library.ts";
import { headingsOf, unpackAppearances } from "../../../src/text/sections.ts";
import { batchesOf } from "../../../src/util/lists.ts";

export const CONTENDERS = {
  /** All that a drop does with the texts: their outlines, the context, the segments, and the first search. */
  async ours({ documents, descriptors }) {
    const structures = [];
    const keep = (structure) => structures.push(packStructure(structure));
    const files = documents.map(({ path, text }) => ({
      path,
      hash: 0,
      isDocument: true,
      outline: readOutline(text, true, keep),
    }));
    const context = new Context(
      [...files, ...descriptors.map((file) => ({ ...file, hash: 0, isDocument: false }))],
      {},
    );
    const sources = documents.map((each) => ({
      ...each,
      hash: 0,
      size: each.text.length,
      inputs: context.inputs(each.path),
    }));
    const batches = [...batchesOf(sources, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)];
    const builder = new PostingsBuilder();
    const unused = structures.values();
    const withStructure = (source) => indexedSource({ ...source, structure: unused.next().value });
    const segments = batches.map((batch, id) =>
      deserialize(serialize(buildSegment(String(id), batch.map(withStructure), projects, builder).segment)),
    );
    const links = new Map(batches.map((batch, id) => [String(id), batch.map(({ path }) => context.links(path))]));
    const engine = engineOver(batches, segments, links);
    await engine.update({ add: segments, links });
    await engine.searcher().search(request(""));
    return searchOf(engine);
  },

  MiniSearch({ documents }) {
    const index = new MiniSearch({ idField: "path", fields: ["text"] });
    index.addAll(documents);
    return (query) => index.search(query).length;
  },

  FlexSearch({ documents }) {
    const index = new Index();
    for (const [id, { text }] of documents.entries()) index.add(id, text);
    return (query) => index.search(query, { limit: 20 }).length;
  },

  async Orama({ documents }) {
    const database = create({ schema: { text: "string" } });
    await insertMultiple(
      database,
      documents.map(({ text }) => ({ text })),
    );
    return async (term) => (await searchOrama(database, { term, limit: 20 })).count;
  },
};

// These two stand apart, so that what they return does not keep the context alive. A reopened page has none either.
function engineOver(batches, segments, links) {
  const appearancesOf = (id, at) => unpackAppearances(links.get(id)[at].appearances, batches[id][at].path);
  return new Engine({
    open: async (id, at) =>
      indexedDocument({ ...batches[id][at], structure: segments[id].documents[at].structure }, appearancesOf(id, at)),
    readHeadings: async (id) => batches[id].map((_, at) => headingsOf(appearancesOf(id, at))),
  });
}

/** The two calls that the page makes for each key. */
function searchOf(engine) {
  const search = async (query) => {
    await engine.searcher().suggest(request(query));
    return (await engine.searcher().search(request(query, { smart: true }))).total;
  };
  return Object.assign(search, { engine });
}
