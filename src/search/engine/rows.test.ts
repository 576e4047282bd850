import { describe, expect, test } from "vitest";
import { jsonParts } from "../export.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const descriptor = (version) => `name: kiln\ntitle: Kiln Guide\nversion: '${version}'\nnav:\n- modules/ROOT/nav.adoc\n`;
const at = (file, version = "2.0") => `d/${version}/modules/ROOT/${file}.adoc`;

async function searchOf(files) {
  const { searcher } = await memoryLibrary(files, { segmentSize: 2, slices: 2 });
  return (query, rest) => searcher.search(request(query, { smart: true, ...rest }));
}

describe("where a row stands", async () => {
  const search = await searchOf({
    "d/2.0/antora.yml": descriptor("2.0"),
    [at("nav")]: "* Firing\n** xref:gas.adoc[]\n** xref:wood.adoc[]\n",
    [at("pages/gas")]:
      "= Gas kilns\n\nThey burn propane.\n\n== Safety\n\ninclude::partial$care.adoc[tags=all;gas]\n\n" +
      "[#cool]\n=== Cooling down\n\nWait overnight.\n\n== Cones\n\ninclude::partial$cones.adoc[leveloffset=+1]\n",
    [at("pages/wood")]:
      "= Wood kilns\n\n== Reading cones\n\nLook closely.\n\n== Hazards\n\ninclude::partial$care.adoc[tags=all;wood]\n\n" +
      "include::partial$cones.adoc[]\n",
    [at("partials/care")]:
      "// tag::all[]\nWear goggles.\n// end::all[]\n\n// tag::gas[]\nClose the valve.\n// end::gas[]\n\n" +
      "// tag::wood[]\nRake the embers.\n// end::wood[]\n",
    [at("partials/cones")]: "// Shared.\n== Reading cones\n\nThey slump when hot.\n",
  });
  const [gas, wood] = [at("pages/gas"), at("pages/wood")];

  test("a section has its line, its id and the titles above it", async () => {
    expect((await search("overnight")).rows).toMatchObject([
      {
        path: gas,
        page: gas,
        line: 10,
        id: "cool",
        title: { text: "Cooling down" },
        trail: ["Kiln Guide", "Firing", "Gas kilns", "Safety"],
        address: "kiln/2.0/gas.html#cool",
        otherPages: [],
      },
    ]);
  });

  test("the top of a page has no id", async () => {
    expect((await search("propane")).rows).toMatchObject([
      { line: 1, id: null, title: { text: "Gas kilns" }, trail: ["Kiln Guide", "Firing"] },
    ]);
  });

  test.each([
    ["valve", gas, "_safety", "Safety", "Gas kilns"],
    ["embers", wood, "_hazards", "Hazards", "Wood kilns"],
  ])("“%s” in a partial stands under the page that shows its line", async (word, page, id, text, pageTitle) => {
    const trail = ["Kiln Guide", "Firing", pageTitle];
    expect((await search(word)).rows).toMatchObject([
      { path: at("partials/care"), line: 1, page, id, title: { text }, trail, otherPages: [] },
    ]);
  });

  test("text that two pages show has one row, which offers the other page", async () => {
    expect((await search("goggles")).rows).toMatchObject([
      { page: gas, id: "_safety", otherPages: [{ page: wood, id: "_hazards" }] },
    ]);
  });

  test("a partial's own heading has the id and the trail that each page gives it", async () => {
    expect((await search("slump")).rows).toMatchObject([
      {
        path: at("partials/cones"),
        line: 2,
        page: gas,
        id: "_reading_cones",
        trail: ["Kiln Guide", "Firing", "Gas kilns", "Cones"],
        otherPages: [{ page: wood, id: "_reading_cones_2", trail: ["Kiln Guide", "Firing", "Wood kilns"] }],
      },
    ]);
  });

  test("a partial is in the contents under each page that includes it", async () => {
    const { facets } = await search("goggles");
    expect(Object.fromEntries(facets.contents)).toEqual({
      "Kiln Guide": 1,
      "Kiln Guide/Firing": 1,
      "Kiln Guide/Firing/Gas kilns": 1,
      "Kiln Guide/Firing/Wood kilns": 1,
    });
  });
});

test("a heading without text shows that of its first subsection, and not that of the next section", async () => {
  const search = await searchOf({
    "a.adoc": "= A\n\n== Glazes\n\n=== Ash\n\nSieve it.\n\n== Slips\n\n== Tools\n\nA rib.",
  });
  expect((await search("glazes")).rows).toMatchObject([{ snippet: { text: "Sieve it." } }]);
  expect((await search("slips")).rows).toMatchObject([{ snippet: null }]);
});

