// The parts of the benchmark. Each returns rows for the table of comparisons.
import fs from "node:fs";
import path from "node:path";
import { BOXES, measureBytes, measureIndexing, writePages } from "./box.mjs";
import { writeCollection } from "./collection.mjs";
import { inBenchPage } from "./harness.mjs";
import { answersTo, scoresOf } from "./judged.mjs";
import { measureLink, SITES } from "./link.mjs";
import { measureServer } from "./mcp.mjs";
import { measureMemory, measurePlainDrop, measurePlainKeys, measureScale, measureVisit } from "./product.mjs";
import { everydayQueries, freeQueries, SEARCHES, synonymGroups } from "./queries.mjs";
import { printTable, ratioRow, size, time, timeRow } from "./report.mjs";
import { median, percentile } from "./statistics.mjs";
import { antoraBuild, timeProcess, withEmptyCache } from "./terminal.mjs";

const TYPED_QUERIES = 12;
const SYNONYM_GROUPS = 10_000;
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
    const typed = [everydayQueries(documents, TYPED_QUERIES), freeQueries(documents, TYPED_QUERIES)];
    const runs = await inRounds(rounds, {
      visit: () => measureVisit(harness, folder, documents.length, ...typed),
      plain: async () => ({ all: await measurePlainDrop(harness, folder) }),
      plainKeys: () => measurePlainKeys(harness, folder, ...typed),
      ours: () => inBenchPage(harness, "contender", "ours"),
      MiniSearch: () => inBenchPage(harness, "contender", "MiniSearch"),
    });
    const of = (run, figure) => median(runs[run].map((each) => each[figure]));
    const all = (figure) => runs.visit.flatMap((each) => each[figure]);
    const plain = ["a MiniSearch page", of("plain", "all")];
    const indexing = ["MiniSearch's indexing", of("MiniSearch", "indexing")];
    const keyRows = (what, kind) =>
      Object.entries({ median, "95th percentile": (times) => percentile(times, 0.95) }).map(([name, figure]) =>
        ratioRow(`a key of ${what}, ${name}`, figure(all(kind)), [
          plain[0],
          figure(runs.plainKeys.flatMap((run) => run[kind])),
        ]),
      );
    printContenders(["ours", "MiniSearch"].map((name) => [name, (figure) => of(name, figure)]));
    console.log(`\nThe folder has been checked for further names ${time(of("visit", "checked"))} after the drop.`);
    console.log(`The first search of exact text takes ${time(of("visit", "firstText"))}.`);
    return [
      ratioRow("drop to searchable and stored", of("visit", "all"), plain),
      ratioRow("drop to first results", of("visit", "firstHits"), plain),
      ratioRow("indexing on one thread, first run", of("ours", "indexing"), indexing),
      ratioRow("reload to first results", of("visit", "reload"), indexing),
      ...keyRows("a freely typed query", "freeKeys"),
      ...keyRows("a heading", "keys"),
      timeRow("exact text to painted lines and totals, median", median(all("texts"))),
      timeRow("exact text to painted lines and totals, slowest", Math.max(...all("texts"))),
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
    return [ratioRow(`index memory after ${SEARCHES} searches`, searched, ["MiniSearch", bytes], size)];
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
    const row = (visit) =>
      ratioRow(`link to its answer, ${visit} visit`, of("ours", visit, "milliseconds"), [
        "Pagefind",
        of("Pagefind", visit, "milliseconds"),
      ]);
    return [row("first"), row("second")];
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
    const row = (what, figure, format) =>
      ratioRow(`search box: ${what}`, figures.ours[figure], ["Pagefind", figures.Pagefind[figure]], format);
    return [
      row("loaded with each page", "withPage", size),
      row("loaded in all by the first answer, median", "total", size),
      row("time to index", "indexing", time),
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
      ratioRow("ten copies: drop to all searchable and stored", ten.all, ["one copy", one.all]),
      ratioRow("ten copies: memory of the page and its workers", ten.bytes, ["one copy", one.bytes], size),
    ];
  },

  async synonyms({ harness, scratch, rounds, collection: { documents, descriptors } }) {
    const projectFile = JSON.stringify({ synonyms: synonymGroups(documents, SYNONYM_GROUPS) });
    const queries = everydayQueries(documents, TYPED_QUERIES);
    const typingIn = (name, file) => {
      const folder = path.join(scratch, name, "docs");
      writeCollection(folder, [...documents, ...descriptors]);
      fs.writeFileSync(path.join(folder, "adoc-explorer.json"), file);
      return async () => (await measureVisit(harness, folder, documents.length, queries)).keys;
    };
    const runs = await inRounds(rounds, { many: typingIn("many", projectFile), none: typingIn("none", "{}") });
    const row = (name, figure) =>
      ratioRow(`10,000 synonym groups: key to painted results, ${name}`, figure(runs.many.flat()), [
        "no synonyms",
        figure(runs.none.flat()),
      ]);
    return [row("median", median), row("95th percentile", (times) => percentile(times, 0.95))];
  },

  async terminal({
    harness: { command },
    scratch,
    folder,
    rounds,
    collection,
    query = everydayQueries(collection.documents, 1)[0],
  }) {
    const search = (env) => timeProcess([command, "search", "--", folder, query], env);
    const noMarkup = path.join(scratch, "no-markup.json");
    fs.writeFileSync(noMarkup, JSON.stringify({ check: { levels: { markup: "off" } } }));
    const isComponent = fs.existsSync(path.join(folder, "antora.yml"));
    const runs = await inRounds(rounds, {
      searches() {
        const env = withEmptyCache(scratch);
        return [search(env), search(env)];
      },
      check: () => timeProcess([command, "check", folder]),
      withoutMarkup: () => timeProcess([command, "check", folder, "--settings", noMarkup]),
      ...(isComponent && { antora: antoraBuild(folder, scratch) }),
    });
    const [first, second] = [0, 1].map((run) => median(runs.searches.map((times) => times[run])));
    return [
      ratioRow("a second `search`", second, ["the first", first]),
      ...[
        ["`check`", runs.check],
        ["`check` with `markup` off", runs.withoutMarkup],
      ].map(([name, times]) =>
        isComponent
          ? ratioRow(name, median(times), ["Antora's build", median(runs.antora)])
          : timeRow(name, median(times)),
      ),
    ];
  },

  async assistants({ harness: { command }, scratch, rounds, collection: { documents, descriptors } }) {
    // The measurement edits a file, so it gets a copy of the collection.
    const folder = path.join(scratch, "assistants", "docs");
    writeCollection(folder, [...documents, ...descriptors]);
    const queries = everydayQueries(documents, TYPED_QUERIES);
    const env = withEmptyCache(scratch);
    const runs = await inRounds(rounds, {
      server: () => measureServer(command, folder, queries, withEmptyCache(scratch)),
      command: () => [0, 1].map(() => timeProcess([command, "search", "--", folder, queries[0]], env))[1],
    });
    const of = (figure) => median(runs.server.flatMap((run) => run[figure]));
    return [
      ratioRow("`mcp`: start to `initialize`", of("initialize"), ["to its first search", of("firstSearch")]),
      ratioRow("`mcp`: a warm search", of("searches"), ["a cached `search`", median(runs.command)]),
      timeRow("`mcp`: an edit to its being found", of("edit")),
    ];
  },

  ranking({ harness: { command }, scratch, folder, judged }) {
    if (!judged) throw new Error("Ranking needs a file of judged queries: give it with --judged.");
    const env = withEmptyCache(scratch);
    const scored = judged.map((each) => ({
      kind: each.kind,
      ...scoresOf(each, answersTo(each.query, command, folder, env)),
    }));
    const row = (name, group) => {
      const mean = (figure) => {
        const values = group.flatMap((each) => each[figure] ?? []);
        return values.length > 0 ? (values.reduce((sum, value) => sum + value) / values.length).toFixed(3) : "";
      };
      return [name, group.length, mean("section"), mean("file"), mean("nDCG")];
    };
    const kinds = [...new Set(scored.flatMap(({ kind }) => kind ?? []))];
    printTable(
      ["kind", "queries", "MRR of the section", "MRR of the file", "nDCG"],
      [
        ...kinds.map((kind) =>
          row(
            kind,
            scored.filter((each) => each.kind === kind),
          ),
        ),
        row("all", scored),
      ],
    );
    return [];
  },
};
