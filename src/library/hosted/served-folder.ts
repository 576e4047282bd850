// Presents a folder that the command serves as a dropped folder.

import { unpackChunk } from "../../site/chunk.ts";
import type { FileFaults, FolderListing } from "../../site/served-folder.ts";
import { type Bytes, bytesOf } from "../../util/bytes.ts";
import { Fault } from "../../util/faults.ts";
import { type DroppedFolder, entriesOf, folderOfEntries } from "../drop/entries.ts";

interface Wanted {
  readonly path: string;
  resolve(bytes: Bytes): void;
  reject(error: unknown): void;
}

export async function servedFolder(url: string, signal: AbortSignal): Promise<DroppedFolder> {
  async function ask(address: string): Promise<Response> {
    const response = await fetch(new URL(address, url), { signal }).catch(() => {
      signal.throwIfAborted();
      throw new Fault("The adoc-explorer command does not answer. Start it again.");
    });
    if (response.status === 404) throw new Fault("The command now serves another folder. Reload the page.");
    if (!response.ok) throw new Fault(await response.text());
    return response;
  }

  // The files that are asked for together are fetched together.
  const wanted: Wanted[] = [];
  async function fetchWanted(): Promise<void> {
    const files = wanted.splice(0);
    try {
      const response = await ask(`files?${new URLSearchParams(files.map(({ path }) => ["path", path]))}`);
      const { data: faults, parts } = unpackChunk<FileFaults>(await bytesOf(response));
      for (const [at, { resolve, reject }] of files.entries()) {
        if (faults[at] === null) resolve(parts[at]);
        else reject(new Error(faults[at]));
      }
    } catch (error) {
      for (const { reject } of files) reject(error);
    }
  }
  const read = (path: string) =>
    new Promise<Bytes>((resolve, reject) => {
      if (wanted.push({ path, resolve, reject }) === 1) queueMicrotask(fetchWanted);
    });

  const { name, files }: FolderListing = await (await ask("list")).json();
  const entries = files.map(([path, size, lastModified]) => ({
    steps: path.split("/"),
    open: async () => ({ size, lastModified, unpack: () => read(path) }),
  }));
  return folderOfEntries(name, entriesOf(entries));
}
