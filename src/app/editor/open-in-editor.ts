import { readLocal, writeLocal } from "../../client/local-storage.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { toast } from "../ui/toast.tsx";
import type { EditorSetup, SourcePlace } from "./editor-address.ts";
import { EDITORS, editorAddress, setupProblem, splitPath } from "./editor-address.ts";

/** A hosted collection's folder is not the user's own of the same name. A built site's address changes with each build. */
function noteName(folder: string): string {
  const library = getLibrary();
  return `editor ${shownSite(library)?.kind === "built" ? location.pathname : (library.hostedUrl ?? "")} ${folder}`;
}

/** What the command has told the page. */
function siteSetup(): EditorSetup | null {
  const { sourceUrl, folderPath } = shownSite(getLibrary()) ?? {};
  if (sourceUrl !== undefined) return { editor: "repository", base: sourceUrl };
  return folderPath === undefined ? null : { editor: "vscode", base: folderPath };
}

export function readSetup(folder: string): EditorSetup | null {
  const [name, ...rest] = readLocal(noteName(folder))?.split(" ") ?? [];
  const editor = EDITORS.find((known) => known === name);
  const setup = editor && { editor, base: rest.join(" ") };
  return setup && setupProblem(setup) === null ? setup : siteSetup();
}

/** Returns whether it was stored. */
export function writeSetup(folder: string, { editor, base }: EditorSetup): boolean {
  return writeLocal(noteName(folder), `${editor} ${base}`);
}

export function openInEditor(setup: EditorSetup, place: SourcePlace): void {
  const link = Object.assign(document.createElement("a"), { href: editorAddress(setup, place), rel: "noreferrer" });
  if (setup.editor === "repository") link.target = "_blank";
  link.click();
  const [name] = splitPath(place.path);
  const { can, folders } = getLibrary();
  const isWatched = folders.some((folder) => folder.name === name && folder.refreshable);
  if (can.changeFolders && !isWatched) toast("To see your edit here, drop the folder again.");
}

/** The path within its folder, which is what an editor's “Go to file” takes. */
export async function copyPlace({ path, line }: SourcePlace): Promise<void> {
  const text = `${splitPath(path)[1]}:${line}`;
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${text}`);
  } catch {
    toast(`This browser does not let the page copy. The place is ${text}`);
  }
}
