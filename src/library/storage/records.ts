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
  /** When it was last written on disk, in milliseconds since 1970. Missing in format 1, and for a file from a zip. */
  readonly modified?: number;
}

/**
 * Files of one folder and kind, whose original bytes lie one after another in one blob. Only `deleted` ever changes.
 */
export interface StoredBatch {
  readonly id: string;
  readonly folder: string;
  readonly kind: FileKind;
  readonly files: readonly StoredFile[];
  /** The places in `files` of those that were replaced or removed. */
  readonly deleted: readonly number[];
}

export interface StoredFolder {
  readonly name: string;
  /** Its name on disk, which differs from `name` for "docs (2)". */
  readonly droppedName: string;
  readonly handle: FileSystemDirectoryHandle | null;
  /** When its last complete load began, in milliseconds since 1970. */
  readonly readAt?: number;
  /** "loading" without a running load means an interrupted one. Format 1 has two other words for "loaded". */
  readonly state: "loading" | "loaded" | "unsettled" | "settled";
  /** Missing in a folder of format 1, which kept no build file but `antora.yml`. */
  readonly hasBuildFiles?: true;
  /** Of the paths of all its other files. While it stays the same, an include that was missing is still missing. */
  readonly othersHash?: number;
}

export interface Settings {
  readonly savedSearches: readonly SavedSearch[];
  readonly projectSettings: ProjectSettings;
  /** The user's own, like those of `asciidoctor -a`. */
  readonly attributes: Attributes;
}
