import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, vi } from "vitest";
import { indexBatch, indexPostings, outlineBatch } from "../../jobs/index-batch.ts";
import { LibraryService } from "../library-service.ts";
import { IdbStore } from "../storage/idb-store.ts";
import { folder } from "./folders.ts";

let open = [];
let writing = null;

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
});

afterEach(() => {
  for (const tab of open) tab.close();
  open = [];
  writing = null;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function hold(task) {
  writing = task().finally(() => {
    writing = null;
  });
  return writing;
}

const writeLock = {
  tryHold: async (task) => writing === null && hold(task).then(() => true),
  async hold(task) {
    while (writing !== null) await writing.catch(() => {});
    await hold(task);
  },
};

function tabsFor(tab) {
  return {
    tell(news) {
      for (const other of open) if (other !== tab) other.hear(news);
    },
    listen(listener) {
      tab.hear = listener;
    },
  };
}

/** The main worker of one browser tab, with the real store and engine, and a pool that works in this thread. */
export async function openTab(platform = {}, hosted = null) {
  const indexed = [];
  const tab = {
    /** Every path that was indexed, as often as it was. */
    indexed,
    postingsBuilt: 0,
    hear: (_news) => {},
    get state() {
      return service.publisher.state;
    },
    get service() {
      return service;
    },
    get contents() {
      return service.libraries.shown.contents;
    },
    async add(drop) {
      await service.add({ folders: [], files: [], ...drop });
      return tab.state.report;
    },
    drop: (name, files) => tab.add({ folders: [folder(name, files)] }),
    dropFile: (name, content) => tab.add({ files: [new File([content], name)] }),
    async answer(answer) {
      const question = await vi.waitUntil(() => tab.state.question);
      service.answerQuestion(question.id, answer);
      return question;
    },
    hits: (...query) => service.libraries.shown.engine.searcher().allHits(requestOf(...query)),
    rows: (query) => service.libraries.shown.engine.searcher().rows(requestOf(query), 0, 10),
    paths: async (...query) => (await tab.hits(...query)).map(({ path }) => path).sort(),
    close() {
      tab.hear = () => {};
      service.maintenance.interrupt();
      if (!service.libraries.held) service.libraries.shown.close();
    },
  };
  const requestOf = (query = "", analyzer = "asciidoc") => ({
    query,
    analyzer,
    sort: "title",
    choices: {},
    savedSearches: [],
    projects: tab.state.projectSettings,
  });
  const pool = {
    size: 2,
    warmUp() {},
    outlineBatch: async (job) => outlineBatch(job),
    async indexBatch(job, projects) {
      indexed.push(...job.files.map(({ path }) => path));
      return indexBatch(job, projects);
    },
    async indexPostings(job, analyzer) {
      tab.postingsBuilt++;
      return indexPostings(job, analyzer);
    },
  };
  const service = new LibraryService({
    openStore: () => IdbStore.open(),
    openTabs: () => tabsFor(tab),
    createPool: () => pool,
    writeLock,
    storageBytes: async () => null,
    onState() {},
    ...platform,
  });
  open.push(tab);
  await service.open(hosted, "https://site.example/page/");
  return tab;
}

export function reload(tab) {
  tab.close();
  return openTab();
}
