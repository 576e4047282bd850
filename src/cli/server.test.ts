import http from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { createServer, listen } from "./server.ts";

const PAGE = new Map([
  ["index.html", Buffer.from("page")],
  ["assets/a.js", Buffer.from("script")],
]);

async function start(readZip = null) {
  const server = createServer(PAGE, readZip);
  const port = await listen(server, 0);
  onTestFinished(() => void server.close());
  const ask = (path, options = {}) =>
    new Promise((resolve, reject) => {
      const request = http.request({ host: "127.0.0.1", port, path, agent: false, ...options }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      });
      request.on("error", reject).end();
    });
  return { server, port, ask };
}

test("it serves the page on loopback, whatever the query", async () => {
  const { server, ask } = await start();
  expect(server.address().address).toBe("127.0.0.1");
  expect(await ask("/?q=a/b")).toMatchObject({ status: 200, body: "page" });
  expect((await ask("/assets/a.js")).headers["content-type"]).toMatch(/^text\/javascript/);
});

test("every other address is not found", async () => {
  const { ask } = await start();
  for (const path of ["/library.zip", "/assets", "/../package.json", "/%2e%2e/package.json", "/%", "//index.html"]) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask("/", { method: "POST" })).status).toBe(405);
});

test("it answers only to the names of this computer", async () => {
  const { port, ask } = await start();
  const status = async (host) => (await ask("/", { headers: { host } })).status;
  expect(await status(`localhost:${port}`)).toBe(200);
  for (const host of [`docs.example:${port}`, "localhost.example", "127.0.0.1.example"]) {
    expect(await status(host), host).toBe(403);
  }
});

test("the collection is read for each request and may not be stored", async () => {
  let version = 0;
  const { ask } = await start(() => Buffer.from(`zip ${++version}`));
  await ask("/library.zip");
  expect(await ask("/library.zip")).toMatchObject({ body: "zip 2", headers: { "cache-control": "no-store" } });
});

test("a busy port is named, with a way out", async () => {
  const { port } = await start();
  await expect(listen(createServer(PAGE, null), port)).rejects.toThrow(`Port ${port} is in use. Choose another`);
});

test("it serves the page for a query of the greatest length, in any script", async () => {
  const { ask } = await start();
  expect(await ask(`/?q=${encodeURIComponent("検".repeat(10_000))}`)).toMatchObject({ status: 200, body: "page" });
});
