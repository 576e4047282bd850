// Two choices of the design, each beside the way that was not taken.
import SearchableMap from "minisearch/SearchableMap";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../../../src/analysis/project-settings.ts";
import { buildSegment } from "../../../src/index/build-segment.ts";
import { candidateTerms, findTerms } from "../../../src/index/dictionary.ts";
import { Engine } from "../../../src/search/engine/engine.ts";
import { defaultPoolSize, WorkerPool } from "../../../src/workers/pool.ts";
import { batchesOf, request } from "./contenders.js";
import { medianTime, memory, repeatedTime, runningWords, timed } from "./timing.js";

async function prefixLookup(all, prefix) {
  const before = await memory();
  const { milliseconds: build, result: tree } = await timed(() => {
    const terms = new SearchableMap();
    for (const postings of all) for (const term of postings.terms.split("\n")) terms.set(term, true);
    return terms;
  });
  const bytes = (await memory()) - before;
  const byTree = await repeatedTime(() => {
    const texts = [...tree.atPrefix(prefix).keys()];
    return all.map((postings) => findTerms(postings, texts, prefix));
  });
  const byRange = await repeatedTime(() => all.map((postings) => candidateTerms(postings, prefix, "")));
  return { build, bytes, byTree, byRange };
}

async function timeSlices(segments, hosts, words, heavyQuery) {
  const engine = new Engine({ poolSlices: () => hosts, spreadAboveBytes: 0 });
  await engine.update({ add: structuredClone(segments) });
  const search = (query) => engine.searcher().search(request(query));
  for (let pass = 0; pass < 5; pass++) for (const word of words) await search(word);
  return { word: await medianTime(words, search), heavy: await repeatedTime(() => search(heavyQuery)) };
}

export async function compareAlternatives(documents, prefix, heavyQuery) {
  const segments = batchesOf(documents).map((batch, id) => buildSegment(String(id), batch, projects).segment);
  const words = runningWords(documents, 300);
  return {
    prefix: await prefixLookup(
      segments.map(({ postings }) => postings.asciidoc),
      prefix,
    ),
    oneWorker: await timeSlices(segments, [], words, heavyQuery),
    pool: await timeSlices(segments, new WorkerPool(defaultPoolSize(), () => {}).slices(), words, heavyQuery),
  };
}
