// What the page can tell about the library without its worker.

import { DATABASE_NAME } from "../protocol/types.ts";
import { readLocal, writeLocal } from "./local-storage.ts";

/** Unlike IndexedDB, it answers at once, so that the worker loads while the page is first drawn. */
export function hasStartedBefore(): boolean {
  return readLocal("started") !== null;
}

export function noteStart(): void {
  writeLocal("started", "yes");
}

/** True also when storage is blocked, which the worker then reports. */
export async function mayHaveLibrary(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === DATABASE_NAME);
  } catch {
    return true;
  }
}
