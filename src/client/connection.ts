import type { MainWorkerApi, MainWorkerOptions, RemoteMainWorker } from "../protocol/main-worker-api.ts";
import { SupervisedWorker } from "../protocol/supervised-worker.ts";
import {
  type Attributes,
  DATABASE_NAME,
  type HostedCollection,
  INITIAL_STATE,
  type LibraryState,
} from "../protocol/types.ts";
import { WorkerStopped } from "../util/faults.ts";
import { Listeners } from "../util/listeners.ts";
import { readLocal, writeLocal } from "./local-storage.ts";

/** A worker that dies this often within the time is not started again. */
const MAX_DEATHS = 4;
const DEATHS_MILLISECONDS = 20_000;

/** The page's connection to the main worker. It mirrors the worker's state, and restarts the worker when it dies. */
export class Connection {
  /** The worker's state, except that the phase is "loading" as soon as the page has asked for a load. */
  state = INITIAL_STATE;
  private readonly listeners = new Listeners();
  private reported = INITIAL_STATE;
  /** The worker is null until it is needed, so that a first visit is painted before the engine loads. */
  private worker: SupervisedWorker<MainWorkerApi> | null = null;
  /** Each option can be set in `localStorage`, as `adoc-explorer.<name>`. */
  private readonly options: MainWorkerOptions = {
    workers: storedNumber("workers") || undefined,
    spreadAboveBytes: storedNumber("spreadAboveBytes"),
  };
  private readonly mayHaveLibrary = mayHaveLibrary();
  protected linkedAttributes: Attributes | null = null;
  private runningLoads = 0;
  private deaths: number[] = [];
  protected hosted: HostedCollection | null | undefined;

  constructor() {
    // This answers synchronously, unlike IndexedDB, so that the worker can load while the page is first drawn.
    if (readLocal("started") !== null) this.ensureWorker();
    this.mayHaveLibrary.then((may) => may && this.ensureWorker());
  }

  /** Whether the worker has been started. It starts before the first paint only if there may be a stored library. */
  get hasWorker(): boolean {
    return this.worker !== null;
  }

  /** Adds a listener for changes of `state`, in the form that `useSyncExternalStore` expects. */
  readonly subscribe = this.listeners.subscribe;

  call<T>(use: (worker: RemoteMainWorker) => Promise<T>): Promise<T> {
    // Comlink's `Remote` type loses the type parameters of `search` and `read`.
    return this.ensureWorker().call((remote) => use(remote as unknown as RemoteMainWorker));
  }

  /** Like `call`, but never rejects: an error is shown to the user as the state's message. */
  async command(use: (worker: RemoteMainWorker) => Promise<unknown>): Promise<void> {
    await this.call(use).catch((error) => {
      if (!(error instanceof WorkerStopped)) this.say(`That did not work: ${error.message}`);
    });
  }

  /** Shows a hosted collection, or with null the visitor's own library. Opening what is already open does nothing. */
  async open(hosted: HostedCollection | null): Promise<void> {
    this.hosted = hosted;
    if (this.worker || hosted) return this.command((worker) => worker.library.open(hosted, document.baseURI));
    if (!(await this.mayHaveLibrary) && !this.worker) this.update({ phase: "ready" });
  }

  /** Runs a task that loads into the user's own library, which replaces a hosted one. */
  protected load(task: () => Promise<void>): Promise<void> {
    this.hosted = null;
    return this.whileLoading(task);
  }

  /** Runs a task with the phase set to "loading" from the start, before the worker has heard of it. */
  protected async whileLoading(task: () => Promise<void>): Promise<void> {
    this.runningLoads++;
    this.update({});
    try {
      await task();
    } finally {
      this.runningLoads--;
      this.update({});
    }
  }

  private ensureWorker(): SupervisedWorker<MainWorkerApi> {
    if (this.worker) return this.worker;
    this.worker = this.start();
    writeLocal("started", "yes");
    if (this.hosted === null) this.open(null);
    return this.worker;
  }

  private start(): SupervisedWorker<MainWorkerApi> {
    const worker = new Worker(new URL("../workers/main-worker.ts", import.meta.url), {
      type: "module",
      name: "library",
    });
    const supervised = new SupervisedWorker<MainWorkerApi>(worker, () => this.restart());
    worker.addEventListener("message", ({ data }) => {
      if (data?.changes && supervised.alive) this.update(data.changes);
    });
    worker.postMessage(this.options);
    return supervised;
  }

  private restart(): void {
    const { storage, storesSettings, savedSearches, projectSettings, attributes } = this.reported;
    // A revision must not come back, since the page keeps answers by revision.
    const emptied = { revision: Date.now(), documents: 0, folders: [], progress: null, fetching: null, question: null };
    this.deaths = [...this.deaths.filter((time) => Date.now() - time < DEATHS_MILLISECONDS), Date.now()];
    if (this.deaths.length >= MAX_DEATHS) {
      this.update({ ...emptied, phase: "ready" });
      this.say(
        "The background worker keeps stopping, so nothing can be searched. What is stored is safe. Reload the page.",
      );
      return;
    }
    this.worker = this.start();
    this.update({ ...emptied, phase: "opening" });
    const fate =
      storage === "memory"
        ? "The documents that it held in memory are gone: drop them again."
        : "Nothing that was stored is lost.";
    const load = this.runningLoads > 0 ? " The drop that was loading did not finish." : "";
    this.command((worker) => worker.library.say(`The background worker stopped and was restarted. ${fate}${load}`));
    if (!storesSettings)
      this.command((worker) =>
        worker.library.changeSettings({ before: {}, after: { savedSearches, projectSettings, attributes } }),
      );
    this.command(({ library }) => library.setLinkedAttributes(this.linkedAttributes));
    if (this.hosted !== undefined) this.open(this.hosted);
  }

  private say(text: string): void {
    this.update({ message: { id: Date.now(), text } });
  }

  protected update(changes: Partial<LibraryState>): void {
    this.reported = { ...this.reported, ...changes };
    const isBusy = this.runningLoads > 0 && this.reported.phase === "ready";
    this.state = isBusy ? { ...this.reported, phase: "loading" } : this.reported;
    this.listeners.notify();
  }
}

/** Whether the database exists. Blocked storage also gives true, so that the worker starts and reports it. */
async function mayHaveLibrary(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === DATABASE_NAME);
  } catch {
    return true;
  }
}

function storedNumber(name: keyof MainWorkerOptions): number | undefined {
  const text = readLocal(name) ?? "";
  return /^\d+$/.test(text) ? Number(text) : undefined;
}
