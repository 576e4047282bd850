// Ranking: the text of an xref is a query, and its target is the right answer.
import MiniSearch from "minisearch";
import { asciidocAnalyzer } from "../../../src/analysis/asciidoc.ts";
import { scanDocument } from "../../../src/asciidoc/scan.ts";
import { destinationKey } from "../../../src/context/resolved-file.ts";
import { contextOf } from "../../../src/context/testing/context-of.ts";
import { request } from "../../../src/search/testing/memory-library.ts";
import { seededRandom } from "../statistics.mjs";
import { CONTENDERS } from "./contenders.js";

const XREF = /xref:([^\s[][^[\n]*)\[([^\]\n]+)\]|<<([^,>\n]*(?:#|\.adoc)[^,>\n]*),([^>\n]+)>>/g;
const MOST_PER_FOLDER = 400;
const DEPTH = 20;

/** The items of every second folder, by name, are for tuning. The others are for the result. */
export function knownItems({ documents, descriptors }) {
  const context = contextOf(Object.fromEntries([...documents, ...descriptors].map(({ path, text }) => [path, text])));
  const byFolder = new Map();
  for (const { path, text } of documents) {
    const folder = path.split("/").length > 2 ? path.split("/")[1] : ".";
    const destinations = context.resolved(path).inclusions[0]?.destinations ?? {};
    for (const found of text.matchAll(XREF)) {
      const label = found[2] ?? found[4];
      const target = destinations[destinationKey("xref", found[1] ?? found[3])]?.path;
      const query = label
        .toLowerCase()
        .match(/[\p{L}\p{N}]+(?:[._'-][\p{L}\p{N}]+)*/gu)
        ?.join(" ");
      if (!target || target === path || !query || /[{=]/.test(label)) continue;
      if (!byFolder.has(folder)) byFolder.set(folder, new Map());
      byFolder.get(folder).set(`${query}\n${target}`, { folder, query, target });
    }
  }
  const random = seededRandom(11);
  const samples = [...byFolder.keys()].sort().map((folder) =>
    [...byFolder.get(folder).values()]
      .map((item) => ({ item, order: random() }))
      .sort((a, b) => a.order - b.order)
      .slice(0, MOST_PER_FOLDER)
      .map(({ item }) => item),
  );
  const half = (parity) => samples.filter((_, index) => index % 2 === parity).flat();
  return { tuning: half(0), heldOut: half(1) };
}

export async function meanReciprocalRank(items, rankedPaths) {
  let sum = 0;
  for (const { query, target } of items) {
    const place = (await rankedPaths(query)).slice(0, DEPTH).indexOf(target);
    if (place >= 0) sum += 1 / (place + 1);
  }
  return sum / items.length;
}

/** MiniSearch gets the titles, paths and clean text that we index. */
function miniSearchOf(documents) {
  const index = new MiniSearch({ idField: "path", fields: ["title", "path", "text"] });
  for (const { path, text } of documents) {
    const { metadata, read } = scanDocument({ path, text, inputs: {} });
    const blocks = read.blocks.filter(({ field }) => !["title", "link", "comment"].includes(field));
    index.add({
      path,
      title: metadata.title,
      text: blocks.map(({ start, end }) => read.text.slice(start, end)).join("\n"),
    });
  }
  return index;
}

/** With the title boost that does best on the tuning half. */
async function tuned(index, combineWith, tuning) {
  let best = { score: -1 };
  for (const title of [1.5, 2, 4, 8]) {
    const rank = (query) => index.search(query, { combineWith, boost: { title } }).map(({ id }) => id);
    const score = await meanReciprocalRank(tuning, rank);
    if (score > best.score) best = { score, rank, title };
  }
  return best;
}

/** One row for each half and operator. AND is our default, and OR is MiniSearch's. */
export async function compareRanking(collection) {
  const halves = knownItems(collection);
  if (halves.heldOut.length === 0) return [];
  // Link targets would give the answer away. The change lasts only as long as this page.
  asciidocAnalyzer.fields.find(({ name }) => name === "link").byDefault = false;
  const { engine } = await CONTENDERS.ours(collection);
  const index = miniSearchOf(collection.documents);
  const rows = [];
  for (const operator of ["AND", "OR"]) {
    const peer = await tuned(index, operator, halves.tuning);
    const ours = async (query) =>
      (await engine.searcher().allHits(request(query.replaceAll(" ", ` ${operator} `)))).map(({ path }) => path);
    for (const [half, items] of Object.entries(halves)) {
      rows.push({
        half,
        operator,
        items: items.length,
        folders: [...new Set(items.map(({ folder }) => folder))],
        ours: await meanReciprocalRank(items, ours),
        peer: await meanReciprocalRank(items, peer.rank),
        boost: peer.title,
      });
    }
  }
  return rows;
}
