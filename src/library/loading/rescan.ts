import { diskFolder } from "../drop/disk-folder.ts";
import type { DroppedFolder } from "../drop/entries.ts";
import type { Load } from "./load.ts";
import { loadFolders } from "./load-drop.ts";
import { describeEnd } from "./load-report.ts";

/** Only Chromium has `queryPermission`. */
interface Permissible extends FileSystemDirectoryHandle {
  queryPermission?(): Promise<PermissionState>;
}

/** Resolves to whether a document changed. A folder that cannot be read stays as it is, since nobody asked for this. */
export async function rescanFolders(load: Load): Promise<boolean> {
  const { library, ports } = load;
  const folders: DroppedFolder[] = [];
  for (const { name, handle } of library.contents.folders.values()) {
    const permissible: Permissible | null = handle;
    const permission = await permissible?.queryPermission?.().catch(() => null);
    if (handle && permission === "granted") folders.push({ ...diskFolder(handle.name, handle, null), refreshes: name });
  }
  if (folders.length === 0 || ports.signal.aborted) return false;
  load.isRescan = true;
  try {
    await library.tryWrite(() => loadFolders(load, folders, []));
  } catch (error) {
    if (!ports.signal.aborted) load.failures.push(describeEnd(load, error));
  }
  return keepNoticesOfEdits(load);
}

/** What was said of the other files need not be said after every edit. Returns whether a document changed. */
export function keepNoticesOfEdits(load: Load): boolean {
  const fresh = new Set([...load.added, ...load.changed]);
  load.notices.splice(0, load.notices.length, ...load.notices.filter(({ path }) => fresh.has(path)));
  return fresh.size + load.removed.length > 0;
}
