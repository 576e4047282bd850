import type { Attributes } from "../asciidoc/document.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import type { HostedCollection } from "../site/site-info.ts";
import { causeOf, Fault } from "../util/faults.ts";
import { errorMessage } from "../util/format.ts";
import { SerialQueue } from "../util/serial-queue.ts";
import type { Documents } from "./documents.ts";
import { diskFolder } from "./drop/disk-folder.ts";
import type { Drop } from "./drop/entries.ts";
import type { HostedPorts } from "./hosted/hosted-opener.ts";
import { followServedFolder, openHosted } from "./hosted/hosted-opener.ts";
import { SiteLibrary } from "./hosted/site-library.ts";
import type { LibraryPorts } from "./library.ts";
import { Library } from "./library.ts";
import { Load } from "./loading/load.ts";
import { loadDrop, loadFolders } from "./loading/load-drop.ts";
import { loadEdits } from "./loading/load-edits.ts";
import { describeEnd, reportOf, watch } from "./loading/load-report.ts";
import { Maintenance } from "./maintenance.ts";
import type { Platform, Pool } from "./platform.ts";
import { SettingsKeeper } from "./settings.ts";
import type { SettingsEdit } from "./settings-edit.ts";
import type { ShownLibrary } from "./shown-library.ts";
import type { LibraryState } from "./state.ts";
import { StatePublisher } from "./state-publisher.ts";
import type { FolderAnswer } from "./status.ts";
import type { Copy } from "./storage/copies.ts";
import type { Settings } from "./storage/records.ts";
import { NO_WRITE_LOCK } from "./write-lock.ts";
import { exportZip } from "./zip/export-zip.ts";
import { mergeSettings } from "./zip/manifest.ts";

const CATCH_UP_MILLISECONDS = 200;
const MAX_RECOVERIES = 5;

/**
 * The user's operations on the library, one after another. Each ends in the phase "ready", whatever goes wrong:
 * its faults go into the state's `report` or `message`.
 */
export class LibraryService {
  private readonly publisher: StatePublisher;
  private readonly pool: Pool;
  private readonly queue = new SerialQueue();
  private readonly maintenance = new Maintenance(
    this.queue,
    () => (this.shown instanceof Library ? this.shown : this.own),
    () => this.endOperation(),
  );
  /** Resolves when the first library can be searched, which may be before it is complete. */
  private readonly opened: Promise<void>;
  /** The visitor's own library, and the one that is searched: that one or a hosted one. */
  private own: Library;
  private shown: ShownLibrary;
  private settings: SettingsKeeper;
  /** Why nothing is stored, if so. Other messages go with the next load, but this one stays true. */
  private storageFault: LibraryState["message"] = null;
  /** What will be shown once the queue is done: null for the visitor's own library, undefined before the first. */
  private target: HostedCollection | null | undefined;
  private opening = Promise.resolve();
  private loading = new AbortController();
  private hosting = new AbortController();
  private answer: ((answer: FolderAnswer) => void) | null = null;
  /** Those of a link stand in for the user's own. */
  private linkedAttributes: Attributes | null = null;
  private isBehind = false;
  private isLookDue = false;
  private isRecoveryDue = false;
  private recoveries = 0;

  constructor(private readonly platform: Platform) {
    let onOpened = () => {};
    this.opened = new Promise((resolve) => {
      onOpened = resolve;
    });
    this.publisher = new StatePublisher((changes) => {
      platform.onState(changes);
      if (changes.phase !== undefined) onOpened();
    });
    this.pool = platform.createPool((heldSlices) => this.recoverFromDeath(heldSlices));
    this.own = this.createLibrary(null);
    this.shown = this.own;
    this.settings = new SettingsKeeper(this.publisher, null, () => {});
    this.queue.run(() => this.connect());
  }

  async searcher(signal?: AbortSignal): Promise<Searcher> {
    await this.opened;
    return this.shown.engine.searcher(signal);
  }

  async documents(): Promise<Documents> {
    await this.opened;
    return this.shown.documents;
  }

  /** Shows a hosted collection, or with null the visitor's own library. `base` is the page's address. */
  open(hosted: HostedCollection | null, base = ""): Promise<void> {
    const isFirst = this.target === undefined;
    if (!isFirst && hosted?.url === this.target?.url) return this.opening;
    this.target = hosted;
    this.hosting.abort();
    this.hosting = new AbortController();
    const left = this.hosting.signal;
    const signal = AbortSignal.any([left, this.loading.signal]);
    this.opening = this.operate("The library could not be opened", async () => {
      if (left.aborted) return;
      const { publisher, storageFault } = this;
      if (!isFirst) publisher.set({ phase: "loading", report: null, message: storageFault, isKeptOffline: false });
      publisher.set({
        hostedUrl: hosted?.url ?? null,
        storage: hosted ? "hosted" : storageFault ? "memory" : "stored",
      });
      this.settings.showSite(hosted?.settings ?? {});
      await this.shown.close();
      this.shown = hosted ? this.createLibrary(null) : this.own;
      if (!isFirst) publisher.revise([]);
      await (hosted ? this.showHosted(hosted, base, signal) : this.showOwn(signal));
    });
    return this.opening;
  }

