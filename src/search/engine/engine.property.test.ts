import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuery } from "../../query/parse.ts";
import { FACET_NAMES } from "../request.ts";
import * as any from "../testing/arbitraries.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";
import { evaluate, referenceLibrary } from "../testing/reference.ts";
import { referenceScorer } from "../testing/reference-score.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
const holds = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 20_240_611, numRuns: RUNS });
const some = (query) => fc.array(query, { minLength: 4, maxLength: 4 });

/** A closing clause that is not a word keeps the last word from being completed, which the reference does not do. */
const closed = (query) => `(${query}) AND *`;

function referenceHits(files, query, analyzer) {
  const { query: tree, problems } = parseQuery(query);
  expect(problems).toEqual([]);
  return referenceLibrary(files, analyzer).flatMap((document) => {
    const found = evaluate(tree, document);
    return found ? { ...document, ...found } : [];
  });
}

const sorted = (values) => [...new Set(values)].sort();

/** Overlapping ranges merged, since a match within another is not reported. */
function covered(ranges) {
  return ["path", "file"].map((place) => {
    const merged = [];
    const own = ranges.filter(({ field }) => (field === "path") === (place === "path"));
    for (const { start, end } of own.sort((a, b) => a.start - b.start)) {
      if (start < merged.at(-1)?.[1]) merged.at(-1)[1] = Math.max(merged.at(-1)[1], end);
      else merged.push([start, end]);
    }
    return merged;
  });
}

async function expectSameMatches(files, queries, analyzer, layout) {
  const { engine } = await memoryLibrary(files, layout);
  for (const query of queries.map(closed)) {
    const { hits } = await engine.searcher().fullAnswer(request(query, { analyzer }));
    const actual = hits.map((hit) => [hit.path, [sorted(hit.fields), sorted(hit.labels), covered(hit.matches)]]);
    const expected = referenceHits(files, query, analyzer).map((hit) => [
      hit.path,
      [sorted(hit.fields), sorted(hit.labels), covered(hit.ranges)],
    ]);
    expect(Object.fromEntries(actual), query).toEqual(Object.fromEntries(expected));
  }
}

test("any query gives the reference's documents, fields, labels and ranges, however the library is split", () =>
  holds(any.collection, some(any.query), any.analyzer, any.layout, expectSameMatches));

test("phrases and nested spans give the reference's ranges", () =>
  holds(any.collection, some(any.positionalQuery), any.analyzer, any.layout, expectSameMatches));

test("sloppy phrases give the reference's documents, and only ranges within its ranges", () =>
  holds(any.collection, some(any.sloppyPhrase), any.layout, async (files, queries, layout) => {
    const { engine } = await memoryLibrary(files, layout);
    for (const query of queries) {
      const { hits } = await engine.searcher().fullAnswer(request(query, { analyzer: "standard" }));
      const expected = new Map(referenceHits(files, query, "standard").map((hit) => [hit.path, hit.ranges]));
      expect(sorted(hits.map(({ path }) => path)), query).toEqual(sorted(expected.keys()));
      for (const { path, matches } of hits) {
        const starts = expected.get(path).map(({ start }) => start);
        expect(starts, query).toEqual(expect.arrayContaining(matches.map(({ start }) => start)));
      }
    }
  }));

const withAncestors = (path) => path.split("/").map((_, depth, parts) => parts.slice(0, depth + 1).join("/"));

