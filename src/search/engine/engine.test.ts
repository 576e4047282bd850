import { afterEach, describe, expect, test, vi } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { PAGE_SIZE } from "../answer.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const NOTES = {
  "n/tides.adoc":
    "= Tide tables\nMo Keel\n:keywords: sea\n\nThe harbour office prints them.\n\n== Spring tides\n\n" +
    "A *spring* tide follows the _full_ moon. We chart it with Apache Commons\nMath.\n",
  "n/boats.adoc":
    "= Boats\n\nCall `hull.checkDepth` before sailing, as in ticket NAV-12. It is an open-source tool. ⛵\n",
  "n/ropes.adoc":
    "= Ropes\n\nNAV 12 is a knot. We sail with open source plans from Eclipse Jetty. 👩‍🔧\n\nThe moon is full.\n",
};

const { engine, paths } = await memoryLibrary(NOTES, { segmentSize: 2 });
const marked = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end));
const matchTexts = async (query, path) =>
  (await engine.searcher().highlights(request(query), [path]))[0].map(({ start, end }) =>
    NOTES[path].slice(start, end),
  );

describe("words", () => {
  test("an identifier is one word to a phrase or a gap, and its parts are words too", async () => {
    expect(await matchTexts('"call hull.checkdepth before"', "n/boats.adoc")).toEqual([
      "Call `hull.checkDepth` before",
    ]);
    expect(await paths("span(call, before)~1")).toEqual(["n/boats.adoc"]);
    expect(await matchTexts('"check depth"', "n/boats.adoc")).toEqual(["checkDepth"]);
  });

  test("a hyphenated word finds its spaced form, lower down, and a ticket number does not", async () => {
    expect(await paths("open-source")).toEqual(["n/boats.adoc", "n/ropes.adoc"]);
    expect(await paths("NAV-12")).toEqual(["n/boats.adoc"]);
  });

  test("an inflection ranks below the form as typed, and quotes turn it off", async () => {
    expect(await paths("sail")).toEqual(["n/ropes.adoc", "n/boats.adoc"]);
    expect(await paths("sailing")).toEqual(["n/boats.adoc", "n/ropes.adoc"]);
    expect(await paths('"sail"')).toEqual(["n/ropes.adoc"]);
  });

  test("words side by side rank above the same words apart", async () => {
    const library = await memoryLibrary({
      "a.adoc": "= A\n\nred one two three four five six kite\n",
      "b.adoc": "= B\n\none two three four five six red kite\n",
    });
    expect(await library.paths("red kite")).toEqual(["b.adoc", "a.adoc"]);
  });

  test("a wildcard may run over a path's slashes", async () => {
    expect(await paths("path:n/bo*")).toEqual(["n/boats.adoc"]);
  });
});

describe("a query that is not quite right", () => {
  test("an unknown last word is completed, but no other word, emoji or analyzer's word is", async () => {
    expect(await engine.searcher().search(request("office harb"))).toMatchObject({ total: 1, completed: "harb" });
    expect(await engine.searcher().search(request("harb office"))).toMatchObject({ total: 0, completed: null });
    expect(await paths("👩")).toEqual([]);
    expect(await paths("harb", { analyzer: "standard" })).toEqual([]);
  });

  test("a respelling is offered only when it has hits", async () => {
    expect((await engine.searcher().search(request('"hrabour office" pirnts'))).didYouMean).toBe(
      '"harbour office" prints',
    );
    expect((await engine.searcher().search(request("hrabour knot"))).didYouMean).toBeNull();
  });

  test("a broken regex is pointed at, and the rest runs", async () => {
    const { total, problems } = await engine.searcher().search(request("knot /[a/"));
    expect(total).toBe(1);
    expect(problems).toMatchObject([{ start: 5, end: 9 }]);
  });
});