  add(drop: Drop): Promise<void> {
    const importSettings = (imported: Partial<Settings>) => {
      const before = this.settings.current;
      return this.settings.change({ before, after: mergeSettings(before, imported) });
    };
    return this.load((load) => loadDrop(load, drop, importSettings));
  }

  handleOf(name: string): FileSystemDirectoryHandle | null {
    return this.own.contents.folders.get(name)?.handle ?? null;
  }

  refreshFolder(name: string): Promise<void> {
    return this.load(async (load) => {
      const handle = this.handleOf(name);
      if (!handle) throw new Fault(`“${name}” cannot be refreshed in this browser. Drop it again to update it.`);
      await loadFolders(load, [{ ...diskFolder(handle.name, handle, null), refreshes: name }], [name]);
    });
  }

  /** Reads what has changed in a served folder, or in those that may be read without asking. */
  lookForEdits(): Promise<void> {
    const { target } = this;
    const mayLook = target ? target.kind === "served" : target === null && this.publisher.state.phase === "ready";
    if (!mayLook || this.isLookDue) return Promise.resolve();
    this.isLookDue = true;
    // A served folder tells of each save, and a look that each of them cut short might never end.
    const interrupted = this.maintenance.untilInterrupted();
    const signal = AbortSignal.any([target ? this.hosting.signal : interrupted, this.loading.signal]);
    return this.queue.run(async () => {
      this.isLookDue = false;
      if (signal.aborted || !(this.shown instanceof Library)) return;
      const load = this.startLoad(this.shown, signal);
      // The server's own terminal tells of its faults, and it says when it is back.
      if (await (target ? followServedFolder(target.url, load).catch(() => false) : loadEdits(load))) {
        const report = reportOf(load, this.publisher.nextId(), await watch(load, this.publisher));
        this.publisher.ready(this.shown.folderInfos(), { report });
      } else await this.endOperation();
      if (!signal.aborted) this.maintenance.schedule();
    });
  }

  /** Fetches all of the built site that is shown. Rejects with a message for the user. */
  async keepOffline(): Promise<void> {
    if (this.shown instanceof SiteLibrary) await this.shown.keepOffline(this.hosting.signal);
  }

  /** With null, every folder. Saved searches and project settings stay. */
  removeFolder(name: string | null): Promise<void> {
    const { signal } = this.loading;
    return this.operate(name === null ? "The library could not be cleared" : `“${name}” could not be removed`, () => {
      const library = this.own;
      return library.write(async () => {
        await library.commit({ removedFolders: name === null ? [...library.contents.folders.keys()] : [name] });
        this.publisher.set({ report: null });
      }, signal);
    });
  }

  /** Stops the running load or download and those that wait. What is stored by then stays. */
  cancelLoad(): void {
    this.loading.abort();
    this.loading = new AbortController();
  }

  answerQuestion(id: number, answer: FolderAnswer): void {
    if (this.publisher.state.question?.id === id) this.answer?.(answer);
  }

  async changeSettings(edit: SettingsEdit): Promise<void> {
    await this.opened;
    await this.settings.change(edit);
    if (edit.after.attributes) await this.catchUp("The attributes could not be applied");
  }

  /** With null, the user's own apply again. */
  async setLinkedAttributes(attributes: Attributes | null): Promise<void> {
    this.linkedAttributes = attributes;
    if (this.target !== undefined) await this.catchUp("The link's attributes could not be applied");
  }

  /** The open library with the user's settings. Rejects with a message for the user. */
  async exportZip(): Promise<Blob> {
    await this.opened;
    return exportZip(this.shown.exportedFiles(), this.settings.current).catch((error) => {
      throw new Error(`The library could not be exported: ${causeOf(error)}.`);
    });
  }

  say(text: string): void {
    this.publisher.say(text);
  }

