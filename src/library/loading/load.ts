import type { LoadNotice } from "../../jobs/index-batch.ts";
import { sum } from "../../util/lists.ts";
import type { Listing } from "../drop/listing.ts";
import type { IndexListener } from "../indexing/index-jobs.ts";
import type { Library } from "../library.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { Progress, SettingsImport } from "../status.ts";
import { LOOSE_FILES } from "../storage/records.ts";

/**
 * The running record of one drop, refresh, rescan or import. `added`, `changed` and `removed` hold the paths of
 * documents, and only of changes that have been committed.
 */
export class Load {
  /** The library names of the folders in this load. */
  readonly folderNames: string[] = [];
  added: string[] = [];
  readonly changed: string[] = [];
  readonly removed: string[] = [];
  /** The images, included files and build files that were added, changed or removed in folders that were stored. */
  readonly otherFiles = new Set<string>();
  /** The stored files and folders that could not be read again, and so keep their old text. */
  readonly outdated = new Set<string>();
  /** The documents that were indexed again although this load has no new bytes to index for them. */
  readonly reindexed = new Set<string>();
  readonly imports: SettingsImport[] = [];
  readonly notices: LoadNotice[] = [];
  readonly failures: string[] = [];
  /** The documents that are stored but not yet searchable. */
  readonly unindexed = new Set<string>();
  readonly startedAt = Date.now();
  /** True for an automatic rescan, which trusts sizes and modification times and stops early if nothing has changed. */
  isRescan = false;
  unchanged = 0;
  readonly listings: Listing[] = [];
  /** How many documents have been indexed, skipped or found unchanged. */
  private done = 0;

  constructor(
    readonly library: Library,
    readonly publisher: StatePublisher,
    /** The signal aborts when the load is cancelled. */
    readonly signal: AbortSignal,
  ) {}

  readonly onIndexed: IndexListener = (paths, notices) => {
    const fresh = new Set(paths.filter((path) => this.unindexed.delete(path)));
    for (const path of paths) if (!fresh.has(path)) this.reindexed.add(path);
    for (const notice of notices) if (fresh.has(notice.path)) this.notices.push(notice);
    this.advance(fresh.size);
  };

  /** Whether every document found so far has been indexed, skipped or found unchanged. */
  get isCaughtUp(): boolean {
    return this.done === this.found;
  }

  get hasChanges(): boolean {
    return this.added.length + this.changed.length + this.removed.length + this.otherFiles.size > 0;
  }

  private get found(): number {
    return sum(this.listings.map(({ documents }) => documents));
  }

  advance(documents: number): void {
    this.done += documents;
    this.showProgress({ step: "indexing", done: this.done, total: this.found });
  }

  showProgress(progress: Progress): void {
    // Reads that were under way may still report after a load has ended.
    if (!this.signal.aborted && this.publisher.state.phase !== "ready") this.publisher.advance(progress);
  }

  skip(path: string, message: string): void {
    this.notices.push({ path, kind: "skipped", message });
  }
}

/** Returns the prefix that turns a path within a folder into a library path. */
export function prefixOf(folder: string): string {
  return folder === LOOSE_FILES ? "" : `${folder}/`;
}
