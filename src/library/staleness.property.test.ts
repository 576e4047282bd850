import { IDBFactory } from "fake-indexeddb";
import fc from "fast-check";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import { merge } from "./maintenance.ts";
import { IdbStore } from "./storage/idb-store.ts";
import { DATABASE_NAME } from "./storage/records.ts";
import { folder } from "./testing/folders.ts";
import { openTab } from "./testing/tab.ts";
import { NO_WRITE_LOCK } from "./write-lock.ts";

const animal = fc.constantFrom("lynx", "ibex", "tapir");
const files = fc.record(
  {
    "book.adoc": animal.map((name) => `= Book\n:pet: ${name}\n\ninclude::part.adoc[]\n\n<<far>>`),
    "part.adoc": fc.constantFrom(
      "A {pet} and a {wild}.",
      "include::names.txt[]\n\n{wild}",
      "----\ninclude::names.txt[]\n----",
    ),
    "names.txt": animal.map((name) => `:wild: ${name}`),
    "names.adoc": animal.map((name) => `:pet: ${name}`),
    "pom.xml": animal.map((name) => `<project><properties><wild>${name}</wild></properties></project>`),
    "far.adoc": animal.map(
      (name) => `[[far]]\n== The ${name}\n\nimage::a.png[]\n\ninclude::../b/names.adoc[]\n\n{pet}`,
    ),
    "a.png": fc.constant("png"),
    "plain.adoc": animal,
  },
  { requiredKeys: ["plain.adoc"] },
);
const name = fc.constantFrom("a", "b");
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant("drop"), name, files }) },
  fc.record({ kind: fc.constant("remove"), name }),
  fc.record({ kind: fc.constant("attribute"), value: animal }),
  fc.record({ kind: fc.constantFrom("merge", "new version") }),
);
const step = fc.record({ action, writes: fc.option(fc.nat(9), { freq: 3 }) });

/** A tab that dies at a write: that one and all later ones never happen. `died` resolves then. */
function doomedTab(writes) {
  let die = () => {};
  const died = new Promise((resolve) => (die = resolve));
  let left = writes ?? Infinity;
  async function openStore() {
    const store = await IdbStore.open();
    for (const method of ["commit", "writeCache", "deleteCaches", "updateSettings"]) {
      const write = store[method].bind(store);
      store[method] = (...args) => (left-- > 0 ? write(...args) : new Promise(() => die()));
    }
    return store;
  }
  return {
    died,
    opening: openTab({ openStore, writeLock: NO_WRITE_LOCK, openTabs: () => ({ tell() {}, listen() {} }) }),
  };
}

async function act(tab, { kind, name, files, value }) {
  if (kind === "drop") await tab.add({ folders: [{ ...folder(name, files), refreshes: name }] });
  else if (kind === "remove") await tab.service.removeFolder(name);
  else if (kind === "attribute")
    await tab.service.changeSettings({ before: {}, after: { attributes: { "wild@": value } } });
  else if (kind === "merge") await merge(tab.service.libraries.shown, new AbortController().signal);
}

async function outdateCaches() {
  const database = await openDB(DATABASE_NAME);
  for (const key of await database.getAllKeys("caches"))
    await database.put("caches", { ...(await database.get("caches", key)), version: 0 }, key);
  database.close();
}

async function answers(tab) {
  const searcher = await tab.service.searcher();
  const request = {
    analyzer: "asciidoc",
    sort: "title",
    choices: {},
    savedSearches: [],
    projects: DEFAULT_PROJECT_SETTINGS,
  };
  const queries = ["", "lynx", "ibex", "tapir", "pet OR wild", "includes:*", "linksto:*"];
  return Promise.all(queries.map((query) => searcher.fullAnswer({ ...request, query })));
}

test("after any changes, cut off at any write, a reopened library answers as a fresh drop of what is stored", async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 6 }), async (steps) => {
    globalThis.indexedDB = new IDBFactory();
    await IdbStore.open();
    for (const { action, writes } of steps) {
      if (action.kind === "new version") await outdateCaches();
      const { died, opening } = doomedTab(writes);
      await Promise.race([died, opening.then((tab) => act(tab, action).then(tab.close))]);
    }
    const reopened = await doomedTab(null).opening;
    const fresh = await openTab({ openStore: () => Promise.reject(new Error()) });
    const stored = {};
    for (const file of reopened.contents.files()) {
      const [top, path] = file.path.split("/");
      stored[top] = { ...stored[top], [path]: await reopened.contents.readText(file) };
    }
    await fresh.service.changeSettings({ before: {}, after: { attributes: reopened.state.attributes } });
    await fresh.add({ folders: Object.entries(stored).map(([top, texts]) => folder(top, texts)) });
    expect(await answers(reopened)).toEqual(await answers(fresh));
    for (const tab of [reopened, fresh]) tab.close();
  });
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
});
