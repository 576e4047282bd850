import type { Context } from "../../context/context.ts";
import type { Engine } from "../../search/engine/engine.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import type { FolderOptions } from "../arguments.ts";
import { type Collection, readCollection } from "../collection.ts";
import { FolderIndex } from "../folder-index.ts";
import { type OpenedFolder, openFolder, type Surroundings } from "../open-folder.ts";
import { FileCache } from "./file-cache.ts";

/** A folder as it was at one moment. */
export interface FolderSnapshot extends OpenedFolder {
  readonly collection: Collection;
  readonly context: Context;
  readonly index: FolderIndex;
  readonly engine: Engine;
}

/** Keeps a folder's index in memory. After an edit, it parses and indexes again only what has changed. */
export class LiveIndex {
  private readonly updates = new SerialQueue();
  private previous: FolderSnapshot | undefined;
  private isStale = true;
  private readonly cache = new FileCache();

  constructor(
    private readonly command: FolderOptions,
    private readonly surroundings: Surroundings,
  ) {}

  /** Starts to read the folder again, so that the next call need not wait as long. */
  refresh(): void {
    this.isStale = true;
    // An error is reported by the next call that needs the folder.
    this.current().catch(() => {});
  }

  /** Resolves to a snapshot that has every change reported so far. It rejects if the folder cannot be used. */
  current(): Promise<FolderSnapshot> {
    return this.updates.run(async () => {
      if (!this.isStale && this.previous) return this.previous;
      this.isStale = false;
      try {
        this.previous = await this.read();
        return this.previous;
      } catch (error) {
        this.isStale = true;
        throw error;
      }
    });
  }

  private async read(): Promise<FolderSnapshot> {
    const opened = openFolder(this.command, this.surroundings, (file) => this.cache.read(file));
    // The round starts only now, so that an error in the project file does not empty the cache.
    this.cache.startRound();
    // The watcher reports each edit twice, and also reports files that no document uses.
    if (this.previous && isUnchanged(this.previous, opened)) return this.previous;
    const collection = await readCollection(opened.files, opened.options, this.previous?.collection);
    const index = new FolderIndex(opened.files, opened.options, this.previous?.index);
    return { ...opened, collection, context: collection.context, index, engine: await index.open(collection) };
  }
}

function isUnchanged(before: OpenedFolder, now: OpenedFolder): boolean {
  const describe = ({ projectFile, unreadableFolders, files }: OpenedFolder) =>
    JSON.stringify([projectFile, unreadableFolders, [...files.found.keys()]]);
  return (
    describe(before) === describe(now) &&
    before.files.opened().every((path) => before.files.read(path) === now.files.read(path))
  );
}
