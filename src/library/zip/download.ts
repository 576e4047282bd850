import { MAX_LIBRARY_BYTES } from "../../index/limits.ts";
import { attempt } from "../../util/attempt.ts";
import type { Bytes } from "../../util/bytes.ts";
import { Fault } from "../../util/faults.ts";
import { formatBytes } from "../../util/format.ts";
import type { Progress } from "../status.ts";
import { forgetZip, keepZip, keptZip } from "./kept-zip.ts";

/** The download is collected in blobs of this size, which the browser may keep on disk. */
const PART_BYTES = 8 * 1024 * 1024;

/** Fetches a hosted zip, or without a network gives the kept copy. A relative address starts from `base`, the page's own. */
export async function download(
  address: string,
  base: string,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<{ zip: Blob; name: string }> {
  const url = URL.canParse(address, base) ? new URL(address, base) : null;
  if (url === null || !/^https?:$/.test(url.protocol)) throw new Fault(`“${address}” is not a web address of a zip.`);
  onProgress({ step: "downloading", done: 0, total: null });
  const cache = url.origin === new URL(base).origin ? "no-cache" : "default";
  const response = await fetch(url, { signal, cache, referrerPolicy: "no-referrer" }).catch(() => null);
  if (response === null) {
    signal.throwIfAborted();
    const kept = await keptZip(url, base);
    if (kept) return { zip: await kept.blob(), name: fileNameOf(url) };
    throw new Fault(refusal(url, new URL(base)));
  }
  const mayKeep = response.ok && !response.headers.get("cache-control")?.includes("no-store");
  if (response.status === 404 || (response.ok && !mayKeep)) await forgetZip(url, base);
  if (response.status === 404) throw new Fault(`${url} was not found (404). The link may be wrong or out of date.`);
  if (!response.ok) throw new Fault(`${url} could not be fetched: the server answered with status ${response.status}.`);

  const total = Number(response.headers.get("content-length")) || null;
  const reader = (response.body ?? new Blob().stream()).getReader();
  const parts: Blob[] = [];
  const chunks: Bytes[] = [];
  for (let done = 0; ; ) {
    if (Math.max(done, total ?? 0) > MAX_LIBRARY_BYTES) {
      await reader.cancel();
      throw new Fault(`${url} is past the limit of ${formatBytes(MAX_LIBRARY_BYTES)} for a library.`);
    }
    const { value } = await reader.read().catch(() => {
      signal.throwIfAborted();
      throw new Fault(`The download of ${url} broke off, so the zip is truncated. Reload the page to try again.`);
    });
    if (value === undefined) {
      const zip = new Blob([...parts, ...chunks]);
      if (mayKeep) void keepZip(url, base, zip);
      return { zip, name: fileNameOf(url) };
    }
    chunks.push(value);
    done += value.length;
    if (done > (parts.length + 1) * PART_BYTES) parts.push(new Blob(chunks.splice(0)));
    // The length of a compressed response says nothing about the bytes that arrive.
    onProgress({ step: "downloading", done, total: total !== null && done <= total ? total : null });
  }
}

/** Guesses why a fetch failed, because the browser does not tell a page. */
function refusal(url: URL, page: URL): string {
  const cause =
    url.origin === page.origin
      ? "you are offline, or the server does not answer"
      : page.protocol === "https:" && url.protocol === "http:"
        ? "a page served over HTTPS may not load from plain HTTP"
        : "its server does not let other sites read it (CORS: it must send Access-Control-Allow-Origin), or cannot be reached. You can download the zip and drop it here";
  return `${url} could not be fetched: ${cause}.`;
}

function fileNameOf(url: URL): string {
  const name = url.pathname.split("/").findLast((step) => step !== "") ?? url.hostname;
  return attempt(() => decodeURIComponent(name).replaceAll("/", " ")) ?? name;
}
