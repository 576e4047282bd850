// The main path in the browsers that the Playwright tests do not reach. Run it after a build: npm run test:smoke
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { serveFolder } from "../support/static-server.mjs";
import { BROWSERS } from "./browsers.mjs";

const LIBRARY = '[role="status"][aria-label="Library"]';
const RESULTS = '[role="status"][aria-label="Results"]';

for (const [name, launch] of Object.entries(BROWSERS)) {
  test(`${name} opens the sample, adds a file, searches, reads, reloads and opens a built site`, {
    timeout: 240_000,
  }, async (context) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "adoc-explorer-"));
    context.after(() => fs.rmSync(folder, { recursive: true }));
    const server = await serveFolder(path.resolve("dist"));
    context.after(server.close);
    const browser = await launch();
    context.after(browser.close);

    async function expectText(selector, pattern) {
      const read = (selector) => browser.evaluate((each) => document.querySelector(each)?.textContent ?? "", selector);
      for (let attempt = 0; attempt < 200 && !pattern.test(await read(selector)); attempt++) await sleep(200);
      assert.match(
        await read(selector),
        pattern,
        `${selector} lacks ${pattern} in: ${(await read("body")).slice(0, 600)}`,
      );
    }
    const click = (selector, text) =>
      browser.evaluate(
        (each, wanted) =>
          [...document.querySelectorAll(each)].find(({ textContent }) => textContent.includes(wanted)).click(),
        selector,
        text,
      );

    await browser.open(server.url);
    await expectText("main", /sample/);
    await click("button, a", "sample");
    await expectText(LIBRARY, /^[1-9]\d* documents/);
    await expectText(RESULTS, /[1-9]\d* results/);

    await browser.open(server.url);
    await expectText(LIBRARY, /^0 documents/);
    const file = path.join(folder, "marsh.adoc");
    fs.writeFileSync(file, "= Marsh birds\n\n== Waders\n\nA bittern stands in the reeds.\n");
    await browser.choose('input[type="file"][multiple]', file);
    await expectText(LIBRARY, /^1 document/);

    await browser.type('input[aria-label="Search"]', "bittern");
    await expectText('[aria-label="Results"] mark', /^bittern$/);
    await click('[aria-label="Results"] a', "Waders");
    await expectText("article mark", /^bittern$/);

    await browser.reload();
    await expectText(LIBRARY, /^1 document/);
    await expectText("article", /stands in the reeds/);

    const out = path.join(folder, "site");
    execFileSync(process.execPath, ["dist-cli/adoc-explorer.js", "build", folder, "--out", out]);
    const site = await serveFolder(out);
    context.after(site.close);
    await browser.open(`${site.url}?q=/bit{2}ern/`);
    await expectText('[aria-label="Results"] mark', /^bittern$/);
    await click('[aria-label="Results"] a', "Waders");
    await expectText("article mark", /^bittern$/);
  });
}
