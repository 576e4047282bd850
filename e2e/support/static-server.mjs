// Plain JavaScript, so that the benchmark can import it on Node 20.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";

export const TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".mjs", "text/javascript"],
  [".css", "text/css"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
  [".txt", "text/plain; charset=utf-8"],
  [".zip", "application/zip"],
]);

/** Runs a request handler on a free loopback port. `requests` lists the addresses that were asked for. */
export async function listen(handler) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    handler(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () =>
    new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${server.address().port}/`, requests, close };
}

/** Serves a folder as a plain static host does. The sub-path shows up any address that is not relative. */
export async function serveFolder(root, { base = "/some/sub-path/", headers = {} } = {}) {
  const server = await listen((request, response) => {
    const pathname = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const file = path.join(root, path.join("/", pathname.slice(base.length) || "index.html"));
    if (!pathname.startsWith(base) || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
      return response.writeHead(404, headers).end();
    }
    const body = fs.readFileSync(file);
    const type = TYPES.get(path.extname(file)) ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-length": body.length, ...headers }).end(body);
  });
  return { ...server, url: new URL(base, server.url).href };
}
