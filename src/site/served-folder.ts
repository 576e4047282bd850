// The command's server gives these responses at addresses below that of a served folder.

/** The response to `list`. */
export interface FolderListing {
  readonly name: string;
  /** The paths are relative to the folder. */
  readonly files: readonly (readonly [path: string, size: number, modified: number])[];
}

/**
 * The response to `files?path=…&path=…` is a chunk with one part for each path. Its data is this list, which gives for
 * each path the reason why the file was not sent, or null.
 */
export type FileFaults = readonly (string | null)[];
