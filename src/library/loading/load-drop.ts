import { isDocumentName } from "../../asciidoc/files.ts";
import { topFolderOf } from "../../context/paths.ts";
import { causeOf, Fault } from "../../util/faults.ts";
import { errorMessage, plural } from "../../util/format.ts";
import { type Drop, type DroppedFolder, type FileEntry, folderOfEntries, kindOf } from "../drop/entries.ts";
import { Listing } from "../drop/listing.ts";
import { LOOSE_FILES, type Settings } from "../storage/records.ts";
import { openArchive } from "../zip/archive.ts";
import { FolderLoad } from "./folder-load.ts";
import type { Load } from "./load.ts";
import { placeLooseFiles } from "./loose-files.ts";
import { nameInLibrary } from "./same-folder.ts";
import { addUsedFiles } from "./used-files.ts";

/** Loads every part of a drop that can be loaded. `importSettings` takes those of an exported library. */
export async function loadDrop(
  load: Load,
  drop: Drop,
  importSettings: (settings: Partial<Settings>) => Promise<void>,
): Promise<void> {
  const folders = [...drop.folders];
  const loose: FileEntry[] = [];
  for (const file of drop.files) {
    if (/\.zip$/i.test(file.name)) {
      try {
        const archive = await openArchive(file, file.name, load);
        folders.push(...archive.folders);
        if (Object.keys(archive.settings).length === 0) continue;
        await importSettings(archive.settings).catch((error) => {
          throw new Fault(`The saved searches and settings of ${file.name} were not imported. ${errorMessage(error)}`);
        });
      } catch (error) {
        load.failures.push(
          error instanceof Fault ? error.message : `${file.name} could not be read: ${causeOf(error)}.`,
        );
      }
    } else if (kindOf(file.name) === null) {
      load.skip(file.name, "It is not an AsciiDoc document.");
    } else {
      loose.push({ name: file.name, open: async () => file });
    }
  }
  if (loose.length > 0) folders.push(folderOfEntries(LOOSE_FILES, loose));
  await loadFolders(
    load,
    folders,
    [...drop.folders, ...drop.files].map(({ name }) => name),
  );
}

/** Stores and indexes folders. `names` lists what the user dropped, for the message when no document is found. */
export async function loadFolders(
  load: Load,
  folders: readonly DroppedFolder[],
  names: readonly string[],
): Promise<void> {
  const { library, ports } = load;
  try {
    await storeFolders(load, folders, names);
  } catch (error) {
    // Cancel must be quick, so new documents that are stored but not yet indexed are removed instead of indexed.
    const removedPaths = load.added.filter((path) => load.unindexed.has(path));
    if (ports.signal.aborted && removedPaths.length > 0) {
      await library.commit({ removedPaths });
      load.added = load.added.filter((path) => !load.unindexed.has(path));
    }
    throw error;
  }
  await library.updateIndex(load.onIndexed);
  if (load.folderNames.length === 0 || load.isRescan) return;
  const fresh = new Set([...load.added, ...load.changed]);
  const folderNames = new Set(load.folderNames);
  for (const notice of (await library.index.context.current()).notices()) {
    const isOfThisLoad = isDocumentName(notice.path)
      ? fresh.has(notice.path)
      : folderNames.has(topFolderOf(notice.path));
    if (isOfThisLoad) load.notices.push({ ...notice, kind: "noted" });
  }
}

async function storeFolders(load: Load, folders: readonly DroppedFolder[], names: readonly string[]): Promise<void> {
  const { ports } = load;
  const loads: FolderLoad[] = [];
  const empty: string[] = [];
  let declined = false;
  const ended = new AbortController();
  try {
    for (const folder of folders) {
      const dropped = folder.name === LOOSE_FILES ? await placeLooseFiles(load, folder) : folder;
      if (dropped === null) {
        declined = true;
        continue;
      }
      const listing = new Listing(dropped, AbortSignal.any([ports.signal, ended.signal]));
      const name = dropped.refreshes ?? (await nameInLibrary(load, dropped, listing));
      if (name === null) {
        declined = true;
        load.skip(dropped.name, "You chose to skip this folder.");
        continue;
      }
      const folderLoad = new FolderLoad(load, dropped, listing, name);
      loads.push(folderLoad);
      load.folderNames.push(name);
      await folderLoad.addDocuments(async () => {
        await addUsedFiles(load, loads);
        await load.library.updateIndex(load.onIndexed);
      }, folder === folders.at(-1));
      if (listing.documents === 0 && listing.unlisted.size === 0 && name !== LOOSE_FILES) empty.push(dropped.name);
    }
  } finally {
    ended.abort();
  }
  if (loads.some(({ documents }) => documents > 0)) {
    for (const name of empty) load.skip(name, "There is no AsciiDoc document in it.");
  } else if (!declined && load.failures.length === 0) {
    load.failures.push(nothingFound(load, names));
  }
  const used = await addUsedFiles(load, loads);
  if (used) for (const folderLoad of loads) await folderLoad.removeUnused(used);
}

function nothingFound({ notices, library }: Load, names: readonly string[]): string {
  const place = names.length === 1 ? `“${names[0]}”` : "what you dropped";
  // A file that is no document says less about the cause than a document that was refused.
  const refused = notices.filter(({ path }) => kindOf(path) === "document");
  const [first, ...others] = refused.length > 0 || notices.length > 1 ? refused : notices;
  const more =
    others.length > 0 ? ` ${plural(others.length, "more document was", "more documents were")} skipped.` : "";
  const why = first ? `${first.path}: ${first.message}${more}` : "Documents end in .adoc, .asciidoc, .asc or .ad.";
  const kept = library.contents.batches.size > 0 ? " Your library is unchanged." : "";
  return `No AsciiDoc documents could be loaded from ${place}. ${why}${kept}`;
}
