// The library paths that an address holds. Each starts with the name of a folder, so they must change together when
// that folder has another name or is removed.

import type { Choices, SavedSearch } from "../../protocol/types.ts";
import { splitPath } from "../editor/editor-address.ts";
import { isAmong } from "../saved-searches/saved-list.ts";
import { withValues } from "../view/choices.ts";
import { linkedSearchesParam } from "../view/linked-params.ts";
import { listParam } from "../view/param.ts";
import { writeView } from "../view/view.ts";

const FILE_PARAMS = ["doc", "within", "of"];
const FOLDER_PARAMS = ["folder", "not-folder"];

/**
 * Lists the paths in an address that lie in a folder. `own` are the visitor's stored searches: their copies in the
 * address are left out, since those already use the visitor's names.
 */
export function linkedPaths(params: URLSearchParams, own: readonly SavedSearch[]): string[] {
  const searches = linkedSearchesParam.read(params).filter((search) => !isAmong(search, own));
  return [
    ...FILE_PARAMS.flatMap((name) => params.getAll(name)).filter((path) => path.includes("/")),
    ...FOLDER_PARAMS.flatMap((name) => params.getAll(name)),
    ...searches.flatMap(({ choices, excluded }) => [...(choices?.folder ?? []), ...(excluded?.folder ?? [])]),
  ].filter(Boolean);
}

const isIn = (folder: string, path: string) => `${path}/`.startsWith(`${folder}/`);

/** Moves each path that `linkedPaths` lists, and the link's `from`, from one folder to another. */
export function moveFolder(params: URLSearchParams, own: readonly SavedSearch[], from: string, to: string): void {
  const moved = (path: string) => (isIn(from, path) ? to + path.slice(from.length) : path);
  const movedFilters = (filters: Choices = {}) => withValues(filters, "folder", filters.folder?.map(moved) ?? []);
  for (const name of [...FILE_PARAMS, ...FOLDER_PARAMS, "from"])
    listParam(name).write(params, params.getAll(name).map(moved));
  const searches = linkedSearchesParam
    .read(params)
    .map((search) =>
      isAmong(search, own)
        ? search
        : { ...search, choices: movedFilters(search.choices), excluded: movedFilters(search.excluded) },
    );
  linkedSearchesParam.write(params, searches);
}

/** Closes the files of a folder, and drops the filters by it. The name "" stands for the single files. */
export function forgetFolder(params: URLSearchParams, folder: string): void {
  const drop = (name: string, isGone: (path: string) => boolean) =>
    listParam(name).write(
      params,
      params.getAll(name).filter((path) => !isGone(path)),
    );
  for (const name of FILE_PARAMS) drop(name, (path) => splitPath(path)[0] === folder);
  for (const name of FOLDER_PARAMS) drop(name, (path) => isIn(folder, path));
  if (!params.has("doc")) writeView(params, { doc: null, at: null, anchor: null, line: null, page: null });
}
