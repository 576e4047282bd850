import type { Engine } from "../search/engine/engine.ts";
import type { Documents } from "./documents.ts";
import type { FolderInfo } from "./status.ts";
import type { ExportedFile } from "./zip/export-zip.ts";

/** What the page searches and reads: files that the browser holds, or a built site. */
export interface ShownLibrary {
  readonly engine: Engine;
  readonly documents: Documents;
  folderInfos(): FolderInfo[];
  /** Yields every file with its bytes, in groups that fit in memory. */
  exportedFiles(): AsyncIterable<readonly ExportedFile[]>;
  /** Brings the index up to date after a change to the store or to the attributes. */
  catchUp(signal: AbortSignal): Promise<void>;
  /** Fetches all that the library needs to work offline. Only a built site has anything to fetch. */
  keepOffline?(signal: AbortSignal): Promise<void>;
  /** Frees the memory that the library takes in the pool's workers. `catchUp` opens it again. */
  close(): Promise<void>;
}
