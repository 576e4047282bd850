import { describe, expect, test } from "vitest";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const { searcher } = await memoryLibrary(
  {
    "g/boat.adoc": "= Boats\n\nMoor the boat at the jetty. The logbook lies in the wheel house, by the Wi-Fi router.\n",
    "g/log.adoc": "= Records\n\nWrite the logbook daily. It is how we remember, and IT keeps a copy.\n",
    "g/sail.adoc": "= Sails\n\nReef the mainsail with `reef --hard`, or use `x ||= y`.\n",
    "g/hard.adoc": "= Hard weather\n\nIt is hard, so hard, to reef.\n",
    "g/ja.adoc": "= 港\n\n新しい船を登録します。\n",
  },
  { segmentSize: 2, slices: 2 },
);
const smart = (query, rest) => searcher.search(request(query, { smart: true, ...rest }));
const paths = (hits) => hits.map(({ path }) => path);

describe("a plain query", () => {
  test.each([
    ["How do I moor the boat?", "moor boat"],
    ["how is it", "how is it"],
    ["who is IT", "IT"],
    ["moor (the boat), please.", "moor boat"],
    ["jeetty", "jetty"],
    ["mainsial reef", "mainsail reef"],
    ["log book", '(logbook^2 OR "log book")'],
    ["wheelhouse", '(wheelhouse OR "wheel house")'],
    ["wifi", '(wifi OR "wi fi")'],
    ["船の登録", "船 登録"],
    ["moor jet", "moor jet"],
    ["reef 1234", "reef 1234"],
  ])("%s is read as %s, and has the hits of that", async (typed, read) => {
    const answer = await smart(typed);
    expect(answer.reading.query).toBe(read);
    const exact = await searcher.search(request(read));
    expect([answer.total, answer.hits, answer.facets]).toEqual([exact.total, exact.hits, exact.facets]);
  });

  test.each([
    "boat -jetty",
    "boat OR sail",
    '"the boat"',
    "title:boats",
    "bo?t",
    "bo*",
    "/bo.t/",
    "baot~1",
    "near(a, b)",
  ])("%s has syntax, and is left as it is", async (query) => expect((await smart(query)).reading).toBeNull());

  test("signs alone are found as text", async () => {
    const { hits, occurrences } = await smart("||=");
    expect([paths(hits), occurrences]).toEqual([["g/sail.adoc"], 1]);
  });

  test("a typed sign ranks the text that has it first", async () => {
    expect(paths((await smart("hard")).hits)).toEqual(["g/hard.adoc", "g/sail.adoc"]);
    expect(paths((await smart("--hard")).hits)).toEqual(["g/sail.adoc", "g/hard.adoc"]);
  });

  test("a pasted page of words still runs", async () => {
    const page = Array.from({ length: 1100 }, (_, at) => `w${at.toString(36)}xyz`).join(" ");
    const { partial, problems } = await smart(`${page} mainsail.`);
    expect([paths(partial), problems]).toEqual([["g/sail.adoc"], []]);
  });
});

describe("partial matches", () => {
  test("say what they lack, are marked, and count in no figure", async () => {
    const answer = await smart("logbook jetty");
    expect([answer.total, answer.facets.folder.get("g")]).toEqual([1, 1]);
    expect(answer.partial).toMatchObject([{ path: "g/log.adoc", missing: ["jetty"], labels: [] }]);
    expect(await searcher.matches(request("logbook jetty", { smart: true }), "g/log.adoc")).toMatchObject([
      { text: "logbook" },
    ]);
  });

  test("obey the filters", async () => {
    expect((await smart("logbook jetty", { choices: { folder: ["other"] } })).partial).toEqual([]);
  });
});

test("without the mode, a query that finds nothing is told that the smart mode would", async () => {
  expect(await searcher.search(request("where is the jetty?"))).toMatchObject({ total: 0, isFoundBySmartMode: true });
  expect(await searcher.search(request("zzzz qqqq"))).toMatchObject({ total: 0, isFoundBySmartMode: false });
});
