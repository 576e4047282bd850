import type { Context } from "../../context/context.ts";
import type { Bytes } from "../../util/bytes.ts";

export interface PublishedFolder {
  readonly name: string;
  readonly context: Context;
  /** By path: the documents, and the other files that they use. */
  readonly files: ReadonlyMap<string, Bytes>;
  /** By path: those that were parsed for the outlines. */
  readonly structures?: ReadonlyMap<string, string>;
  /** Whether a file is a build file, or a symbolic link to one. */
  isBuildFile(path: string): boolean;
}
