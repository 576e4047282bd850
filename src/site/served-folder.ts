// What the command's server answers under a served folder's address.

/** At `list`. */
export interface FolderListing {
  readonly name: string;
  /** The paths are within the folder. */
  readonly files: readonly (readonly [path: string, size: number, modified: number])[];
}

/** At `files?path=…&path=…`: a chunk with a part for each path, and as its data why a file was not sent, or null. */
export type FileFaults = readonly (string | null)[];
