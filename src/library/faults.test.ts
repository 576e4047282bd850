import { openDB } from "idb";
import { describe, expect, test, vi } from "vitest";
import { merge } from "./maintenance.ts";
import { IdbStore } from "./storage/idb-store.ts";
import { DATABASE_NAME, FORMAT_VERSION } from "./storage/records.ts";
import { edited, notes } from "./testing/folders.ts";
import { openTab, reload } from "./testing/tab.ts";
import { NO_WRITE_LOCK } from "./write-lock.ts";

const never = () => new Promise(() => {});

/** As on a page without Web Locks, before it has heard of any other tab's change. */
const openUnlockedTab = () => openTab({ writeLock: NO_WRITE_LOCK, openTabs: () => ({ tell() {}, listen() {} }) });

async function damageCaches(damage) {
  const database = await openDB(DATABASE_NAME);
  for (const key of await database.getAllKeys("caches")) {
    if (key[1] !== "segment") continue;
    const stored = await database.get("caches", key);
    await database.put("caches", damage(stored) ?? stored, key);
  }
  database.close();
}

test("Cancel keeps what was stored, removes nothing, and the next drop loads the rest", async () => {
  const tab = await openTab();
  await tab.drop("docs", { ...notes(2), "old.adoc": "Old." });
  const dropping = tab.drop("docs", { ...notes(100), "stuck.adoc": never });
  await vi.waitUntil(() => tab.state.documents > 3, { timeout: 4000 });
  tab.service.cancelLoad();
  const report = await dropping;
  expect(report.failure).toContain("cancelled");
  const later = await reload(tab);
  expect(later.state).toMatchObject({ documents: 3 + report.added.length, message: null });
  expect(await later.drop("docs", notes(100))).toMatchObject({ removed: ["docs/old.adoc"], failure: null });
  expect(later.state.documents).toBe(100);
});

test("a load whose tab closed is reported once", async () => {
  const closed = await openUnlockedTab();
  closed.drop("docs", { ...notes(40), "stuck.adoc": never });
  await vi.waitUntil(() => closed.state.documents === 16, { timeout: 4000 });
  const tab = await openTab();
  expect(tab.state).toMatchObject({
    documents: 16,
    message: { text: expect.stringContaining("“docs” was interrupted") },
  });
  expect((await reload(tab)).state.message).toBeNull();
});

test("the notice about an interrupted load goes with its folder, and not with another", async () => {
  const closed = await openUnlockedTab();
  await closed.drop("other", notes(1));
  closed.drop("docs", { ...notes(40), "stuck.adoc": never });
  await vi.waitUntil(() => closed.state.documents === 17, { timeout: 4000 });
  const tab = await openTab();
  await tab.service.removeFolder("other");
  expect(tab.state.message.text).toContain("“docs” was interrupted");
  await tab.service.removeFolder("docs");
  expect(tab.state.message).toBeNull();
});

test("a batch that does not fit the quota is neither stored in part nor searchable", async () => {
  const tab = await openTab();
  await tab.drop("docs", notes(3, "old"));
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
    if (this.name === "sources") throw new DOMException("", "QuotaExceededError");
    return put.apply(this, args);
  });
  const report = await tab.drop("docs", { ...notes(3, "old"), "0.adoc": edited("New.") });
  expect(report).toMatchObject({ changed: [], failure: expect.stringContaining("quota") });
  for (const each of [tab, await reload(tab)]) expect(await each.paths("old")).toHaveLength(3);
});

test("without IndexedDB it works in memory and says so", async () => {
  const tab = await openTab({ openStore: () => Promise.reject(new DOMException("", "SecurityError")) });
  await tab.drop("docs", notes(3));
  expect(tab.state).toMatchObject({ storage: "memory", message: { text: expect.stringContaining("in memory") } });
  expect(await tab.paths("note", "standard")).toHaveLength(3);
});

test("a library of a newer format is left untouched", async () => {
  (await openDB(DATABASE_NAME, FORMAT_VERSION + 1, { upgrade: (db) => db.createObjectStore("future") })).close();
  const tab = await openTab();
  expect(tab.state).toMatchObject({ storage: "memory", message: { text: expect.stringContaining("newer release") } });
  await tab.drop("docs", notes(1));
  expect([...(await openDB(DATABASE_NAME)).objectStoreNames]).toEqual(["future"]);
});

test.each([
  ["of another version", (stored) => ({ ...stored, version: -1 })],
  ["overwritten in part", (stored) => ({ ...stored, tables: new Blob(["four", stored.tables.slice(4)]) })],
  ["no segment at all", () => "rubbish"],
])("an index that is %s is rebuilt once, with its inherited attributes", async (_, damage) => {
  const tab = await openTab();
  await tab.drop("docs", { "a.adoc": "include::b.adoc[]\n\nThe {animal}.\n", "b.adoc": ":animal: tapir\n" });
  await damageCaches(damage);
  const later = await reload(tab);
  expect(later.state).toMatchObject({ documents: 2, message: { text: expect.stringContaining("rebuilt") } });
  expect(await later.paths('"the tapir"')).toEqual(["docs/a.adoc"]);
  expect((await reload(later)).indexed).toEqual([]);
});

