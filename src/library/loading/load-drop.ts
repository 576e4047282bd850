import { isDocumentName } from "../../asciidoc/files.ts";
import { topFolderOf } from "../../context/paths.ts";
import { inputsOf } from "../../jobs/source-files.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { causeOf, Fault } from "../../util/faults.ts";
import { errorMessage, plural } from "../../util/format.ts";
import { type Drop, type DroppedFolder, type FileEntry, folderOfEntries, kindOf } from "../drop/entries.ts";
import { Listing } from "../drop/listing.ts";
import type { SettingsKeeper } from "../settings.ts";
import { planImport } from "../settings-import.ts";
import { LOOSE_FILES, type Settings } from "../storage/records.ts";
import { openArchive } from "../zip/archive.ts";
import { FolderLoad } from "./folder-load.ts";
import type { Load } from "./load.ts";
import { placeLooseFiles } from "./loose-files.ts";
import { nameInLibrary } from "./same-folder.ts";
import { addUsedFiles } from "./used-files.ts";

/** Loads every part of a drop that can be loaded. An exported library adds its settings to those in `settings`. */
export async function loadDrop(load: Load, drop: Drop, settings: SettingsKeeper): Promise<void> {
  const folders = [...drop.folders];
  const loose: FileEntry[] = [];
  for (const file of drop.files) {
    if (/\.zip$/i.test(file.name)) {
      try {
        const archive = await openArchive(file, file.name, load);
        // The settings come with the first folder that the user accepts, so that its documents are indexed with them.
        let importing: Promise<void> | undefined;
        const onAccepted = () => (importing ??= importSettings(load, archive.settings, file.name, settings));
        folders.push(...archive.folders.map((folder) => ({ ...folder, onAccepted })));
        if (archive.folders.length === 0) await onAccepted();
      } catch (error) {
        load.failures.push(
          error instanceof Fault ? error.message : `${file.name} could not be read: ${causeOf(error)}.`,
        );
      }
    } else if (file.name === PROJECT_FILE_NAME) {
      load.skip(file.name, "A project file applies to the folder that it is in, so drop that folder.");
    } else if (kindOf(file.name) === null) {
      load.skip(file.name, "It is not an AsciiDoc document.");
    } else {
      loose.push({ name: file.name, open: async () => file });
    }
  }
  if (loose.length > 0) folders.push(folderOfEntries(LOOSE_FILES, loose));
  const names = [...drop.folders, ...drop.files].map(({ name }) => name);
  await loadFolders(load, folders, names);
}

async function importSettings(load: Load, imported: Partial<Settings>, source: string, settings: SettingsKeeper) {
  const edit = planImport(settings.current, imported, source);
  if (edit === null) return;
  try {
    await settings.change(edit);
    load.imports.push(edit);
  } catch (error) {
    load.failures.push(`The saved searches and settings of ${source} were not imported. ${errorMessage(error)}`);
  }
}

/** Stores and indexes folders. `names` lists what the user dropped, for the message when no document is found. A rescan passes none. */
export async function loadFolders(
  load: Load,
  folders: readonly DroppedFolder[],
  names: readonly string[],
): Promise<void> {
  const { library } = load;
  try {
    await storeFolders(load, folders, names);
  } catch (error) {
    // Cancel must be quick, so new documents that are stored but not yet indexed are removed instead of indexed.
    const removedPaths = load.added.filter((path) => load.unindexed.has(path));
    if (load.signal.aborted && removedPaths.length > 0) {
      await library.commit({ removedPaths });
      load.added = load.added.filter((path) => !load.unindexed.has(path));
    }
    throw error;
  }
  await library.updateIndex(load.onIndexed);
  countIncludersAsChanged(load);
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

/** A document whose own bytes are the same has still changed if a file that it includes has. */
function countIncludersAsChanged(load: Load): void {
  if (load.otherFiles.size === 0) return;
  const counted = new Set([...load.added, ...load.changed]);
  for (const path of load.reindexed) {
    const record = load.library.index.document(path)?.record;
    if (record === undefined || counted.has(path)) continue;
    const { included = [] } = inputsOf(record);
    if (!included.some(({ pieces }) => pieces.some((piece) => load.otherFiles.has(piece.path)))) continue;
    load.changed.push(path);
    if (load.folderNames.includes(topFolderOf(path)) && !load.outdated.has(path)) load.unchanged--;
  }
}

async function storeFolders(load: Load, folders: readonly DroppedFolder[], names: readonly string[]): Promise<void> {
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
      const listing = new Listing(dropped, AbortSignal.any([load.signal, ended.signal]));
      const name = dropped.refreshes ?? (await nameInLibrary(load, dropped, listing));
      if (name === null) {
        declined = true;
        load.skip(dropped.name, "You chose to skip this folder.");
        continue;
      }
      await folder.onAccepted?.();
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
  } else if (!declined && names.length > 0 && load.failures.length + load.imports.length === 0) {
    load.failures.push(nothingFound(load, names));
  }
  const used = await addUsedFiles(load, loads);
  if (used) for (const folderLoad of loads) await folderLoad.removeUnused(used);
}

function nothingFound({ notices, library, listings }: Load, names: readonly string[]): string {
  const place = names.length === 1 ? `“${names[0]}”` : "what you dropped";
  // A file that is no document says less about the cause than a document that was refused.
  const refused = notices.filter(({ path }) => kindOf(path) === "document");
  const [first, ...others] = refused.length > 0 || notices.length > 1 ? refused : notices;
  const more =
    others.length > 0 ? ` ${plural(others.length, "more document was", "more documents were")} skipped.` : "";
  const hint = listings.some(({ hasExcluded }) => hasExcluded)
    ? `Check the “exclude” list in its ${PROJECT_FILE_NAME}.`
    : "Documents end in .adoc, .asciidoc, .asc or .ad.";
  const why = first ? `${first.path}: ${first.message}${more}` : hint;
  const kept = library.contents.batches.size > 0 ? " Your library is unchanged." : "";
  return `No AsciiDoc documents could be loaded from ${place}. ${why}${kept}`;
}
