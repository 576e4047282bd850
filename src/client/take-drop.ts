// Takes the items of a drop event, which only the page can do. A folder's entries cannot be sent to a worker, so they
// stay here and the worker reads them through a message port.

import { expose } from "comlink";
import type { PageEntries, SentDrop } from "../protocol/types.ts";

/** Only Chromium has `getAsFileSystemHandle`. */
interface ItemWithHandle extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

export interface TakenDrop {
  readonly drop: SentDrop;
  /** Closes the ports, which frees the entries. Call it once the load is over. */
  release?(): void;
}

export async function takeDrop(transfer: DataTransfer): Promise<TakenDrop> {
  // The browser empties the list of items after the first `await`, so all of them are taken now.
  const items = [...transfer.items]
    .filter((item) => item.kind === "file")
    .map((item: ItemWithHandle) => {
      const entry = item.webkitGetAsEntry();
      if (!isDirectory(entry)) return { file: item.getAsFile() };
      return { entry, handle: isSecureContext ? item.getAsFileSystemHandle?.().catch(() => null) : null };
    });
  const ports: MessagePort[] = [];
  const folders = [];
  for (const { entry, handle } of items) {
    if (entry === undefined) continue;
    const { port1, port2 } = new MessageChannel();
    expose(pageEntries(entry), port1);
    ports.push(port1);
    const given = await handle;
    folders.push({
      name: entry.name,
      handle: given?.kind === "directory" ? (given as FileSystemDirectoryHandle) : null,
      entries: port2,
    });
  }
  const files = items.flatMap(({ file }) => (file ? [{ path: file.name, file }] : []));
  const release = () => {
    for (const port of ports) port.close();
  };
  return { drop: { folders, files }, release };
}

function pageEntries(root: FileSystemDirectoryEntry): PageEntries {
  const known = new Map<string, FileSystemEntry>([["", root]]);
  return {
    async list(path) {
      const reader = (known.get(path) as FileSystemDirectoryEntry).createReader();
      const children = [];
      // A short batch is not the end: only an empty one is.
      for (;;) {
        const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
        if (batch.length === 0) return children;
        for (const entry of batch) {
          known.set(`${path}/${entry.name}`, entry);
          children.push({ name: entry.name, isFolder: entry.isDirectory });
        }
      }
    },
    file: (path) => new Promise((resolve, reject) => (known.get(path) as FileSystemFileEntry).file(resolve, reject)),
  };
}

function isDirectory(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory === true;
}
