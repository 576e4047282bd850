import type { LoadNotice } from "../../index/index-batch.ts";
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
  readonly added: string[] = [];
  readonly changed: string[] = [];
  readonly removed: string[] = [];
  readonly notices: LoadNotice[] = [];
  readonly failures: string[] = [];
  readonly startedAt = Date.now();
  unchanged = 0;
  /** Documents in the folders before the current one, and documents that are done with in any way. */
  listed = 0;
  done = 0;
  readonly library: Library;
  readonly ports: LoadPorts;

  constructor(library: Library, ports: LoadPorts) {
    this.library = library;
    this.ports = ports;
  }

  skip(path: string, message: string): void {
    this.notices.push({ path, kind: "skipped", message });
  }
}

/** What stands before the paths within a folder. */
export function prefixOf(folder: string): string {
  return folder === LOOSE_FILES ? "" : `${folder}/`;
}
