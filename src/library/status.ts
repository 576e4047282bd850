// The types in which the library reports its folders, progress, results and questions to the page.

import type { LoadNotice } from "../jobs/index-batch.ts";
import type { WatchResult } from "../search/answer.ts";
import type { SettingsEdit } from "./settings-edit.ts";

export interface FolderInfo {
  /** The name is empty for the files that were dropped without a folder. */
  readonly name: string;
  readonly documents: number;
  readonly bytes: number;
  /** Whether the browser gave a handle with which it can be read again. */
  readonly refreshable: boolean;
  /** Whether an older release stored it, without the build files that give its documents attributes. */
  readonly lacksBuildFiles: boolean;
}

/** The edit that a zip made to the user's settings. Swapping `before` and `after` undoes it. */
export interface SettingsImport extends SettingsEdit {
  /** A sentence that tells the user what was added. */
  readonly message: string;
}

export interface Progress {
  /**
   * "waiting" is for another tab that is changing the library. While "listing", all that was found so far is searchable.
   * "checking" goes through a folder a second time, for the rare names that the fast way of listing leaves out.
   */
  readonly step: "downloading" | "fetching" | "indexing" | "listing" | "checking" | "rebuilding" | "waiting";
  /**
   * `done` counts bytes while downloading, a site's chunks while fetching, folders while listing or checking, and
   * otherwise documents. `total` is null, or still growing, while it is unknown.
   */
  readonly done: number;
  readonly total: number | null;
}

/** What the last drop, refresh or import did. */
export interface LoadReport {
  readonly id: number;
  readonly added: readonly string[];
  readonly changed: readonly string[];
  readonly removed: readonly string[];
  readonly unchanged: number;
  /** The images, included files and build files that were added, changed or removed in a folder that was stored. */
  readonly otherFiles: readonly string[];
  readonly imports: readonly SettingsImport[];
  readonly notices: readonly LoadNotice[];
  readonly watched: readonly WatchResult[];
  /** Why the load ended early or brought nothing, such as Cancel, a full disk, a broken zip or a lack of AsciiDoc. */
  readonly failure: string | null;
}

/** A dropped folder has the name of a stored one and may be another folder. */
export interface FolderQuestion {
  readonly name: string;
  readonly storedDocuments: number;
  readonly droppedDocuments: number;
  /** How many of the dropped documents have the path of a stored one. */
  readonly sharedDocuments: number;
  /** How many of the shared documents differ from the stored ones. */
  readonly changedDocuments: number;
  /** The name that the dropped folder gets if both are kept, such as "docs (2)". */
  readonly freeName: string;
}

/** Files that were dropped without a folder have the names of stored ones and may be other files. */
export interface FilesQuestion {
  readonly files: readonly string[];
  /** The name that the first file gets if both are kept, such as "README (2).adoc". */
  readonly freeName: string;
}

/** A question to the user. The load pauses until it is answered. */
export type Question = (FolderQuestion | FilesQuestion) & { readonly id: number };

export type FolderAnswer = "update" | "keep-both" | "skip";
