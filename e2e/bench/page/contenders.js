// Each contender indexes the same texts with the options of its own getting-started guide, and returns its search.
import { create, insertMultiple, search as searchOrama } from "@orama/orama";
import { Index } from "flexsearch";
import MiniSearch from "minisearch";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../../../src/analysis/project-settings.ts";
import { buildSegment } from "../../../src/index/build-segment.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../../src/index/segment.ts";
import { Engine } from "../../../src/search/engine/engine.ts";
import { defaultPoolSize, WorkerPool } from "../../../src/workers/pool.ts";

export const request = (query) => ({
  query,
  analyzer: "asciidoc",
  sort: "relevance",
  choices: {},
  savedSearches: [],
  projects,
});

export function batchesOf(documents, targetBytes = SEGMENT_TARGET_BYTES) {
  const batches = [];
  let size = Number.POSITIVE_INFINITY;
  for (const { path, text } of documents) {
    if (size >= targetBytes || batches.at(-1).length === SEGMENT_MAX_DOCUMENTS) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1).push({ path, text, inputs: {} });
    size += text.length;
  }
  return batches;
}

function engineOver(batches) {
  return new Engine({ readText: async (id, document) => batches[id][document].text, poolSlices: () => [] });
}

/** The first search builds the facet columns, so it belongs to the indexing time. */
async function searchable(engine) {
  await engine.searcher().search(request(""));
  return Object.assign(async (query) => (await engine.searcher().search(request(query))).total, { engine });
}

const pool = new WorkerPool(defaultPoolSize(), () => {});

export const CONTENDERS = {
  async ours(documents) {
    const batches = batchesOf(documents);
    const engine = engineOver(batches);
    await engine.update({ add: batches.map((batch, id) => buildSegment(String(id), batch, projects).segment) });
    return searchable(engine);
  },

  /** Encoding the text for the workers and moving the segments back are timed, and in a first run their start too. */
  async oursOnPool(documents) {
    const batches = batchesOf(documents);
    const engine = engineOver(batches);
    pool.warmUp();
    const indexing = [];
    for (const [id, batch] of batches.entries()) {
      const bytes = new Uint8Array(batch.reduce((sum, { text }) => sum + text.length * 3, 0));
      let end = 0;
      const files = batch.map(({ path, text, inherited }) => {
        const { written } = new TextEncoder().encodeInto(text, bytes.subarray(end));
        end += written;
        return { path, size: written, inherited };
      });
      const indexed = pool.indexBatch({ id: String(id), files, bytes: bytes.slice(0, end) }, projects);
      indexing.push(indexed.then(({ stored }) => engine.update({ add: [stored.segment] })));
      await new Promise((resolve) => setTimeout(resolve));
    }
    await Promise.all(indexing);
    return searchable(engine);
  },

  MiniSearch(documents) {
    const index = new MiniSearch({ idField: "path", fields: ["text"] });
    index.addAll(documents);
    return (query) => index.search(query).length;
  },

  FlexSearch(documents) {
    const index = new Index();
    for (const [id, { text }] of documents.entries()) index.add(id, text);
    return (query) => index.search(query, { limit: 20 }).length;
  },

  async Orama(documents) {
    const database = create({ schema: { text: "string" } });
    await insertMultiple(
      database,
      documents.map(({ text }) => ({ text })),
    );
    return async (term) => (await searchOrama(database, { term, limit: 20 })).count;
  },
};