describe("what is shown", () => {
  test("snippets are free of markup and stand under their heading", async () => {
    const [{ title, trail, snippet }] = (await engine.searcher().search(request('"full moon"'))).rows;
    expect([trail, title.text]).toEqual([["Tide tables"], "Spring tides"]);
    expect(snippet.offset).toBe(NOTES["n/tides.adoc"].indexOf("full_"));
    expect(snippet.text).toMatch(/^A spring tide follows the full moon/);
    expect(marked(snippet)).toEqual(["full moon"]);
  });

  test("a match in the title is marked there, above the opening of the text", async () => {
    const [{ title, snippet }] = (await engine.searcher().search(request("title:tide"))).rows;
    expect(marked(title)).toEqual(["Tide"]);
    expect(snippet).toMatchObject({ text: "The harbour office prints them.", marks: [] });
  });

  test("a project name is marked in the text as read", async () => {
    const [{ snippet, fields }] = (await engine.searcher().search(request("apache\\ *"))).rows;
    expect(fields).toEqual(["project"]);
    expect(snippet.field).toBe("body");
    expect(marked(snippet)).toEqual(["Apache Commons\nMath"]);
  });

  test("a long paragraph is cut around the match, between words", async () => {
    const filler = "lorem ipsum dolor ".repeat(60);
    const library = await memoryLibrary({ "a.adoc": `= A\n\n${filler}needle ${filler}` });
    const [{ snippet }] = (await library.searcher.search(request("needle"))).rows;
    expect(snippet).toMatchObject({ cutBefore: true, cutAfter: true });
    expect(snippet.text).toMatch(/^((lorem|ipsum|dolor) ){5,15}needle( (lorem|ipsum|dolor)){10,40}$/);
  });

  test("pages reach every hit once, in every order", async () => {
    const files = Array.from({ length: 45 }, (_, n) => [
      `${n}.adoc`,
      `= Part ${n}\n:revdate: ${2000 + n}-01-01\n\nsame`,
    ]);
    const library = await memoryLibrary(Object.fromEntries(files), { segmentSize: 7, slices: 2 });
    const inOrder = files.map(([path]) => path);
    const orders = { title: inOrder, oldest: inOrder, newest: inOrder.toReversed(), relevance: inOrder.toSorted() };
    for (const [sort, expected] of Object.entries(orders)) {
      const numbers = [...Array(Math.ceil(files.length / PAGE_SIZE)).keys()];
      const pages = await Promise.all(numbers.map((page) => library.searcher.page(request("same", { sort }), page)));
      expect(pages.flatMap(({ rows }) => rows).map(({ path }) => path)).toEqual(expected);
    }
  });

  test("a clause that matched under a failed one is explained as not counted", async () => {
    const { clauses } = await engine.searcher().explain(request("(moon AND knot) OR office"), "n/tides.adoc");
    expect(clauses.children).toMatchObject([
      {
        label: "AND",
        matched: false,
        children: [{ label: "moon", matched: true, counted: false, score: 0 }, { matched: false }],
      },
      { label: "office", counted: true, fields: ["body"] },
    ]);
  });
});

describe("what the collection holds", () => {
  const terms = (query, more) =>
    engine.searcher().terms(request(query), {
      field: null,
      filter: { kind: "prefix", text: "" },
      path: null,
      order: "total",
      limit: 9,
      ...more,
    });

  test("terms are counted over the hits, or over one document", async () => {
    const filter = { kind: "regex", text: "mo+n" };
    expect((await terms("", { filter })).rows).toEqual([{ term: "moon", total: 2, documents: 2 }]);
    expect((await terms("knot", { filter })).rows).toEqual([{ term: "moon", total: 1, documents: 1 }]);
    expect((await terms("knot", { field: "title", path: "n/boats.adoc" })).rows).toMatchObject([{ term: "boats" }]);
  });

  test("emoji come with their documents", async () => {
    const { rows } = await terms("", { filter: { kind: "emoji" } });
    expect(rows.map(({ term, paths }) => [term, paths])).toEqual([
      ["⛵", ["n/boats.adoc"]],
      ["👩‍🔧", ["n/ropes.adoc"]],
    ]);
  });

  test("the texts that a span matched are counted", async () => {
    const { rows } = await engine.searcher().matchedTexts(request("span(/apache|eclipse/, *)"), 9);
    expect(rows.map(({ term }) => term)).toEqual(["apache commons", "eclipse jetty"]);
  });

  test("a half-typed word is finished from the headings, also after words that none has", async () => {
    const rest = (typed) => engine.searcher().suggest(request(typed));
    expect(await rest("spring ti")).toBe("des");
    expect(await rest("when are the SPRI")).toBe("ng");
    for (const typed of ["spring tides", "spring ti ", "s", "zzz"]) expect(await rest(typed)).toBe("");
  });

  test("values are completed from any of their words", async () => {
    expect(await engine.searcher().completeValue(request(""), "project", "ma")).toEqual(["apache commons math"]);
    expect(await engine.searcher().completeValue(request(""), "body", "harb")).toEqual(["harbour"]);
  });

  test("other project settings give other names, and leave the usual ones alone", async () => {
    const projects = { ...DEFAULT_PROJECT_SETTINGS, foundations: ["mo"] };
    const names = async (rest) => [...(await engine.searcher().search(request("", rest))).projects.keys()].sort();
    expect(await names({ projects })).toEqual(["mo keel"]);
    expect(await names({})).toEqual(["apache commons math", "eclipse jetty"]);
  });
});

