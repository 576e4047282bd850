// The measurements that run inside a page. Each call gets a new page in a new profile.
import { everydayQueries, SEARCHES } from "../queries.mjs";
import { median } from "../statistics.mjs";
import { CONTENDERS } from "./contenders.js";
import { awaitPlainDrop, awaitPlainTyping } from "./plain-page.js";

const loadCollection = async () => (await fetch("collection.json")).json();

/** Includes workers and buffers, and collects the garbage first. */
const memory = async () => (await performance.measureUserAgentSpecificMemory()).bytes;

async function timed(work) {
  const started = performance.now();
  const result = await work();
  return { milliseconds: performance.now() - started, result };
}

window.bench = {
  /** A first run of indexing, then searches, and the memory that is held after them. */
  async contender(name) {
    const collection = await loadCollection();
    const queries = everydayQueries(collection.documents, SEARCHES);
    const before = await memory();
    const { milliseconds: indexing, result: search } = await timed(() => CONTENDERS[name](collection));
    const runs = [];
    for (const query of queries) runs.push(await timed(() => search(query)));
    const answered = runs.filter(({ result }) => result > 0).length;
    if (answered === 0) throw new Error(`${name} finds nothing.`);
    const bytes = (await memory()) - before;
    // The search and the texts must outlive the count, or they would be collected before it.
    window.kept = [search, collection];
    return {
      indexing,
      bytes,
      answered: answered / SEARCHES,
      search: median(runs.map(({ milliseconds }) => milliseconds)),
    };
  },

  awaitPlainDrop,
  awaitPlainTyping,
};
