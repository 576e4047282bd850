import fs from "node:fs";
import { attempt } from "../../util/attempt.ts";
import type { Bytes } from "../../util/bytes.ts";
import { type FolderFile, readFile } from "../folder.ts";

/** Some file systems keep times to two seconds, so a file that is younger may change again without getting a new time. */
const TIME_GRANULARITY_MILLISECONDS = 2000;

interface CachedFile {
  /** The file's identity, size and times when it was read. It is null if those could not reveal a later change. */
  readonly stamp: string | null;
  readonly bytes: Bytes;
}

/** Reads files again only if they may have changed. The same array is returned for as long as a file's bytes are the same. */
export class FileCache {
  private files = new Map<string, CachedFile>();
  private earlier = new Map<string, CachedFile>();

  /** Starts a new reading of the folder, and forgets the files that the last one did not ask for. */
  startRound(): void {
    [this.earlier, this.files] = [this.files, new Map()];
  }

  read(file: FolderFile): Bytes {
    const cached = this.earlier.get(file.location);
    const stamp = stampOf(file.location);
    let bytes = cached && stamp !== null && stamp === cached.stamp ? cached.bytes : readFile(file);
    if (cached && bytes !== cached.bytes && Buffer.compare(bytes, cached.bytes) === 0) bytes = cached.bytes;
    this.files.set(file.location, { stamp, bytes });
    return bytes;
  }
}

function stampOf(location: string): string | null {
  // On an error, `readFile` meets the same one, and words it for the user.
  const stats = attempt(() => fs.statSync(location));
  if (stats === null || Date.now() - stats.ctimeMs < TIME_GRANULARITY_MILLISECONDS) return null;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}
