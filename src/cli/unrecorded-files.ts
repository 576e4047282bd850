// Release 0.1 wrote a site's files in place and its record last, so a build that was cut short left files that no
// record lists. They count as a build's only where their content shows it. Anything else is the user's.

import fs from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { gunzipSync } from "node:zlib";
import { escapeHtml } from "../render/html-text.ts";
import { PIECE_ENDING, pieceName } from "../site/piece.ts";
import { PIECES_FOLDER, SITE_META, type SiteInfo } from "../site/site-info.ts";
import { errorCode } from "./command-error.ts";
import { SERVICE_WORKER_FILE, type SiteFiles } from "./page.ts";
import { digest, RECORD_FILE, readPlainFile, readRecord } from "./site-record.ts";

/** Digests of that release's page and service worker, without the parts that differ between sites. */
const RELEASED_PAGE = "c326f3c97bc2146991f413c5eb2e34e381f6affb33dc0f66fc92df81db174843";
const RELEASED_SERVICE_WORKER = "9f1274cc45b321084b3036c0f6e45d3545b14714c83b93494bab49561fa22f5e";

/** The names and digests of such files in `out`, where `next` is about to be written. */
export function unrecordedFiles(out: string, next: SiteFiles): [name: string, digest: string][] {
  const recorded = new Set(readRecord(out).map(([name]) => name));
  const found = (names: Iterable<string>, isOwn: (name: string, bytes: Buffer) => boolean) =>
    [...names].flatMap((name): [string, string][] => {
      const bytes = readPlainFile(path.join(out, name));
      return bytes && isOwn(name, bytes) ? [[name, digest(bytes)]] : [];
    });

  const pieces = found(namesOfPieces(out), isPiece);
  // Pieces were written first, so with neither a piece nor a record no build has been here.
  if (pieces.length === 0 && recorded.size === 0) return [];
  const others = found(new Set([...recorded, ...next.keys()]), (name, bytes) => {
    if (bytes.equals(next.get(name)?.subarray(0, bytes.length) ?? new Uint8Array())) return true;
    if (name === SERVICE_WORKER_FILE) return isReleasedServiceWorker(bytes.toString());
    const root = name === "index.html" ? rootOfReleasedPage(bytes.toString()) : null;
    if (root === null) return false;
    // If the record is whole and no build began after it, the page differs because its settings were edited.
    return !recorded.has(name) || !recorded.has(root) || writtenAt(out, root) > writtenAt(out, RECORD_FILE);
  });
  return [...pieces, ...others];
}

function writtenAt(out: string, name: string): number {
  return fs.statSync(path.join(out, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function namesOfPieces(out: string): string[] {
  const folder = path.join(out, PIECES_FOLDER);
  const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
  return names.filter((name) => /^[\da-z]{7,11}\.bin$/.test(name)).map((name) => `${PIECES_FOLDER}/${name}`);
}

/** A whole piece is named by its hash, and a cut one is gzip that ends too early. */
function isPiece(name: string, bytes: Buffer): boolean {
  if (path.basename(name, PIECE_ENDING) === pieceName(bytes)) return true;
  if (!"1f8b".startsWith(bytes.toString("hex", 0, 2))) return false;
  try {
    gunzipSync(bytes);
    return false;
  } catch (error) {
    return errorCode(error) === "Z_BUF_ERROR";
  }
}

/** Whole and unedited, or cut in the middle of a statement. */
function isReleasedServiceWorker(script: string): boolean {
  if (!/^const RELEASE = \{"id":"[\da-f]{16}","entry":"assets\//.test(script)) return false;
  try {
    new Script(script);
    return digest(script.slice(script.indexOf("\n"))) === RELEASED_SERVICE_WORKER;
  } catch {
    return !script.endsWith("\n");
  }
}

/** The root piece that the page names, or null unless the page is whole and unedited. */
function rootOfReleasedPage(html: string): string | null {
  const [meta, content] = new RegExp(`<meta name="${SITE_META}" content="([^"]*)" />`).exec(html) ?? [];
  if (meta === undefined) return null;
  try {
    const info: SiteInfo = JSON.parse(content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)));
    const { title, description = `Search ${title ?? "this collection of AsciiDoc"}.` } = info;
    const shared = html
      .replace(meta, "")
      .replace(`<title>${escapeHtml(title ?? "AsciiDoc Explorer")}</title>`, "")
      .replace(`<meta name="description" content="${escapeHtml(description)}" />`, "")
      .replace(/-[\w-]{8}\.(js|css)"/g, '.$1"');
    return digest(shared) === RELEASED_PAGE ? info.url : null;
  } catch {
    return null;
  }
}
