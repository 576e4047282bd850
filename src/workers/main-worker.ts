import { expose, wrap } from "comlink";
import type { Documents } from "../library/documents.ts";
import { diskFolder, type PageEntries } from "../library/drop/disk-folder.ts";
import { dropOfFiles } from "../library/drop/entries.ts";
import { LibraryService } from "../library/library-service.ts";
import { IdbStore } from "../library/storage/idb-store.ts";
import { browserTabs } from "../library/tabs.ts";
import { browserWriteLock } from "../library/write-lock.ts";
import type { CallTable } from "../protocol/calls.ts";
import type { MainWorkerApi, MainWorkerOptions } from "../protocol/main-worker-api.ts";
import { holdLifeLock } from "../protocol/supervised-worker.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import { defaultPoolSize, WorkerPool } from "./pool.ts";

function start({ workers, spreadAboveBytes }: MainWorkerOptions): void {
  const library = new LibraryService({
    openStore: () => IdbStore.open(),
    openTabs: browserTabs,
    writeLock: browserWriteLock(),
    createPool: (onDeath) => new WorkerPool(workers ?? defaultPoolSize(), onDeath),
    spreadAboveBytes,
    storageBytes: async () => (await navigator.storage.estimate()).usage ?? null,
    // State goes on the same channel as answers, so that the page sees a call's effects before its answer.
    onState: (changes) => postMessage({ changes }),
  });
  const searches = new Map<number, AbortController>();

  const api: MainWorkerApi = {
    library,
    async search(id, name, args) {
      const controller = new AbortController();
      searches.set(id, controller);
      try {
        const searcher: CallTable<Searcher> = await library.searcher(controller.signal);
        return await searcher[name](...args);
      } finally {
        searches.delete(id);
      }
    },
    cancelSearch: (id) => searches.get(id)?.abort(),
    async read(name, args) {
      const documents: CallTable<Documents> = await library.documents();
      return documents[name](...args);
    },
    add(sent) {
      const { folders, files } = dropOfFiles(sent.files);
      const onDisk = sent.folders.map(({ name, handle, entries }) =>
        diskFolder(name, handle, entries && wrap<PageEntries>(entries)),
      );
      return library.add({ folders: [...onDisk, ...folders], files });
    },
  };
  expose(api);
}

// The first message holds the options, and Comlink takes all that follow.
addEventListener("message", ({ data }) => start(data), { once: true });
holdLifeLock();
