import type { Attributes } from "../asciidoc/document.ts";
import type { HostedCollection } from "../site/site-info.ts";
import { errorMessage } from "../util/format.ts";
import { type HostedPorts, openHosted } from "./hosted/hosted-opener.ts";
import { Library, type LibraryPorts } from "./library.ts";
import { reportOf } from "./loading/load-report.ts";
import type { Loads } from "./loading/loads.ts";
import type { Platform, Pool } from "./platform.ts";
import { SettingsKeeper } from "./settings.ts";
import type { ShownLibrary } from "./shown-library.ts";
import { capabilitiesOf, type LibraryState } from "./state.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { Copy } from "./storage/copies.ts";
import { NO_WRITE_LOCK } from "./write-lock.ts";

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
    private readonly loads: Loads,
  ) {
    this.own = this.createLibrary(null);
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
      this.own = this.createLibrary(
        { store, writeLock: this.platform.writeLock },
        { onStored: () => tabs.tell("library") },
      );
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
    this.shown = hosted ? this.createLibrary(null) : this.own;
    if (!isFirst) publisher.publishRevision([]);
    await (hosted ? this.showHosted(hosted, base, signal, left) : this.own.catchUp(signal));
  }

  private async showHosted(
    hosted: HostedCollection,
    base: string,
    signal: AbortSignal,
    left: AbortSignal,
  ): Promise<void> {
    const { pool, publisher, platform } = this;
    const ports: HostedPorts = {
      pool,
      publisher,
      openCopy: platform.openCopy,
      // A damaged copy is repaired from the host, so the user need not hear of it.
      createLibrary: (copy) => this.createLibrary(copy, { say() {} }),
      showSettings: (settings) => this.settings.showSite(settings),
      show: (library) => {
        this.shown = library;
      },
      startLoad: (library, signal) => this.loads.start(library, signal),
    };
    const tell = (text: string) => left.aborted || publisher.say(text);
    const load = await openHosted(hosted, base, ports, signal).catch((error) => void tell(errorMessage(error)));
    if (!load || left.aborted) return;
    load.failures.splice(0).forEach(tell);
    if (load.notices.length > 0) publisher.set({ report: reportOf(load, publisher.nextId(), []) });
  }

  /** Creates a library, which lives only in memory if `storage` is null. */
  private createLibrary(storage: Pick<Copy, "store" | "writeLock"> | null, ports: Partial<LibraryPorts> = {}): Library {
    const { pool, publisher } = this;
    const library: Library = new Library({
      store: storage?.store ?? null,
      writeLock: storage?.writeLock ?? NO_WRITE_LOCK,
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
