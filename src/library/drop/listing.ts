import { isEnteredFolder } from "../../asciidoc/files.ts";
import type { FileKind } from "../storage/records.ts";
import { type Content, type DroppedFolder, type FolderEntry, kindOf } from "./entries.ts";

const FOLDERS_AT_ONCE = 8;
const CHUNK_MILLISECONDS = 200;

/** In a folder with more entries, a later view would compete with indexing for seconds, and so waits for it. */
const MANY_ENTRIES = 2000;

/** Listing and reading share the browser's process. A listing that ran far ahead would leave the indexers waiting. */
const MAX_UNTAKEN = 300;

/** In a source repository, what lies in such a folder is walked before the code. */
const LIKELY_DOCUMENTS = /(?:^|[/_-])(?:a?docs?|antora|asciidoc|documentation|guides?|manuals?)\//i;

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
  documents = 0;
  /** How many folders the view under way has gone through. */
  folders = 0;
  /** Whether the first view has been walked. A later one seldom adds a file. */
  hasWalkedOnce = false;
  /** Whether a later view of a large folder is being walked. */
  isInLaterView = false;
  private readonly listed = new Set<string>();
  private readonly walked: Promise<void>;
  private startLaterViews = () => {};
  private isHurried = false;
  private proceed = () => {};
  private finished = false;
  private wake = () => {};

  constructor(folder: DroppedFolder, signal: AbortSignal) {
    const mayGoOn = new Promise<void>((resolve) => {
      this.startLaterViews = resolve;
    });
    signal.addEventListener("abort", () => this.finish());
    this.walked = this.walkViews(folder.views, mayGoOn, signal);
  }

  /** Lets every view be walked without waiting, and resolves when they have been. */
  finish(): Promise<void> {
    this.isHurried = true;
    this.proceed();
    this.startLaterViews();
    return this.walked;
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
      const chunk = this.texts.splice(0, count);
      this.proceed();
      yield chunk;
    }
  }

  /** Whether the file lies in a folder that could not be listed. */
  mayHaveMissed(path: string): boolean {
    return [...this.unlisted.keys()].some((folder) => path.startsWith(folder));
  }

  private async walkViews(views: readonly FolderEntry[], mayGoOn: Promise<void>, signal: AbortSignal): Promise<void> {
    for (const view of views) {
      const isLarge = this.paths.size + this.folders > MANY_ENTRIES && this.documents > 0;
      if (isLarge) await mayGoOn;
      this.folders = 0;
      this.isInLaterView = isLarge;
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
    const likely: typeof stack = [];
    let running = 0;
    return new Promise((resolve) => {
      this.proceed = () => {
        while (running < FOLDERS_AT_ONCE && !signal.aborted && (this.isHurried || this.texts.length < MAX_UNTAKEN)) {
          const next = likely.pop() ?? stack.pop();
          if (next === undefined) break;
          running++;
          this.visit(next.folder, next.prefix).then((children) => {
            for (const folder of children) {
              const prefix = `${next.prefix}${folder.name}/`;
              (LIKELY_DOCUMENTS.test(prefix) ? likely : stack).push({ folder, prefix });
            }
            running--;
            this.proceed();
          });
        }
        if (running === 0 && (stack.length + likely.length === 0 || signal.aborted)) resolve();
      };
      this.proceed();
    });
  }

  private async visit(folder: FolderEntry, prefix: string): Promise<FolderEntry[]> {
    const entries = await folder.list().catch((error) => {
      if (!this.listed.has(prefix)) this.unlisted.set(prefix, error);
      return null;
    });
    if (entries === null) return [];
    this.folders++;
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
