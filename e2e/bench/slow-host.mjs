// A static host at the far end of a home connection.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { listen, TYPES } from "../support/static-server.mjs";

const BITS_PER_SECOND = 20_000_000;
const DELAY_MILLISECONDS = 40;
const PACKET_BYTES = 65_536;

/** It compresses text, lets nothing be cached unchecked, and sends all answers down one line. `sent` counts the bytes. */
export async function slowHost(root) {
  const line = { busyUntil: 0, sent: 0 };
  async function transmit(response, body) {
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      line.busyUntil = Math.max(line.busyUntil, performance.now()) + (packet.length * 8000) / BITS_PER_SECOND;
      await sleep(line.busyUntil - performance.now());
      line.sent += packet.length;
      response.write(packet);
    }
    response.end();
  }
  const server = await listen(async (request, response) => {
    await sleep(DELAY_MILLISECONDS);
    const name = decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html");
    const file = path.join(root, path.join("/", name));
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    const etag = `"${fs.statSync(file).mtimeMs}"`;
    if (request.headers["if-none-match"] === etag) return response.writeHead(304).end();
    const type = TYPES.get(path.extname(file));
    const body = type ? gzipSync(fs.readFileSync(file)) : fs.readFileSync(file);
    const ofText = type && { "content-type": type, "content-encoding": "gzip" };
    response.writeHead(200, { etag, "cache-control": "no-cache", "content-length": body.length, ...ofText });
    await transmit(response, body);
  });
  return { ...server, line };
}
