import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FACTORS } from "../ranking/weights.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const GROUPS = [
  ["upsert", "merge", "coalesce"],
  ["sign in", "log on"],
  ["delete user", "offboard"],
  ["Wharf", "quay"],
  ["async", "deferred"],
  ["moar", "nowhere"],
  ["filesystem", "volume"],
  ["登録", "enrol"],
];
const FILES = {
  "merge.adoc": "= One\n\nMerge writes a row.\n",
  "badge.adoc": "= Two\n\nLogging on needs a badge.\n",
  "typed.adoc": "= Three\n\nSign in needs a badge.\n",
  "apart.adoc": "= Four\n\nSign it with a badge.\n",
  "offboard.adoc": "= Five\n\nOffboard whoever leaves.\n",
  "user.adoc": "= Six\n\nA user may insert a file, or moor. It upsets nobody.\n",
  "rare.adoc": "= Seven\n\nThe quay is long.\n",
  ...Object.fromEntries([1, 2, 3, 4].map((at) => [`${at}.adoc`, "= Eight\n\nThe wharf is long.\n"])),
  "other.adoc": "= Nine\n\nThe volume is deferred. Enrol today.\n",
};
const { searcher } = await memoryLibrary(FILES, { segmentSize: 3, slices: 2, synonyms: () => GROUPS });
const smart = (query, rest) => searcher.search(request(query, { smart: true, ...rest }));
const hitPaths = ({ rows }) => rows.filter(({ missing }) => missing.length === 0).map(({ path }) => path);

describe("a member of a synonym group", () => {
  test.each([
    ["upsert", "merge.adoc"],
    ["How do I UPSERT a row?", "merge.adoc"],
    ["upserting", "merge.adoc"],
    ["delete users", "offboard.adoc"],
    ["登録", "other.adoc"],
  ])("in %s finds the others", async (query, path) => expect(hitPaths(await smart(query))).toEqual([path]));

  test("is reported with the synonyms that the library has, and those are marked", async () => {
    const { smartParse, rows } = await smart("upsert");
    expect(smartParse).toMatchObject({ query: "(upsert OR merge)", synonyms: [{ of: "upsert", found: ["merge"] }] });
    const { text, marks } = rows[0].snippet;
    expect(marks.map(({ start, end }) => text.slice(start, end))).toEqual(["Merge"]);
  });

  test("ranks above its synonym, even where that is rarer", async () => {
    const paths = hitPaths(await smart("wharf"));
    expect([paths.length, paths.at(-1)]).toEqual([5, "rare.adoc"]);
    expect(hitPaths(await smart("quay"))[0]).toBe("rare.adoc");
  });

  test("that is a phrase ranks above its synonym, and that above its scattered words", async () => {
    expect(hitPaths(await smart("how do I sign in"))).toEqual(["typed.adoc", "badge.adoc", "apart.adoc"]);
  });

  test.each(["sign-in", "signing in", "signin"])("is recognised as %s", async (query) => {
    expect(hitPaths(await smart(query))).toEqual(expect.arrayContaining(["typed.adoc", "badge.adoc"]));
  });

  test.each(["user", "user delete", "sign", "a sync", "file"])("is not recognised in %s", async (query) => {
    expect((await smart(query, { prefix: true })).smartParse.synonyms).toEqual([]);
  });

  test("is not corrected, even where no document has any of its group", async () => {
    const plain = await memoryLibrary(FILES);
    const without = (query) => plain.searcher.search(request(query, { smart: true }));
    expect((await without("upsert")).smartParse.corrected).toHaveLength(1);
    expect((await without("moar")).smartParse.offered).toBe("moor");
    for (const query of ["upsert", "moar"])
      expect((await smart(query)).smartParse).toMatchObject({ corrected: [], offered: null });
  });

  test("is found through a correction", async () => expect(hitPaths(await smart("whraf"))).toContain("rare.adoc"));

  test.each([
    ["upserting", 3, "merge.adoc"],
    ["sign in", 6, "badge.adoc"],
    ["delete user", 8, "offboard.adoc"],
  ])("finds the others at each key of %s from key %i on", async (query, from, path) => {
    for (let length = from; length <= query.length; length++)
      expect(hitPaths(await smart(query.slice(0, length), { prefix: true })), query.slice(0, length)).toContain(path);
  });
});

test("exact queries use no synonyms", async () => {
  const answers = [searcher.search(request("upsert")), smart('"upsert"'), smart("body:upsert"), smart("upsert OR x")];
  expect((await Promise.all(answers)).map(({ total }) => total)).toEqual([0, 0, 0, 0]);
});

test.each([
  ["upsert", "Merge"],
  ["delete user accounts", "Offboarding accounts"],
])("%s counts the title %s as the query", async (query, title) => {
  const library = await memoryLibrary({ "a.adoc": `= ${title}\n` }, { synonyms: () => GROUPS });
  const { factors } = await library.searcher.explain(request(query, { smart: true }), "a.adoc");
  expect(factors).toContainEqual({ label: "Its title or heading is the query", factor: FACTORS.titleIsQuery });
});

test("a pasted page uses the synonyms of its first words only", async () => {
  const words = Array.from({ length: 200 }, (_, at) => `w${at}x`);
  const groups = words.map((word) => [word, "quay"]);
  const library = await memoryLibrary({ ...FILES, "all.adoc": words.join(" ") }, { synonyms: () => groups });
  const { smartParse, total } = await library.searcher.search(request(words.join(" "), { smart: true }));
  expect([total, smartParse.synonyms.map(({ of }) => of)]).toEqual([1, words.slice(0, 150)]);
});

test("changed groups apply to a query that was searched before", async () => {
  let groups = [];
  const library = await memoryLibrary(FILES, { synonyms: async () => groups });
  expect(await library.paths("pier", { smart: true })).toEqual([]);
  groups = [["pier", "quay"]];
  expect(await library.paths("pier", { smart: true })).toEqual(["rare.adoc"]);
});

test("whatever the groups, synonyms only add hits, and the printed query has the same hits", async () => {
  const word = fc.constantFrom(
    ..."merge row sign in on badge logging quay the long user AND c++ (x) a:b -".split(" "),
    "",
  );
  const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
  const typed = fc.array(fc.constantFrom(..."merge row sign in badge quay the long user".split(" ")), {
    minLength: 1,
    maxLength: 3,
  });
  let groups = [];
  const { searcher, paths } = await memoryLibrary(FILES, { synonyms: () => groups });
  const property = fc.asyncProperty(fc.array(fc.array(phrase, { maxLength: 3 })), typed, async (some, words) => {
    const query = words.join(" ");
    groups = [];
    const before = await paths(query, { smart: true });
    groups = [...some, [words[0], ...(some[0] ?? [])]];
    const after = await paths(query, { smart: true });
    expect(after).toEqual(expect.arrayContaining(before));
    const { smartParse } = await searcher.search(request(query, { smart: true }));
    expect((await paths(smartParse.query)).toSorted()).toEqual(after.toSorted());
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
