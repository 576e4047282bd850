import { expect, test } from "vitest";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const FILLER = "Clouds drift over the far hills today.\n\n".repeat(30);

async function ranked(files, query) {
  const { searcher } = await memoryLibrary(files);
  const { rows } = await searcher.search(request(query));
  const explained = await searcher.explain(request(query), rows[0].path);
  const product = explained.factors.reduce((score, { factor }) => score * factor, explained.clauses.score);
  expect(product).toBeCloseTo(rows[0].score, 10);
  return { first: rows[0], explained, full: await searcher.fullAnswer(request(query)) };
}

test.each([
  ["a page is above release notes", { "a.adoc": "= Release notes\n\nA kiln.", "z.adoc": "= Pottery notes\n\nA kiln." }],
  ["a page is above a loose change log", { "CHANGELOG.adoc": "= Pots\n\nA kiln.", "z.adoc": "= Pots\n\nA kiln." }],
  ["a linked page is above another", { "a.adoc": "A kiln.", "z.adoc": "A kiln.", "b.adoc": "xref:z.adoc[there]" }],
  ["a definition is above mentions", { "a.adoc": `${FILLER}A kiln, a kiln.`, "z.adoc": `${FILLER}kiln:: An oven.\n` }],
  [
    "a NAME line is above mentions",
    { "a.adoc": `${FILLER}A kiln, a kiln.`, "z.adoc": `= z(1)\n\n== NAME\n\nz - run a kiln\n\n${FILLER}` },
  ],
  [
    "the exact title is first",
    { "a.adoc": "= Kiln care\n:keywords: kiln\n\nA kiln.", "z.adoc": `= The Kiln\n\n${FILLER}` },
  ],
])("%s", async (_, files) => {
  expect((await ranked(files, "kiln")).first.path).toBe("z.adoc");
});

test("words in one section rank above the same words far apart", async () => {
  const gap = "One two three four five six seven.\n\n";
  const files = {
    "a.adoc": `== A\n\nglaze\n\n${gap}${gap}== B\n\nkiln\n`,
    "z.adoc": `== A\n\nglaze\n\n${gap}kiln\n\n== B\n\n${gap}`,
  };
  expect((await ranked(files, "glaze kiln")).first.path).toBe("z.adoc");
});

test("a hit opens at its best section, whose heading is marked", async () => {
  const text = `= Pots\n\nA glaze.\n\n== Colour\n\n${FILLER}=== Mixing a glaze\n\nStir well.\n`;
  const { first, full } = await ranked({ "a.adoc": text }, "mix glaze");
  const line = text.split("\n").indexOf("=== Mixing a glaze") + 1;
  expect(first).toMatchObject({
    line,
    opensAt: text.indexOf("Mixing a glaze"),
    trail: ["Pots", "Colour"],
    title: { text: "Mixing a glaze", marks: [{ start: 0 }, { start: 9 }] },
    snippet: { text: "Stir well." },
  });
  expect(full.hits[0].section).toEqual({ title: "Mixing a glaze", line });
});

test("the explanation names a definition", async () => {
  expect((await ranked({ "a.adoc": "kiln:: An oven." }, "kiln")).explained.clauses.roles).toEqual(["definition"]);
});

async function titlesFor(files, query) {
  const { searcher } = await memoryLibrary(files);
  const { rows } = await searcher.search(request(query, { smart: true, prefix: true }));
  return rows.map(({ title }) => title.text);
}

test.each([
  ["kiln", "Kilns"],
  ["kilns", "Kiln"],
  ["fire kiln", "Firing kilns"],
])("%s ranks the page %s above its own sections", async (query, title) => {
  const sections = ["Gas", "Wood", "Salt"].map((kind) => `== ${kind} ${query}\n\nA ${query} is a ${query}.\n\n`);
  const titles = await titlesFor({ "a.adoc": `= ${title}\n\nHow clay gets hard.\n\n${sections.join("")}` }, query);
  expect(titles).toHaveLength(4);
  expect(titles[0]).toBe(title);
});

test.each(["While loop", "For loop", "The loop", "Loop over"])(
  "the heading %s, typed whole, is above a page that has only the other word",
  async (heading) => {
    const files = {
      "loop.adoc": "= Loop\n\nA loop repeats. End each loop.\n",
      "syntax.adoc": `= Syntax\n\nWait for a while.\n\n${FILLER}== ${heading}\n\nIt repeats.\n\n== ${heading} tricks\n\nNone.\n`,
      "other.adoc": `= Other\n\nWait for a while.\n\n${FILLER}`,
    };
    expect(await titlesFor(files, heading.toLowerCase())).toEqual([heading, "Loop", `${heading} tricks`]);
    expect((await titlesFor(files, "what is a loop?"))[0]).toBe("Loop");
  },
);
