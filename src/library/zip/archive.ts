// Presents a zip as the folders that it would unpack to.

import { isEnteredFolder } from "../../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../../index/limits.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { causeOf, Fault } from "../../util/faults.ts";
import { formatBytes, plural } from "../../util/format.ts";
import { totalSize } from "../../util/lists.ts";
import { entriesOf, folderOfEntries, foldersAmong, kindOf, type PathEntry } from "../drop/entries.ts";
import { parseProjectBytes } from "../project-files.ts";
import { LOOSE_FILES } from "../storage/records.ts";
import { isManifest } from "./manifest.ts";
import { readZip, type ZipFile } from "./zip-reader.ts";

interface Skipping {
  skip(path: string, message: string): void;
}

/**
 * Resolves to a zip's folders, and to the settings of an exported library. A zip with one top folder is that folder. Any
 * other is a folder with the zip's name, unless it has a manifest.
 */
export async function openArchive(zip: Blob, name: string, report: Skipping) {
  // A tool that updates a zip may append the new version of a file, so the last entry of a path counts.
  const byPath = new Map<string, PathEntry & { file: ZipFile }>();
  for (const file of await readZip(zip, name)) {
    // Some tools on Windows write backslashes.
    const path = file.name.includes("/") ? file.name : file.name.replaceAll("\\", "/");
    const steps = path.split("/").filter((step) => step !== "" && step !== ".");
    if (steps.length === 0 || path.endsWith("/") || steps[0] === "__MACOSX") continue;
    const leadsOut = steps.includes("..");
    const fault = leadsOut ? "Its path leads out of the zip." : "It is a symbolic link.";
    if (!leadsOut && !file.isLink) byPath.set(steps.join("/"), { steps, file, open: async () => file });
    else if (kindOf(path) !== null) report.skip(`${name}: ${file.name}`, fault);
  }
  const files = [...byPath.values()];
  refusePastLimit(name, files);

  const entries = entriesOf(files);
  const folders = foldersAmong(entries);
  const loose = entries.filter((entry) => "open" in entry);
  const settings = await readManifest(byPath.get(PROJECT_FILE_NAME)?.file, name, report);
  if (settings !== null) {
    const others = loose.filter((file) => file.name !== PROJECT_FILE_NAME);
    return { folders: others.length > 0 ? [...folders, folderOfEntries(LOOSE_FILES, others)] : folders, settings };
  }
  const isWrapped = folders.length === 1 && loose.every((file) => file.name.startsWith(".") && !kindOf(file.name));
  return {
    folders: isWrapped ? folders : [folderOfEntries(name.replace(/\.zip$/i, "") || name, entries)],
    settings: {},
  };
}

/** Resolves to the settings of an exported library, or to null if there is no file or it is a folder's project file. */
async function readManifest(file: ZipFile | undefined, zipName: string, report: Skipping) {
  if (file === undefined) return null;
  const skip = (message: string) => report.skip(`${zipName}: ${PROJECT_FILE_NAME}`, message);
  try {
    if (file.size > MAX_DOCUMENT_BYTES) throw new Error(`it has more than ${formatBytes(MAX_DOCUMENT_BYTES)}`);
    const bytes = await file.unpack();
    if (!isManifest(new TextDecoder().decode(bytes))) return null;
    const { settings, errors } = await parseProjectBytes(bytes);
    for (const { line, message } of errors)
      skip(`Line ${line}: ${message} The settings that this affects were not imported.`);
    return settings;
  } catch (error) {
    skip(`Its saved searches and settings were not imported: ${causeOf(error)}.`);
    return {};
  }
}

/** Throws if a zip exceeds a library's limits. Declared sizes suffice, because no file is unpacked past its own. */
function refusePastLimit(name: string, files: readonly { steps: readonly string[]; file: ZipFile }[]): void {
  const documents = files
    .filter(({ steps }) => kindOf(steps[steps.length - 1]) === "document" && steps.slice(1, -1).every(isEnteredFolder))
    .map(({ file }) => file);
  const bytes = totalSize(documents.filter(({ size }) => size <= MAX_DOCUMENT_BYTES));
  if (bytes > MAX_LIBRARY_BYTES) {
    throw new Fault(
      `${name} unpacks to ${formatBytes(bytes)}, past the limit of ${formatBytes(MAX_LIBRARY_BYTES)} for a library.`,
    );
  }
  if (documents.length > MAX_LIBRARY_DOCUMENTS) {
    const limit = plural(MAX_LIBRARY_DOCUMENTS, "document");
    throw new Fault(`${name} holds ${plural(documents.length, "document")}, past the limit of ${limit} for a library.`);
  }
}
