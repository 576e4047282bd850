// Tells whether there may be a stored library, without starting the main worker.

import { DATABASE_NAME } from "../protocol/types.ts";
import { readLocal, writeLocal } from "./local-storage.ts";

/** Answers synchronously, unlike IndexedDB, so that the worker can load while the page is first drawn. */
export function hasStartedBefore(): boolean {
  return readLocal("started") !== null;
}

export function noteStart(): void {
  writeLocal("started", "yes");
}

/** Whether the database exists. Blocked storage also gives true, so that the worker starts and reports it. */
export async function mayHaveLibrary(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === DATABASE_NAME);
  } catch {
    return true;
  }
}
