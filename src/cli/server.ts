import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { lookup } from "mrmime";
import { packChunk } from "../site/chunk.ts";
import { errorMessage } from "../util/format.ts";
import { CommandError, errorCode } from "./command-error.ts";
import type { Warn } from "./folder.ts";
import { DEFAULT_PORT } from "./help.ts";
import type { SiteFiles } from "./page.ts";
import type { ServedFolder } from "./served-folder.ts";

const mediaTypeOf = (name: string) => lookup(name)?.replace(/^text\/.*/, "$&; charset=utf-8");

/**
 * A request for any other host means that a foreign site has pointed its own domain at this computer (DNS rebinding).
 */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

const SPARE_PORTS = 20;

/**
 * The URL holds the whole view, and Chromium sends one of up to 2 MB. By default, Node refuses one of more than 16 kB.
 */
const MAX_REQUEST_BYTES = 4 * 2 ** 20;

/**
 * Creates the local server. It never turns a URL into a path: it sends only the page's files, and files that the folder
 * has listed.
 */
export function createServer(page: SiteFiles, folder: ServedFolder | null, warn: Warn = () => {}): http.Server {
  const listeners = new Set<http.ServerResponse>();
  const tellOfChange = (response: http.ServerResponse) => response.write("retry: 1000\ndata: changed\n\n");
  let stopWatching: (() => Promise<void>) | undefined;

  const server = http.createServer({ maxHeaderSize: MAX_REQUEST_BYTES }, async (request, response) => {
    const [, name, query] = /^\/?([^?]*)\??(.*)$/s.exec(request.url ?? "") ?? [];
    const endpoint = folder && name.startsWith(folder.address) ? name.slice(folder.address.length) : null;
    function start(status: number, type = "text/plain; charset=utf-8") {
      return response.writeHead(status, {
        "content-type": type,
        // The folder may change, and tomorrow this port may serve another one.
        "cache-control": endpoint === null ? "no-cache" : "no-store",
        "cross-origin-resource-policy": "same-origin",
        "x-content-type-options": "nosniff",
        ...(status === 405 && { allow: "GET, HEAD" }),
      });
    }

    if (!LOOPBACK_HOST.test(request.headers.host ?? ""))
      return start(403).end("This server answers only as localhost.\n");
    if (request.method !== "GET" && request.method !== "HEAD")
      return start(405).end("Only GET and HEAD are allowed.\n");
    const file = page.get(name || "index.html");
    if (file) return start(200, mediaTypeOf(name || "index.html")).end(file);
    try {
      if (folder && endpoint === "list") {
        const listing = JSON.stringify(folder.list());
        start(200, "application/json").end(listing);
      } else if (folder && endpoint === "files") {
        const chunk = packChunk(await folder.read(new URLSearchParams(query).getAll("path")));
        start(200, "application/octet-stream").end(chunk);
      } else if (endpoint === "changes") {
        // The folder may have changed while the page was not listening.
        tellOfChange(start(200, "text/event-stream"));
        listeners.add(response.on("close", () => listeners.delete(response)));
      } else start(404).end("Not found.\n");
    } catch (error) {
      warn(errorMessage(error));
      start(500).end(errorMessage(error));
    }
  });
  server.once("listening", () => {
    stopWatching = folder?.watch(() => listeners.forEach(tellOfChange));
  });
  return server.on("close", () => stopWatching?.());
}

/**
 * Listens on the loopback interface and returns the port. If no port was asked for, it takes the first free one from
 * the default on.
 */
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
