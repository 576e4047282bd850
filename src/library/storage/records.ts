// The stored format. Batches, sources, folders and settings are the truth; outlines, segments and postings are caches.

import type { ProjectSettings } from "../../analysis/analyzer.ts";
import type { Attributes } from "../../asciidoc/document.ts";
import type { SavedSearch } from "../../search/request.ts";

/** The version of the database. Raising it needs an upgrade step, and the older fixtures must still open. */
export const FORMAT_VERSION = 2;
export const DATABASE_NAME = "adoc-explorer";

/** The folder of the files that were dropped without one. Their paths are their names. */
export const LOOSE_FILES = "";

/** A descriptor is a build file. "included" is any other file that a document includes or links to, such as code. */
export type FileKind = "document" | "descriptor" | "image" | "included";

export interface StoredFile {
  readonly path: string;
  readonly size: number;
  readonly hash: number;
  /** The file's modification time, in milliseconds since 1970. It is missing in format 1 and for a file from a zip. */
  readonly modified?: number;
}

/**
 * A batch holds files of one folder and kind, whose bytes are concatenated in one blob. Only `deleted` ever changes.
 */
export interface StoredBatch {
  readonly id: string;
  readonly folder: string;
  readonly kind: FileKind;
  readonly files: readonly StoredFile[];
  /** The positions in `files` of the files that were replaced or removed. */
  readonly deleted: readonly number[];
}

export interface StoredFolder {
  readonly name: string;
  /** The folder's name on disk, which differs from `name` for a second folder such as "docs (2)". */
  readonly droppedName: string;
  readonly handle: FileSystemDirectoryHandle | null;
  /** When the folder's last complete load began, in milliseconds since 1970. */
  readonly readAt?: number;
  /** "loading" without a running load means an interrupted one. Format 1 has two other words for "loaded". */
  readonly state: "loading" | "loaded" | "unsettled" | "settled";
  /** This is missing in a folder of format 1, which kept no build file but `antora.yml`. */
  readonly hasBuildFiles?: true;
  /**
   * A hash of the paths of the files that are neither documents nor images, and of the user's attributes. While it stays the same, a rescan need not
   * look for missing includes again.
   */
  readonly othersHash?: number;
}

export interface Settings {
  readonly savedSearches: readonly SavedSearch[];
  readonly projectSettings: ProjectSettings;
  /** The user's own attributes, like those of `asciidoctor -a`. */
  readonly attributes: Attributes;
}
