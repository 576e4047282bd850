import fc from "fast-check";
import { expect, test } from "vitest";
import { readHtmlPage } from "../../html/read-page.ts";
import { unpackChunk } from "../chunk.ts";
import { openPageSearch } from "./page-search.ts";
import { publishPages } from "./publish-pages.ts";
import { labelsFor } from "./site-labels.ts";

function page(path, title, sections, more = {}) {
  const body = sections.map((text, at) => `<h2 id="s${at}">Step</h2><p>${text}</p>`).join("");
  const html = `<html><body><h1>${title}</h1>${body}</body></html>`;
  return { ...readHtmlPage(Buffer.from(html), path), path, address: path, trail: [], ...more };
}

async function open(pages, { components = [], synonyms, visitor } = {}) {
  const { chunks, root } = publishPages(pages, components, {
    labels: labelsFor([]),
    synonyms,
    compress: (bytes) => bytes,
  });
  const fetched = new Set();
  const source = {
    read: async (name) => fetched.add(name) && unpackChunk(chunks.get(name)),
    map: (items, take) => Promise.all(items.map((item) => take(item))),
  };
  const { search } = await openPageSearch(source, root, { path: "", lang: "", ...visitor });
  const addresses = async (text, scope) => (await search(text, scope)).rows.map(({ address }) => address);
  const fetchedText = () => [...fetched].map((name) => Buffer.from(chunks.get(name))).join(" ");
  return { search, addresses, fetchedText };
}

const markedIn = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end));
const FILLER = "Plain filling goes on. ".repeat(200);

