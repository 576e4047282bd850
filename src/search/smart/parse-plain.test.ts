import fc from "fast-check";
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
const paths = (rows) => rows.map(({ path }) => path);
const hitPaths = ({ rows }) => paths(rows.filter(({ missing }) => missing.length === 0));

describe("a plain query", () => {
  test.each([
    ["How do I moor the boat?", "moor boat"],
    ["how is it", "how is it"],
    ["who is IT", "IT"],
    ["moor (the boat), please.", "moor boat"],
    ["jeetty", "jetty"],
    ["mainsial reef", "mainsail reef"],
    ["log book", "(log OR logbook) (book OR logbook)"],
    ["wheelhouse", '(wheelhouse OR "wheel house")'],
    ["wifi", '(wifi OR "wi fi")'],
    ["船の登録", "船 登録"],
    ["moor jet", "moor jet*"],
    ["moor ™ boat ©", "moor boat"],
    ["reef 1234", "reef 1234"],
  ])("%s is read as %s, and has the hits of that", async (typed, read) => {
    const answer = await smart(typed);
    expect(answer.smartParse.query).toBe(read);
    const exact = await searcher.search(request(read));
    expect([hitPaths(answer), answer.facets]).toEqual([hitPaths(exact), exact.facets]);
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
  ])("%s has syntax, and is left as it is", async (query) => expect((await smart(query)).smartParse).toBeNull());

  test("symbols alone are found as text", async () => {
    const { rows, occurrences } = await smart("||=");
    expect([paths(rows), occurrences]).toEqual([["g/sail.adoc"], 1]);
  });

  test("a typed symbol ranks the text that has it first", async () => {
    expect(hitPaths(await smart("hard"))).toEqual(["g/hard.adoc", "g/sail.adoc"]);
    expect(hitPaths(await smart("--hard"))).toEqual(["g/sail.adoc", "g/hard.adoc"]);
  });

  test.each([
    ["reef the kainsail", "reef the mainsail"],
    ["Moor the baot, by the jeetty!", "Moor the boat, by the jetty!"],
  ])("the long shot in %s is only offered", async (typed, offered) => {
    expect(await smart(typed)).toMatchObject({ total: 0, smartParse: { offered } });
  });

  test("whatever is typed is interpreted as a query that runs, and prints as a query with the same hits", async () => {
    const words = [
      "moor",
      "boat",
      "log",
      "book",
      "the",
      "jet",
      "reef",
      "--hard",
      "wi-fi",
      "船",
      "NOT",
      "x",
      "||=",
      "y",
    ];
    const unit = fc.constantFrom(...words, ..." ".repeat(12), ...'-"*?:.()\\~™é🐝\u200b\u0640');
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 8 }), async (typed) => {
      const answer = await smart(typed);
      const { smartParse } = answer;
      const whileTyped = await smart(typed, { prefix: true });
      if (!smartParse?.plain) return;
      expect(hitPaths(await searcher.search(request(smartParse.query))).toSorted()).toEqual(
        hitPaths(answer).toSorted(),
      );
      expect(hitPaths(whileTyped)).toEqual(expect.arrayContaining(hitPaths(answer)));
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });

  test("a pasted page of words still runs", async () => {
    const page = Array.from({ length: 1100 }, (_, at) => `w${at.toString(36)}xyz`).join(" ");
    const { total, rows, problems } = await smart(`${page} mainsail.`);
    expect([total, paths(rows), problems]).toEqual([0, ["g/sail.adoc"], []]);
  });
});

describe("partial matches", () => {
  test("say what they lack, are marked, and count in no figure", async () => {
    const answer = await smart("logbook jetty");
    expect([answer.total, answer.facets.folder.get("g")]).toEqual([1, 1]);
    expect(answer.rows).toMatchObject([
      { path: "g/boat.adoc", missing: [] },
      { path: "g/log.adoc", missing: ["jetty"], snippet: { marks: [{ start: 10, end: 17 }] } },
    ]);
    const [highlights] = await searcher.highlights(request("logbook jetty", { smart: true }), ["g/log.adoc"]);
    expect(highlights.map(({ start, end }) => end - start)).toEqual(["logbook".length]);
  });

  test("obey the filters", async () => {
    expect((await smart("logbook jetty", { choices: { folder: ["other"] } })).rows).toEqual([]);
  });
});

