// Decides whether a dropped folder is a newer state of a stored one. When that is not certain, the user is asked.

import { abortable } from "../../util/async.ts";
import { type DroppedFolder, freeName } from "../drop/entries.ts";
import type { Listing } from "../drop/listing.ts";
import { LOOSE_FILES, type StoredFolder } from "../storage/records.ts";
import { compare, type Difference } from "./difference.ts";
import type { Load } from "./load.ts";

/** A drop that lacks more than this share of the stored documents is probably another folder, so the user is asked. */
const REMOVED_SHARE = 0.1;

/** The name that the folder gets in the library, or null when the user skips it. */
export async function nameInLibrary(load: Load, dropped: DroppedFolder, listing: Listing): Promise<string | null> {
  const { contents } = load.library;
  const { signal, publisher } = load;
  const folders = [...contents.folders.values()];
  const namesakes = folders.filter(({ name, droppedName }) => name === dropped.name || droppedName === dropped.name);
  if (dropped.name === LOOSE_FILES || namesakes.length === 0) return dropped.name;

  const verdicts = await Promise.all(namesakes.map((folder) => isSameEntry(folder, dropped)));
  if (verdicts.includes(true)) return namesakes[verdicts.indexOf(true)].name;

  await abortable(listing.finish(), signal);
  if (listing.documents === 0) return dropped.name;
  const candidates = [];
  for (const [at, folder] of namesakes.entries()) {
    const difference = await abortable(compare(contents, folder, listing, signal), signal);
    const { all } = difference;
    const losesNothing = all.unchanged === all.stored;
    const isSure = all.stored === 0 || (verdicts[at] === null && (losesNothing || isEdited(difference)));
    candidates.push({ name: folder.name, isSure, ...difference.documents });
  }
  const [best] = candidates.sort(
    (a, b) => Number(b.isSure) - Number(a.isSure) || b.unchanged - a.unchanged || b.shared - a.shared,
  );
  if (best.isSure) return best.name;

  const free = freeName(dropped.name, (name) => contents.folders.has(name));
  const question = {
    name: best.name,
    storedDocuments: best.stored,
    droppedDocuments: listing.documents,
    sharedDocuments: best.shared,
    changedDocuments: best.shared - best.unchanged,
    freeName: free,
  };
  const answer = await abortable(publisher.ask(question), signal);
  return answer === "skip" ? null : answer === "update" ? best.name : free;
}

/** Compares the two folders' handles. Resolves to null when the browser cannot tell. */
export async function isSameEntry(stored: StoredFolder, dropped: DroppedFolder): Promise<boolean | null> {
  if (stored.handle === null || dropped.handle === null) return null;
  return stored.handle.isSameEntry(dropped.handle).catch(() => null);
}

/**
 * Whether the modification times show that this is the stored folder after some edits: every changed file was written
 * since the last load, and most unchanged ones before it. A backup fails the first test and a new checkout the second.
 * A zip has no such times, and fails both.
 */
function isEdited({ all, documents, edited, untouched }: Difference): boolean {
  return (
    edited === all.shared - all.unchanged &&
    untouched * 2 > all.unchanged &&
    documents.shared * 2 > documents.stored &&
    documents.stored - documents.shared <= Math.max(1, documents.stored * REMOVED_SHARE)
  );
}