describe("a page in several versions", async () => {
  const texts = {
    "1.0": "Fire the pots with peat.",
    "2.0": "Fire the pots with peat or gas.",
    "10.0": "Fire the pots.",
  };
  const page = (version) => at("pages/fire", version);
  const search = await searchOf(
    Object.fromEntries(
      Object.entries(texts).flatMap(([version, text]) => [
        [`d/${version}/antora.yml`, descriptor(version)],
        [page(version), `= Heat\n\n${text}\n`],
      ]),
    ),
  );

  test.each([
    ["the newest has the row", "pots", {}, ["10.0", "2.0", "1.0"]],
    ["the newest that matches has it", "peat", {}, ["2.0", "1.0"]],
    ["a hit has it before a newer partial match", "pots gas", {}, ["2.0"]],
    ["an exact query has one row too", "pots", { smart: false }, ["10.0", "2.0", "1.0"]],
    ["the preferred one has it", "pots", { preferredVersion: "1.0" }, ["1.0", "10.0", "2.0"]],
    ["a preferred one that does not match is passed over", "peat", { preferredVersion: "10.0" }, ["2.0", "1.0"]],
    ["the facet chooses another", "pots", { choices: { version: ["1.0"] } }, ["1.0"]],
  ])("%s", async (_, query, rest, [shown, ...offered]) => {
    expect(await search(query, rest)).toMatchObject({
      total: 1 + offered.length,
      rowCount: 1,
      rows: [{ path: page(shown), missing: [], versions: offered.map((name) => ({ name, path: page(name) })) }],
    });
  });

  test("exact text is listed in every version", async () => {
    const { rows } = await search("peat", { text: { matchCase: false, wholeWord: false, regex: false } });
    expect(rows.map(({ path }) => path)).toEqual([page("1.0"), page("2.0")]);
  });
});

describe("partial matches and several rows of a file", async () => {
  const filler = "Clouds drift over the far hills today. ".repeat(80);
  const { searcher } = await memoryLibrary({
    "glaze.adoc": "= Glazes\n\n== Mixing celadon\n\nMix celadon thinly.\n\n== Storing celadon\n\nUse a lid.\n",
    "diary.adoc": `= Diary\n\n== May\n\nWe mix clay. ${filler}\n\n== June\n\nSome celadon. ${filler}\n\n== July\n\nToday. ${filler}`,
    "other.adoc": "= Other\n\nNothing today.\n",
  });
  const asked = (rest) => request("mix celadon today", { smart: true, ...rest });

  test("a section that lacks a word stands above a weak one whose document has them all", async () => {
    const { total, rows } = await searcher.search(asked());
    expect(total).toBe(1);
    expect(rows[0]).toMatchObject({ title: { text: "Mixing celadon" }, missing: ["today"] });
    expect(Object.fromEntries(rows.map(({ title, missing }) => [title.text, missing]))).toEqual({
      "Mixing celadon": ["today"],
      "Storing celadon": ["today"],
      May: [],
      June: [],
      July: [],
      Other: ["mix", "celadon"],
    });
  });

  test.each([{ sort: "title" }, { smart: false }])(
    "with %j, each hit has one row and nothing else has",
    async (rest) => {
      expect((await searcher.search(asked(rest))).rows).toMatchObject([{ path: "diary.adoc", missing: [] }]);
    },
  );

  test("the export has the rows as answers, and each partial match once, apart from the hits", async () => {
    const answer = await searcher.fullAnswer(asked());
    const { total, hits, partial, answers } = JSON.parse([...jsonParts(asked().query, answer)].join(""));
    expect([total, hits.map(({ path }) => path)]).toEqual([1, ["diary.adoc"]]);
    expect(partial).toEqual([
      { path: "glaze.adoc", title: "Glazes", missing: ["today"] },
      { path: "other.adoc", title: "Other", missing: ["mix", "celadon"] },
    ]);
    expect(answers.map(({ title }) => title)).toEqual(answer.rows.map(({ title }) => title.text));
    expect(answers[0]).toEqual({
      path: "glaze.adoc",
      page: "glaze.adoc",
      line: 3,
      id: "_mixing_celadon",
      title: "Mixing celadon",
      trail: ["Glazes"],
      missing: ["today"],
    });
  });
});
