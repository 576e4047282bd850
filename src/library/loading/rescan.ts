// An automatic rescan reads what has changed on disk without being asked: when the window gets the focus, or when the
// command reports an edit in a served folder. It is silent unless something changed or could not be updated.

import { causeOf, isQuotaError, MAKE_ROOM } from "../../util/faults.ts";
import { plural } from "../../util/format.ts";
import { diskFolder } from "../drop/disk-folder.ts";
import type { DroppedFolder } from "../drop/entries.ts";
import { mirror } from "../hosted/mirror.ts";
import { servedFolder } from "../hosted/served-folder.ts";
import type { Load } from "./load.ts";
import { loadFolders } from "./load-drop.ts";
import { reportOf, watch } from "./load-report.ts";

/** Only Chromium has `queryPermission`. */
interface Permissible extends FileSystemDirectoryHandle {
  queryPermission?(): Promise<PermissionState>;
}

/** Runs rescans and reports them. A failure that lasts is reported once, and withdrawn when it is over. */
export class Rescanner {
  private lastFailure = "";
  /** The id of the last report that said that searches answer from outdated text. */
  private outdatedReport: number | null = null;

  /** Rescans the served folder at `url`, or with null the stored folders that can be read without a prompt. */
  async run(load: Load, url: string | null): Promise<void> {
    const { publisher, signal } = load;
    let warning: string | null;
    try {
      if (!(await (url === null ? rescanStored(load) : rescanServed(load, url)))) return;
      warning = describeOutdated([...load.outdated]);
    } catch (error) {
      const advice = isQuotaError(error) ? ` ${MAKE_ROOM}` : "";
      warning = `The automatic update failed: ${causeOf(error)}. Searches may answer from outdated text.${advice}`;
    }
    if (warning !== null && !signal.aborted) load.failures.push(warning);
    const failure = load.failures.join(" ");
    // The notices about all other files were shown when those files were loaded.
    const isNews = new Set([...load.added, ...load.changed, ...load.outdated]);
    load.notices.splice(0, load.notices.length, ...load.notices.filter(({ path }) => isNews.has(path)));

    if (load.hasChanges || (failure !== "" && failure !== this.lastFailure)) {
      const report = reportOf(load, await watch(load));
      this.outdatedReport = warning === null ? null : report.id;
      publisher.ready(load.library.folderInfos(), { report });
    } else if (warning === null && publisher.state.report?.id === this.outdatedReport) publisher.set({ report: null });
    if (!signal.aborted) this.lastFailure = failure;
  }
}

function describeOutdated([first, ...others]: readonly string[]): string | null {
  if (first === undefined) return null;
  const more = others.length > 0 ? ` and ${plural(others.length, "more file")}` : "";
  return `${first}${more} could not be updated, so searches answer from outdated text.`;
}

/** Resolves to whether the rescan took place. */
async function rescanStored(load: Load): Promise<boolean> {
  const { library } = load;
  const folders: DroppedFolder[] = [];
  for (const { name, handle } of library.contents.folders.values()) {
    const permissible: Permissible | null = handle;
    const permission = await permissible?.queryPermission?.().catch(() => null);
    if (handle && permission === "granted") folders.push({ ...diskFolder(handle.name, handle, null), refreshes: name });
  }
  if (folders.length === 0 || load.signal.aborted) return false;
  load.isRescan = true;
  return library.tryWrite(() => loadFolders(load, folders, []));
}

/** Resolves to whether the rescan took place. */
async function rescanServed(load: Load, url: string): Promise<boolean> {
  // The command prints its own errors, and requests another rescan when it is reachable again.
  const folder = await servedFolder(url, load.signal).catch(() => null);
  if (folder !== null) await mirror(load, [folder], folder.name);
  return folder !== null;
}
