import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { renderDocument } from "../../render/testing/render-text.ts";
import { request } from "../../search/testing/memory-library.ts";
import { addressOfSection, sectionAtLine } from "../../text/sections.ts";
import { hostSite } from "../testing/site.ts";
import { openTab } from "../testing/tab.ts";

const NOTES = Object.fromEntries(
  Array.from({ length: 60 }, (_, at) => [`${at}.adoc`, `= Note\n\nword${at} and more\n`]),
);

const MANUAL = {
  "antora.yml":
    "name: shop\nversion: '2.1'\nasciidoc:\n  attributes:\n    product: Till\n    beta: token\n    name: tax",
  "modules/ROOT/pages/index.adoc":
    "= {product}\n\nSee xref:api:pay.adoc#cards[], <<api:pay#,paying>> and <<_tax>>.\n\nifdef::beta[In beta.]\n\ninclude::partial$parts/{name}.adoc[]\n\nimage::till.png[]\n",
  "modules/ROOT/partials/parts/tax.adoc":
    "== Tax\n\n{product} adds xref:gone.adoc[it].\n\n----\ninclude::example$Tax.java[tag=rate]\n----\n",
  "modules/ROOT/examples/Tax.java": "class Tax {\n// tag::rate[]\nint rate;\n// end::rate[]\n}\n",
  "modules/ROOT/images/till.png": "png",
  "modules/api/pages/pay.adoc": "= Paying\n\nFirst.\n\n[#cards]\n== By card\n\nLast.\n",
};
const INDEX = "docs/modules/ROOT/pages/index.adoc";

test("a search fetches a few pieces, the same search none, and a wide wildcard more", async () => {
  const host = await hostSite(NOTES, { chunkBytes: 20 });
  const tab = await host.visit();
  expect(tab.state).toMatchObject({ phase: "ready", documents: 60, storage: "hosted" });
  expect(await tab.paths("word17")).toEqual(["docs/17.adoc"]);
  expect(host.asked.splice(0).length).toBeLessThan(host.chunks.size / 10);
  await tab.paths("word17");
  expect(host.asked).toEqual([]);
  expect(await tab.paths("*ord*")).toHaveLength(60);
  expect(host.asked.length).toBeGreaterThan(20);
});

test("a site's synonyms are fetched once, and keep working after a failed fetch", async () => {
  const host = await hostSite(NOTES, { synonyms: [["seventeenth", "word17"]] });
  const name = [...host.chunks].find(([, bytes]) => gunzipSync(bytes).includes("seventeenth"))[0];
  const bytes = host.chunks.get(name);
  host.chunks.delete(name);
  const searcher = await (await host.visit()).service.searcher();
  const search = (query) => searcher.search(request(query, { smart: true, prefix: true }));
  await expect(search("sevent")).rejects.toThrow(name);
  host.chunks.set(name, bytes);
  host.asked.length = 0;
  for (const query of ["sevent", "seventeenth"]) expect((await search(query)).rows[0].path).toBe("docs/17.adoc");
  expect(host.asked.filter((each) => each === name)).toHaveLength(1);
});

test.each([
  ["is missing", (chunks, name) => chunks.delete(name)],
  ["is damaged", (chunks, name) => chunks.set(name, chunks.get(name).subarray(1))],
  ["is damaged", (chunks, name) => chunks.set(name, [...chunks.values()].at(-1))],
])("a search that needs a piece which %s fails with its name, and works once it is back", async (cause, spoil) => {
  const host = await hostSite(NOTES, { chunkBytes: 20 });
  const sound = new Map(host.chunks);
  const search = async (tab) =>
    (await tab.service.searcher()).search(
      request('"word17 and"', { savedSearches: [{ name: "a", query: "word3", analyzer: "asciidoc" }] }),
    );
  const { milliseconds: _, ...expected } = await search(await host.visit());
  for (const name of new Set(host.asked.slice(1))) {
    spoil(host.chunks, name);
    const tab = await host.visit();
    await expect(search(tab)).rejects.toThrow(`${name}.bin) ${cause}`);
    host.chunks = new Map(sound);
    expect(await search(tab)).toMatchObject(expected);
  }
});

