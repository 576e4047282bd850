// The parts of the benchmark. Each returns rows for the table of targets.
import fs from "node:fs";
import path from "node:path";
import { BOXES, measureBytes, measureIndexing, writePages } from "./box.mjs";
import { writeCollection } from "./collection.mjs";
import { inBenchPage } from "./harness.mjs";
import { measureLink, SITES } from "./link.mjs";
import { measureMemory, measurePlainDrop, measureScale, measureVisit } from "./product.mjs";
import { everydayQueries, SEARCHES } from "./queries.mjs";
import { limitRow, printTable, ratioRow, size, time } from "./report.mjs";
import { median, percentile } from "./statistics.mjs";

const TYPED_QUERIES = 12;
const BOX_QUERIES = 15;

/** Takes turns between the measurements, so that a slow minute of the machine falls on all of them. */
async function inRounds(rounds, measurements) {
  const results = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measurements)) results[name].push(await measure());
  }
  return results;
}

function printContenders(rows) {
  printTable(
    ["on one thread", "indexing", "median search", "queries with results", "memory"],
    rows.map(([name, of]) => [
      name,
      time(of("indexing")),
      time(of("search")),
      `${Math.round(of("answered") * 100)}%`,
      size(of("bytes")),
    ]),
  );
}

export const PARTS = {
  async page({ harness, rounds, folder, collection: { documents } }) {
    const runs = await inRounds(rounds, {
      visit: () => measureVisit(harness, folder, documents.length, everydayQueries(documents, TYPED_QUERIES)),
      plain: async () => ({ all: await measurePlainDrop(harness, folder) }),
      ours: () => inBenchPage(harness, "contender", "ours"),
      MiniSearch: () => inBenchPage(harness, "contender", "MiniSearch"),
    });
    const of = (run, figure) => median(runs[run].map((each) => each[figure]));
    const all = (figure) => runs.visit.flatMap((each) => each[figure]);
    const plain = ["a MiniSearch page", of("plain", "all")];
    const indexing = ["MiniSearch's indexing", of("MiniSearch", "indexing")];
    printContenders(["ours", "MiniSearch"].map((name) => [name, (figure) => of(name, figure)]));
    console.log(`\nThe folder has been checked for further names ${time(of("visit", "checked"))} after the drop.`);
    console.log(`The first search of exact text takes ${time(of("visit", "firstText"))}.`);
    return [
      ratioRow("drop to searchable and stored", of("visit", "all"), plain, 0.6),
      ratioRow("drop to first results", of("visit", "firstHits"), plain, 0.1),
      ratioRow("indexing on one thread, first run", of("ours", "indexing"), indexing, 0.5),
      ratioRow("reload to first results", of("visit", "reload"), indexing, 0.15),
      limitRow("key to painted results, median", median(all("keys")), 30),
      limitRow("key to painted results, 95th percentile", percentile(all("keys"), 0.95), 100),
      limitRow("exact text to painted lines and totals, median", median(all("texts")), 150),
      limitRow("exact text to painted lines and totals, slowest", Math.max(...all("texts")), 500),
    ];
  },

  async memory({ harness, folder, collection: { documents } }) {
    const { dropped, searched } = await measureMemory(
      harness,
      folder,
      documents.length,
      everydayQueries(documents, SEARCHES),
    );
    const { bytes } = await inBenchPage(harness, "contender", "MiniSearch");
    console.log(`\nAfter the drop, with the context of the files, the worker holds ${size(dropped)}.`);
    return [ratioRow(`index memory after ${SEARCHES} searches`, searched, ["MiniSearch", bytes], 1, size)];
  },

  async link(bench) {
    const { harness, scratch, rounds, query = everydayQueries(bench.collection.documents, 1)[0] } = bench;
    const measurements = {};
    for (const [name, { build, isAnswered }] of Object.entries(SITES)) {
      const root = path.join(scratch, `site-${name}`);
      await build(bench, root);
      measurements[name] = () => measureLink(harness, root, isAnswered, query);
    }
    const runs = await inRounds(rounds, measurements);
    const of = (name, visit, figure) => median(runs[name].map((each) => each[visit][figure]));
    printTable(
      [`a link to “${query}”`, "visit", "to the answer", "fetched by then", "fetched in all"],
      Object.keys(SITES).flatMap((name) =>
        ["first", "second"].map((visit) => [
          name,
          visit,
          time(of(name, visit, "milliseconds")),
          size(of(name, visit, "bytes")),
          size(of(name, visit, "allBytes")),
        ]),
      ),
    );
    const row = (visit, limit) =>
      ratioRow(
        `link to its answer, ${visit} visit`,
        of("ours", visit, "milliseconds"),
        ["Pagefind", of("Pagefind", visit, "milliseconds")],
        limit,
      );
    return [row("first", 1.5), row("second", 1)];
  },

  async box({ harness, scratch, collection: { documents }, query }) {
    const pages = path.join(scratch, "pages");
    await writePages(documents, pages);
    const queries = query ? [query] : everydayQueries(documents, BOX_QUERIES);
    const figures = {};
    for (const [name, box] of Object.entries(BOXES)) {
      const site = path.join(scratch, `pages-${name}`);
      fs.cpSync(pages, site, { recursive: true });
      const indexing = measureIndexing(box, harness.command, site);
      const visits = await harness.withBrowser((browser) => measureBytes(box, browser, site, queries));
      const total = median(visits.map(({ withPage, toAnswer }) => withPage + toAnswer));
      figures[name] = { indexing, withPage: visits[0].withPage, total };
    }
    const row = (what, figure, limit, format) =>
      ratioRow(`search box: ${what}`, figures.ours[figure], ["Pagefind", figures.Pagefind[figure]], limit, format);
    return [
      row("loaded with each page", "withPage", 0.15, size),
      row("loaded in all by the first answer, median", "total", 1, size),
      row("time to index", "indexing", 2, time),
    ];
  },

  async peers({ harness }) {
    const rows = [];
    for (const name of ["FlexSearch", "Orama"]) {
      const figures = await inBenchPage(harness, "contender", name);
      rows.push([name, (figure) => figures[figure]]);
    }
    printContenders(rows);
    return [];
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
