import { readLocal, writeLocal } from "../../client/local-storage.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { toast } from "../ui/toast.tsx";
import type { EditorSetup, SourceLocation } from "./editor-address.ts";
import { EDITORS, editorAddress, setupProblem, splitPath } from "./editor-address.ts";

/**
 * Returns the `localStorage` key of a folder's setup. It includes the collection, whose folder may share a name with
 * one of the user's. A built site is identified by the page's path, because its own address changes with each build.
 */
function storageKey(folder: string): string {
  const library = getLibrary();
  return `editor ${shownSite(library)?.kind === "built" ? location.pathname : (library.hostedUrl ?? "")} ${folder}`;
}

/** Returns the setup that the command gave this site or served folder, if any. */
function siteSetup(): EditorSetup | null {
  const { sourceUrl, folderPath } = shownSite(getLibrary()) ?? {};
  if (sourceUrl !== undefined) return { editor: "repository", base: sourceUrl };
  return folderPath === undefined ? null : { editor: "vscode", base: folderPath };
}

/** Returns the user's setup for a folder, or else the site's, or else null. */
export function readSetup(folder: string): EditorSetup | null {
  const [name, ...rest] = readLocal(storageKey(folder))?.split(" ") ?? [];
  const editor = EDITORS.find((known) => known === name);
  const setup = editor && { editor, base: rest.join(" ") };
  return setup && setupProblem(setup) === null ? setup : siteSetup();
}

/** Stores a folder's setup, and returns whether that succeeded. */
export function writeSetup(folder: string, { editor, base }: EditorSetup): boolean {
  return writeLocal(storageKey(folder), `${editor} ${base}`);
}

export function openInEditor(setup: EditorSetup, sourceLocation: SourceLocation): void {
  const link = Object.assign(document.createElement("a"), {
    href: editorAddress(setup, sourceLocation),
    rel: "noreferrer",
  });
  if (setup.editor === "repository") link.target = "_blank";
  link.click();
  const [name] = splitPath(sourceLocation.path);
  const { can, folders } = getLibrary();
  const isWatched = folders.some((folder) => folder.name === name && folder.refreshable);
  if (can.changeFolders && !isWatched) toast("To see your edit here, drop the folder again.");
}

/** Copies "path:line" to the clipboard. The path is relative to its folder, as an editor's “Go to file” expects. */
export async function copyLocation({ path, line }: SourceLocation): Promise<void> {
  const text = `${splitPath(path)[1]}:${line}`;
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${text}`);
  } catch {
    toast(`This browser does not let the page copy. The place is ${text}`);
  }
}
