import { describe, expect, test, vi } from "vitest";
import { onDisk, zipBytes } from "./testing/folders.ts";
import { openTab, reload } from "./testing/tab.ts";

const SETTINGS = {
  exclude: ["drafts/**"],
  attributes: { product: "Pondmaster" },
  synonyms: [["upsert", "merge"]],
  savedSearches: [{ name: "Rows", query: "row" }],
  projectSettings: { foundations: ["spring"] },
};
const project = (settings = SETTINGS) => ({
  "adoc-explorer.json": JSON.stringify(settings),
  "a.adoc": "= About {product}\n\nMerge a row.\n",
  "drafts/plan.adoc": "= Plan\n",
});
const titles = async (tab) => Object.fromEntries((await tab.hits()).map(({ path, title }) => [path, title]));
const names = ({ state }) => state.savedSearches.map(({ name }) => name);
// A fake handle does not survive IndexedDB, so a library that follows edits is kept in memory.
const IN_MEMORY = { openStore: () => Promise.reject(new Error()) };

describe("a folder's project file", () => {
  test("configures that folder alone, lasts over a reload, and goes with the folder", async () => {
    let tab = await openTab();
    await tab.drop("pond", project());
    await tab.drop("other", { "b.adoc": "= About {product}", "drafts/c.adoc": "= C" });
    tab = await reload(tab);
    expect(tab.indexed).toEqual([]);
    expect(await titles(tab)).toEqual({
      "pond/a.adoc": "About Pondmaster",
      "other/b.adoc": "About {product}",
      "other/drafts/c.adoc": "C",
    });
    expect(tab.state).toMatchObject({
      synonyms: SETTINGS.synonyms,
      siteSearches: ["Rows"],
      projectSettings: { foundations: ["spring"] },
      attributes: {},
      projectFiles: [
        { path: "pond/adoc-explorer.json", settings: { exclude: ["drafts/**"], synonyms: SETTINGS.synonyms } },
      ],
    });
    await tab.service.removeFolder("pond");
    expect(tab.state).toMatchObject({ synonyms: [], savedSearches: [], projectFiles: [] });
    expect(tab.state.projectSettings.foundations).toContain("apache");
  });

  test("gives way to the user's own settings, and is named as the source of the rest", async () => {
    const tab = await openTab();
    const files = project({ ...SETTINGS, attributes: { product: "Pondmaster", size: "large" } });
    await tab.drop("pond", { ...files, "b.adoc": "= {size}" });
    const savedSearches = [{ name: "Rows", query: "mine", analyzer: "asciidoc" }];
    await tab.service.changeSettings({ before: {}, after: { attributes: { product: "Mine" }, savedSearches } });
    expect(await titles(tab)).toEqual({ "pond/a.adoc": "About Mine", "pond/b.adoc": "large" });
    expect(tab.state).toMatchObject({ savedSearches, siteSearches: [] });
    const uses = await (await tab.service.documents()).attributeUses();
    expect(Object.fromEntries(uses.map(({ name, source }) => [name, source]))).toEqual({
      product: "/user",
      size: "pond/adoc-explorer.json",
    });
  });

  test("is followed when it is edited, broken and deleted", async () => {
    const tab = await openTab(IN_MEMORY);
    const files = project();
    await tab.add({ folders: [onDisk("pond", files)] });
    const edit = async (text) => {
      const { revision } = tab.state;
      if (text === null) delete files["adoc-explorer.json"];
      else files["adoc-explorer.json"] = text;
      await tab.service.rescan();
      expect(tab.state.revision).not.toBe(revision);
      return titles(tab);
    };
    await edit(JSON.stringify({ ...SETTINGS, synonyms: [["a", "b"]] }));
    expect(tab.state.synonyms).toEqual([["a", "b"]]);
    expect(await edit('{"exclude": ["a.adoc"]}')).toEqual({ "pond/drafts/plan.adoc": "Plan" });
    expect(await edit('{"attributes": {"product": "Kiln"},\n"exclude": 1}')).toMatchObject({
      "pond/a.adoc": "About Kiln",
    });
    expect(tab.state.projectFiles[0].errors).toEqual([{ line: 2, message: "“exclude” must be a list." }]);
    expect(await edit(null)).toMatchObject({ "pond/a.adoc": "About {product}" });
    expect(tab.state.projectFiles).toEqual([]);
  });

  test("reaches another tab", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.drop("pond", project());
    await vi.waitUntil(() => second.state.documents === 1 && second.state.phase === "ready", 20_000);
    expect(second.state.synonyms).toEqual(SETTINGS.synonyms);
  });

  test("is named when it cannot apply, or leaves no document", async () => {
    const tab = await openTab();
    const nested = await tab.drop("repo", { "docs/adoc-explorer.json": '{"exclude": ["**"]}', "docs/a.adoc": "" });
    expect(nested.notices).toMatchObject([
      { path: "repo/docs/adoc-explorer.json", message: expect.stringContaining("only at the top") },
    ]);
    expect((await tab.dropFile("adoc-explorer.json", "{}")).failure).toContain("drop that folder");
    expect((await tab.drop("pond", project({ exclude: ["**"] }))).failure).toContain("“exclude” list");
  });

  test.each([
    ["at its root", project()],
    ["at its root, with a version", project({ version: 1, ...SETTINGS })],
    ["in its one folder", Object.fromEntries(Object.entries(project()).map(([path, text]) => [`pond/${path}`, text]))],
  ])("in a zip, %s, configures the folder and imports nothing", async (_, files) => {
    const tab = await openTab();
    const { imports } = await tab.dropFile("pond.zip", zipBytes(files));
    expect([await titles(tab), imports]).toEqual([{ "pond/a.adoc": "About Pondmaster" }, []]);
  });

  test("is exported in its folder, and does not become the user's own settings", async () => {
    const first = await openTab(IN_MEMORY);
    await first.drop("pond", project());
    const second = await openTab();
    const { imports } = await second.dropFile("library.zip", await first.service.exportZip());
    expect([await titles(second), imports]).toEqual([{ "pond/a.adoc": "About Pondmaster" }, []]);
    expect(second.state).toMatchObject({ siteSearches: ["Rows"], projectSettings: { foundations: ["spring"] } });
  });
});

