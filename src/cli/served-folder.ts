import fs from "node:fs";
import path from "node:path";
import { baseName, isPgp } from "../asciidoc/files.ts";
import { kindOf } from "../library/drop/entries.ts";
import { PROJECT_FILE_NAME } from "../project-file/settings.ts";
import type { IndexChunk } from "../site/chunk.ts";
import type { FileFaults, FolderListing } from "../site/served-folder.ts";
import { SERVED_FOLDER } from "../site/site-info.ts";
import { errorMessage } from "../util/format.ts";
import { readCollection } from "./collection.ts";
import { cannotRead, errorCode } from "./command-error.ts";
import { type FolderFile, findFolder, listFiles, nameInLibrary, readFile, type Warn } from "./folder.ts";
import { FolderFiles } from "./folder-files.ts";
import { type CommandSettings, readCommandSettings, type SettingsFlags } from "./project-file.ts";
import { digest } from "./site-record.ts";
import { watchFolder } from "./watch-folder.ts";

/**
 * Gives the page access to a folder on disk, and refuses the files that the page has no need to read. The page applies
 * the project file itself, as after a drop. The file of `--settings` is listed in its place.
 */
export class ServedFolder {
  readonly root: string;
  /**
   * The folder's URL, relative to the page. Each folder gets its own, so that neither an open tab nor a cached copy
   * mixes two folders.
   */
  readonly address: string;
  private readonly name: string;
  /** The files of the last listing, by their path within the folder. */
  private files = new Map<string, FolderFile>();
  /** The library paths of the files that documents use, and whether they were worked out since the last listing. */
  private used: Promise<ReadonlySet<string>> = Promise.resolve(new Set());
  private isUsedCurrent = false;
  private settings: CommandSettings;

  /** Throws a `CommandError` if the folder is missing or its project file has an error. */
  constructor(
    private readonly flags: SettingsFlags,
    private readonly warn: Warn,
  ) {
    this.root = findFolder(flags.folder);
    this.name = nameInLibrary(flags.folder);
    this.settings = readCommandSettings(flags, warn);
    this.address = `${SERVED_FOLDER}/${digest(this.root).slice(0, 16)}/`;
  }

  list(): FolderListing {
    const isShown = ({ name }: FolderFile) => !baseName(name).startsWith(".") || kindOf(name) !== null;
    this.files = new Map(
      [...listFiles(findFolder(this.root), this.warn, this.readSettings().exclude), ...this.projectFile()]
        .filter(isShown)
        .map((file) => [file.name, file]),
    );
    this.isUsedCurrent = false;
    const files = [...this.files.values()].flatMap((file) => {
      const { name } = file;
      const stats = statsOf(file, this.warn);
      // A file that is moved into another's place keeps the time at which it was written, but not that of its change.
      return stats ? [[name, stats.size, Math.max(stats.mtimeMs, stats.ctimeMs)] as const] : [];
    });
    return { name: this.name, files };
  }

  async read(paths: readonly string[]): Promise<IndexChunk<FileFaults>> {
    const faults: (string | null)[] = [];
    const parts: Uint8Array[] = [];
    for (const name of paths) {
      const outcome = await this.readOne(name).catch(errorMessage);
      faults.push(typeof outcome === "string" ? outcome : null);
      parts.push(typeof outcome === "string" ? new Uint8Array() : outcome);
    }
    return { data: faults, parts };
  }

  /** Calls back once watching has begun, and after each change. Returns the call that stops it. */
  watch(onChange: () => void): () => Promise<void> {
    const { settingsFile } = this.flags;
    return watchFolder(this.root, () => this.readSettings().exclude, this.warn, onChange, settingsFile);
  }

  /** While an edit leaves an error in the project file, its last valid settings stay, so nothing excluded is served. */
  private readSettings(): CommandSettings {
    try {
      this.settings = readCommandSettings(this.flags, this.warn);
    } catch (error) {
      this.warn(errorMessage(error));
    }
    return this.settings;
  }

  /** The project file is listed even if a glob matches it. If it is a symbolic link, `listFiles` decides as usual. */
  private projectFile(): FolderFile[] {
    const { settingsFile } = this.flags;
    const location = settingsFile ?? path.join(this.root, PROJECT_FILE_NAME);
    const isListed = settingsFile !== undefined || fs.lstatSync(location, { throwIfNoEntry: false })?.isFile();
    return isListed ? [{ name: PROJECT_FILE_NAME, location }] : [];
  }

  private async readOne(name: string): Promise<Uint8Array> {
    const file = this.files.get(name);
    if (!file) throw new Error("it is not in the folder");
    // Any program on this computer can ask, so a key or a password file that lies in the folder is not handed out.
    if (kindOf(name) === null && !(await this.isUsed(`${this.name}/${name}`))) throw new Error("no document uses it");
    const bytes = readFile(file);
    if (isPgp(name, bytes) || isPgp(file.location, bytes)) throw new Error("it is a PGP key, signature or message");
    return bytes;
  }

  private async isUsed(libraryPath: string): Promise<boolean> {
    if (!(await this.used).has(libraryPath) && !this.isUsedCurrent) {
      const found = new FolderFiles(this.flags.folder, this.root, this.files.values());
      const reading = readCollection(found, { attributes: this.settings.attributes, warn: this.warn });
      this.used = reading.then(
        ({ context }) => context.usedFiles(),
        () => new Set(),
      );
      this.isUsedCurrent = true;
    }
    return (await this.used).has(libraryPath);
  }
}

function statsOf({ name, location }: FolderFile, warn: Warn): fs.Stats | undefined {
  try {
    return fs.statSync(location);
  } catch (error) {
    // A file may have been deleted since the folder was listed.
    if (errorCode(error) !== "ENOENT") warn(`Skipped ${name}: ${cannotRead(error)}.`);
    return undefined;
  }
}
