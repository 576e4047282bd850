// The box has two parts. `start.ts` runs on every page, and makes the button and an empty dialog, the frame.
// `results.ts` has the engine, and is loaded to fill the frame when the dialog first opens.
//
// The first part keeps its address, so after an upgrade a visitor's cached copy can load a newer second part. The
// types here must therefore only change in ways that an older caller survives.

import { BOX_MANIFEST, type BoxManifest } from "../site/pages/format.ts";

export interface Frame {
  readonly root: ShadowRoot;
  readonly dialog: HTMLDialogElement;
  readonly input: HTMLInputElement;
  /** The script's data attributes name the page's component and version. It is null once the site has moved to another page. */
  readonly script: HTMLScriptElement | null;
  readonly status: HTMLElement;
  /** Shows a failure, with a button that calls `retry`. */
  fail(message: string, retry: () => void): void;
}

/** Both methods wait until the rows are those of the typed text, and do nothing if more is typed meanwhile. */
export interface Results {
  /** Opens the chosen row. */
  follow(inNewTab?: boolean): void;
  /** Chooses the next row for 1, and the previous one for -1. */
  move(step: number): void;
}

/** Fills the frame with results from the index with this root. If it rejects, it has left the frame unchanged. */
export type ShowResults = (frame: Frame, rootChunk: string) => Promise<Results>;

/** Fetches the manifest that the host has now. `folder` is the address of the box's folder. */
export async function fetchManifest(folder: URL): Promise<BoxManifest> {
  return (await fetch(new URL(BOX_MANIFEST, folder), { cache: "no-store" })).json();
}

/** Loads the code and the index that a manifest names, and fills the frame with them. */
export async function loadResults(frame: Frame, folder: URL, { code, root }: BoxManifest): Promise<Results> {
  const load = (query: string): Promise<{ showResults: ShowResults }> =>
    import(/* @vite-ignore */ new URL(code + query, folder).href);
  // A browser remembers that a module has failed to load, and may have cached half of it. A new address avoids both.
  const { showResults } = await load("").catch(() => load(`?${Date.now()}`));
  return showResults(frame, root);
}
