import path from "node:path";
import { decodeText } from "../asciidoc/decode.ts";
import type { Bytes } from "../util/bytes.ts";
import { errorMessage } from "../util/format.ts";
import { cached } from "../util/memoize.ts";
import { type FolderFile, nameInLibrary, readFile } from "./folder.ts";

/**
 * Holds a folder's files by library path, which is the folder's name followed by the path within it. Each file is read
 * only once, so that a command sees one version of it.
 */
export class FolderFiles {
  readonly found = new Map<string, FolderFile>();
  private readonly results = new Map<string, Bytes | string>();

  /** `folder` is as the user typed it, and `root` its real path. */
  constructor(
    readonly folder: string,
    readonly root: string,
    files: Iterable<FolderFile>,
    private readonly readBytes = readFile,
  ) {
    const name = nameInLibrary(folder);
    for (const file of files) this.found.set(`${name}/${file.name}`, file);
  }

  /** Returns a file's bytes, or a clause that says why it cannot be read. */
  read(file: string): Bytes | string {
    return cached(this.results, file, () => {
      const found = this.found.get(file);
      try {
        return found ? this.readBytes(found) : "it is not there";
      } catch (error) {
        return errorMessage(error);
      }
    });
  }

  bytes(file: string): Bytes {
    const result = this.read(file);
    return typeof result === "string" ? new Uint8Array() : result;
  }

  async text(file: string): Promise<string> {
    return decodeText(this.bytes(file));
  }

  /** Returns the paths of the files that have been read so far, or that failed to be read. */
  opened(): string[] {
    return [...this.results.keys()];
  }

  /** Turns a library path into a path from the current directory, which a terminal or an editor can follow. */
  pathFromHere(file: string): string {
    return path.join(this.folder, file.slice(file.indexOf("/") + 1));
  }
}