test.each([
  ["strass", "Straßenbahn", "enbahn"],
  ["straß", "Strassenbahn", "enbahn"],
  ["stras", "Straßenbahn", "senbahn"],
  ["oeuv", "Œuvres", "res"],
  ["cafe", "Cafe\u0301s", "s"],
  ["Ista", "İstanbul", "nbul"],
  ["ista", "İstanbul", "nbul"],
])("%s is finished to a spelling of %s, although folding changes its length", async (typed, title, rest) => {
  const { searcher } = await memoryLibrary({ "a.adoc": `= ${title}\n` });
  expect(await searcher.suggest(request(typed))).toBe(rest);
});

test("watching reports only the new documents", async () => {
  const library = await memoryLibrary(NOTES);
  const ids = await library.add({ "n/new.adoc": "= Eclipse\n\nThe moon hides the sun.\n" });
  const searches = ["moon", "knot"].map((query) => ({ name: query, query, analyzer: "standard" }));
  expect(await library.searcher.watch(ids, searches, DEFAULT_PROJECT_SETTINGS)).toEqual([
    { name: "moon", paths: ["n/new.adoc"], isComplete: true },
  ]);
});

test("a search that has begun keeps the segments that it began with", async () => {
  const library = await memoryLibrary(NOTES);
  const running = library.searcher.search(request("moon", { analyzer: "standard" }));
  await library.engine.update({ remove: ["segment-0"] });
  expect((await running).total).toBe(2);
  expect(await library.paths("moon")).toEqual([]);
});

describe("limits", () => {
  const crowded = () =>
    memoryLibrary({ "a.adoc": "la ".repeat(4000), "b.adoc": "la ".repeat(4000) }, { segmentSize: 1 });
  const slowQuery = request("near(*, *, *)~50");

  /** Each look at the clock finds it later by `step`. */
  function hurryClock(step) {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += step));
  }

  afterEach(() => vi.restoreAllMocks());

  test("a search that runs too long ends with a message that names the limit", async () => {
    const library = await crowded();
    hurryClock(200);
    await expect(library.searcher.search(slowQuery)).rejects.toThrow("limit of 5 seconds");
  });

  test("a saved search that runs too long is named, and holds up no later search", async () => {
    const library = await crowded();
    const savedSearches = [slowQuery.query, "la"].map((query) => ({ name: query, query, analyzer: "asciidoc" }));
    hurryClock(100);
    for (const query of ["", "la"]) {
      const { total, slowSearches, facets } = await library.searcher.search(request(query, { savedSearches }));
      expect([total, slowSearches, facets.set.get("la")]).toEqual([2, [slowQuery.query], 2]);
    }
  });

  test("one long stall fails neither a search nor a saved search", async () => {
    const library = await crowded();
    const savedSearches = [{ name: "pairs", query: "near(la, la)~2", analyzer: "asciidoc" }];
    const start = performance.now();
    let readings = 0;
    vi.spyOn(performance, "now").mockImplementation(() => start + (++readings > 8 ? 600_000 : 0));
    const answer = await library.searcher.search(request("near(la, la)~3", { savedSearches }));
    expect([answer.total, answer.slowSearches, answer.facets.set.get("pairs")]).toEqual([2, [], 2]);
  });

  test("a saved search that was too slow is reported as incomplete, and is tried again after a rest", async () => {
    const library = await crowded();
    const savedSearches = [{ name: "pairs", query: "near(la, la)~9", analyzer: "asciidoc" }];
    const watch = () => library.searcher.watch(["segment-0", "segment-1"], savedSearches, request("").projects);
    hurryClock(1000);
    expect(await watch()).toMatchObject([{ name: "pairs", isComplete: false }]);
    vi.spyOn(performance, "now").mockReturnValue(1e9);
    expect(await watch()).toEqual([{ name: "pairs", paths: ["a.adoc", "b.adoc"], isComplete: true }]);
  });

  test("a search under way stops when it is cancelled", async () => {
    const library = await crowded();
    const controller = new AbortController();
    hurryClock(5);
    setImmediate(() => controller.abort());
    await expect(library.engine.searcher(controller.signal).allHits(slowQuery)).rejects.toMatchObject({
      name: "AbortError",
    });
  });
});
