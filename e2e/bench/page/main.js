// The measurements that run inside a page. Each call gets a new page.
import { compareAlternatives } from "./alternatives.js";
import { CONTENDERS, request } from "./contenders.js";
import { compareRanking } from "./known-items.js";
import { awaitPlainDrop } from "./plain-drop.js";
import { medianTime, memory, repeatedTime, runningWords, sampleWords, timed } from "./timing.js";
import { timeAdding } from "./watching.js";

const WORDS = 300;
const WARM_UP_PASSES = 5;

const loadCollection = async () => (await fetch("collection.json")).json();

async function timeOurQueries(engine, words, heavyQueries) {
  const heavy = [];
  for (const query of heavyQueries) heavy.push(await repeatedTime(() => engine.searcher().search(request(query))));
  const labelled = request('named(a, the) OR named(b, "of the") OR named(c, buffer* AND must)');
  const counts = { with: 0, without: 0 };
  for (let round = 0; round < 3; round++) {
    counts.with += (await repeatedTime(() => engine.searcher().search(labelled))) / 3;
    counts.without += (await repeatedTime(() => engine.searcher().search(labelled))) / 3;
  }
  const before = await memory();
  await engine.searcher().suggest(request("conf"));
  const suggestionBytes = (await memory()) - before;
  return {
    heavy,
    counts,
    suggestionBytes,
    withSnippets: await medianTime(words, (word) => engine.searcher().search(request(word))),
  };
}

window.bench = {
  /** The first run is also the warm-up of the second. */
  async indexing(name) {
    const { documents } = await loadCollection();
    const [word] = sampleWords(documents, 1);
    const run = async () => {
      const { milliseconds, result: search } = await timed(() => CONTENDERS[name](documents));
      if ((await search(word)) === 0) throw new Error(`${name} does not find "${word}".`);
      return milliseconds;
    };
    const cold = await run();
    // Measuring memory collects the garbage, so that the second run does not pay for the first.
    await memory();
    return { cold, warm: await run() };
  },

  async searching(name, heavyQueries) {
    const { documents } = await loadCollection();
    const before = await memory();
    const search = await CONTENDERS[name](documents);
    const bytes = (await memory()) - before;
    // Other words warm the code up, so that each timed word is new.
    const sample = sampleWords(documents, WORDS * 2);
    const words = sample.filter((_, index) => index % 2 === 0);
    // A new number of trailing spaces makes each query a new text, so that reading it is always timed.
    const asked = new Map();
    const searchAnew = (word) => {
      asked.set(word, `${asked.get(word) ?? word} `);
      return search(asked.get(word));
    };
    const others = sample.filter((_, index) => index % 2 === 1);
    for (let pass = 0; pass < WARM_UP_PASSES; pass++) for (const word of others) await searchAnew(word);
    const common = {
      bytes,
      distinctWord: await medianTime(words, searchAnew),
      runningWord: await medianTime(runningWords(documents, WORDS), searchAnew),
      the: await repeatedTime(() => search("the")),
    };
    return search.engine ? { ...common, ...(await timeOurQueries(search.engine, words, heavyQueries)) } : common;
  },

  adding: async (searchCount) => timeAdding((await loadCollection()).documents, searchCount),
  ranking: async () => compareRanking(await loadCollection()),
  alternatives: async (...queries) => compareAlternatives((await loadCollection()).documents, ...queries),
  awaitPlainDrop,
};
