import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { openTab } from "../library/testing/tab.ts";
import { unpackChunk } from "../site/chunk.ts";
import { ServedFolder } from "./served-folder.ts";
import { createServer, listen } from "./server.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const PAGE = new Map([
  ["index.html", Buffer.from("page")],
  ["assets/a.js", Buffer.from("script")],
]);

async function start(folder = null) {
  const server = createServer(PAGE, folder);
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

async function serve(files, exclude, settingsFile) {
  const root = temporaryFolder(files);
  const folder = new ServedFolder({ folder: root, exclude, settingsFile }, () => {});
  const { port } = await start(folder);
  return { root, url: `http://127.0.0.1:${port}/${folder.address}` };
}

test("of a served folder it hands out only what a drop would keep", async () => {
  const refused = { id_rsa: "", ".env": "", ".git/a.adoc": "", "key.asc": "-----BEGIN PGP PRIVATE KEY BLOCK-----" };
  const { url } = await serve({ ...refused, "a.adoc": "include::A.java[]", "A.java": "code", "pom.xml": "<project/>" });
  await fetch(`${url}list`);
  const paths = ["a.adoc", "A.java", "pom.xml", "../a.adoc", ...Object.keys(refused)];
  const response = await fetch(`${url}files?${paths.map((each) => `path=${each}`).join("&")}`);
  const { data: faults } = unpackChunk(new Uint8Array(await response.arrayBuffer()));
  expect(paths.filter((_, at) => faults[at] === null)).toEqual(["a.adoc", "A.java", "pom.xml"]);
  expect(response.headers.get("cache-control")).toBe("no-store");
});

test("an excluded file is neither listed nor handed out, though a document includes it", async () => {
  const { url } = await serve({ "a.adoc": "include::old/b.txt[]", "old/b.txt": "b" }, ["old"]);
  expect((await (await fetch(`${url}list`)).json()).files.map(([name]) => name)).toEqual(["a.adoc"]);
  const response = await fetch(`${url}files?path=old/b.txt`);
  expect(unpackChunk(new Uint8Array(await response.arrayBuffer())).data).toEqual(["it is not in the folder"]);
});

test("a write that follows at once on another is told of too", async () => {
  const root = temporaryFolder({ "a.adoc": "" });
  const file = path.join(root, "a.adoc");
  const seen = [];
  const stop = new ServedFolder({ folder: root }, () => {}).watch(() => {
    seen.push(fs.readFileSync(file, "utf8"));
    if (seen.at(-1) === "saved") fs.writeFileSync(file, "formatted");
  });
  onTestFinished(stop);
  await expect.poll(() => seen, { timeout: 20_000 }).toContain("");
  // After a quiet while the first write is told of at once, so the second falls within chokidar's 50 ms.
  await sleep(600);
  fs.writeFileSync(file, "saved");
  await expect.poll(() => seen, { timeout: 20_000 }).toContain("formatted");
});

test("the page indexes only what has changed in a served folder, also after a restart", async () => {
  const { root, url } = await serve({
    "a.adoc": "= A\n\ninclude::new.txt[]",
    "b.adoc": "= B",
    "c.adoc": "= C",
    "d.adoc": "= D",
  });
  const name = path.basename(root);
  const first = await openTab({}, { kind: "served", url });
  expect(first.indexed.splice(0)).toHaveLength(4);
  fs.writeFileSync(path.join(root, "b.adoc"), "= Wren");
  fs.rmSync(path.join(root, "c.adoc"));
  await first.service.rescan();
  expect([first.state.documents, first.indexed, await first.paths("wren")]).toEqual([
    3,
    [`${name}/b.adoc`],
    [`${name}/b.adoc`],
  ]);
  first.close();

  expect((await openTab({}, { kind: "served", url })).indexed).toEqual([]);
  fs.writeFileSync(path.join(root, "new.txt"), "heron");
  const last = await openTab({}, { kind: "served", url });
  expect([last.indexed, await last.paths("heron")]).toEqual([[`${name}/a.adoc`], [`${name}/a.adoc`]]);
});

test.each(["its own project file", "the file of --settings"])("a served folder follows %s", async (which) => {
  const text = JSON.stringify({ exclude: ["drafts", "*.json"], attributes: { word: "wren" } });
  const other = which.includes("--settings") ? path.join(temporaryFolder({ "s.json": text }), "s.json") : undefined;
  const { root, url } = await serve(
    { "adoc-explorer.json": other ? '{"exclude": ["a.adoc"]}' : text, "a.adoc": "{word}", "drafts/b.adoc": "= B" },
    [],
    other,
  );
  const tab = await openTab({}, { kind: "served", url });
  const afterSaving = async (content) => {
    fs.writeFileSync(other ?? path.join(root, "adoc-explorer.json"), content);
    await tab.service.rescan();
    return [tab.state.documents, tab.state.projectFiles[0].errors.length];
  };
  expect([tab.state.documents, await tab.paths("wren")]).toEqual([1, [`${path.basename(root)}/a.adoc`]]);
  expect(await afterSaving("{")).toEqual([1, 1]);
  expect(await afterSaving("{}")).toEqual([2, 0]);
  expect(await tab.paths("wren")).toEqual([]);
});

test("a folder that --settings no longer excludes is watched from then on", async () => {
  const root = temporaryFolder({ "drafts/a.adoc": "first" });
  const settingsFile = path.join(temporaryFolder({ "s.json": '{"exclude": ["drafts"]}' }), "s.json");
  const draft = path.join(root, "drafts/a.adoc");
  const seen = [];
  const folder = new ServedFolder({ folder: root, settingsFile }, () => {});
  onTestFinished(folder.watch(() => seen.push(fs.readFileSync(draft, "utf8"))));
  await expect.poll(() => seen, { timeout: 20_000 }).toContain("first");
  // Each pause lets the reports of the step before run out, so that only a watcher can cause the next one.
  await sleep(600);
  fs.writeFileSync(settingsFile, "{}");
  await sleep(1500);
  fs.writeFileSync(draft, "second");
  await expect.poll(() => seen, { timeout: 20_000 }).toContain("second");
});

test("a busy port is named, with a way out", async () => {
  const { port } = await start();
  await expect(listen(createServer(PAGE, null), port)).rejects.toThrow(`Port ${port} is in use. Choose another`);
});

test("it serves the page for a query of the greatest length, in any script", async () => {
  const { ask } = await start();
  expect(await ask(`/?q=${encodeURIComponent("検".repeat(10_000))}`)).toMatchObject({ status: 200, body: "page" });
});