test("without the mode, a query that finds nothing is told that the smart mode would", async () => {
  expect(await searcher.search(request("where is the jetty?"))).toMatchObject({ total: 0, isFoundBySmartMode: true });
  expect(await searcher.search(request("zzzz qqqq"))).toMatchObject({ total: 0, isFoundBySmartMode: false });
});

async function libraryOf(files) {
  const library = await memoryLibrary(files, { segmentSize: 2, slices: 2 });
  return (query, rest) => library.paths(query, { smart: true, ...rest });
}

test("function words rank a text that has them beside the others, and are not marked", async () => {
  const files = {
    "a.adoc": "= Tide\n\nThe tide turns. Each tide is later.\n",
    "b.adoc": "= Sailing against tide\n\nIt is slow.\n",
    "c.adoc": "= Sailing with tide\n\nIt is quick, and nothing stands against it.\n",
  };
  const find = await libraryOf(files);
  expect((await find("tide"))[0]).toBe("a.adoc");
  expect(await find("against tide")).toEqual(["b.adoc", "a.adoc", "c.adoc"]);
  expect((await find("with tide"))[0]).toBe("c.adoc");
  const [highlights] = await (await memoryLibrary(files)).searcher.highlights(
    request("against tide", { smart: true }),
    ["b.adoc"],
  );
  expect(highlights.map(({ start, end }) => files["b.adoc"].slice(start, end))).toEqual(["tide"]);
});

test("a joined word stands beside the words as typed", async () => {
  const find = await libraryOf({ "a.adoc": "A seaweed.", "b.adoc": "No weed grows by the sea.", "c.adoc": "The sea." });
  expect(await find("sea weed")).toEqual(["a.adoc", "b.adoc"]);
});

describe("pasted text", async () => {
  const find = await libraryOf({
    "status.adoc": "The buoy says 503 NOT READY, or *410 Not\nThere*.",
    "count.adoc": "Count 503 gulls and 410 terns.",
    "tar.adoc": "----\ntar -xzvf charts.tgz\n----",
    "pitch.adoc": "Tar charts with tar brushes, hot or cold.",
    "error.adoc": "It stops with error code: 12 and `No berth “east” is free`. Try HEAD~2.",
    "berth.adoc": "= East berth\n\nThe east berth is free. An error, a code, 12 heads.",
  });

  test.each([
    ["503 NOT READY", "status.adoc"],
    ["410 NOT THERE", "status.adoc"],
    ["tar -xzvf", "tar.adoc"],
    ["error code: 12", "error.adoc"],
    ['no berth "east" is free', "error.adoc"],
    ["HEAD~2", "error.adoc"],
  ])("%s leads to the page that has it", async (query, path) => {
    expect((await find(query))[0]).toBe(path);
  });

  test("is known before its last word is finished", async () => {
    expect(await find("503 NOT REA", { prefix: true })).toEqual(["status.adoc"]);
  });

  test.each([
    ["tar -brushes", ["tar.adoc"]],
    ["tar -xzv", ["pitch.adoc", "tar.adoc"]],
    ["gulls AND 410 NOT terns", []],
    ["hot OR cold OR gulls", ["count.adoc", "pitch.adoc"]],
    ["503 NOT gulls", ["status.adoc"]],
  ])("%s is not in the library, and stays syntax", async (query, found) => {
    expect((await find(query)).toSorted()).toEqual(found);
  });

  test("a word is no operator in lower case", async () => {
    const { searcher } = await memoryLibrary({ "a.adoc": "hot or cold", "b.adoc": "hot" });
    expect(await searcher.search(request("hot OR cold", { smart: true }))).toMatchObject({
      total: 2,
      smartParse: null,
    });
  });
});