describe("the settings of an exported library", () => {
  const manifest = { version: 1, savedSearches: [{ name: "Rows", query: "row" }], attributes: { product: "Kiln" } };
  const exported = (files, text = JSON.stringify(manifest)) => zipBytes({ "adoc-explorer.json": text, ...files });

  test("are not imported when its folder is skipped", async () => {
    const tab = await openTab();
    await tab.drop("docs", { "mine.adoc": "= Mine" });
    const dropping = tab.dropFile("library.zip", exported({ "docs/a.adoc": "= A" }));
    await tab.answer("skip");
    expect([(await dropping).imports, names(tab), tab.state.attributes]).toEqual([[], [], {}]);
  });

  test("are reported, used for the first indexing, and can be taken back", async () => {
    const tab = await openTab();
    const { imports } = await tab.dropFile("library.zip", exported({ "docs/a.adoc": "= {product}" }));
    expect([await titles(tab), tab.indexed]).toEqual([{ "docs/a.adoc": "Kiln" }, ["docs/a.adoc"]]);
    const [{ message, before, after }] = imports;
    expect(message).toBe("Imported from library.zip: 1 saved search (“Rows”), 1 attribute (“product”).");
    await tab.service.changeSettings({ before: after, after: before });
    expect([names(tab), tab.state.attributes]).toEqual([[], {}]);
  });

  test("are imported from a zip without documents", async () => {
    const tab = await openTab();
    expect([(await tab.dropFile("library.zip", exported({}))).failure, names(tab)]).toEqual([null, ["Rows"]]);
  });

  test.each([
    ['{"version": 2, "attributes": {"a": "b"}}', "Line 1: “version” must be 1"],
    ['{"version": 1,\n"savedSearches": [{"name": "a"}]}', "Line 2: “savedSearches[0].query” is missing"],
    ['{"version": 1, "savedSea', "not valid JSON"],
  ])("in %j are refused with the cause, and the folders load", async (text, cause) => {
    const tab = await openTab();
    const { notices, imports } = await tab.dropFile("library.zip", exported({ "a/a.adoc": "", "b/b.adoc": "" }, text));
    expect([notices[0].message, imports]).toEqual([expect.stringContaining(cause), []]);
    expect(await tab.paths()).toEqual(["a/a.adoc", "b/b.adoc"]);
  });

  test("apply while it is hosted and are in its export, but are not stored", async () => {
    vi.stubGlobal("fetch", async () => new Response(exported({ "docs/a.adoc": "= {product}" })));
    const visitor = await openTab({}, { kind: "zip", url: "docs.zip" });
    expect([await titles(visitor), names(visitor)]).toEqual([{ "docs/a.adoc": "Kiln" }, ["Rows"]]);
    const zip = await visitor.service.exportZip();
    await visitor.service.open(null);
    expect([names(visitor), visitor.state.attributes]).toEqual([[], {}]);
    await visitor.dropFile("library.zip", zip);
    expect([names(visitor), visitor.state.attributes]).toEqual([["Rows"], { product: "Kiln" }]);
  });
});