test("lost sources are reported, and the folder can be dropped again", async () => {
  const tab = await openTab();
  await tab.drop("docs", notes(2));
  await (await openDB(DATABASE_NAME)).clear("sources");
  const later = await reload(tab);
  expect(later.state.message.text).toContain("lost some stored files of “docs”");
  await later.drop("docs", notes(2));
  expect((await reload(later)).state).toMatchObject({ documents: 2, message: null });
});

test("a folder whose sources are all lost is listed, and can be removed on its own", async () => {
  const tab = await openTab();
  await tab.drop("docs", notes(2));
  await (await openDB(DATABASE_NAME)).clear("sources");
  await tab.drop("more", notes(1));
  const later = await reload(tab);
  expect(later.state.folders).toMatchObject([{ name: "docs", documents: 0 }, { name: "more" }]);
  await later.service.removeFolder("docs");
  expect((await reload(later)).state).toMatchObject({ folders: [{ name: "more" }], message: null });
});

test("two tabs that drop at once end with the same library and settings", async () => {
  const tabs = [await openTab(), await openTab()];
  await Promise.all([tabs[0].drop("docs", notes(50)), tabs[1].drop("docs", notes(60))]);
  await tabs[0].service.changeSettings({
    before: {},
    after: { savedSearches: [{ name: "n", query: "q", analyzer: "asciidoc" }] },
  });
  await vi.waitUntil(() => tabs.every(({ state }) => state.documents === 60 && state.savedSearches.length === 1), {
    timeout: 4000,
  });
  expect(await tabs[0].paths()).toEqual(await tabs[1].paths());
  const { batches } = await (await IdbStore.open()).readAll();
  expect(batches.flatMap(({ batch }) => batch.files)).toHaveLength(60);
});

describe("two tabs without Web Locks", () => {
  const mergeIn = (tab) => merge(tab.service.libraries.shown, new AbortController().signal);

  async function tabsWith(files) {
    const first = await openUnlockedTab();
    await first.drop("docs", files);
    return [first, await openUnlockedTab()];
  }

  test("that load the same folder at once store each document once", async () => {
    const tabs = [await openUnlockedTab(), await openUnlockedTab()];
    const reports = await Promise.all(tabs.map((tab) => tab.drop("docs", notes(100))));
    expect(reports.map(({ failure }) => failure)).toEqual([null, null]);
    expect((await openTab()).state.documents).toBe(100);
  });

  test("that merge the same batches store each document once", async () => {
    await Promise.all((await tabsWith(notes(40))).map(mergeIn));
    expect((await openTab()).state.documents).toBe(40);
  });

  test.each([
    ["change", { ...notes(40), "last.adoc": edited("New.") }, ["docs/last.adoc"]],
    ["removal", notes(40), []],
  ])("do not undo a %s by merging", async (_, files, paths) => {
    const [first, second] = await tabsWith({ ...notes(40), "last.adoc": "Old." });
    await first.drop("docs", files);
    await mergeIn(second);
    const later = await openTab();
    expect([await later.paths("old"), await later.paths("new")]).toEqual([[], paths]);
  });
});

describe("a browser that refuses a write", () => {
  /** As in WebKit: the request fails later, and its transaction is aborted. */
  function refuse(isRefused) {
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (value, key) {
      if (!isRefused(value, this.name)) return put.call(this, value, key);
      const operation = () => {
        throw new DOMException("Error preparing Blob/File data", "UnknownError");
      };
      return this.transaction._execRequestAsync({ operation, source: this });
    });
  }

  test("of a blob gets bytes, and the library outlasts a reload", async () => {
    refuse((value) => value instanceof Blob);
    const tab = await openTab();
    expect(await tab.drop("docs", notes(40))).toMatchObject({ failure: null });
    const later = await reload(tab);
    expect([later.state.documents, await later.contents.readText(later.contents.file("docs/1.adoc"))]).toEqual([
      40,
      notes(2)["1.adoc"],
    ]);
  });

  test("of anything has its own error shown", async () => {
    refuse((_, store) => store === "sources");
    expect((await (await openTab()).drop("docs", notes(1))).failure).toContain("Error preparing Blob/File data");
  });
});

test("two tabs that change settings at the same time keep both changes", async () => {
  const search = (name, query = name) => ({ name, query, analyzer: "asciidoc" });
  const first = await openTab();
  await first.service.changeSettings({ before: {}, after: { savedSearches: [search("old"), search("kept")] } });
  const second = await openTab();
  const before = { savedSearches: first.state.savedSearches, projectSettings: first.state.projectSettings };
  const change = (tab, savedSearches, foundation) => {
    const projectSettings = { ...before.projectSettings, foundations: ["apache", "eclipse", foundation] };
    return tab.service.changeSettings({ before, after: { savedSearches, projectSettings } });
  };
  await Promise.all([
    change(first, [search("kept"), search("new", "a")], "spring"),
    change(second, [...before.savedSearches, search("new", "b")], "aws"),
  ]);
  const { savedSearches, projectSettings } = (await openTab()).state;
  expect(savedSearches).toEqual([search("kept"), search("new", "a"), search("new (2)", "b")]);
  expect(projectSettings.foundations).toEqual(["apache", "eclipse", "spring", "aws"]);
});
