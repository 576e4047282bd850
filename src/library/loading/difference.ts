// Measures how a dropped folder differs from a stored one, to help decide whether they are the same folder.

import { contentHash } from "../../util/bytes.ts";
import { Pacer } from "../../util/pacer.ts";
import type { LibraryContents, LibraryFile } from "../contents.ts";
import type { FileContent } from "../drop/entries.ts";
import type { ListedFile, Listing } from "../drop/listing.ts";
import { groupsOf, readFiles } from "../drop/read-files.ts";
import type { StoredFolder } from "../storage/records.ts";
import { prefixOf } from "./load.ts";

interface Counts {
  readonly stored: number;
  /** How many of the stored files the drop would keep. */
  readonly shared: number;
  /** How many of the shared files the drop would leave unchanged. */
  readonly unchanged: number;
}

export interface Difference {
  readonly all: Counts;
  readonly documents: Counts;
  /** How many changed files were modified after the stored folder was read. */
  readonly edited: number;
  /** How many unchanged files were modified before the stored folder was read. */
  readonly untouched: number;
}

/** Whether a file was modified after the folder was last read. Null means unknown, as for a file in a zip. */
export function isWrittenSince(content: FileContent, { readAt }: StoredFolder): boolean | null {
  return content instanceof File && readAt !== undefined ? content.lastModified > readAt : null;
}

/** Compares a finished listing with a stored folder. It reads every file that has the path and size of a stored one. */
export async function compare(
  contents: LibraryContents,
  folder: StoredFolder,
  listing: Listing,
  signal: AbortSignal,
): Promise<Difference> {
  const prefix = prefixOf(folder.name);
  const stored = new Map(contents.files({ folder: folder.name }).map((file) => [file.path.slice(prefix.length), file]));
  const isRecent = new Map<string, boolean | null>();
  const timed = (file: ListedFile) => ({
    ...file,
    async open() {
      const content = await file.open();
      isRecent.set(file.path, isWrittenSince(content, folder));
      return content;
    },
  });
  const listed = [...listing.queued, ...listing.images, ...listing.others.values()];
  const shared = listed.filter(({ path }) => stored.has(path)).map(timed);
  const changed = new Set<string>();
  const reads = readFiles(groupsOf(shared), {
    signal,
    admit({ path }, size) {
      if (stored.get(path)?.size !== size) changed.add(path);
      return !changed.has(path);
    },
    // An unreadable file counts as unchanged, since a load keeps its stored version.
    onUnreadable: () => {},
  });
  const pacer = new Pacer();
  for await (const read of reads) {
    for (const { file, bytes } of read) if (stored.get(file.path)?.hash !== contentHash(bytes)) changed.add(file.path);
    await pacer.pause();
  }
  const count = (files: readonly [string, LibraryFile][]): Counts => {
    const kept = files.filter(([path]) => listing.paths.has(path) || listing.mayHaveMissed(path));
    return { stored: files.length, shared: kept.length, unchanged: kept.filter(([path]) => !changed.has(path)).length };
  };
  return {
    all: count([...stored]),
    documents: count([...stored].filter(([, { batch }]) => batch.stored.kind === "document")),
    edited: [...changed].filter((path) => isRecent.get(path) === true).length,
    untouched: shared.filter(({ path }) => !changed.has(path) && isRecent.get(path) === false).length,
  };
}
