import { expect, test } from "vitest";
import { readSearchesFile, writeSearchesFile } from "./searches-file.ts";

test("an exported file reads back as the same searches", async () => {
  const searches = [{ name: "Fruit 🍎", query: 'apache\\ * AND "a b"', analyzer: "pattern" }];
  expect(await readSearchesFile(writeSearchesFile(searches))).toEqual({ searches, problems: [] });
});

test("a bare list is read, with the default analyzer", async () => {
  expect((await readSearchesFile('[{"name": " my  set ", "query": "x"}]')).searches).toEqual([
    { name: "my set", query: "x", analyzer: "asciidoc" },
  ]);
});

test("a broken entry is named and the others are kept", async () => {
  const entries = [null, { name: "a" }, { name: "b", query: "x" }, { name: "c", query: "x", analyzer: "other" }];
  const { searches, problems } = await readSearchesFile(JSON.stringify(entries));
  expect(searches.map((search) => search.name)).toEqual(["b"]);
  expect(problems).toEqual([
    expect.stringMatching(/^Entry 1 .*must be an object/),
    expect.stringMatching(/^Entry 2 .*“query” is missing/),
    expect.stringMatching(/^Entry 4 .*analyzer/),
  ]);
});

test.each([
  ['{"savedSearches": [', /not valid JSON/],
  ['{"version": 1, "hits": []}', /no “savedSearches” list/],
  ["null", /no “savedSearches” list/],
  ['{"version": 2, "savedSearches": []}', /version 2/],
])("%s is refused with the cause", async (text, message) => {
  await expect(readSearchesFile(text)).rejects.toThrow(message);
});
