import type { Engine } from "../search/engine/engine.ts";
import type { Documents } from "./documents.ts";
import type { FolderInfo } from "./status.ts";
import type { ExportedFile } from "./zip/export-zip.ts";

/** What the page searches and reads: files that the browser holds, or a built site. */
export interface ShownLibrary {
  readonly engine: Engine;
  readonly documents: Documents;
  folderInfos(): FolderInfo[];
  /** Every file with its bytes, some at a time. */
  exportedFiles(): AsyncIterable<readonly ExportedFile[]>;
  /** Follows a change of the store or of the attributes. */
  catchUp(signal: AbortSignal): Promise<void>;
  /** Frees what the pool's workers hold of it. `catchUp` opens it again. */
  close(): Promise<void>;
}
