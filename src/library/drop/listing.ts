import { isEnteredFolder } from "../../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES } from "../../index/limits.ts";
import type { Exclusions } from "../../project-file/exclusions.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { bytesOf } from "../../util/bytes.ts";
import { parseProjectBytes } from "../project-files.ts";
import type { FileKind } from "../storage/records.ts";
import { type DroppedEntry, type DroppedFolder, type FileContent, type FolderEntry, kindOf } from "./entries.ts";

const FOLDERS_AT_ONCE = 8;
/**
 * A group waits at most this long to fill up, because thousands of folders can lie between a repository's documents.
 */
const GROUP_MILLISECONDS = 200;

/**
 * In a folder with more entries, a later view would compete with indexing for seconds, so it waits for the indexing.
 */
const MANY_ENTRIES = 2000;

/**
 * The walk pauses at this many queued documents. Listing and reading share the browser's main process, so a walk that
 * ran far ahead would starve the indexers.
 */
const MAX_QUEUED_DOCUMENTS = 300;

/** Folders with these names are walked first, so that a repository's documents come before its code. */
const LIKELY_DOCUMENTS = /(?:^|[/_-])(?:a?docs?|antora|asciidoc|documentation|guides?|manuals?)\//i;

export interface ListedFile {
  /** The path within the dropped folder. */
  readonly path: string;
  readonly kind: FileKind;
  open(): Promise<FileContent>;
}

/**
 * The first stage of a load. It walks each view of a folder in turn, starting on construction, and queues the documents
 * for `groups`. Images and other files are collected for later. What the folder's project file excludes is not listed at all.
 */
export class Listing {
  /** The documents that have been found but not yet taken by `groups`. */
  readonly queued: ListedFile[] = [];
  readonly images: ListedFile[] = [];
  /** The build files and all remaining files, by path. Most of them are stored only if a document uses them. */
  readonly others = new Map<string, ListedFile>();
  /** The paths of all files that have been found. */
  readonly paths = new Set<string>();
  /** The folders that no view could list, each with its error. The dropped folder's own path is empty. */
  readonly unlisted = new Map<string, unknown>();
  documents = 0;
  /** How many folders the view under way has gone through. */
  folders = 0;
  /**
   * True until the first view has been walked. The walk stays close to the reading, so this lasts only in a large
   * folder.
   */
  isInFirstView = true;
  /** Whether a later view of a large folder is being walked. It seldom adds a file. */
  isInLaterView = false;
  /** Whether the project file has excluded any file or folder. */
  hasExcluded = false;
  onProgress = () => {};
  private exclusions: Exclusions | null = null;
  private readonly listed = new Set<string>();
  private readonly walked: Promise<void>;
  /** Starts a later view. It is set only while that view waits. */
  private resume: (() => void) | null = null;
  /** True after `finish`, when the walk no longer waits for the reader. */
  private isHurried = false;
  private isFinished = false;
  /** Continues a walk that paused because the queue was full. */
  private proceed = () => {};
  /** Lets `untilFound` check its condition again. */
  private wake = () => {};

  constructor(
    folder: DroppedFolder,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => this.finish());
    this.walked = this.walkViews(folder.views);
  }

  /** Whether every document has been found and taken. */
  get isExhausted(): boolean {
    return this.isFinished && this.queued.length === 0;
  }

  /** Lets every view be walked without waiting, and resolves when they have been. */
  finish(): Promise<void> {
    this.isHurried = true;
    this.proceed();
    this.resume?.();
    this.wake();
    return this.walked;
  }

  /**
   * Yields the documents as they are found, until the walk ends or a later view waits. The next call starts that view.
   * Groups start small, so that the first documents are read at once.
   */
  async *groups(maxCount: number): AsyncGenerator<ListedFile[]> {
    if (this.queued.length === 0) this.resume?.();
    for (let count = 16; ; count = Math.min(count * 2, maxCount)) {
      await this.untilFound(1);
      await this.untilFound(count, GROUP_MILLISECONDS);
      if (this.queued.length === 0 || this.signal.aborted) return;
      const group = this.queued.splice(0, count);
      this.proceed();
      yield group;
    }
  }

  /** Resolves when `count` documents are queued, the time is up, or the walk has ended or waits. */
  private untilFound(count: number, milliseconds?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = milliseconds && setTimeout(resolve, milliseconds);
      this.wake = () => {
        if (this.queued.length < count && !this.isFinished && !this.resume && !this.signal.aborted) return;
        clearTimeout(timer);
        resolve();
      };
      this.wake();
    });
  }

  /** Whether the file lies in a folder that could not be listed. */
  mayHaveMissed(path: string): boolean {
    return [...this.unlisted.keys()].some((folder) => path.startsWith(folder));
  }

  private async walkViews(views: readonly FolderEntry[]): Promise<void> {
    for (const view of views) {
      const isLarge = this.paths.size + this.folders > MANY_ENTRIES && this.documents > 0;
      if (isLarge && !this.isHurried) {
        await new Promise<void>((resolve) => {
          this.resume = () => {
            this.resume = null;
            resolve();
          };
          this.wake();
        });
      }
      this.folders = 0;
      this.isInLaterView = isLarge;
      this.onProgress();
      await this.walk(view);
      this.isInFirstView = false;
    }
    this.isFinished = true;
    this.wake();
  }

  /** Walks one view depth first, which reaches documents soonest. */
  private walk(root: FolderEntry): Promise<void> {
    const { signal } = this;
    const stack = [{ folder: root, prefix: "" }];
    const likely: typeof stack = [];
    let running = 0;
    return new Promise((resolve) => {
      this.proceed = () => {
        while (
          running < FOLDERS_AT_ONCE &&
          !signal.aborted &&
          (this.isHurried || this.queued.length < MAX_QUEUED_DOCUMENTS)
        ) {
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
    if (prefix === "") this.exclusions ??= await readExclusions(entries);
    this.folders++;
    this.listed.add(prefix);
    this.unlisted.delete(prefix);
    const folders: FolderEntry[] = [];
    const documents: ListedFile[] = [];
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (path !== PROJECT_FILE_NAME && this.exclusions?.has(path)) {
        this.hasExcluded = true;
        continue;
      }
      if ("list" in entry) {
        if (isEnteredFolder(entry.name)) folders.push(entry);
        continue;
      }
      const file = { path, kind: kindOf(entry.name) ?? "included", open: entry.open } as const;
      if (this.paths.has(path) || (file.kind === "included" && entry.name.startsWith("."))) continue;
      this.paths.add(path);
      if (file.kind === "document") documents.push(file);
      else if (file.kind === "image") this.images.push(file);
      else this.others.set(path, file);
    }
    for (const document of documents) this.queued.push(document);
    this.documents += documents.length;
    this.wake();
    this.onProgress();
    return folders;
  }
}

/** Reads the `exclude` globs of the project file among a folder's top entries. Resolves to null if there are none. */
async function readExclusions(entries: readonly DroppedEntry[]): Promise<Exclusions | null> {
  const entry = entries.find(({ name }) => name === PROJECT_FILE_NAME);
  if (entry === undefined || "list" in entry) return null;
  try {
    const content = await entry.open();
    if (content.size > MAX_DOCUMENT_BYTES) return null;
    const { settings } = await parseProjectBytes(await (content instanceof Blob ? bytesOf(content) : content.unpack()));
    if (!settings.exclude?.length) return null;
    const { Exclusions } = await import("../../project-file/exclusions.ts");
    return new Exclusions(settings.exclude);
  } catch {
    // The load reads the file again in order to store it, and reports the failure then.
    return null;
  }
}
