// Caches a folder's index as one file in the user's cache directory. If anything goes wrong with that file, the command
// goes on as if there were no cache.

import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { attempt } from "../util/attempt.ts";
import { isWithin } from "./folder.ts";

/** The other files of the bundle lie beside this one, and have a hash of their content in their names. */
const OWN_FILE = fileURLToPath(import.meta.url);
const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
/** A temporary file that a killed command left behind is deleted after this time. */
const KEPT_UNFINISHED_MILLISECONDS = 60 * 60 * 1000;
const DIGEST_LENGTH = 40;
const OWN_NAME = /^[\da-f]{40}\.index(\.[\da-f-]+)?$/;

/** Returns a digest that detects changes. It is not meant to resist forgery. */
export function digest(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(`${part.length} `).update(part);
  return hash.digest("hex");
}

export function cacheFolder({ XDG_CACHE_HOME, LOCALAPPDATA }: NodeJS.ProcessEnv, platform: string): string {
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return path.join(XDG_CACHE_HOME, "adoc-explorer");
  if (platform === "win32" && LOCALAPPDATA) return path.join(LOCALAPPDATA, "adoc-explorer", "Cache");
  return path.join(os.homedir(), platform === "darwin" ? "Library/Caches" : ".cache", "adoc-explorer");
}

/** Returns the real path of a file or folder that may not exist yet. */
function realPlace(place: string): string {
  return fs.existsSync(place)
    ? fs.realpathSync(place)
    : path.join(realPlace(path.dirname(place)), path.basename(place));
}

export class DiskIndexCache<Entry> {
  private readonly file: string | null;
  /** A cache is valid only for the same bundle and Node version, because either could change how words are indexed. */
  private readonly buildDigest = digest([
    process.version,
    fs.readFileSync(OWN_FILE),
    ...fs.readdirSync(path.dirname(OWN_FILE)),
  ]);

  /** `root` is the real path of the folder that is indexed. */
  constructor(root: string) {
    const folder = attempt(() => realPlace(cacheFolder(process.env, process.platform)));
    this.file = folder === null || isWithin(root, folder) ? null : path.join(folder, `${digest([root])}.index`);
  }

  read(): Entry | null {
    const { file } = this;
    return attempt(() => {
      if (file === null || !fs.statSync(file).isFile()) return null;
      const bytes = fs.readFileSync(file);
      const body = bytes.subarray(DIGEST_LENGTH);
      if (bytes.toString("latin1", 0, DIGEST_LENGTH) !== digest([this.buildDigest, body])) return null;
      attempt(() => fs.utimesSync(file, new Date(), new Date()));
      return v8.deserialize(body);
    });
  }

  /** Writes to a temporary file and renames it, so that another command reads either the old cache or the new one. */
  write(entry: Entry): void {
    const { file } = this;
    if (file === null) return;
    const unfinished = `${file}.${randomUUID()}`;
    attempt(() => {
      const body = v8.serialize(entry);
      fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
      fs.writeFileSync(unfinished, digest([this.buildDigest, body]), { mode: 0o600 });
      fs.appendFileSync(unfinished, body);
      fs.renameSync(unfinished, file);
    });
    attempt(() => fs.rmSync(unfinished, { force: true }));
    attempt(() => removeUnused(path.dirname(file)));
  }
}

function removeUnused(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const own = OWN_NAME.exec(name);
    const file = path.join(folder, name);
    if (own && Date.now() - fs.statSync(file).mtimeMs > (own[1] ? KEPT_UNFINISHED_MILLISECONDS : KEPT_MILLISECONDS))
      fs.rmSync(file);
  }
}
