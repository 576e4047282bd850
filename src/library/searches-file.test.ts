import { expect, test } from "vitest";
import { readSearchesFile, writeSearchesFile } from "./searches-file.ts";

test("an exported file reads back as the same searches", () => {
  const searches = [{ name: "Fruit 🍎", query: 'apache\\ * AND "a b"', analyzer: "pattern" }];
  expect(readSearchesFile(writeSearchesFile(searches))).toEqual({ searches, problems: [] });
});

test("a bare list is read, with the default analyzer", () => {
  expect(readSearchesFile('[{"name": " my  set ", "query": "x"}]').searches).toEqual([
    { name: "my set", query: "x", analyzer: "asciidoc" },
  ]);
});

test("a broken entry is named and the others are kept", () => {
  const entries = [null, { name: "a" }, { name: "b", query: "x" }, { name: "c", query: "x", analyzer: "other" }];
  const { searches, problems } = readSearchesFile(JSON.stringify(entries));
  expect(searches.map((search) => search.name)).toEqual(["b"]);
  expect(problems).toEqual([
    expect.stringMatching(/^Entry 1 .*no name/),
    expect.stringMatching(/^Entry 2 .*no query/),
    expect.stringMatching(/^Entry 4 .*analyzer/),
  ]);
});

test.each([
  ['{"savedSearches": [', /not valid JSON/],
  ['{"version": 1, "hits": []}', /no “savedSearches” list/],
  ["null", /no “savedSearches” list/],
  ['{"version": 2, "savedSearches": []}', /version 2/],
])("%s is refused with the cause", (text, message) => {
  expect(() => readSearchesFile(text)).toThrow(message);
});
