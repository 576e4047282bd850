import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { StructureBuilder } from "../asciidoc/structure/structure-builder.ts";
import { Searcher } from "../search/engine/searcher.ts";
import { edited, folder, notes } from "./testing/folders.ts";
import { openTab, reload } from "./testing/tab.ts";

const refused = () => Promise.reject(new DOMException("", "NotAllowedError"));

describe("a drop", () => {
  test("is searchable, and is there after a reload without being indexed again", async () => {
    const tab = await openTab();
    await tab.drop("blog", { ...notes(100), "2024/otter.ADOC": "= Otter\n", "read.md": "otter" });
    const later = await reload(tab);
    expect(later.state).toMatchObject({ phase: "ready", documents: 101, message: null });
    expect(await later.paths("otter")).toEqual(["blog/2024/otter.ADOC"]);
    expect(later.indexed).toEqual([]);
  });

  test("parses the structure of each document once, and not again for a snippet after a reload", async () => {
    const tab = await openTab();
    const paragraphs = vi.spyOn(StructureBuilder.prototype, "prose");
    await tab.drop("docs", { ...notes(40), "z.adoc": ":animal: lynx\n\nThe {animal}." });
    const [row] = (await (await reload(tab)).rows("lynx")).rows;
    expect([row.path, row.snippet.text]).toEqual(["docs/z.adoc", "The lynx."]);
    expect(paragraphs).toHaveBeenCalledTimes(41);
  });

  test("leaves out hidden folders and node_modules, and reports what it skips or guesses by file", async () => {
    const tab = await openTab();
    const report = await tab.drop("docs", {
      "latin.adoc": Buffer.from("= Crème\n", "latin1"),
      ".git/a.adoc": "= A\n",
      "node_modules/b.adoc": "= B\n",
      "huge.adoc": async () => ({ size: 40 * 1024 * 1024 }),
      "key.asc": "-----BEGIN PGP MESSAGE-----\n",
      "locked.adoc": refused,
    });
    expect(await tab.paths()).toEqual(["docs/latin.adoc"]);
    expect(report.notices).toEqual([
      { path: "docs/huge.adoc", kind: "skipped", message: expect.stringContaining("is 32 MB") },
      { path: "docs/key.asc", kind: "skipped", message: expect.stringContaining("PGP") },
      { path: "docs/latin.adoc", kind: "guessed", message: expect.stringContaining("Windows-1252") },
      { path: "docs/locked.adoc", kind: "skipped", message: expect.stringContaining("permission") },
    ]);
  });

  test("does not call a file skipped that it loaded with a notice", async () => {
    const tab = await openTab();
    const report = await tab.drop("docs", { "a.adoc": "include::b.adoc[]\n", "b.adoc": "include::a.adoc[]\n" });
    expect(report.added).toEqual(["docs/a.adoc", "docs/b.adoc"]);
    expect(new Set(report.notices.map(({ kind }) => kind))).toEqual(new Set(["noted"]));
  });

  test("without documents says so and keeps a stored folder of that name", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(2));
    const report = await tab.drop("docs", { "logo.png": "png" });
    expect(report.failure).toContain("No AsciiDoc documents");
    expect(tab.contents.files().map(({ path }) => path)).toEqual(["docs/0.adoc", "docs/1.adoc"]);
  });

  test("of loose files adds to the earlier ones, and keeps two with one name", async () => {
    const tab = await openTab();
    await tab.dropFile("a.adoc", "= A\n");
    await tab.add({ files: [new File(["= One"], "b.adoc"), new File(["= Two"], "b.adoc")] });
    expect(await tab.paths()).toEqual(["a.adoc", "b (2).adoc", "b.adoc"]);
  });

  test("gets from a second view the files that the first one hides", async () => {
    const tab = await openTab();
    const views = [folder("docs", notes(2)), folder("docs", { ...notes(2), "why?.adoc": "= Why" })];
    const report = await tab.add({ folders: [{ ...views[0], views: views.flatMap((view) => view.views) }] });
    expect(report.added).toEqual(["docs/0.adoc", "docs/1.adoc", "docs/why?.adoc"]);
  });

  test("tells the reader where a document's front matter ends", async () => {
    const tab = await openTab();
    await tab.drop("docs", { "a.adoc": "---\ntitle: A\n---\nText.\n" });
    const { text, bodyStart } = await tab.service.libraries.shown.documents.readDocument("docs/a.adoc");
    expect(text.slice(bodyStart).trim()).toBe("Text.");
  });

  test("keeps images for the reader", async () => {
    const tab = await openTab();
    await tab.drop("docs", { "a.adoc": "image::pics/b.svg[]\n", "pics/a.png": "first", "pics/b.svg": "<svg/>" });
    const documents = await (await reload(tab)).service.documents();
    const [{ destinations }] = (await documents.resolved("docs/a.adoc")).inclusions;
    const image = await documents.readFile(destinations["image pics/b.svg"].path);
    expect([image.type, await image.text()]).toEqual(["image/svg+xml", "<svg/>"]);
  });

  test("keeps the other files that its documents include, for as long as they do", async () => {
    const tab = await openTab();
    const files = {
      ...notes(3),
      "attributes.adoc": ":code: src\n",
      "src/A.java": "class A {}",
      "src/B.java": "",
      ".env": "",
    };
    const page = "include::attributes.adoc[]\n\n----\ninclude::{code}/A.java[]\ninclude::.env[]\n----\n";
    const included = () => tab.contents.files({ kind: "included" }).map(({ path }) => path);
    await tab.drop("docs", { ...files, "page.adoc": page });
    expect([tab.state.documents, included()]).toEqual([5, ["docs/src/A.java"]]);
    const documents = tab.service.libraries.shown.documents;
    const [{ includes }] = (await documents.resolved("docs/page.adoc")).inclusions;
    const source = await documents.readDocument(new Map(includes).get(4).path);
    expect(source.text).toBe("class A {}");
    await tab.drop("docs", { ...files, "page.adoc": edited("No code.") });
    expect(included()).toEqual([]);
  });

  test("reports the saved searches that only its new and changed documents match", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(5, "heron"));
    const savedSearches = ["heron", "walrus"].map((name) => ({ name, query: name, analyzer: "asciidoc" }));
    await tab.service.changeSettings({ before: {}, after: { savedSearches } });
    const report = await tab.drop("docs", { ...notes(5, "heron"), "new.adoc": "A heron.\n" });
    expect(report.watched).toEqual([{ name: "heron", paths: ["docs/new.adoc"], isComplete: true }]);
  });

  test("is complete although Cancel stops its saved searches", async () => {
    const tab = await openTab();
    await tab.service.changeSettings({
      before: {},
      after: { savedSearches: [{ name: "n", query: "note", analyzer: "asciidoc" }] },
    });
    const watch = vi.spyOn(Searcher.prototype, "watch").mockImplementation(() => new Promise(() => {}));
    const dropping = tab.drop("docs", notes(2));
    const searcher = await vi.waitUntil(() => watch.mock.contexts[0]);
    tab.service.cancelLoad();
    expect(await dropping).toMatchObject({ added: ["docs/0.adoc", "docs/1.adoc"], watched: [], failure: null });
    expect([searcher.signal.aborted, tab.state.message]).toEqual([true, null]);
  });
});

