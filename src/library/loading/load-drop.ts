import { causeOf, Fault } from "../../util/faults.ts";
import { plural } from "../../util/format.ts";
import { type Drop, type DroppedFolder, type FileEntry, folderOfEntries, kindOf } from "../drop/entries.ts";
import { Listing } from "../drop/listing.ts";
import { mayHaveStaleDocuments, reindexStaleDocuments } from "../reindex.ts";
import { LOOSE_FILES, type Settings } from "../storage/records.ts";
import { openArchive } from "../zip/archive.ts";
import { FolderLoad } from "./folder-load.ts";
import type { Load } from "./load.ts";
import { placeLooseFiles } from "./loose-files.ts";
import { nameInLibrary } from "./same-folder.ts";

/** Loads every part of a drop that can be loaded. Returns the settings of the exported libraries among its zips. */
export async function loadDrop(load: Load, drop: Drop): Promise<Partial<Settings>[]> {
  const folders = [...drop.folders];
  const settings: Partial<Settings>[] = [];
  const loose: FileEntry[] = [];
  for (const file of drop.files) {
    if (/\.zip$/i.test(file.name)) {
      try {
        const archive = await openArchive(file, file.name, load);
        folders.push(...archive.folders);
        settings.push(archive.settings);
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
  return settings;
}

/** `names` are what the user dropped, for the message when there is nothing in it. */
export async function loadFolders(
  load: Load,
  folders: readonly DroppedFolder[],
  names: readonly string[],
): Promise<void> {
  const { library, ports } = load;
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
      await folderLoad.addDocuments();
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
  // Images come last, so that they take neither time nor room from documents.
  for (const folderLoad of loads) await folderLoad.addImages();
  if (mayHaveStaleDocuments(library)) {
    const fresh = new Set([...load.added, ...load.changed]);
    for (const notice of await reindexStaleDocuments(library, fresh, ports.signal)) load.notices.push(notice);
  }
  for (const folderLoad of loads) await folderLoad.addIncluded();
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
