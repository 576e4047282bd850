import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { CommandError, errorCode } from "./command-error.ts";
import type { SiteFiles } from "./page.ts";

/** Lists a digest of each file that a build wrote, so that the next build knows which are its own. */
const RECORD = ".adoc-explorer-site";

const digest = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

/** Replaces an earlier build in `out`. It changes nothing if any other file, or an edited one, is in the way. */
export function writeSite(out: string, files: SiteFiles): void {
  try {
    const own = earlierFiles(out);
    const foreign = [...files].find(([name, bytes]) => !own.has(name) && isInTheWay(path.join(out, name), bytes));
    if (foreign) {
      const file = path.join(out, foreign[0]);
      throw new CommandError(`${file} is not from an earlier build, or was edited. Move it, or choose another --out.`);
    }
    // A host may serve the folder meanwhile, so the page comes after all that it names.
    for (const [name, bytes] of [...files].sort(
      ([a], [b]) => Number(a === "index.html") - Number(b === "index.html"),
    )) {
      fs.mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
      fs.writeFileSync(path.join(out, name), bytes);
    }
    for (const name of own) if (!files.has(name)) fs.rmSync(path.join(out, name));
    const lines = Array.from(files, ([name, bytes]) => `${digest(bytes)}  ${name}\n`);
    fs.writeFileSync(path.join(out, RECORD), lines.join(""));
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    throw new CommandError(`Cannot write to ${out}: ${code === "ENOTDIR" ? "a file stands in the way" : code}.`);
  }
}

function earlierFiles(out: string): Set<string> {
  const lines = readPlainFile(path.join(out, RECORD))?.toString().split(/\r?\n/) ?? [];
  const own = new Set<string>();
  for (const line of lines) {
    const [recorded, name] = line.split("  ");
    const bytes = name && !name.split(/[\\/]/).includes("..") && readPlainFile(path.join(out, name));
    if (bytes && digest(bytes) === recorded) own.add(name);
  }
  return own;
}

function isInTheWay(file: string, bytes: Uint8Array): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined && !readPlainFile(file)?.equals(bytes);
}

function readPlainFile(file: string): Buffer | null {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : null;
}