describe("dropping a folder again", () => {
  test("indexes only what changed, even at the same size, and removes what vanished", async () => {
    const tab = await openTab();
    await tab.drop("docs", { ...notes(5), "edit.adoc": "A cat.", "gone.adoc": "Gone." });
    tab.indexed.length = 0;
    const report = await tab.drop("docs", { ...notes(5), "edit.adoc": edited("A dog."), "new.adoc": "New." });
    expect(report).toMatchObject({
      added: ["docs/new.adoc"],
      changed: ["docs/edit.adoc"],
      removed: ["docs/gone.adoc"],
      unchanged: 5,
    });
    expect(tab.indexed).toEqual(["docs/edit.adoc", "docs/new.adoc"]);
    expect(await (await reload(tab)).paths("cat OR dog OR gone")).toEqual(["docs/edit.adoc"]);
  });

  test("keeps the stored version of a file or sub-folder that can no longer be read", async () => {
    const tab = await openTab();
    await tab.drop("docs", { ...notes(5), "locked.adoc": "A mole.", "shut/in.adoc": "A mole." });
    const again = folder("docs", { ...notes(5), "locked.adoc": refused });
    const list = async () => [...(await again.views[0].list()), { name: "shut", list: refused }];
    const report = await tab.add({ folders: [{ ...again, views: [{ name: "docs", list }] }] });
    expect(report.notices.map(({ path }) => path)).toEqual(["docs/locked.adoc", "docs/shut"]);
    expect(await tab.paths("mole")).toEqual(["docs/locked.adoc", "docs/shut/in.adoc"]);
  });

  test.each([
    ["keep-both", ["docs (2)/0.adoc", "docs/0.adoc", "docs/1.adoc"]],
    ["update", ["docs/0.adoc"]],
    ["skip", ["docs/0.adoc", "docs/1.adoc"]],
  ])("asks when its content is another, and the answer %s holds", async (answer, paths) => {
    const tab = await openTab();
    await tab.drop("docs", notes(2));
    const dropping = tab.drop("docs", notes(1, "stranger"));
    expect(await tab.answer(answer)).toMatchObject({ storedDocuments: 2, sharedDocuments: 1, freeName: "docs (2)" });
    await dropping;
    expect(await tab.paths()).toEqual(paths);
  });

  test("finds the one of two namesakes that it is", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(3));
    await Promise.all([tab.drop("docs", notes(3, "stranger")), tab.answer("keep-both")]);
    expect((await tab.drop("docs", notes(4, "stranger"))).added).toEqual(["docs (2)/3.adoc"]);
  });

  test("always leaves the library equal to the last drop, also after a reload", async () => {
    const name = fc.constantFrom("a.adoc", "b.adoc", "c/d.adoc", "c/e.adoc", "f.adoc");
    const version = fc.dictionary(name, fc.constantFrom("ant", "bee", ""), { minKeys: 1 });
    const matchesLastDrop = fc.asyncProperty(fc.array(version, { minLength: 1, maxLength: 5 }), async (versions) => {
      const tab = await openTab();
      for (const files of versions) await tab.add({ folders: [{ ...folder("f", files), refreshes: "f" }] });
      const last = Object.entries(versions.at(-1)).sort();
      for (const each of [tab, await reload(tab)]) {
        expect(await each.paths()).toEqual(last.map(([path]) => `f/${path}`));
        expect(await each.paths("bee")).toEqual(last.filter(([, text]) => text === "bee").map(([path]) => `f/${path}`));
        each.close();
      }
    });
    await fc.assert(matchesLastDrop, { seed: 6, numRuns: 25 });
  }, 30_000);
});

