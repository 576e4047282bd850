import type { LoadNotice } from "../../jobs/index-batch.ts";
import { sum } from "../../util/lists.ts";
import type { Listing } from "../drop/listing.ts";
import type { IndexListener } from "../indexing/index-jobs.ts";
import type { Library } from "../library.ts";
import type { FilesQuestion, FolderAnswer, FolderQuestion, Progress } from "../status.ts";
import { LOOSE_FILES } from "../storage/records.ts";

export interface LoadPorts {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
  ask(question: FolderQuestion | FilesQuestion): Promise<FolderAnswer>;
}

/** One drop, refresh or import, and what it has done so far. The paths are those of committed documents. */
export class Load {
  /** The names in the library of the folders that it brought. */
  readonly folderNames: string[] = [];
  added: string[] = [];
  readonly changed: string[] = [];
  readonly removed: string[] = [];
  readonly notices: LoadNotice[] = [];
  readonly failures: string[] = [];
  /** Documents that it has stored, and that are not searchable yet. */
  readonly unindexed = new Set<string>();
  readonly startedAt = Date.now();
  /** Whether nobody asked for it. It then trusts sizes and times, and does nothing more when nothing has changed. */
  isRescan = false;
  unchanged = 0;
  readonly listings: Listing[] = [];
  /** Documents that are done with in any way. */
  private done = 0;

  constructor(
    readonly library: Library,
    readonly ports: LoadPorts,
  ) {}

  readonly onIndexed: IndexListener = (paths, notices) => {
    const fresh = new Set(paths.filter((path) => this.unindexed.delete(path)));
    for (const notice of notices) if (fresh.has(notice.path)) this.notices.push(notice);
    this.advance(fresh.size);
  };

  /** Whether every document that has been found is done with. */
  get isCaughtUp(): boolean {
    return this.done === this.found;
  }

  private get found(): number {
    return sum(this.listings.map(({ documents }) => documents));
  }

  advance(documents: number): void {
    this.done += documents;
    this.ports.onProgress({ step: "indexing", done: this.done, total: this.found });
  }

  skip(path: string, message: string): void {
    this.notices.push({ path, kind: "skipped", message });
  }
}

/** What stands before the paths within a folder. */
export function prefixOf(folder: string): string {
  return folder === LOOSE_FILES ? "" : `${folder}/`;
}
