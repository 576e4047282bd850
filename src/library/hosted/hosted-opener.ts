import type { HostedCollection, SiteSettings } from "../../site/site-info.ts";
import { abortable } from "../../util/async.ts";
import { causeOf, Fault } from "../../util/faults.ts";
import type { DroppedFolder } from "../drop/entries.ts";
import type { Library } from "../library.ts";
import type { Load } from "../loading/load.ts";
import type { Pool } from "../platform.ts";
import type { ShownLibrary } from "../shown-library.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { Copy } from "../storage/copies.ts";
import { openArchive } from "../zip/archive.ts";
import { download } from "../zip/download.ts";
import { mirror } from "./mirror.ts";
import { servedFolder } from "./served-folder.ts";
import { SiteLibrary } from "./site-library.ts";

export interface HostedPorts {
  readonly pool: Pool;
  readonly publisher: StatePublisher;
  openCopy(url: string): Promise<Copy>;
  /** Creates a library in `copy`, or in memory without one. */
  createLibrary(copy: Copy | null): Library;
  /** Applies a collection's settings under the user's own, without storing them. */
  showSettings(settings: SiteSettings): void;
  /** Makes a library the one that is searched, even before it is complete. */
  show(library: ShownLibrary): void;
  startLoad(library: Library, signal: AbortSignal): Load;
}

/**
 * Opens and shows a hosted collection. Resolves to the load of its files, or to null for a built site. Rejects with a
 * message for the user.
 */
export async function openHosted(
  { kind, url, settings }: HostedCollection,
  base: string,
  ports: HostedPorts,
  signal: AbortSignal,
): Promise<Load | null> {
  const { pool, publisher } = ports;
  try {
    if (kind === "built") {
      const site = await abortable(SiteLibrary.open(url, pool, publisher), signal);
      ports.show(site);
      site.sweepLater();
      publisher.publishRevision(site.folderInfos());
      return null;
    }
    if (kind === "served") {
      const folder = await servedFolder(url, signal);
      return await openFolders(url, folder.name, [folder], ports, signal);
    }
    const { zip, name } = await download(url, base, { signal, onProgress: (progress) => publisher.advance(progress) });
    const skipped: [path: string, message: string][] = [];
    const archive = await openArchive(zip, name, { skip: (...notice) => skipped.push(notice) });
    ports.showSettings({ ...settings, ...archive.settings });
    const load = await openFolders(url, name, archive.folders, ports, signal);
    for (const notice of skipped) load.skip(...notice);
    return load;
  } catch (error) {
    if (signal.aborted) throw new Fault(`Opening ${url} was cancelled. Reload the page to open all of it.`);
    throw error instanceof Fault ? error : new Fault(`${url} could not be opened: ${causeOf(error)}.`);
  }
}

async function openFolders(
  url: string,
  name: string,
  folders: readonly DroppedFolder[],
  ports: HostedPorts,
  signal: AbortSignal,
): Promise<Load> {
  for (let copy = await ports.openCopy(url).catch(() => null); ; copy = null) {
    const library = ports.createLibrary(copy);
    const load = ports.startLoad(library, signal);
    ports.show(library);
    ports.publisher.advance({ step: "indexing", done: 0, total: null });
    try {
      await mirror(load, folders, name);
      return load;
    } catch (error) {
      if (copy === null || signal.aborted) throw error;
      // The copy is only a cache, so a full disk must not keep the collection from opening.
      await library.close();
      copy.discard();
    }
  }
}
