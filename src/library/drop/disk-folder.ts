// Chromium's handles give files several times faster than entries do, but leave out every name that is not legal
// on all systems, such as "why?.adoc" or one with a joiner in it. So a dropped folder is listed both ways.

import type { DroppedEntry, DroppedFolder, FolderEntry } from "./entries.ts";

/**
 * Access to a dropped folder's `FileSystemEntry` objects, which cannot be sent to a worker. A path starts with a slash,
 * and the folder's own path is empty.
 */
export interface PageEntries {
  list(path: string): Promise<readonly { readonly name: string; readonly isFolder: boolean }[]>;
  file(path: string): Promise<File>;
}

export function diskFolder(
  name: string,
  handle: FileSystemDirectoryHandle | null,
  entries: PageEntries | null,
): DroppedFolder {
  const views = [...(handle ? [handleView(handle)] : []), ...(entries ? [pageView(entries, name, "")] : [])];
  return { name, handle, views, hides: handle && !entries ? (path) => isRefused(handle, path) : undefined };
}

function handleView(folder: FileSystemDirectoryHandle): FolderEntry {
  return {
    name: folder.name,
    async list() {
      const entries: DroppedEntry[] = [];
      for await (const child of folder.values()) {
        entries.push(
          child.kind === "directory" ? handleView(child) : { name: child.name, open: () => child.getFile() },
        );
      }
      return entries;
    },
  };
}

function pageView(entries: PageEntries, name: string, path: string): FolderEntry {
  return {
    name,
    list: async () =>
      (await entries.list(path)).map((child) =>
        child.isFolder
          ? pageView(entries, child.name, `${path}/${child.name}`)
          : { name: child.name, open: () => entries.file(`${path}/${child.name}`) },
      ),
  };
}

/**
 * Whether handles reject a name as illegal. That gives a `TypeError`, whereas a missing file gives a `NotFoundError`.
 */
async function isRefused(root: FileSystemDirectoryHandle, path: string): Promise<boolean> {
  const steps = path.split("/");
  try {
    let folder = root;
    for (const step of steps.slice(0, -1)) folder = await folder.getDirectoryHandle(step);
    await folder.getFileHandle(steps[steps.length - 1]);
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}
