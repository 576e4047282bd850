import type { Context } from "../../context/context.ts";
import type { Bytes } from "../../util/bytes.ts";

export interface PublishedFolder {
  readonly name: string;
  readonly context: Context;
  /** The bytes of the documents and of the other files that they use, by path. */
  readonly files: ReadonlyMap<string, Bytes>;
  /** The serialized structures of the files that are already parsed, by path, which saves parsing them again. */
  readonly structures?: ReadonlyMap<string, string>;
  /** Whether a file is a build file, or a symbolic link to one. */
  isBuildFile(path: string): boolean;
}
