import { isEnteredFolder } from "../../asciidoc/files.ts";
import type { FileKind } from "../storage/records.ts";
import { type Content, type DroppedFolder, type FolderEntry, kindOf } from "./entries.ts";

const FOLDERS_AT_ONCE = 8;
const CHUNK_MILLISECONDS = 200;

export interface ListedFile {
  /** Within the dropped folder. */
  readonly path: string;
  readonly kind: FileKind;
  open(): Promise<Content>;
}

/** Walks a dropped folder, ahead of whoever reads its files. */
export class Listing {
  /** Documents that were not yet taken. */
  readonly texts: ListedFile[] = [];
  readonly images: ListedFile[] = [];
  /** By path: build files and all others, which are kept only if a document uses them. */
  readonly others = new Map<string, ListedFile>();
  readonly paths = new Set<string>();
  /** Folders that no view could list, with the error. The dropped folder's own path is empty. */
  readonly unlisted = new Map<string, unknown>();
  readonly done: Promise<void>;
  documents = 0;
  /** Whether the first view has been walked. A later one seldom adds a file. */
  hasWalkedOnce = false;
  private readonly listed = new Set<string>();
  private finished = false;
  private wake = () => {};

  constructor(folder: DroppedFolder, signal: AbortSignal) {
    this.done = this.walkViews(folder.views, signal);
  }

  /** The texts as they are found, in chunks that start small so that the first ones are read at once. */
  async *chunks(maxCount: number): AsyncGenerator<ListedFile[]> {
    for (let count = 16; ; count = Math.min(count * 2, maxCount)) {
      // Between the documents of a source repository lie thousands of folders, so a chunk does not wait to be full.
      const due = performance.now() + CHUNK_MILLISECONDS;
      const isEnough = () =>
        this.texts.length >= count || (this.texts.length > 0 && (this.hasWalkedOnce || performance.now() > due));
      while (!isEnough() && !this.finished) {
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
      if (this.texts.length === 0) return;
      yield this.texts.splice(0, count);
    }
  }

  /** Whether the file lies in a folder that could not be listed. */
  mayHaveMissed(path: string): boolean {
    return [...this.unlisted.keys()].some((folder) => path.startsWith(folder));
  }

  private async walkViews(views: readonly FolderEntry[], signal: AbortSignal): Promise<void> {
    for (const view of views) {
      await this.walk(view, signal);
      this.hasWalkedOnce = true;
      this.wake();
    }
    this.finished = true;
    this.wake();
  }

  /** Depth first, which reaches documents soonest. */
  private walk(root: FolderEntry, signal: AbortSignal): Promise<void> {
    const stack = [{ folder: root, prefix: "" }];
    let running = 0;
    return new Promise((resolve) => {
      const proceed = () => {
        while (running < FOLDERS_AT_ONCE && !signal.aborted) {
          const next = stack.pop();
          if (next === undefined) break;
          running++;
          this.visit(next.folder, next.prefix).then((children) => {
            for (const folder of children) stack.push({ folder, prefix: `${next.prefix}${folder.name}/` });
            running--;
            proceed();
          });
        }
        if (running === 0) resolve();
      };
      proceed();
    });
  }

  private async visit(folder: FolderEntry, prefix: string): Promise<FolderEntry[]> {
    const entries = await folder.list().catch((error) => {
      if (!this.listed.has(prefix)) this.unlisted.set(prefix, error);
      return null;
    });
    if (entries === null) return [];
    this.listed.add(prefix);
    this.unlisted.delete(prefix);
    const folders: FolderEntry[] = [];
    const documents: ListedFile[] = [];
    for (const entry of entries) {
      if ("list" in entry) {
        if (isEnteredFolder(entry.name)) folders.push(entry);
        continue;
      }
      const path = prefix + entry.name;
      const file = { path, kind: kindOf(entry.name) ?? "included", open: entry.open } as const;
      if (this.paths.has(path) || (file.kind === "included" && entry.name.startsWith("."))) continue;
      this.paths.add(path);
      if (file.kind === "document") documents.push(file);
      else if (file.kind === "image") this.images.push(file);
      else this.others.set(path, file);
    }
    for (const document of documents) this.texts.push(document);
    this.documents += documents.length;
    this.wake();
    return folders;
  }
}