function countAll(lists) {
  const counts = new Map();
  for (const value of lists.flat()) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

test("every facet, label, set and mention count equals the reference's", () =>
  holds(
    any.collection,
    any.query,
    some(any.query),
    any.choices,
    any.layout,
    async (files, text, saved, choices, layout) => {
      const query = closed(text);
      const savedSearches = ["first", "second"].map((name, index) => ({
        name,
        query: saved[index],
        analyzer: "asciidoc",
      }));
      const members = savedSearches.map((set) => referenceHits(files, set.query, "asciidoc").map(({ path }) => path));
      const matches = referenceHits(files, query, "asciidoc").map((hit) => ({
        ...hit,
        values: {
          project: sorted(hit.mentions.flatMap((name) => withAncestors(name.replaceAll(" ", "/")))),
          folder: withAncestors(hit.path).slice(0, -1),
          date: hit.date ? withAncestors(hit.date.slice(0, 7).replace("-", "/")) : [],
          author: hit.authors,
          keyword: hit.keywords,
          lang: hit.languages,
          problem: [],
          contents: [],
          version: [],
          field: sorted(hit.fields),
          set: savedSearches.filter((_, index) => members[index].includes(hit.path)).map(({ name }) => name),
        },
      }));
      const obeys = ({ values }, facet) =>
        !choices[facet]?.length || choices[facet].some((v) => values[facet].includes(v));
      const passing = (ignored) => matches.filter((hit) => FACET_NAMES.every((f) => f === ignored || obeys(hit, f)));

      const { engine } = await memoryLibrary(files, layout);
      const answer = await engine.searcher().fullAnswer(request(query, { choices, savedSearches }));

      const hits = passing(null);
      expect(new Map(answer.hits.map((hit) => [hit.path, hit.savedSearches]))).toEqual(
        new Map(hits.map((h) => [h.path, h.values.set])),
      );
      for (const facet of FACET_NAMES) {
        expect(answer.facets[facet], facet).toEqual(countAll(passing(facet).map(({ values }) => values[facet])));
      }
      expect(answer.labels).toEqual(countAll(hits.map(({ labels }) => sorted(labels))));
      expect(answer.timeline).toEqual(countAll(hits.map(({ values }) => values.date)));
      const mentions = new Map([...answer.projects].map(([name, count]) => [name, count.mentions]));
      expect(mentions).toEqual(countAll(hits.map((hit) => hit.mentions)));
    },
  ));

test("words joined by AND or OR get the reference's scores", () =>
  holds(
    any.collection,
    any.words,
    fc.constantFrom(" AND ", " OR "),
    any.analyzer,
    async (files, words, operator, analyzer) => {
      const library = referenceLibrary(files, analyzer);
      // No title equals a query with a closing clause.
      const sectionsOf = referenceScorer(words, library, { mayBeTitle: false });
      const { searcher } = await memoryLibrary(files);
      for (const { path, score } of await searcher.allHits(request(closed(words.join(operator)), { analyzer }))) {
        const document = library.find((each) => each.path === path);
        expect(score, path).toBeCloseTo(sectionsOf(document)[0].score, 8);
      }
    },
  ));

test("scores and order do not depend on segments, slices or deleted documents", () =>
  holds(any.collection, any.collection, some(any.query), any.layout, async (files, gone, queries, layout) => {
    const whole = await memoryLibrary(files);
    const doomed = Object.entries(gone).map(([path, text]) => [`gone/${path}`, text]);
    const split = await memoryLibrary({}, layout);
    const ids = await split.add(Object.fromEntries([...doomed, ...Object.entries(files)]));
    const deleted = new Map(ids.map((id) => [id, []]));
    doomed.forEach((_, index) => {
      deleted.get(ids[Math.floor(index / layout.segmentSize)]).push(index % layout.segmentSize);
    });
    await split.engine.update({ deleted });
    for (const query of queries) {
      expect(await split.engine.searcher().fullAnswer(request(query)), query).toEqual(
        await whole.engine.searcher().fullAnswer(request(query)),
      );
    }
  }));

test("an explanation agrees with the hit's score and fields, and its clauses add up", () =>
  holds(any.collection, any.query, async (files, query) => {
    const { engine } = await memoryLibrary(files);
    const hits = new Map((await engine.searcher().allHits(request(query))).map((hit) => [hit.path, hit]));
    const expectSums = ({ score, children }) => {
      if (children.length > 0) expect(children.reduce((sum, child) => sum + child.score, 0)).toBeCloseTo(score);
      children.forEach(expectSums);
    };
    for (const path of Object.keys(files)) {
      const { clauses, factors } = await engine.searcher().explain(request(query), path);
      const { score = 0, fields = [] } = hits.get(path) ?? {};
      expect(clauses).toMatchObject({ matched: hits.has(path), fields });
      expect(factors.reduce((product, { factor }) => product * factor, clauses.score)).toBeCloseTo(score, 8);
      expectSums(clauses);
    }
  }));
