import type { Attributes } from "../asciidoc/document.ts";
import type { HostedCollection } from "../site/site-info.ts";
import { abortable } from "../util/async.ts";
import { causeOf, Fault } from "../util/faults.ts";
import type { DroppedFolder } from "./drop/entries.ts";
import { mirror } from "./hosted/mirror.ts";
import { servedFolder } from "./hosted/served-folder.ts";
import { openSite } from "./hosted/site-library.ts";
import { Library, type LibraryPorts } from "./library.ts";
import { Load } from "./loading/load.ts";
import { reportOf } from "./loading/load-report.ts";
import type { Platform, Pool } from "./platform.ts";
import { SettingsKeeper } from "./settings.ts";
import type { ShownLibrary } from "./shown-library.ts";
import { capabilitiesOf, type LibraryState } from "./state.ts";
import type { StatePublisher } from "./state-publisher.ts";
import { openCopy } from "./storage/copies.ts";
import { NO_WRITE_LOCK } from "./write-lock.ts";
import { openArchive } from "./zip/archive.ts";
import { download } from "./zip/download.ts";

/** Holds the user's own library, the library that is shown (the same one or a hosted one), and the settings. */
export class Libraries {
  own: Library;
  shown: ShownLibrary;
  settings: SettingsKeeper;
  /** Explains why nothing can be stored, if that is so. Unlike other messages, it is shown again after each load. */
  storageFault: LibraryState["message"] = null;
  /** A link's attributes, which replace the user's own while they are set. */
  linkedAttributes: Attributes | null = null;

  constructor(
    private readonly platform: Platform,
    private readonly publisher: StatePublisher,
    private readonly pool: Pool,
  ) {
    this.own = this.createLibrary();
    this.shown = this.own;
    this.settings = new SettingsKeeper(publisher, null, () => {});
  }

  /** The library that is shown, unless that is a built site, whose files the browser does not hold. */
  get held(): Library | null {
    return this.shown instanceof Library ? this.shown : null;
  }

  /** Opens the store. `onNews` is called when another tab has changed it. */
  async connect(onNews: () => void): Promise<void> {
    try {
      const store = await this.platform.openStore();
      const tabs = this.platform.openTabs();
      const settings = new SettingsKeeper(this.publisher, store, () => tabs.tell("settings"));
      await settings.load();
      this.settings = settings;
      this.own = this.createLibrary({
        store,
        writeLock: this.platform.writeLock,
        onStored: () => tabs.tell("library"),
      });
      tabs.listen((news) => (news === "library" ? onNews() : settings.load().then(onNews, () => {})));
    } catch (error) {
      const cause =
        error instanceof Error && error.name === "VersionError"
          ? "Your stored library was written by a newer release and is left untouched. Reload the page to get that release."
          : "This browser does not let the page use IndexedDB.";
      this.publisher.say(`${cause} Documents and settings are kept in memory only, until this tab closes or reloads.`);
      this.storageFault = this.publisher.state.message;
      this.publisher.set({ storesSettings: false });
    }
  }

  /**
   * Switches to a hosted collection, or with null to the user's own library. `left` aborts when yet another library is
   * asked for. `signal` aborts then too, and also on Cancel.
   */
  async show(hosted: HostedCollection | null, base: string, signal: AbortSignal, left: AbortSignal): Promise<void> {
    const { publisher, storageFault } = this;
    const isFirst = publisher.state.phase === "opening";
    if (!isFirst) publisher.set({ phase: "loading", report: null, message: storageFault, isKeptOffline: false });
    const storage = hosted ? "hosted" : storageFault ? "memory" : "stored";
    publisher.set({ hostedUrl: hosted?.url ?? null, storage, can: capabilitiesOf(hosted) });
    this.settings.showSite(hosted?.settings ?? {});
    await this.shown.close();
    this.shown = hosted ? this.createLibrary() : this.own;
    if (!isFirst) publisher.publishRevision([]);
    if (!hosted) return this.own.catchUp(signal);

    const tell = (text: string) => left.aborted || publisher.say(text);
    const load = await this.openHosted(hosted, base, signal).catch((error) => {
      if (signal.aborted) tell(`Opening ${hosted.url} was cancelled. Reload the page to open all of it.`);
      else tell(error instanceof Fault ? error.message : `${hosted.url} could not be opened: ${causeOf(error)}.`);
    });
    if (!load || left.aborted) return;
    load.failures.splice(0).forEach(tell);
    if (load.notices.length > 0) publisher.set({ report: reportOf(load, []) });
  }

  /**
   * Opens a hosted collection, and shows it even before it is complete. Resolves to the load of its files, or to null
   * for a built site.
   */
  private async openHosted({ kind, url, settings }: HostedCollection, base: string, signal: AbortSignal) {
    const { pool, publisher } = this;
    if (kind === "built") {
      const site = await abortable(openSite(url, pool, publisher), signal);
      this.shown = site;
      site.sweepLater();
      publisher.publishRevision(site.folderInfos());
      return null;
    }
    if (kind === "served") {
      const folder = await servedFolder(url, signal);
      return this.openFolders(url, folder.name, [folder], signal);
    }
    const { zip, name } = await download(url, base, signal, (progress) => publisher.advance(progress));
    const skipped: [path: string, message: string][] = [];
    const archive = await openArchive(zip, name, { skip: (...notice) => skipped.push(notice) });
    this.settings.showSite({ ...settings, ...archive.settings });
    const load = await this.openFolders(url, name, archive.folders, signal);
    for (const notice of skipped) load.skip(...notice);
    return load;
  }

  /** Loads hosted folders into the browser's copy of `url`, or into memory if that fails. */
  private async openFolders(url: string, name: string, folders: readonly DroppedFolder[], signal: AbortSignal) {
    for (let copy = await openCopy(url).catch(() => null); ; copy = null) {
      // A damaged copy is repaired from the host, so the user need not hear of it.
      const library = this.createLibrary({ ...copy, say() {} });
      const load = new Load(library, this.publisher, signal);
      this.shown = library;
      this.publisher.advance({ step: "indexing", done: 0, total: null });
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

  /** Creates a library, which lives only in memory unless `ports` has a store. */
  private createLibrary(ports: Partial<LibraryPorts> = {}): Library {
    const { pool, publisher } = this;
    const library: Library = new Library({
      store: null,
      writeLock: NO_WRITE_LOCK,
      pool,
      publisher,
      spreadAboveBytes: this.platform.spreadAboveBytes,
      attributes: () => this.settings.attributesWith(this.linkedAttributes),
      say: (text, folder) => publisher.say(text, folder),
      onStored() {},
      showProjectFiles: (files) => library === this.shown && this.settings.showProjectFiles(files),
      ...ports,
    });
    return library;
  }
}