describe("attributes from other files", () => {
  const site = (animal) => ({
    ...notes(3),
    "antora.yml": `name: site\nasciidoc:\n  attributes:\n    animal: ${animal}\n`,
    "modules/ROOT/pages/a.adoc": "= A\n\nThe {animal}.\n",
  });

  test("come from antora.yml, and a change to it reindexes only the documents that use it", async () => {
    const tab = await openTab();
    await tab.drop("site", site("lynx"));
    expect(await tab.paths("lynx")).toEqual(["site/modules/ROOT/pages/a.adoc"]);
    tab.indexed.length = 0;
    await tab.drop("site", { ...site("ibex"), "antora.yml": edited(site("ibex")["antora.yml"]) });
    expect(await tab.paths("ibex NOT lynx")).toEqual(["site/modules/ROOT/pages/a.adoc"]);
    expect(tab.indexed).toEqual(["site/modules/ROOT/pages/a.adoc"]);
  });

  test("change without a document being parsed again, unless a skipped branch shaped its header", async () => {
    const tab = await openTab();
    const draft = "ifdef::draft[]\nA draft.\nendif::[]\n\n= Lynx\nAda Lane\n\nText.\n";
    await tab.drop("docs", { "a.adoc": "The {animal}.", "b.adoc": draft });
    expect(await tab.paths("author:lane")).toEqual(["docs/b.adoc"]);
    const paragraphs = vi.spyOn(StructureBuilder.prototype, "prose");
    await tab.service.setLinkedAttributes({ animal: "ibex" });
    expect([await tab.paths("ibex"), paragraphs.mock.calls]).toEqual([["docs/a.adoc"], []]);
    await tab.service.setLinkedAttributes({ draft: "" });
    expect(await tab.paths("author:lane")).toEqual([]);
  });

  const book = { "z.adoc": "= Book\n:animal: lynx\n\ninclude::part.adoc[]\n" };

  test("are waited for, so that each document of a small folder is indexed once", async () => {
    const tab = await openTab();
    await tab.drop("docs", { "part.adoc": "The {animal}.", ...notes(300), ...book });
    expect([await tab.paths("lynx"), tab.indexed.length]).toEqual([["docs/part.adoc"], 302]);
  });

  test("are not waited for by the first files of a large folder, which are then indexed again", async () => {
    const tab = await openTab();
    const long = Array.from({ length: 6 }, (_, n) => [`z${n}.adoc`, `{animal}\n\n${" ".repeat(2_000_000)}`]);
    await tab.drop("docs", { "part.adoc": "The {animal}.", ...Object.fromEntries(long), ...book });
    expect(await tab.paths("lynx")).toEqual(["docs/part.adoc"]);
    expect(tab.indexed.filter((path) => path === "docs/part.adoc")).toHaveLength(2);
  });

  test("of the user's own are stored, and a link's stand in for them", async () => {
    const tab = await openTab();
    await tab.drop("docs", { "a.adoc": "The {animal}." });
    await tab.service.changeSettings({ before: {}, after: { attributes: { animal: "lynx" } } });
    await tab.service.setLinkedAttributes({ animal: "ibex" });
    expect([await tab.paths("lynx"), await tab.paths("ibex")]).toEqual([[], ["docs/a.adoc"]]);
    expect(await (await reload(tab)).paths("lynx")).toEqual(["docs/a.adoc"]);
  });

  test("come from includes before the library is ready, and a cycle is reported", async () => {
    const tab = await openTab();
    const report = await tab.drop("docs", {
      "a.adoc": "include::b.adoc[]\n\nThe {animal}.\n",
      "b.adoc": ":animal: tapir\n\ninclude::a.adoc[]\n",
    });
    expect(await tab.paths('"the tapir"')).toEqual(["docs/a.adoc"]);
    expect(report.notices).toContainEqual(
      expect.objectContaining({ path: "docs/a.adoc", message: expect.stringContaining("cycle") }),
    );
  });
});

