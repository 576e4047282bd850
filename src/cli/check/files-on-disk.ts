// A build can read files that the folder's listing does not have: those beside the folder, behind a symbolic link that
// leaves it, or in a hidden folder. `check` alone looks for them, and only at the paths that documents name.

import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../../asciidoc/decode.ts";
import { isImageName } from "../../asciidoc/files.ts";
import { outlineOfFile } from "../../asciidoc/read-outline.ts";
import type { Context } from "../../context/context.ts";
import type { ContextFile } from "../../context/files.ts";
import { MAX_INCLUDE_DEPTH } from "../../context/limits.ts";
import { Exclusions } from "../../project-file/exclusions.ts";
import { attempt } from "../../util/attempt.ts";
import type { Bytes } from "../../util/bytes.ts";
import { nameInLibrary, readFile } from "../folder.ts";
import type { FolderFiles } from "../folder-files.ts";

export class FilesOnDisk {
  private readonly contents = new Map<string, Bytes>();
  private readonly tried = new Set<string>();
  private readonly exclusions: Exclusions;

  constructor(
    private readonly files: FolderFiles,
    exclude: readonly string[],
  ) {
    this.exclusions = new Exclusions(exclude);
  }

  /** Adds the files that the documents name. It works in rounds, since each file may set attributes that lead to more. */
  async addTo(start: Context): Promise<Context> {
    let context = start;
    for (let round = 0; round < MAX_INCLUDE_DEPTH; round++) {
      const found: ContextFile[] = [];
      for (const file of [...context.missingPaths(), ...this.unreadIncludes(context)]) {
        const location = this.tried.has(file) ? null : this.locate(file);
        this.tried.add(file);
        if (location !== null) found.push(await this.describe(file, location));
      }
      if (found.length === 0) break;
      context = context.with(found);
    }
    return context;
  }

  text(file: string): Promise<string> {
    const bytes = this.contents.get(file);
    return bytes ? decodeText(bytes) : this.files.text(file);
  }

  /** Returns the included files that are known only by name, such as a file in the folder that an outside one includes. */
  private unreadIncludes(context: Context): string[] {
    return context.pages.all
      .flatMap(({ inclusions }) => inclusions.flatMap(({ evaluation }) => evaluation.includes))
      .flatMap(({ found }) =>
        found && !context.files.get(found.path)?.outline && !isImageName(found.path) ? found.path : [],
      );
  }

  /** Turns a library path into the place of an existing file. Library paths start in the parent of the folder. */
  private locate(file: string): string | null {
    const { folder, found } = this.files;
    const top = `${nameInLibrary(folder)}/`;
    const name = file.startsWith(top) ? file.slice(top.length) : null;
    // A listed file that the context lacks could not be read, and an excluded one is left out on purpose.
    if (name !== null && (this.exclusions.has(name) || (found.has(file) && typeof this.files.read(file) === "string")))
      return null;
    const location = name === null ? path.resolve(folder, "..", file) : path.resolve(folder, name);
    return attempt(() => fs.statSync(location, { throwIfNoEntry: false }))?.isFile() ? location : null;
  }

  private async describe(file: string, location: string): Promise<ContextFile> {
    const byName = { path: file, hash: 0, isDocument: false };
    if (isImageName(file)) return byName;
    try {
      const bytes = readFile({ name: file, location });
      this.contents.set(file, bytes);
      return { ...byName, outline: await outlineOfFile(file, bytes) };
    } catch {
      // A download may be too large to read. It exists, which is all that a link needs.
      return byName;
    }
  }
}