test.each([
  ["an open site fetches its list of pieces later on", async () => {}, 1],
  ["a site that was left fetches nothing more", (tab) => tab.service.open(null), 0],
])("%s", async (_, act, requests) => {
  const host = await hostSite(NOTES);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  await act(await host.visit());
  host.asked.length = 0;
  await vi.advanceTimersByTimeAsync(60_000);
  expect(host.asked).toHaveLength(requests);
});

test("a site whose root is gone says so, and counts nothing", async () => {
  const host = await hostSite(NOTES);
  host.chunks.clear();
  expect((await host.visit()).state).toMatchObject({
    documents: 0,
    message: { text: expect.stringContaining("is missing") },
  });
});

test("the reader shows a document as it does after a drop", async () => {
  const dropped = await openTab();
  await dropped.drop("docs", MANUAL);
  const [ofSite, ofDrop] = await Promise.all(
    [await (await hostSite(MANUAL)).visit(), dropped].map(async ({ service }) => {
      const documents = await service.documents();
      const { title, body, images } = await renderDocument(documents, INDEX);
      const image = await documents.readFile(images.get("image till.png").path);
      return {
        html: title + body,
        image: [image.type, await image.text()],
        references: (await documents.resolved(INDEX)).references,
      };
    }),
  );
  expect(ofSite).toEqual(ofDrop);
  for (const text of ["Till adds", "By card", "In beta.", "int rate;"]) expect(ofSite.html).toContain(text);
});

test.each([
  [MANUAL, INDEX, 1, "shop/2.1/index.html"],
  [MANUAL, "docs/modules/api/pages/pay.adoc", 3, "shop/2.1/api/pay.html"],
  [MANUAL, "docs/modules/api/pages/pay.adoc", 8, "shop/2.1/api/pay.html#cards"],
  [MANUAL, "docs/modules/ROOT/partials/parts/tax.adoc", 3, "shop/2.1/index.html#_tax"],
  [
    { "antora.yml": "name: ROOT\nversion: ~", "modules/ROOT/pages/a/b c.adoc": "= B" },
    "docs/modules/ROOT/pages/a/b c.adoc",
    1,
    "a/b%20c.html",
  ],
  [{ "antora.yml": "name: a", "modules/ROOT/nav.adoc": "* A" }, "docs/modules/ROOT/nav.adoc", 1, null],
  [
    { "guide/book.adoc": "= B\n\ninclude::one.adoc[]", "guide/one.adoc": "== One" },
    "docs/guide/one.adoc",
    1,
    "guide/book.html#_one",
  ],
  [{ "_draft.adoc": "= D" }, "docs/_draft.adoc", 1, null],
])("a line has its place on the real pages: %#", async (files, path, line, address) => {
  const { service } = await (await hostSite(files)).visit();
  const [appearance] = (await (await service.documents()).resolved(path)).appearances;
  expect(addressOfSection(appearance, sectionAtLine(appearance, line))).toBe(address);
});

test("a site's settings lie under the visitor's own, and stay out of the visitor's library", async () => {
  const search = (name) => ({ name, query: name, analyzer: "asciidoc" });
  const projectSettings = { ...DEFAULT_PROJECT_SETTINGS, foundations: ["spring"] };
  const tab = await (await hostSite(NOTES)).visit({ savedSearches: [search("theirs")], projectSettings });
  await tab.service.changeSettings({ before: { savedSearches: [] }, after: { savedSearches: [search("mine")] } });
  expect(tab.state).toMatchObject({
    savedSearches: [search("theirs"), search("mine")],
    siteSearches: ["theirs"],
    projectSettings,
  });
  await tab.service.open(null);
  expect(tab.state).toMatchObject({
    documents: 0,
    savedSearches: [search("mine")],
    projectSettings: DEFAULT_PROJECT_SETTINGS,
  });
});

test("its export holds the documents and what they show", async () => {
  const { service } = await (await hostSite(MANUAL)).visit();
  const zip = unzipSync(new Uint8Array(await (await service.exportZip()).arrayBuffer()));
  const published = Object.keys(MANUAL).filter((path) => path !== "antora.yml");
  expect(Object.keys(zip).sort()).toEqual(["adoc-explorer.json", ...published.map((path) => `docs/${path}`).sort()]);
});
