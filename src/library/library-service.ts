import type { Attributes } from "../asciidoc/document.ts";
import { topFolderOf } from "../context/paths.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import type { HostedCollection } from "../site/site-info.ts";
import { causeOf, Fault } from "../util/faults.ts";
import { SerialQueue } from "../util/serial-queue.ts";
import type { Documents } from "./documents.ts";
import { diskFolder } from "./drop/disk-folder.ts";
import type { Drop } from "./drop/entries.ts";
import { Libraries } from "./libraries.ts";
import { Load } from "./loading/load.ts";
import { loadDrop, loadFolders } from "./loading/load-drop.ts";
import { describeEnd, reportOf, watch } from "./loading/load-report.ts";
import { Rescanner } from "./loading/rescan.ts";
import { Maintenance } from "./maintenance.ts";
import type { Platform, Pool } from "./platform.ts";
import type { SettingsEdit } from "./settings-edit.ts";
import { StatePublisher } from "./state-publisher.ts";
import type { FolderAnswer } from "./status.ts";
import { adviseOnMissingInclude, missingIncludes } from "./unstored-includes.ts";
import { exportZip } from "./zip/export-zip.ts";

const CATCH_UP_MILLISECONDS = 200;
const MAX_RECOVERIES = 5;

/**
 * The library's interface to the page. Operations run one at a time, in the order of their calls. Each one ends in the
 * phase "ready" whatever goes wrong, and reports a failure in the state's `report` or `message` unless its comment says
 * that it rejects.
 */