test("a word leads to each section that has it, and is marked there", async () => {
  const WORDS = ["heron", "otter", "newt", "vole"];
  const section = fc
    .tuple(fc.subarray(WORDS), fc.boolean())
    .map(([own, isLong]) => `${isLong ? FILLER : ""}${own.join(" ")}`);
  const site = fc.array(fc.array(section, { maxLength: 6 }), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(site, fc.constantFrom(...WORDS), async (texts, word) => {
    const { search } = await open(texts.map((sections, at) => page(`p${at}.html`, "Title", sections)));
    const answer = await search(`${word} `);
    const rows = [...answer.rows];
    for (let next = answer; next.hasMore; rows.push(...next.rows)) next = await answer.more(rows.length);
    const wanted = texts.flatMap((sections, at) =>
      sections.flatMap((text, id) => (text.includes(word) ? `p${at}.html#s${id}` : [])),
    );
    expect(rows.map(({ address }) => address).sort()).toEqual(wanted);
    for (const { snippet } of rows) expect(markedIn(snippet)).toEqual([word]);
  });
  await fc.assert(property, { seed: 16, numRuns: 40 });
});

test("of a long page only the text around the row is fetched, and of other pages none", async () => {
  const { addresses, fetchedText } = await open([
    page("long.html", "Long", [`${FILLER} First Part.`, `${FILLER} The Bittern Booms.`, `${FILLER} Last Part.`]),
    page("other.html", "Other", ["Another Page."]),
  ]);
  expect(await addresses("bittern")).toEqual(["long.html#s1"]);
  expect(fetchedText()).toContain("The Bittern Booms.");
  expect(fetchedText()).not.toMatch(/First Part|Last Part|Another Page/);
});

test("a misspelt word is corrected to one of another length, in an index of many pieces", async () => {
  const many = Array.from({ length: 40_000 }, (_, at) => `w${at.toString(36)}x`).join(" ");
  const long = "pneumonoultramicroscopicsilicosis";
  const { search } = await open([page("a.html", "A", [many, `The impeller and ${long}.`])]);
  for (const [typed, read] of [
    ["impeler", "impeller"],
    ["immpelller", "impeller"],
    [long.replace("l", "ll"), long],
  ])
    expect((await search(typed)).corrected).toEqual([{ typed, read }]);
});

test("the query syntax, paths, pasted text and signs are found in a long page", async () => {
  const { addresses, search } = await open([
    page("guide/weirs.html", "Flow", [
      FILLER,
      `${FILLER} It says exit code: 137 then.`,
      `${FILLER} Write a ??= b here.`,
    ]),
    page("guide/index.html", "Start", ["Code to exit with."]),
  ]);
  expect(await addresses('"exit code"')).toEqual(["guide/weirs.html#s1"]);
  expect((await addresses("exit code: 137"))[0]).toBe("guide/weirs.html#s1");
  expect(await addresses("weirs")).toEqual(["guide/weirs.html"]);
  expect(await addresses("path:wei*")).toEqual(["guide/weirs.html"]);
  expect(await addresses("html ")).toEqual([]);
  expect(await addresses("project:weirs")).toEqual([]);
  expect(await addresses("*")).toHaveLength(2);
  const { rows } = await search("??=");
  expect(rows.map(({ address, snippet }) => [address, markedIn(snippet)])).toEqual([["guide/weirs.html#s2", ["??="]]]);
});

test("a page that others link to comes first, and release notes last", async () => {
  const same = (path) => page(path, "Page", ["A sluice."]);
  const linking = page("d/e.html", "Links", ['<a href="../c/#s0">See</a> <a href="https://example.org/b.html">b</a>']);
  const { addresses } = await open([same("a/changelog.html"), same("b.html"), same("c/index.html"), linking]);
  expect(await addresses("sluice")).toEqual(["c/index.html#s0", "b.html#s0", "a/changelog.html#s0"]);
});

test("the version being read and the latest of other components are searched, until the visitor chooses", async () => {
  const versions = ["2", "1"].map((name) => ({ name, title: `v${name}` }));
  const components = ["mill", "dam"].map((name) => ({ name, title: name, versions }));
  const placed = (component, version, key) =>
    page(`${component}/${version}/${key}`, "Page", ["A sluice."], { place: { component, version, key } });
  const pages = [
    ...components.flatMap(({ name }) => [placed(name, "2", "a"), placed(name, "1", "a"), placed(name, "1", "old")]),
    page("about", "Page", ["A sluice."]),
  ];
  async function found(visitor, scope) {
    const { addresses } = await open(pages, { components, visitor });
    return (await addresses("sluice", scope)).join(" ").replaceAll("#s0", "");
  }
  const place = { component: "mill", version: "1" };
  expect(await found({})).toBe("about dam/2/a mill/2/a");
  expect(await found({ place })).toBe("about dam/2/a mill/1/a mill/1/old");
  expect(await found({ path: "mill/1/a" })).toBe("mill/1/a mill/1/old about dam/2/a");
  expect(await found({ place: { ...place, version: "gone" } })).toBe("about dam/2/a mill/2/a");
  expect(await found({ place }, { version: null })).toBe("about dam/1/old dam/2/a mill/1/a mill/1/old");
  expect(await found({ place }, { component: "mill" })).toBe("mill/1/a mill/1/old");
  expect(await found({ place }, { component: "mill", version: "2" })).toBe("mill/2/a");
  const { search } = await open(pages, { components });
  expect((await search("sluice", { component: "dam" })).rows).toMatchObject([{ address: "dam/2/a#s0", version: "v2" }]);
});

test("the visitor's language comes first, unless only another has all the words", async () => {
  const { addresses } = await open(
    [
      page("en.html", "Aquaflo", ["Aquaflo turbo aquaflo."], { lang: "en" }),
      page("de.html", "Pumpe", [`Die Aquaflo starten. ${FILLER}`], { lang: "de-AT" }),
    ],
    { visitor: { lang: "de" } },
  );
  expect((await addresses("aquaflo"))[0]).toBe("de.html#s0");
  expect((await addresses("aquaflo turbo"))[0]).toBe("en.html#s0");
});

test("a query is read in the visitor's language, and not with the stop words of another", async () => {
  const pages = [
    page("en.html", "Manual", ["The man page."], { lang: "en" }),
    page("de.html", "Pumpen", ["Die Pumpen laufen, und man hört sie nicht."], { lang: "de" }),
  ];
  const first = async (lang, text) => (await (await open(pages, { visitor: { lang } })).search(text)).rows[0];
  expect(markedIn((await first("en", "man page")).snippet).join(" ")).toBe("man page");
  expect(markedIn((await first("de", "pumpe ")).title)).toEqual(["Pumpen"]);
});

test("a site's boosts and synonyms apply", async () => {
  const same = (path, boost) => page(path, "Page", ["A sluice."], { boost });
  const { search, addresses } = await open([same("a", 0.5), same("b"), same("c", 2)], {
    synonyms: [["gate", "sluice"]],
  });
  expect(await addresses("gate")).toEqual(["c#s0", "b#s0", "a#s0"]);
  expect((await search("gate")).synonyms).toEqual(["sluice"]);
});

test("a trail starts with the page's title, unless the site is one book", async () => {
  const book = page("book.html", "Book", ["A sluice.", ...Array(30).fill("Text.")]);
  const trail = async (...pages) => (await (await open(pages)).search("sluice")).rows[0].trail;
  expect(await trail(book, page("index.html", "Cover", []))).toEqual([]);
  expect(await trail(book, page("b.html", "Other", Array(30).fill("Text.")))).toEqual(["Book"]);
});
