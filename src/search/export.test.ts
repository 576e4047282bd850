import { expect, test } from "vitest";
import { jsonParts } from "./export.ts";
import { csvRows, exportName } from "./export-csv.ts";
import { FACET_NAMES } from "./request.ts";

const hit = {
  path: "notes/kiln.adoc",
  title: "Kiln",
  score: 1.5,
  authors: ["Clay Team", "Glaze Team"],
  date: null,
  keywords: ["heat"],
  projects: new Map([["apache ant", 2]]),
  fields: ["title"],
  labels: [],
  savedSearches: ["pottery"],
  matches: [{ field: "title", start: 2, end: 6, text: "Kiln" }],
};

function exported(hits, facets = {}) {
  const answer = {
    total: hits.length,
    hits,
    rows: [],
    projects: new Map([["apache ant", { mentions: 4, documents: 2 }]]),
    labels: new Map([["hot", 1]]),
    facets: { ...Object.fromEntries(FACET_NAMES.map((facet) => [facet, new Map()])), ...facets },
  };
  return JSON.parse([...jsonParts('"kiln\\', answer)].join(""));
}

test("the JSON export holds the query, the hits and the sums", () => {
  const { savedSearches, labels, ...published } = { ...hit, names: [], projects: { "apache ant": 2 } };
  expect(exported([hit, hit])).toEqual({
    version: 1,
    query: '"kiln\\',
    total: 2,
    hits: [published, published],
    partial: [],
    answers: [],
    mentions: { "apache ant": 4 },
    names: { hot: 1 },
    facets: {
      project: {},
      folder: {},
      date: {},
      author: {},
      contents: {},
      version: {},
      keyword: {},
      lang: {},
      field: {},
      set: {},
      problem: {},
    },
  });
});

test("no hits still make a JSON document", () => {
  expect(exported([])).toMatchObject({ total: 0, hits: [] });
});

test("a facet lists every value above zero, whatever its name", () => {
  const keyword = new Map([
    ["__proto__", 2],
    ["constructor", 1],
    ["gone", 0],
  ]);
  expect(Object.entries(exported([], { keyword }).facets.keyword)).toEqual([
    ["__proto__", 2],
    ["constructor", 1],
  ]);
});

test("the CSV export has a heading and a row for each hit", () => {
  const [heading, row] = csvRows([hit]);
  expect(Object.fromEntries(heading.map((name, column) => [name, row[column]]))).toMatchObject({
    path: "notes/kiln.adoc",
    authors: "Clay Team; Glaze Team",
    date: null,
    projects: "apache ant (2)",
    sets: "pottery",
  });
});

test("a file is named after the query's words", () => {
  expect(exportName('title:"../Größe" *', "csv")).toBe("results-title-größe.csv");
  expect(exportName("", "json")).toBe("results.json");
});
