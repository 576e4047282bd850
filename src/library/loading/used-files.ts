import { baseName } from "../../asciidoc/files.ts";
import { gatherUsedFiles } from "../../context/gather.ts";
import type { FolderLoad } from "./folder-load.ts";
import type { Load } from "./load.ts";

/**
 * Stores the folders' remaining images, and the other files that documents include or link to. Resolves to the paths of
 * all used files, or to null if they cannot have changed.
 */
export async function addUsedFiles(load: Load, folders: readonly FolderLoad[]): Promise<ReadonlySet<string> | null> {
  if (folders.every(({ documents }) => documents === 0)) return null;
  const { library } = load;
  const { contents } = library;
  // Documents should not wait for many images.
  if (load.unindexed.size > 0 && folders.some(({ hasImagesLeft }) => hasImagesLeft))
    await library.updateIndex(load.onIndexed);
  for (const folder of folders) await folder.addImages();
  if (load.isRescan && library.index.isCurrent && !folders.some(({ hasNewOthers }) => hasNewOthers)) return null;
  const unread = () => folders.flatMap((folder) => folder.unreadFiles());
  const context = await gatherUsedFiles(
    {
      unread,
      async readIf(paths, passes) {
        for (const folder of folders) await folder.addOthersIf(new Set(paths), passes);
      },
      async read(used) {
        let hasRead = false;
        for (const folder of folders) hasRead = (await folder.addOthers((path) => used.has(path))) || hasRead;
        return hasRead;
      },
      context: () => library.index.context.with(unread()),
    },
    contents.files({ kind: "descriptor" }).some(({ path }) => baseName(path) === "antora.yml"),
  );
  return context.usedFiles();
}
