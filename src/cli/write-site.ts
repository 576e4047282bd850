import fs from "node:fs";
import path from "node:path";
import { CommandError, errorCode } from "./command-error.ts";
import type { SiteFiles } from "./page.ts";
import { digest, formatRecord, RECORD_FILE, readPlainFile, recordedFiles } from "./site-record.ts";

const TEMPORARY_NAME = /^\.adoc-explorer-(\d+)\.tmp$/;

/**
 * Replaces an earlier build in `out`. It changes nothing if any other file, or an edited one, is in the way.
 * Wherever it is stopped, `out` holds one whole site, and the record lists every file of both builds.
 */
export function writeSite(out: string, files: SiteFiles): void {
  try {
    const earlier = new Map(recordedFiles(out));
    const next = new Map(Array.from(files, ([name, bytes]) => [name, digest(bytes)]));
    const changed = [...files].filter(([name]) => earlier.get(name) !== next.get(name));
    const foreign = changed.find(([name, bytes]) => !earlier.has(name) && isInTheWay(path.join(out, name), bytes));
    if (foreign) {
      const file = path.join(out, foreign[0]);
      throw new CommandError(`${file} is not from an earlier build, or was edited. Move it, or choose another --out.`);
    }
    removeTemporaryFiles(out, [RECORD_FILE, ...earlier.keys(), ...files.keys()]);
    replaceFile(path.join(out, RECORD_FILE), formatRecord([...earlier, ...next]));
    // The page names the other files, so replacing it is what switches from the old site to the new one.
    changed.sort(([a], [b]) => Number(a === "index.html") - Number(b === "index.html"));
    for (const [name, bytes] of changed) replaceFile(path.join(out, name), bytes);
    for (const name of earlier.keys()) if (!files.has(name)) fs.rmSync(path.join(out, name));
    replaceFile(path.join(out, RECORD_FILE), formatRecord([...next]));
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    const cause = code === "ENOTDIR" || code === "EEXIST" ? "a file stands in the way" : code;
    throw new CommandError(`Cannot write to ${out}: ${cause}.`);
  }
}

function isInTheWay(file: string, bytes: Uint8Array): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined && !readPlainFile(file)?.equals(bytes);
}

/**
 * Writes a temporary file and renames it. A rename within a folder is atomic, so the file is never seen half written.
 */
export function replaceFile(file: string, content: Uint8Array | string): void {
  withTemporaryFile(file, content, (temporary) => fs.renameSync(temporary, file));
}

/** Writes `content` to a temporary file beside `file` and calls `use`. Afterwards the temporary file is gone. */
export function withTemporaryFile<Result>(
  file: string,
  content: Uint8Array | string,
  use: (temporary: string) => Result,
): Result {
  const temporary = path.join(path.dirname(file), `.adoc-explorer-${process.pid}.tmp`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(temporary, content);
    return use(temporary);
  } finally {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
  }
}

/** Removes the temporary files that a killed build has left beside the files that it was writing. */
export function removeTemporaryFiles(out: string, siteFiles: readonly string[]): void {
  for (const folder of new Set(siteFiles.map((name) => path.dirname(path.join(out, name))))) {
    if (!fs.existsSync(folder)) continue;
    for (const name of fs.readdirSync(folder)) {
      const pid = TEMPORARY_NAME.exec(name)?.[1];
      if (pid && !isOtherRunningProcess(Number(pid))) fs.rmSync(path.join(folder, name), { force: true });
    }
  }
}

function isOtherRunningProcess(pid: number): boolean {
  try {
    // The signal 0 only tests whether the process exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
