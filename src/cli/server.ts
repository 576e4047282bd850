import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { DEFAULT_PORT } from "./arguments.ts";
import { CommandError, errorCode } from "./command-error.ts";
import { LIBRARY_FILE, type SiteFiles } from "./page.ts";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".zip", "application/zip"],
]);

/** Any other name means that a foreign site has pointed its own domain at this computer. */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

const SPARE_PORTS = 20;

/** The address holds the whole view, and Chromium sends one of up to 2 MB. Node alone would refuse it past 16 kB. */
const MAX_REQUEST_BYTES = 4 * 2 ** 20;

/** No address is ever turned into a path: an answer is one of the page's files, or the zip that `readZip` makes. */
export function createServer(page: SiteFiles, readZip: (() => Promise<Uint8Array>) | null): http.Server {
  return http.createServer({ maxHeaderSize: MAX_REQUEST_BYTES }, async (request, response) => {
    function send(status: number, body: string | Uint8Array | null, name = "") {
      response.writeHead(status, {
        "content-type": TYPES.get(path.extname(name)) ?? "text/plain; charset=utf-8",
        // The folder may change, and tomorrow this port may serve another one.
        "cache-control": name === LIBRARY_FILE ? "no-store" : "no-cache",
        "cross-origin-resource-policy": "same-origin",
        "x-content-type-options": "nosniff",
        ...(body !== null && { "content-length": Buffer.byteLength(body) }),
        ...(status === 405 && { allow: "GET, HEAD" }),
      });
      response.end(body);
    }

    if (!LOOPBACK_HOST.test(request.headers.host ?? "")) return send(403, "This server answers only as localhost.\n");
    if (request.method !== "GET" && request.method !== "HEAD") return send(405, "Only GET and HEAD are allowed.\n");

    const name = (request.url ?? "/").split("?")[0].slice(1) || "index.html";
    const file = page.get(name);
    if (file) return send(200, file, name);
    if (name !== LIBRARY_FILE || !readZip) return send(404, "Not found.\n");
    try {
      send(200, request.method === "HEAD" ? null : await readZip(), name);
    } catch (error) {
      console.error((error as Error).message);
      send(500, "The folder cannot be read. The terminal says why.\n");
    }
  });
}

/** Listens on loopback and gives the port. With no port asked for, it takes the first free one from the default on. */
export async function listen(server: http.Server, asked: number | null): Promise<number> {
  for (let port = asked ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const busy = errorCode(error) === "EADDRINUSE";
      if (busy && asked === null && port < DEFAULT_PORT + SPARE_PORTS) continue;
      const reason = busy ? "is in use" : `cannot be used (${errorCode(error)})`;
      throw new CommandError(`Port ${port} ${reason}. Choose another with --port, or a free one with --port 0.`);
    }
  }
}
