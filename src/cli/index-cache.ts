// One file for each folder, in the user's cache folder. Whatever goes wrong with it, a run goes on as if there were none.

import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { isWithin } from "./folder.ts";

const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
/** Of a file that a run was still writing when it was killed. */
const KEPT_UNFINISHED_MILLISECONDS = 60 * 60 * 1000;
const DIGEST_LENGTH = 40;
const OWN_NAME = /^[\da-f]{40}\.index(\.[\da-f-]+)?$/;

/** It tells apart, and does not guard against forgery. */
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

/** The real path of a place that may not be there yet. */
function realPlace(place: string): string {
  return fs.existsSync(place)
    ? fs.realpathSync(place)
    : path.join(realPlace(path.dirname(place)), path.basename(place));
}

function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}

export class DiskIndexCache<Entry> {
  private readonly file: string | null;
  /** Another build of the command may index otherwise, and another Node may split words otherwise. */
  private readonly maker = digest([process.version, fs.readFileSync(fileURLToPath(import.meta.url))]);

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
      if (bytes.toString("latin1", 0, DIGEST_LENGTH) !== digest([this.maker, body])) return null;
      attempt(() => fs.utimesSync(file, new Date(), new Date()));
      return v8.deserialize(body);
    });
  }

  /** Renaming is one step, so another run reads the old file or the new one. */
  write(entry: Entry): void {
    const { file } = this;
    if (file === null) return;
    const unfinished = `${file}.${randomUUID()}`;
    attempt(() => {
      const body = v8.serialize(entry);
      fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
      fs.writeFileSync(unfinished, digest([this.maker, body]), { mode: 0o600 });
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