  private async connect(): Promise<void> {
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
      tabs.listen((news) =>
        news === "library"
          ? this.followOtherTab()
          : settings.load().then(
              () => this.followOtherTab(),
              () => {},
            ),
      );
    } catch (error) {
      const cause =
        error instanceof Error && error.name === "VersionError"
          ? "Your stored library was written by a newer release and is left untouched. Reload the page to get that release."
          : "This browser does not let the page use IndexedDB.";
      this.say(`${cause} Documents that you drop are kept in memory only, until this tab closes or reloads.`);
      this.storageFault = this.publisher.state.message;
    }
  }

  /** Without a storage it lives in memory. */
  private createLibrary(
    storage: Pick<Copy, "store" | "writeLock"> | null,
    { hostedAttributes = {}, ...ports }: Partial<LibraryPorts> & { hostedAttributes?: Attributes } = {},
  ): Library {
    const { pool, publisher } = this;
    return new Library({
      store: storage?.store ?? null,
      writeLock: storage?.writeLock ?? NO_WRITE_LOCK,
      pool,
      publisher,
      spreadAboveBytes: this.platform.spreadAboveBytes,
      attributes: () => ({ ...hostedAttributes, ...(this.linkedAttributes ?? publisher.state.attributes) }),
      say: (text) => this.say(text),
      onStored() {},
      ...ports,
    });
  }

  private operate(failure: string, task: () => Promise<void>): Promise<void> {
    this.maintenance.interrupt();
    return this.queue.run(async () => {
      this.maintenance.interrupt();
      await task().catch((error) => this.say(`${failure}: ${causeOf(error)}.`));
      this.endOperation();
      this.maintenance.schedule();
    });
  }

  private async endOperation(): Promise<void> {
    this.publisher.ready(this.shown.folderInfos());
    const storageBytes = this.storageFault ? null : await this.platform.storageBytes().catch(() => null);
    if (storageBytes !== this.publisher.state.storageBytes) this.publisher.set({ storageBytes });
  }

  private catchUp(failure: string): Promise<void> {
    const { signal } = this.loading;
    return this.operate(failure, () => {
      this.isBehind = false;
      return this.shown.catchUp(signal);
    });
  }

  private followOtherTab(): void {
    if (this.isBehind || this.target === undefined) return;
    this.isBehind = true;
    setTimeout(() => this.catchUp("Another tab's changes could not be read"), CATCH_UP_MILLISECONDS);
  }

  private async showOwn(signal: AbortSignal): Promise<void> {
    await this.own.catchUp(signal);
    // A first drop is likely, and should not wait for workers to start.
    if (this.own.contents.batches.size === 0) this.pool.warmUp();
  }

  private async showHosted(hosted: HostedCollection, base: string, signal: AbortSignal): Promise<void> {
    const { pool, publisher, platform } = this;
    const ports: HostedPorts = {
      pool,
      publisher,
      openCopy: platform.openCopy,
      // What is wrong with a copy is mended from the host, and is no news for the user.
      createLibrary: (copy, hostedAttributes) => this.createLibrary(copy, { hostedAttributes, say() {} }),
      show: (library) => {
        this.shown = library;
      },
      startLoad: (library, signal) => this.startLoad(library, signal),
    };
    const tell = (text: string) => this.target === hosted && this.say(text);
    const load = await openHosted(hosted, base, ports, signal).catch((error) => void tell(errorMessage(error)));
    if (!load || this.target !== hosted) return;
    load.failures.splice(0).forEach(tell);
    if (load.notices.length > 0) publisher.set({ report: reportOf(load, publisher.nextId(), []) });
  }

  /** Always into the visitor's own library. */
  private load(task: (load: Load) => Promise<void>): Promise<void> {
    const { signal } = this.loading;
    this.open(null);
    return this.operate("The drop could not be loaded", async () => {
      const { publisher, own: library } = this;
      const progress = { step: "indexing", done: 0, total: null } as const;
      publisher.set({ phase: "loading", progress, report: null, message: this.storageFault });
      this.pool.warmUp();
      const load = this.startLoad(library, signal);
      try {
        signal.throwIfAborted();
        await library.write(() => task(load), signal);
      } catch (error) {
        load.failures.push(describeEnd(load, error));
      }
      const report = reportOf(load, publisher.nextId(), await watch(load, publisher));
      publisher.ready(library.folderInfos(), { report, question: null });
    });
  }

  private startLoad(library: Library, signal: AbortSignal): Load {
    const { publisher } = this;
    return new Load(library, {
      signal,
      onProgress: (progress) => {
        // Reads that were under way may still report after a load has ended.
        if (!signal.aborted && publisher.state.phase !== "ready") publisher.advance(progress);
      },
      ask: (question) =>
        new Promise((resolve) => {
          publisher.set({ question: { ...question, id: publisher.nextId() } });
          this.answer = (answer) => {
            publisher.set({ question: null });
            resolve(answer);
          };
        }),
    });
  }

  /** The pool runs a dead worker's job again by itself. Its slices are gone, though, so the engine starts anew. */
  private async recoverFromDeath(heldSlices: boolean): Promise<void> {
    this.say("An indexing worker stopped and was restarted. Nothing was lost.");
    // Workers often die together, and one recovery that has not begun yet covers them all.
    if (!heldSlices || this.isRecoveryDue) return;
    this.isRecoveryDue = true;
    await this.operate("The library could not be opened again, so reload the page", async () => {
      this.isRecoveryDue = false;
      if (++this.recoveries > MAX_RECOVERIES) throw new Error("its workers keep stopping");
      this.publisher.advance({ step: "rebuilding", done: 0, total: null });
      await this.shown.close();
      this.pool.dropSlices();
      await this.shown.catchUp(this.loading.signal);
    });
  }
}