describe("German and Dutch compounds", async () => {
  const find = await libraryOf({
    "whole.adoc": ":lang: de\n\nDer Anker hält das Boot.",
    "last.adoc": ":lang: de\n\nZwei Treibanker und die Hafeneinfahrten.",
    "first.adoc": ":lang: de\n\nDie Ankerkette ist bei der Protestaktion.",
    "chance.adoc": ":lang: de\n\nEin Banker am laufenden Band.",
    "nl.adoc": ":lang: nl\n\nDe zeilboot ligt bij de havenmeester.",
    "en.adoc": "The supertanker has a treibanker.",
  });

  test.each([
    ["Einfahrt", ["last.adoc"]],
    ["Ketten", ["first.adoc"]],
    ["Hafen", ["last.adoc"]],
    ["boten", ["nl.adoc"]],
    ["haven meester", ["nl.adoc"]],
    ["Test", []],
    ["Ende", []],
    ["Bootsanker", ["whole.adoc"]],
  ])("%s finds %j", async (query, found) => expect(await find(`${query} `)).toEqual(found));

  test("rank below the word itself, and only in the smart mode", async () => {
    const [first, ...others] = await find("Anker");
    expect([first, others.toSorted()]).toEqual(["whole.adoc", ["first.adoc", "last.adoc"]]);
    expect(await find("Anker", { smart: false })).toEqual(["whole.adoc"]);
  });
});

describe("a half-typed word", async () => {
  const find = await libraryOf({
    "1.adoc": "Harbour rules: tie up at the pier, k or l.",
    "2.adoc": "= Piercing winds\n\nA harbour ferry runs to the wheel house.",
    "3.adoc": "Harbour ferries keep a logbook in the wheelhouse. Keep running.",
    "4.adoc": "The harbour log is a book, with WiFi.",
    "5.adoc": ":lang: de\n\nIm harbour liegt eine Ankerkette.",
    "6.adoc": ":lang: fi\n\nharbour tiedosto",
  });

  test("also matches the words that it starts, below itself", async () => {
    expect(await find("pier", { prefix: true })).toEqual(["1.adoc", "2.adoc"]);
    expect(await find("pier ", { prefix: true })).toEqual(["1.adoc"]);
    expect(await find("pier")).toEqual(["1.adoc"]);
  });

  test.each([
    ["harbour ", "keep", 1],
    ["harbour ", "ferries", 2],
    ["harbour ", "running", 2],
    ["harbour ", "wheelhouse", 2],
    ["harbour log ", "book", 2],
    ["harbour ", "wi-fi", 1],
    ["harbour kett", "en", 1],
    ["harbour ", "tiedostoissa", 1],
  ])("the hits of “%s%s” are there at each key", async (start, rest, count) => {
    const finished = await find(start + rest, { prefix: true });
    expect(finished).toHaveLength(count);
    for (let length = 1; length < rest.length; length++) {
      const typed = start + rest.slice(0, length);
      expect(await find(typed, { prefix: true }), typed).toEqual(expect.arrayContaining(finished));
    }
  });
});

test("a qualified name is read as its parts, unless a document has it or its start", async () => {
  const library = await memoryLibrary({ "g/a.adoc": "Catch `org.pond.PumpError`, or the `ValveError` of `net.weir`." });
  const read = async (query) => (await library.searcher.search(request(query, { smart: true }))).smartParse.query;
  expect(await read("org.pond.PumpError")).toBe("org.pond.PumpError");
  expect(await read("org.pond.Pu")).toBe("org.pond.Pu*");
  expect(await read("net.weir.ValveError")).toBe("net weir ValveError");
});

test("a word of the same stem ranks a document, but is no match", async () => {
  const library = await memoryLibrary({
    "g/a.adoc": "The pump decoration.",
    "g/b.adoc": "The pump configuration.",
    "g/c.adoc": "The valve configuration.",
    "g/d.adoc": "Configure the pump.",
  });
  const { total, rows } = await library.searcher.search(request("configure pump", { smart: true }));
  expect(total).toBe(1);
  expect(rows.map(({ path, missing, snippet }) => [path, missing, snippet.marks.length])).toEqual([
    ["g/d.adoc", [], 2],
    ["g/b.adoc", ["configure"], 1],
    ["g/a.adoc", ["configure"], 1],
  ]);
});

test("a half-typed word yields to its completions where only those follow the word before it", async () => {
  const library = await memoryLibrary({
    "g/a.adoc": "A lock may let a barge pass. Boats pass, and the keeper waves.",
    "g/b.adoc": "Ask for the keeper password, and then go on to the gate.",
    "g/c.adoc": "A password.",
    ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`g/${at}.adoc`, "The river runs on to the sea."])),
  });
  const { rows } = await library.searcher.search(request("keeper pass", { smart: true, prefix: true }));
  expect(rows.slice(0, 2).map(({ path }) => path)).toEqual(["g/b.adoc", "g/a.adoc"]);
});
