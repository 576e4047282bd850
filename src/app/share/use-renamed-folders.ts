import { useEffect, useSyncExternalStore } from "react";
import { unique } from "../../util/lists.ts";
import { splitPath } from "../editor/editor-address.ts";
import { getLibrary, useLibraryPart } from "../explorer/use-library.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { currentSearch, subscribeToAddress, updateAddress } from "../view/address.ts";
import { linkedPaths, moveFolder } from "./linked-paths.ts";
import { FROM } from "./needed-sources.ts";

/** Moves the paths of a link to the reader's own copy of a folder, where that has another name. */
export function useRenamedFolders(): void {
  const folders = useLibraryPart((library) => (library.phase === "ready" ? library.folders : null));
  const names = folders?.map(({ name }) => name).filter(Boolean) ?? [];
  const params = () => new URLSearchParams(currentSearch());
  // The paths are joined so that the snapshot compares equal while they stay the same.
  const paths = useSyncExternalStore(subscribeToAddress, () =>
    linkedPaths(params(), getLibrary().savedSearches).join("\n"),
  )
    .split("\n")
    .filter(Boolean);
  const from = FROM.read(params());
  const missing = unique(paths.map((path) => path.split("/")[0])).filter((name) => !names.includes(name));
  const candidates = names.filter((name) => !from.includes(name));

  const { data: move } = useWorkerQuery(
    ["renamedFolder", missing, candidates, paths, from],
    async (client) => {
      for (const name of missing) {
        const within = paths.flatMap((path) => (path.startsWith(`${name}/`) ? splitPath(path)[1] : []));
        // A link that names only the folder itself gives nothing to go by, unless there is just one candidate.
        const onlyCandidate = from.includes(name) && candidates.length === 1 ? candidates[0] : null;
        const copy = within.length > 0 ? await client.read("folderHolding", [candidates, within]) : onlyCandidate;
        if (copy) return { name, copy };
      }
      return null;
    },
    { enabled: missing.length > 0 && candidates.length > 0, keepPrevious: false },
  );

  useEffect(() => {
    if (move)
      updateAddress((params) => moveFolder(params, getLibrary().savedSearches, move.name, move.copy), "replace");
  }, [move]);
}
