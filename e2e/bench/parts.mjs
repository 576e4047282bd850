// The parts of the benchmark. Each returns rows for the table of targets.
import path from "node:path";
import { writeCollection } from "./collection.mjs";
import { inBenchPage } from "./harness.mjs";
import { measureDrop, measureFirstScreen, measureLongestTask, measurePlainDrop, measureScale } from "./product.mjs";
import { limitRow, printTable, ratioRow, size, time } from "./report.mjs";
import { median } from "./statistics.mjs";

const PEERS = ["MiniSearch", "FlexSearch", "Orama"];
const HEAVY_QUERIES = ["the", '"of the"', "vk*", "*ing", "/.*buffer.*/", "span(/vk.*/, must)~5"];

/** Takes turns between the measurements, so that a slow minute of the machine falls on all of them. */
async function inRounds(rounds, measurements) {
  const results = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measurements)) results[name].push(await measure());
  }
  return results;
}

const forEach = (names, measure) => Object.fromEntries(names.map((name) => [name, () => measure(name)]));

export const PARTS = {
  async indexing({ harness, rounds }) {
    const names = ["ours", "oursOnPool", ...PEERS];
    const times = await inRounds(
      rounds,
      forEach(names, (name) => inBenchPage(harness, "indexing", name)),
    );
    const of = (name, run = "warm") => median(times[name].map((each) => each[run]));
    printTable(
      ["indexing", "first run", "after warm-up"],
      names.map((name) => [name, time(of(name, "cold")), time(of(name))]),
    );
    return [
      ratioRow("text in memory to searchable, one thread", of("ours"), ["MiniSearch", of("MiniSearch")], 1 / 3),
      ratioRow("the same on the worker pool", of("oursOnPool"), ["FlexSearch", of("FlexSearch")], 1 / 2),
    ];
  },

  async searching({ harness }) {
    const found = {};
    for (const name of ["ours", ...PEERS]) found[name] = await inBenchPage(harness, "searching", name, HEAVY_QUERIES);
    const { ours, MiniSearch: peer } = found;
    const rows = Object.entries(found).map(([name, { runningWord, distinctWord, the, bytes }]) => [
      name,
      ...[runningWord, distinctWord, the].map(time),
      size(bytes),
    ]);
    printTable(["searching", "median word of the text", "median distinct word", "`the`", "memory"], rows);
    console.log(`\nWith snippets for the first 20 hits, the median distinct word takes ${time(ours.withSnippets)}.`);
    return [
      ratioRow(
        "median word of the text, with top 20, all facets and field counts",
        ours.runningWord,
        ["MiniSearch", peer.runningWord],
        1,
      ),
      ratioRow("the same for the median distinct word", ours.distinctWord, ["MiniSearch", peer.distinctWord], 1),
      ...HEAVY_QUERIES.map((query, index) =>
        ratioRow(`\`${query}\``, ours.heavy[index], ["MiniSearch's `the`", peer.the], 5),
      ),
      ratioRow("exact field and label counts", ours.counts.with, ["without them", ours.counts.without], 1.3),
      ratioRow("index memory", ours.bytes, ["MiniSearch", peer.bytes], 1, size),
      ratioRow(
        "the same with the suggestions' index",
        ours.bytes + ours.suggestionBytes,
        ["MiniSearch", peer.bytes],
        1,
        size,
      ),
    ];
  },

  async page({ harness, rounds, folder, collection }) {
    const { ours, plain, indexing } = await inRounds(rounds, {
      ours: () => measureDrop(harness, folder, collection.documents.length),
      plain: () => measurePlainDrop(harness, folder),
      indexing: async () => (await inBenchPage(harness, "indexing", "MiniSearch")).warm,
    });
    const of = (name) => median(ours.map((each) => each[name]));
    const tasksRow = (what, name) => {
      const durations = ours.flatMap((each) => each[name]).map(({ duration }) => duration);
      const shown =
        durations.length > 0
          ? `${durations.length} in ${rounds} rounds, at most ${time(Math.max(...durations))}`
          : "none";
      return limitRow(`main-thread tasks over 50 ms ${what}`, shown, "none", durations.length === 0);
    };
    const longestTask = await measureLongestTask(harness, folder, collection.documents.length);
    const scriptBytes = await measureFirstScreen(harness);
    return [
      ratioRow("drop to all searchable and stored", of("all"), ["plain page", median(plain)], 1 / 2),
      ratioRow("drop to first hits on screen", of("firstHits"), ["plain page", median(plain)], 1 / 10),
      ratioRow("reload to searchable", of("reload"), ["MiniSearch's indexing", median(indexing)], 1 / 10),
      tasksRow("while indexing", "whileIndexing"),
      tasksRow("while typing", "whileTyping"),
      limitRow("the longest of either, in processor time", time(longestTask), "≤ 50 ms", longestTask <= 50),
      limitRow("gzipped JavaScript for the first screen", size(scriptBytes), "≤ 200 kB", scriptBytes <= 200_000),
    ];
  },

  async watching({ harness }) {
    const [none, many] = [await inBenchPage(harness, "adding", 0), await inBenchPage(harness, "adding", 1000)];
    return [ratioRow("adding 100 documents with 1,000 saved searches", median(many), ["with none", median(none)], 2)];
  },

  async scale({ harness, scratch, folder, collection: { documents, descriptors } }) {
    const tenfold = path.join(scratch, "tenfold");
    for (let copy = 0; copy < 10; copy++)
      writeCollection(path.join(tenfold, `copy-${copy}`), [...documents, ...descriptors]);
    const one = await measureScale(harness, folder, documents.length);
    const ten = await measureScale(harness, tenfold, documents.length * 10);
    if (ten.hits !== one.hits * 10) throw new Error(`Ten copies give ${ten.hits} hits, and one gives ${one.hits}.`);
    return [
      ratioRow("ten copies: drop to all searchable and stored", ten.all, ["one copy", one.all], 12),
      ratioRow("ten copies: memory of the page and its workers", ten.bytes, ["one copy", one.bytes], 12, size),
    ];
  },

  async alternatives({ harness }) {
    const { prefix, oneWorker, pool } = await inBenchPage(harness, "alternatives", "vk", '"of the"');
    printTable(
      ["the terms of `vk*`", "lookup", "to build", "memory"],
      [
        ["sorted dictionary", time(prefix.byRange), "", ""],
        ["`SearchableMap`", time(prefix.byTree), time(prefix.build), size(prefix.bytes)],
      ],
    );
    printTable(
      ["a search on", "median word", '`"of the"`'],
      [
        ["one worker", time(oneWorker.word), time(oneWorker.heavy)],
        ["the pool", time(pool.word), time(pool.heavy)],
      ],
    );
    return [];
  },

  async ranking({ harness }) {
    const rows = await inBenchPage(harness, "ranking");
    if (rows.length === 0) console.log("\nRanking needs xrefs between documents in at least two sub-folders.");
    printTable(
      ["mean reciprocal rank", "queries", "words joined by", "ours", "MiniSearch"],
      rows.map(({ half, folders, items, operator, ours, peer, boost }) => [
        `${half === "tuning" ? "tuning" : "held out"}: ${folders.join(", ")}`,
        items,
        operator,
        ours.toFixed(3),
        `${peer.toFixed(3)} (title boost ${boost})`,
      ]),
    );
    return [];
  },
};
