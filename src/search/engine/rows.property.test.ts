import fc from "fast-check";
import { expect, test } from "vitest";
import { BEST_ROWS, PAGE_SIZE } from "../answer.ts";
import * as any from "../testing/arbitraries.ts";
import { largeManual, manual, placeOf, plainWords, preferredVersion, VERSIONS } from "../testing/manuals.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";
import { evaluate, referenceLibrary } from "../testing/reference.ts";
import { referenceRows } from "../testing/reference-rows.ts";

const ALL = 1000;
const holds = (runs, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 20_240_611, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) });
const plain = (words, rest) => request(words.join(" "), { smart: true, ...rest });

const asked = fc.oneof(
  fc.tuple(plainWords, preferredVersion).map(([words, preferredVersion]) => plain(words, { preferredVersion })),
  plainWords.map((words) => request(`the ${words.join(" of ")}`.slice(0, -1), { smart: true, prefix: true })),
  fc
    .tuple(any.query, any.analyzer, fc.constantFrom("relevance", "relevance", "title"))
    .map(([query, analyzer, sort]) => request(query, { analyzer, sort })),
);
const severalAsked = fc.array(asked, { minLength: 3, maxLength: 3 });

async function expectReferenceRows(files, words, preferredVersion, layout) {
  const { searcher } = await memoryLibrary(files, layout);
  const expected = referenceRows(words, referenceLibrary(files, "asciidoc"), preferredVersion);
  const { rows, rowCount } = await searcher.rows(plain(words, { preferredVersion }), 0, ALL);
  const placed = ({ path, line, missing, versions }) => ({ path, line, missing, versions });
  expect(rows.map(placed)).toEqual(expected.map(placed));
  for (const [at, { score }] of rows.entries()) expect(score).toBeCloseTo(expected[at].score, 8);
  expect(rowCount).toBe(expected.length);
  return { searcher, rows };
}

test("a plain query has the reference's rows, order and scores, however the library is split", () =>
  holds(100, manual, plainWords, preferredVersion, any.layout, async (...given) => {
    await expectReferenceRows(...given);
  }));

test("below the best rows, each hit that has no row yet has one, and pages reach them all", async () => {
  let rowsBelow = 0;
  await holds(6, largeManual, plainWords, any.layout, async (files, words, layout) => {
    const { searcher, rows } = await expectReferenceRows(files, words, undefined, layout);
    rowsBelow += rows.slice(BEST_ROWS).length;
    const last = Math.floor(rows.length / PAGE_SIZE);
    for (const page of [1, BEST_ROWS / PAGE_SIZE - 1, BEST_ROWS / PAGE_SIZE, last])
      expect(await searcher.page(plain(words), page)).toEqual({
        rows: rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
        rowCount: rows.length,
      });
  });
  expect(rowsBelow).toBeGreaterThan(PAGE_SIZE);
});

test("the first rows, for which ranking stops early, are the start of the whole list", () =>
  holds(60, manual, severalAsked, async (files, requests) => {
    const { searcher } = await memoryLibrary(files);
    for (const each of requests) {
      const { rows } = await searcher.rows(each, 0, ALL);
      for (const count of [1, 3]) expect((await searcher.rows(each, 0, count)).rows).toEqual(rows.slice(0, count));
      const first = await searcher.search(each);
      expect(first.rows).toEqual(rows.slice(0, PAGE_SIZE));
      expect(first.rowCount).toBeGreaterThanOrEqual(Math.min(rows.length, PAGE_SIZE + 1));
      expect(first.rowCount).toBeLessThanOrEqual(rows.length);
    }
  }));

test("many slices give the rows of one", () =>
  holds(40, manual, severalAsked, any.layout, async (files, requests, layout) => {
    const [whole, split] = [await memoryLibrary(files), await memoryLibrary(files, layout)];
    for (const each of requests)
      for (const count of [2, ALL])
        expect(await split.searcher.rows(each, 0, count)).toEqual(await whole.searcher.rows(each, 0, count));
  }));

test("the facets of contents and versions count and filter the hits of every version, and no partial match", () =>
  holds(
    60,
    manual,
    plainWords,
    fc.record({ version: fc.subarray(VERSIONS), contents: fc.subarray(["Kit", "Kit/Basics", "Kit/Third"]) }),
    any.layout,
    async (files, words, choices, layout) => {
      const valuesOf = (path) => {
        const { version, entry = "" } = placeOf(path);
        const steps = entry.split("/").filter(Boolean);
        return { version: version ? [version] : [], contents: steps.map((_, at) => steps.slice(0, at + 1).join("/")) };
      };
      const obeys = (path, facet) =>
        choices[facet].length === 0 || valuesOf(path)[facet].some((value) => choices[facet].includes(value));
      const passes = (path) => obeys(path, "version") && obeys(path, "contents");
      const matches = referenceLibrary(files, "asciidoc")
        .filter((document) => words.every((text) => evaluate({ kind: "word", text }, document)))
        .map(({ path }) => path);

      const { searcher } = await memoryLibrary(files, layout);
      const { hits, rows, facets } = await searcher.fullAnswer(plain(words, { choices }));
      expect(hits.map(({ path }) => path).sort()).toEqual(matches.filter(passes).sort());
      expect(rows.filter(({ path }) => !passes(path))).toEqual([]);
      for (const [facet, other] of [
        ["version", "contents"],
        ["contents", "version"],
      ]) {
        const values = matches.filter((path) => obeys(path, other)).flatMap((path) => valuesOf(path)[facet]);
        const counts = values.map((value) => [value, values.filter((each) => each === value).length]);
        expect(facets[facet], facet).toEqual(new Map(counts));
      }
    },
  ));
