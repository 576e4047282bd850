import fs from "node:fs";
import path from "node:path";
import { build } from "vite";
import { test } from "./support/command.ts";
import { DIST, expect, writeFiles } from "./support/fixtures.ts";
import { NOTES, paths, zipOf } from "./support/notes.ts";

// These tests stop the server, since a browser's emulated offline mode need not reach every worker.
test.use({ serviceWorkers: "allow" });

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
const isKept = (page, address) => page.evaluate(async (url) => Boolean(await caches.match(url)), address);

test("after one visit everything works offline, also what was never opened", async ({ host, visit, folder }) => {
  const server = await host(DIST, { headers: { "cache-control": "no-cache" } });
  const explorer = await visit(server.url);
  const { page } = explorer;
  await controlled(page);
  await server.close();

  await explorer.open("?q=pond");
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.expectResults(2);
  await expect(page.locator(".recharts-wrapper").first()).toBeVisible();
  await explorer.open("?doc=notes/bees.adoc");
  await expect(page.getByRole("heading", { name: "Bees" }).first()).toBeVisible();
  await explorer.drop(folder("maths", { "sum.adoc": "stem:[sqrt(2)]" }), 4);
  await explorer.open("?doc=maths/sum.adoc");
  await expect(page.locator("math msqrt")).toBeVisible();
  await explorer.open("?library=sample.zip&doc=sample/start-here.adoc");
  await expect(page.getByRole("cell", { name: "servers, brokers and Java virtual machines" })).toBeVisible();
});

test("a new release shows on the next load, and then works offline", async ({ host, visit, folder }) => {
  const root = folder("site");
  fs.cpSync(DIST, root, { recursive: true });
  // A host that lets browsers keep the page for ten minutes, as many do.
  const server = await host(root, { headers: { "cache-control": "max-age=600" } });
  const explorer = await visit(server.url);
  const { page } = explorer;
  await controlled(page);
  await explorer.drop(folder("notes", NOTES), 3);

  const banner = 'globalThis.release = "next";';
  await build({
    logLevel: "error",
    build: { outDir: root, emptyOutDir: true, rolldownOptions: { output: { banner } } },
  });
  await explorer.open("?q=pond");
  expect(await page.evaluate(() => globalThis.release)).toBe("next");
  await explorer.expectResults(2);

  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  const settled = async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return !installing && !waiting && active.state === "activated";
  };
  await expect.poll(() => page.evaluate(settled)).toBe(true);
  await server.close();
  await explorer.open("?q=heron");
  expect(await page.evaluate(() => globalThis.release)).toBe("next");
  await explorer.expectResults(1);
});

test("a rebuilt site shows at once, and can be kept whole for use offline", async ({ run, host, visit, folder }) => {
  const [notes, out] = [folder("notes", NOTES), folder("site")];
  await run("build", notes, "--out", out);
  const server = await host(out, { headers: { "cache-control": "max-age=600" } });
  const explorer = await visit(server.url);
  const { page } = explorer;
  await controlled(page);
  const earlier = fs.readdirSync(path.join(out, "pieces"));

  await run("build", writeFiles(notes, { "wren.adoc": "= Wren\n\nA small bird." }), "--out", out);
  await explorer.open();
  await explorer.expectDocuments(4);
  const panel = await explorer.openLibraryPanel();
  await panel.getByRole("button", { name: "Keep for offline use" }).click();
  await expect(panel).toContainText("kept for offline use");
  const gone = earlier.filter((name) => !fs.existsSync(path.join(out, "pieces", name)));
  await expect.poll(() => Promise.all(gone.map((name) => isKept(page, `pieces/${name}`)))).not.toContain(true);

  await server.close();
  await explorer.open("?q=/sm.l{2}/&analyzer=standard&doc=notes/wren.adoc");
  await explorer.expectResults(1);
  await expect(page.getByRole("article")).toContainText("A small bird.");
});

test("a hosted zip that was opened works offline", async ({ host, visit, folder }) => {
  const root = folder("site", { "team.zip": zipOf("team", NOTES) });
  fs.cpSync(DIST, root, { recursive: true });
  const server = await host(root);
  const explorer = await visit(`${server.url}?library=team.zip`);
  await expect.poll(() => isKept(explorer.page, "team.zip")).toBe(true);
  await controlled(explorer.page);
  await explorer.open("?library=sample.zip&q=pond");
  await expect(explorer.libraryStatus).toContainText(/\d documents/);
  await server.close();
  await explorer.open("?library=team.zip");
  await explorer.expectDocuments(3);
});

test("the host's own files beside the page are neither answered for nor kept", async ({ host, visit, folder }) => {
  const own = ["assets/site.js", "assets/site-settings.js", "menu.json"];
  const root = folder("site", {
    ...Object.fromEntries(own.map((name) => [name, "1"])),
    "manual.html": `<script src="${own[0]}"></script><script src="${own[1]}"></script><script>fetch("menu.json")</script>`,
  });
  fs.cpSync(DIST, root, { recursive: true });
  const server = await host(root);
  const { page } = await visit(server.url);
  await controlled(page);
  const responses = own.map((name) => page.waitForResponse(server.url + name));
  await page.goto(`${server.url}manual.html`);
  expect((await Promise.all(responses)).filter((response) => response.fromServiceWorker())).toEqual([]);
  for (const name of own) expect(await isKept(page, name), name).toBe(false);
});

test("the previous release stays for open tabs, without hiding the host's files", async ({ host, visit, folder }) => {
  const root = folder("site", { "manual.html": "", "assets/site-settings.js": "new" });
  fs.cpSync(DIST, root, { recursive: true });
  const server = await host(root);
  const { page } = await visit(server.url);
  await controlled(page);
  await page.goto(`${server.url}manual.html`);
  await page.evaluate(async (scope) => {
    await (await caches.open(`${scope} release oldest`)).put("assets/reader-AAAAAAAA.js", new Response(""));
    const previous = await caches.open(`${scope} release previous`);
    await previous.put("assets/reader-BBBBBBBB.js", new Response("reader"));
    await previous.put("assets/site-settings.js", new Response("old"));
  }, server.url);

  fs.appendFileSync(path.join(root, "service-worker.js"), "// next");
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => isKept(page, "assets/reader-AAAAAAAA.js")).toBe(false);
  const read = (name) => page.evaluate(async (url) => (await fetch(url)).text(), name);
  expect([await read("assets/site-settings.js"), await read("assets/reader-BBBBBBBB.js")]).toEqual(["new", "reader"]);
  await server.close();
  expect(await read("assets/reader-BBBBBBBB.js")).toBe("reader");
});

test("the command's collection never comes from an earlier run on the same port", async ({ serve, visit, folder }) => {
  const first = await serve(folder("notes", NOTES));
  const explorer = await visit(first.url);
  await controlled(explorer.page);
  await explorer.open();
  await explorer.expectDocuments(3);
  await first.stop();

  await explorer.open();
  await expect(explorer.page.getByRole("button", { name: "Try again" })).toBeVisible();
  await explorer.expectDocuments(0);

  await serve(folder("other", { "moss.adoc": "= Moss" }), "--port", new URL(first.url).port);
  await explorer.page.getByRole("button", { name: "Try again" }).click();
  await explorer.expectDocuments(1);
  expect(paths(await explorer.exportJson())).toEqual(["other/moss.adoc"]);
});
