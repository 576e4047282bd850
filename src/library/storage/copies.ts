// The browser keeps a copy of each hosted zip and served folder, in a database of its own, so that the next visit
// indexes only what has changed. They are caches, and nothing is lost with one.

import { deleteDB, openDB } from "idb";
import { unique } from "../../util/lists.ts";
import { browserWriteLock } from "../write-lock.ts";
import { IdbStore } from "./idb-store.ts";
import { DATABASE_NAME } from "./records.ts";

/** Copies are limited because they share the storage quota with the user's own library. */
const MAX_COPIES = 4;

const VISITS = "visits";

const databaseOf = (url: string) => `${DATABASE_NAME} copy of ${url}`;

/** Deletion blocks until other tabs close the database, so it is not awaited. */
function discard(url: string): void {
  deleteDB(databaseOf(url)).catch(() => {});
}

/** Opens or creates the copy of a hosted collection, and deletes the least recently visited ones past the limit. */
export async function openCopy(url: string) {
  const visits = await openDB(`${DATABASE_NAME} copies`, 1, {
    upgrade: (database) => void database.createObjectStore(VISITS),
  });
  const transaction = visits.transaction(VISITS, "readwrite");
  const earlier: string[] = (await transaction.store.get(VISITS)) ?? [];
  const latestFirst = unique([url, ...earlier]);
  await Promise.all([transaction.store.put(latestFirst.slice(0, MAX_COPIES), VISITS), transaction.done]).finally(() =>
    visits.close(),
  );
  latestFirst.slice(MAX_COPIES).forEach(discard);
  return {
    store: await IdbStore.open(databaseOf(url)),
    writeLock: browserWriteLock(databaseOf(url)),
    discard: () => discard(url),
  };
}
