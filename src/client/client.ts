import { transfer } from "comlink";
import type {
  ReadArguments,
  ReadName,
  ReadResults,
  SearchArguments,
  SearchName,
  SearchResults,
} from "../protocol/main-worker-api.ts";
import type { Attributes, Settings } from "../protocol/types.ts";
import { abortable } from "../util/async.ts";
import { Connection } from "./connection.ts";
import { type TakenDrop, takeDrop } from "./take-drop.ts";

/** Only Chromium has `requestPermission`. */
interface Permissible extends FileSystemDirectoryHandle {
  requestPermission?(): Promise<PermissionState>;
}

/** The page's only way to the main worker. Searches wait for the first `open`. */
export class Client extends Connection {
  private lastSearch = 0;
  private hasAskedToPersist = false;

  constructor() {
    super();
    // A library from an earlier visit needs persistent storage as much as a new one.
    this.subscribe(() => {
      if (this.state.phase === "ready") this.askToPersist();
    });
    // The workers start while a folder is being dragged, so that they are ready for the drop.
    addEventListener(
      "dragenter",
      ({ dataTransfer }) => {
        if (dataTransfer?.types.includes("Files")) this.expectDrop();
      },
      true,
    );
  }

  /** Starts the workers and opens the database. */
  expectDrop(): void {
    this.command(({ library }) => library.expectDrop());
  }

  /** Calls a method of the engine's `Searcher`. An aborted signal stops the work. */
  ask<Name extends SearchName>(
    name: Name,
    args: SearchArguments[Name],
    signal?: AbortSignal,
  ): Promise<SearchResults[Name]> {
    const id = ++this.lastSearch;
    if (signal?.aborted) return Promise.reject(signal.reason);
    const answer = this.call((worker) => worker.search(id, name, args));
    if (signal === undefined) return answer;
    return abortable(answer, signal).finally(() => {
      if (signal.aborted) this.command((worker) => worker.cancelSearch(id));
    });
  }

  /** Calls a method of the library's `Documents`. */
  read<Name extends ReadName>(name: Name, args: ReadArguments[Name]): Promise<ReadResults[Name]> {
    return this.call((worker) => worker.read(name, args));
  }

  /**
   * Loads a drop into the user's own library. Call it synchronously in the drop event, while the items are readable.
   */
  addDrop(dataTransfer: DataTransfer): Promise<void> {
    return this.add(takeDrop(dataTransfer));
  }

  /** Loads the files of a file input, with or without `webkitdirectory`. */
  addFiles(chosen: Iterable<File>): Promise<void> {
    // A posted file loses its relative path.
    const files = [...chosen].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    return this.add({ drop: { folders: [], files } });
  }

  addFolder(handle: FileSystemDirectoryHandle): Promise<void> {
    return this.add({ drop: { folders: [{ name: handle.name, handle, entries: null }], files: [] } });
  }

  async rescan(): Promise<void> {
    if (this.state.can.followEdits || this.state.folders.some(({ refreshable }) => refreshable))
      await this.command(({ library }) => library.rescan());
  }

  /** Reads a stored folder again. Call it in a click handler, since the browser may ask for permission. */
  refreshFolder(name: string): Promise<void> {
    return this.load(() =>
      this.command(async ({ library }) => {
        const handle: Permissible | null = await library.handleOf(name);
        // If permission is refused, the load reports that it may not read the folder.
        await handle?.requestPermission?.().catch(() => {});
        await library.refreshFolder(name);
      }),
    );
  }

  /** Applies the difference between `before` and `after` to what is stored. It does not wait for indexing. */
  changeSettings(before: Partial<Settings>, after: Partial<Settings>): Promise<void> {
    const stored = this.call(({ library }) => library.storeSettings({ before, after }));
    const apply = () => this.command(({ library }) => library.applyAttributes());
    if (after.attributes) this.whileLoading(() => stored.then(apply, () => {}));
    return stored.then(() => this.update({ hasSaved: true }));
  }

  /** A link's attributes stand in for the user's own until this is called with null. */
  async setLinkedAttributes(attributes: Attributes | null): Promise<void> {
    if (attributes === this.linkedAttributes) return;
    this.linkedAttributes = attributes;
    await this.whileLoading(() => this.command(({ library }) => library.setLinkedAttributes(attributes)));
  }

  private add(taking: TakenDrop | Promise<TakenDrop>): Promise<void> {
    return this.load(async () => {
      const { drop, release } = await taking;
      const ports = drop.folders.flatMap(({ entries }) => entries ?? []);
      await this.command((worker) => worker.add(transfer(drop, ports)));
      release?.();
    });
  }

  /**
   * Requests persistent storage, which workers cannot do. Firefox shows a prompt, so the request waits until there is
   * something to keep.
   */
  private async askToPersist(): Promise<void> {
    const { storage, documents, savedSearches, hasSaved } = this.state;
    const hasSettings = hasSaved || savedSearches.length > 0;
    const hasSomething = (storage === "stored" && documents > 0) || (storage !== "memory" && hasSettings);
    if (!hasSomething || this.hasAskedToPersist) return;
    this.hasAskedToPersist = true;
    this.update({ isPersistent: (await navigator.storage?.persist?.().catch(() => false)) ?? false });
  }
}
