import { useEffect } from "react";
import { splitPath } from "../editor/editor-address.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { currentSearch, updateAddress } from "../view/address.ts";
import { listParam } from "../view/param.ts";
import { useViewValue } from "../view/use-view.ts";
import type { View } from "../view/view.ts";
import { FROM } from "./needed-folders.ts";

/** Moves the paths of a link to the reader's own copy of a folder, where that has another name. */
export function useRenamedFolders(): void {
  const folders = useLibraryPart((library) => (library.phase === "ready" ? library.folders : null));
  const names = folders?.map(({ name }) => name).filter(Boolean) ?? [];
  const paths = useViewValue((view) => pathsOf(view).join("\n"))
    .split("\n")
    .filter(Boolean);
  const missing = paths.map((path) => path.split("/")[0]).find((name) => !names.includes(name));
  const others = names.filter((name) => !FROM.read(new URLSearchParams(currentSearch())).includes(name));
  const within = paths.flatMap((path) => (path.startsWith(`${missing}/`) ? splitPath(path)[1] : []));
  const isLinked = FROM.read(new URLSearchParams(currentSearch())).includes(missing ?? "");
  const { data: copy } = useWorkerQuery(
    ["folderHolding", others, within, isLinked],
    // A link that names only the folder itself gives nothing to go by, unless there is just one other.
    async (client) =>
      within.length > 0
        ? client.read("folderHolding", [others, within])
        : isLinked && others.length === 1
          ? others[0]
          : null,
    { enabled: missing !== undefined && others.length > 0, keepPrevious: false },
  );

  useEffect(() => {
    if (!copy || missing === undefined) return;
    const moved = (path: string) => (`${path}/`.startsWith(`${missing}/`) ? copy + path.slice(missing.length) : path);
    updateAddress((params) => {
      for (const name of ["doc", "of", "folder", "not-folder", "from"])
        listParam(name).write(params, params.getAll(name).map(moved));
    }, "replace");
  }, [copy, missing]);
}

function pathsOf({ doc, choices, excluded }: View): string[] {
  return [...(doc?.includes("/") ? [doc] : []), ...(choices.folder ?? []), ...(excluded.folder ?? [])];
}
