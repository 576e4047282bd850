import fc from "fast-check";
import { expect, test } from "vitest";
import { readHtmlPage } from "../../html/read-page.ts";
import { unpackChunk } from "../chunk.ts";
import { openPageSearch } from "./page-search.ts";
import { publishPages } from "./publish-pages.ts";

function page(path, title, sections, more = {}) {
  const body = sections.map((text, at) => `<h2 id="s${at}">Step</h2><p>${text}</p>`).join("");
  const html = `<html><body><h1>${title}</h1>${body}</body></html>`;
  return { ...readHtmlPage(Buffer.from(html), path), path, address: path, trail: [], ...more };
}

async function open(pages, components = []) {
  const { chunks, root } = publishPages(pages, components, { compress: (bytes) => bytes });
  const fetched = new Set();
  const source = {
    read: async (name) => fetched.add(name) && unpackChunk(chunks.get(name)),
    forEach: async (items, take) => void (await Promise.all(items.map((item) => take(item)))),
  };
  const { search } = await openPageSearch(source, root);
  const addresses = async (text, more = {}) => (await search({ text, ...more })).rows.map(({ address }) => address);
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
    const answer = await search({ text: `${word} ` });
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
    expect((await search({ text: typed })).corrected).toEqual([{ typed, read }]);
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
  const { rows } = await search({ text: "??=" });
  expect(rows.map(({ address, snippet }) => [address, markedIn(snippet)])).toEqual([["guide/weirs.html#s2", ["??="]]]);
});

test("a page that others link to comes first, and release notes last", async () => {
  const same = (path) => page(path, "Page", ["A sluice."]);
  const linking = page("d/e.html", "Links", ['<a href="../c/#s0">See</a> <a href="https://example.org/b.html">b</a>']);
  const { addresses } = await open([same("a/changelog.html"), same("b.html"), same("c/index.html"), linking]);
  expect(await addresses("sluice")).toEqual(["c/index.html#s0", "b.html#s0", "a/changelog.html#s0"]);
});

test("a page has one row, in the version being read or else the latest, and a choice narrows the rows", async () => {
  const versions = ["2", "1"].map((name) => ({ name, title: `v${name}` }));
  const components = ["mill", "dam"].map((name) => ({ name, title: name, versions }));
  const pages = components.flatMap(({ name: component }) =>
    versions.map(({ name: version }) =>
      page(`${component}/${version}.html`, "Page", ["A sluice."], { place: { component, version, key: "page" } }),
    ),
  );
  const { addresses, search } = await open(pages, components);
  expect(await addresses("sluice")).toEqual(["dam/2.html#s0", "mill/2.html#s0"]);
  const reading = { component: "mill", version: "1" };
  expect(await addresses("sluice", { reading })).toEqual(["dam/2.html#s0", "mill/1.html#s0"]);
  expect(await addresses("sluice", { reading, component: "mill" })).toEqual(["mill/1.html#s0"]);
  const { rows } = await search({ text: "sluice", reading, component: "dam", version: "1" });
  expect(rows).toMatchObject([{ address: "dam/1.html#s0", version: "v1" }]);
});