describe("includes without attributes", () => {
  const including = (...names) => names.map((name) => `include::${name}.adoc[]\n`).join("");
  const reported = (report, cause) => report.notices.filter((n) => n.message.includes(cause)).map(({ path }) => path);

  test("are reported when they form a cycle or nest too deeply", async () => {
    const tab = await openTab();
    const chain = Array.from({ length: 66 }, (_, n) => [`${n}.adoc`, including(n + 1)]);
    const cycle = { "a.adoc": including("b"), "b.adoc": including("a"), "book.adoc": including("a") };
    const report = await tab.drop("docs", { ...Object.fromEntries(chain.reverse()), ...cycle });
    expect(reported(report, "cycle")).toEqual(["docs/a.adoc"]);
    expect(reported(report, "64 deep")).toEqual(["docs/0.adoc"]);
  });
});

describe("maintenance", () => {
  test("merges small segments after the load, and the hits stay", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(300));
    const hits = await tab.hits("note OR 7");
    expect(tab.contents.batches.size).toBeGreaterThan(1);
    await vi.waitUntil(
      () => tab.contents.batches.size === 1 && tab.service.libraries.shown.index.nextMerge().size === 0,
      {
        timeout: 20_000,
      },
    );
    expect(await (await reload(tab)).hits("note OR 7")).toEqual(hits);
  }, 30_000);

  test("builds another analyzer's postings once, also across a reload", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(3));
    expect(await tab.paths("note", "standard")).toHaveLength(3);
    const later = await reload(tab);
    expect(await later.paths("note", "standard")).toHaveLength(3);
    expect([tab.postingsBuilt, later.postingsBuilt]).toEqual([1, 0]);
  });

  test("removes one folder or all of them from the store", async () => {
    const tab = await openTab();
    for (const name of ["a", "b", "c"]) await tab.drop(name, notes(1));
    await tab.service.removeFolder("b");
    const later = await reload(tab);
    expect(await later.paths()).toEqual(["a/0.adoc", "c/0.adoc"]);
    await later.service.removeFolder(null);
    expect((await reload(later)).state).toMatchObject({ documents: 0, folders: [] });
  });
});
