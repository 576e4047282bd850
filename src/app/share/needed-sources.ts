// A link holds no documents, so it names the folders and single files that its reader must drop.

import { unique } from "../../util/lists.ts";
import { listParam } from "../view/param.ts";
import type { View } from "../view/view.ts";

/** The folders that were in the library when a link was copied. */
export const FROM = listParam("from");
/** The documents that were in the library without a folder when a link was copied. */
export const FROM_FILES = listParam("from-file");
/** A link names at most this many folders, and as many files, so that it stays short. */
export const MAX_LINKED_NAMES = 10;

export interface NeededSources {
  readonly folders: readonly string[];
  readonly files: readonly string[];
}

const LIST = new Intl.ListFormat("en-GB");

/** Returns what a link names. An address that was copied from the browser's bar names nothing, so its paths are used. */
export function neededSources({ choices, doc }: Pick<View, "choices" | "doc">, named: NeededSources): NeededSources {
  if (named.folders.length + named.files.length > 0) return named;
  const paths = [...(choices.folder ?? []), ...(doc?.includes("/") ? [doc] : [])];
  return {
    folders: unique(paths.map((path) => path.split("/")[0])).filter(Boolean),
    files: doc === null || doc.includes("/") ? [] : [doc],
  };
}

/** Returns a phrase such as: the folders “blog” and “docs”, and the file “a.adoc”. It is empty if there are no names. */
export function listSources({ folders = [], files = [] }: Partial<NeededSources>): string {
  const list = (names: readonly string[], noun: string) => {
    const shown = names.slice(0, MAX_LINKED_NAMES).map((name) => `“${name}”`);
    const more = names.length - shown.length;
    const listed = LIST.format(more > 0 ? [...shown, `${more} more`] : shown);
    return listed ? `the ${noun}${names.length === 1 ? "" : "s"} ${listed}` : [];
  };
  return [list(folders, "folder"), list(files, "file")].flat().join(folders.length > 1 ? ", and " : " and ");
}
