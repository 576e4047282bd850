// A build records the digest of each file that it writes, so that the next build can tell those from the user's.

import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const RECORD_FILE = ".adoc-explorer-site";

/** One line of the record. A name has two entries while a build is replacing that file. */
type RecordEntry = readonly [name: string, digest: string];

export const digest = (content: Uint8Array | string) => createHash("sha256").update(content).digest("hex");

export function formatRecord(entries: readonly RecordEntry[]): string {
  return [...new Set(entries.map(([name, recorded]) => `${recorded}  ${name}\n`))].join("");
}

function readRecord(out: string): RecordEntry[] {
  const lines = readPlainFile(path.join(out, RECORD_FILE))?.toString().split(/\r?\n/) ?? [];
  return lines.flatMap((line) => {
    const [recorded, name] = line.split("  ");
    return name && !name.split(/[\\/]/).includes("..") ? [[name, recorded] as const] : [];
  });
}

/** Returns the entries of the files in `out` that are still as a build wrote them. */
export function recordedFiles(out: string): RecordEntry[] {
  return readRecord(out).filter(([name, recorded]) => {
    const bytes = readPlainFile(path.join(out, name));
    return bytes !== null && digest(bytes) === recorded;
  });
}

/** Reads a regular file. Returns null for a folder, a symbolic link or a missing file. */
export function readPlainFile(file: string): Buffer | null {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : null;
}