export class LibraryService {
  private readonly publisher: StatePublisher;
  private readonly pool: Pool;
  private readonly queue = new SerialQueue();
  private readonly maintenance = new Maintenance(
    this.queue,
    () => this.libraries.held,
    () => this.endOperation(),
  );
  /** Resolves when the first library can be searched, which may be before it is complete. */
  private readonly opened: Promise<void>;
  private readonly libraries: Libraries;
  private readonly rescanner = new Rescanner();
  /** The library that was last asked for: null for the user's own, and undefined before the first call of `open`. */
  private target: HostedCollection | null | undefined;
  private opening = Promise.resolve();
  /** Aborts when another library is asked for. */
  private hosting = new AbortController();
  /** Aborts the next time the user presses Cancel. */
  private cancelling = new AbortController();
  /** True while a catch-up with another tab's changes is scheduled. */
  private isBehind = false;
  private isRescanQueued = false;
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
    this.libraries = new Libraries(platform, this.publisher, this.pool);
    this.queue.run(() => this.libraries.connect(() => this.followOtherTab()));
  }

  async searcher(signal?: AbortSignal): Promise<Searcher> {
    await this.opened;
    return this.libraries.shown.engine.searcher(signal);
  }

  async documents(): Promise<Documents> {
    await this.opened;
    return this.libraries.shown.documents;
  }

  /** Shows a hosted collection, or with null the visitor's own library. `base` is the page's address. */
  open(hosted: HostedCollection | null, base = ""): Promise<void> {
    if (this.target !== undefined && hosted?.url === this.target?.url) return this.opening;
    this.target = hosted;
    this.hosting.abort();
    this.hosting = new AbortController();
    const left = this.hosting.signal;
    const signal = AbortSignal.any([left, this.cancelling.signal]);
    this.opening = this.operate("The library could not be opened", async () => {
      if (!left.aborted) await this.libraries.show(hosted, base, signal, left);
    });
    return this.opening;
  }

  /** Starts the pool's workers, without waiting for the library to open. */
  expectDrop(): void {
    this.pool.warmUp();
  }

  add(drop: Drop): Promise<void> {
    return this.load((load) => loadDrop(load, drop, this.libraries.settings));
  }

  handleOf(name: string): FileSystemDirectoryHandle | null {
    return this.libraries.own.contents.folders.get(name)?.handle ?? null;
  }

  refreshFolder(name: string): Promise<void> {
    return this.load(async (load) => {
      const handle = this.handleOf(name);
      if (!handle) throw new Fault(`“${name}” cannot be refreshed in this browser. Drop it again to update it.`);
      await loadFolders(load, [{ ...diskFolder(handle.name, handle, null), refreshes: name }], [name]);
    });
  }

  /** Reads the changes in a served folder, or in the stored folders that the browser lets us read without a prompt. */
  rescan(): Promise<void> {
    const { target } = this;
    const mayRescan = target ? target.kind === "served" : target === null && this.publisher.state.phase === "ready";
    if (!mayRescan || this.isRescanQueued) return Promise.resolve();
    this.isRescanQueued = true;
    // A served folder requests a rescan on every save. If each request interrupted the last, none might finish.
    const interrupted = this.maintenance.untilInterrupted();
    const signal = AbortSignal.any([target ? this.hosting.signal : interrupted, this.cancelling.signal]);
    return this.queue.run(async () => {
      this.isRescanQueued = false;
      const { held } = this.libraries;
      if (signal.aborted || !held) return;
      await this.rescanner.run(new Load(held, this.publisher, signal), target?.url ?? null);
      await this.endOperation();
      if (!signal.aborted) this.maintenance.schedule();
    });
  }

  /** Fetches all of the built site that is shown. Rejects with a message for the user. */
  async keepOffline(): Promise<void> {
    await this.libraries.shown.keepOffline?.(this.hosting.signal);
  }

  /** Removes one folder, or all of them when `name` is null. The user's settings stay. */
  removeFolder(name: string | null): Promise<void> {
    const { signal } = this.cancelling;
    return this.operate(name === null ? "The library could not be cleared" : `“${name}” could not be removed`, () => {
      const library = this.libraries.own;
      return library.write(async () => {
        await library.commit({ removedFolders: name === null ? [...library.contents.folders.keys()] : [name] });
        this.publisher.set({ report: null });
      }, signal);
    });
  }

  /** Cancels the running load or download, and the queued ones. Files that are already indexed stay. */
  cancelLoad(): void {
    this.cancelling.abort();
    this.cancelling = new AbortController();
  }

  answerQuestion(id: number, answer: FolderAnswer): void {
    this.publisher.answer(id, answer);
  }

  async changeSettings(edit: SettingsEdit): Promise<void> {
    await this.storeSettings(edit);
    if (edit.after.attributes) await this.applyAttributes();
  }

  /** Stores an edit of the settings. On failure it rejects with a message for the user, and nothing has changed. */
  async storeSettings(edit: SettingsEdit): Promise<void> {
    await this.opened;
    await this.libraries.settings.change(edit);
  }

  /** Indexes the documents again whose attributes have changed. */
  applyAttributes(): Promise<void> {
    return this.followAttributes("The attributes could not be applied");
  }

  /** Uses a link's attributes in place of the user's own, until it is called with null. */
  async setLinkedAttributes(attributes: Attributes | null): Promise<void> {
    this.libraries.linkedAttributes = attributes;
    if (this.target !== undefined) await this.followAttributes("The link's attributes could not be applied");
  }

  /** Exports the shown library and its settings. Rejects with a message for the user. */
  async exportZip(): Promise<Blob> {
    await this.opened;
    return exportZip(this.libraries.shown.exportedFiles(), this.libraries.settings.exported).catch((error) => {
      throw new Error(`The library could not be exported: ${causeOf(error)}.`);
    });
  }

  say(text: string): void {
    this.publisher.say(text);
  }

  /** Queues an operation. If it throws, the user is shown `failure` followed by the cause. */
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
    this.publisher.ready(this.libraries.shown.folderInfos());
    const storageBytes = this.libraries.storageFault ? null : await this.platform.storageBytes().catch(() => null);
    if (storageBytes !== this.publisher.state.storageBytes) this.publisher.set({ storageBytes });
  }

  /** Indexes with the current attributes, and fetches the files that includes lead to because of them. */
  private followAttributes(failure: string): Promise<void> {
    const { signal } = this.cancelling;
    const hosted = this.target ?? null;
    return this.operate(failure, async () => {
      const { shown, held, settings, linkedAttributes } = this.libraries;
      await shown.catchUp(signal);
      const attributes = linkedAttributes ?? settings.current.attributes;
      if (!held || (await missingIncludes(held, attributes)).length === 0) return;
      const load = new Load(held, this.publisher, signal);
      if (hosted?.kind !== "zip") await this.rescanner.run(load, hosted?.url ?? null);
      // A file that is still missing from a stored folder that was just read really is not there.
      const isUnchecked = (path: string) => hosted !== null || !load.folderNames.includes(topFolderOf(path));
      const unchecked = (await missingIncludes(held, attributes)).find(({ path }) => isUnchecked(path));
      if (unchecked) this.say(adviseOnMissingInclude(unchecked, hosted));
    });
  }

  private followOtherTab(): void {
    if (this.isBehind || this.target === undefined) return;
    this.isBehind = true;
    setTimeout(() => {
      const { signal } = this.cancelling;
      this.operate("Another tab's changes could not be read", () => {
        this.isBehind = false;
        return this.libraries.shown.catchUp(signal);
      });
    }, CATCH_UP_MILLISECONDS);
  }

  /** Queues a load into the user's own library, which replaces a hosted one on the page. */
  private load(task: (load: Load) => Promise<void>): Promise<void> {
    const { signal } = this.cancelling;
    this.open(null);
    return this.operate("The drop could not be loaded", async () => {
      const { publisher } = this;
      const library = this.libraries.own;
      const progress = { step: "indexing", done: 0, total: null } as const;
      publisher.set({ phase: "loading", progress, report: null, message: this.libraries.storageFault });
      this.pool.warmUp();
      const load = new Load(library, publisher, signal);
      try {
        signal.throwIfAborted();
        await library.write(() => task(load), signal);
      } catch (error) {
        load.failures.push(describeEnd(load, error));
      }
      const report = reportOf(load, await watch(load));
      publisher.ready(library.folderInfos(), { report, question: null });
    });
  }

  /** Handles the death of a pool worker. The pool retries its job, but lost index slices need a new engine. */
  private async recoverFromDeath(heldSlices: boolean): Promise<void> {
    this.say("An indexing worker stopped and was restarted. Nothing was lost.");
    // Workers often die together, and one recovery that has not begun yet covers them all.
    if (!heldSlices || this.isRecoveryDue) return;
    this.isRecoveryDue = true;
    await this.operate("The library could not be opened again, so reload the page", async () => {
      this.isRecoveryDue = false;
      if (++this.recoveries > MAX_RECOVERIES) throw new Error("its workers keep stopping");
      this.publisher.advance({ step: "rebuilding", done: 0, total: null });
      await this.libraries.shown.close();
      this.pool.dropSlices();
      await this.libraries.shown.catchUp(this.cancelling.signal);
    });
  }
}
