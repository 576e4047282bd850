// Chooses the library paths of files that were dropped without a folder. Such a file replaces a stored one without a
// question only if it is an edited copy of it.

import { decodeText } from "../../asciidoc/decode.ts";
import { MAX_DOCUMENT_BYTES } from "../../index/limits.ts";
import { abortable } from "../../util/async.ts";
import { bytesOf, contentHash } from "../../util/bytes.ts";
import type { LibraryContents, LibraryFile } from "../contents.ts";
import { type DroppedFolder, type FileEntry, folderOfEntries, freeName } from "../drop/entries.ts";
import { LOOSE_FILES } from "../storage/records.ts";
import { isWrittenSince } from "./difference.ts";
import type { Load } from "./load.ts";

/** Returns the dropped files under their library paths, or null if the user skips all of them. */
export async function placeLooseFiles(load: Load, dropped: DroppedFolder): Promise<DroppedFolder | null> {
  const { contents } = load.library;
  const { signal, publisher } = load;
  const placed = new Map<string, FileEntry>();
  const isStored = (path: string) => contents.file(path) !== undefined;
  const freePath = ({ name }: FileEntry) => numberedPath(name, (path) => placed.has(path) || isStored(path));

  const unmatched: FileEntry[] = [];
  for (const file of (await dropped.views[0].list()).filter((entry) => "open" in entry)) {
    const namesakes = namesakesOf(contents, file.name).filter(({ path }) => !placed.has(path));
    // A file that cannot be read is reported by the load.
    const finding = originalOf(contents, file, namesakes).catch(() => undefined);
    const original = await abortable(finding, signal);
    if (original === undefined) unmatched.push(file);
    else placed.set(original.path, file);
  }

  // Files from different folders may have the same name, also within one drop.
  const clashes = new Map<string, FileEntry>();
  for (const file of unmatched) {
    if (isStored(file.name) && !placed.has(file.name) && !clashes.has(file.name)) clashes.set(file.name, file);
    else placed.set(freePath(file), file);
  }
  const [first] = clashes.values();
  const question = first && { files: [...clashes.keys()], freeName: freePath(first) };
  const answer = question && (await abortable(publisher.ask(question), signal));
  for (const file of clashes.values()) {
    if (answer === "skip") load.skip(file.name, "You chose to skip this file.");
    else placed.set(answer === "update" ? file.name : freePath(file), file);
  }
  const entries = [...placed].map(([name, { open }]) => ({ name, open }));
  return answer === "skip" && entries.length === 0 ? null : folderOfEntries(LOOSE_FILES, entries);
}

/** The first of "a.adoc", "a (2).adoc" and so on that is free. */
function numberedPath(name: string, isTaken: (path: string) => boolean): string {
  const dot = name.includes(".") ? name.lastIndexOf(".") : name.length;
  return freeName(name.slice(0, dot), isTaken, name.slice(dot));
}

/** Returns the stored files that were dropped under this name: "a.adoc", "a (2).adoc" and so on. */
function namesakesOf(contents: LibraryContents, name: string): LibraryFile[] {
  const namesakes: LibraryFile[] = [];
  numberedPath(name, (path) => {
    const stored = contents.file(path);
    if (stored !== undefined) namesakes.push(stored);
    return stored !== undefined;
  });
  return namesakes;
}

/** Finds the stored file that a dropped file equals, or else the only stored document that it is a later version of. */
async function originalOf(contents: LibraryContents, file: FileEntry, namesakes: readonly LibraryFile[]) {
  const folder = contents.folders.get(LOOSE_FILES);
  if (namesakes.length === 0 || folder === undefined) return undefined;
  const content = await file.open();
  if (content.size > MAX_DOCUMENT_BYTES) return undefined;
  const bytes = await (content instanceof Blob ? bytesOf(content) : content.unpack());
  const hash = contentHash(bytes);
  const equal = namesakes.find((stored) => stored.size === bytes.length && stored.hash === hash);
  if (equal !== undefined || !isWrittenSince(content, folder)) return equal;
  const lines = new Set(linesOf(await decodeText(bytes)));
  const originals = [];
  for (const stored of namesakes.filter(({ batch }) => batch.stored.kind === "document")) {
    const before = linesOf(await contents.readText(stored));
    // Two files from one template share many lines, but not their first, which is mostly the title.
    if (lines.has(before[0]) && before.filter((line) => lines.has(line)).length * 2 >= before.length) {
      originals.push(stored);
    }
  }
  return originals.length === 1 ? originals[0] : undefined;
}

function linesOf(text: string): string[] {
  return text.split("\n").filter((line) => line.trim() !== "");
}
