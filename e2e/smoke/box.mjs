// The search box from an installed tarball, in the browsers that the Playwright tests do not reach.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { convert } from "@asciidoctor/core";
import { buildAntoraSite } from "../support/antora.mjs";
import { serveFolder } from "../support/static-server.mjs";
import { BROWSERS } from "./browsers.mjs";

const POLICY = { "content-security-policy": "default-src 'self'" };
/** WebDriver's code for the key. */
const ENTER = "\uE007";

const project = fs.mkdtempSync(path.join(os.tmpdir(), "adoc-explorer-"));
const sites = [];

before(async () => {
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, stdio: "pipe" });
  npm(".", "pack", "--ignore-scripts", "--pack-destination", project);
  const [tarball] = fs.readdirSync(project);
  fs.writeFileSync(path.join(project, "package.json"), "{}");
  npm(project, "install", "--offline", "--no-audit", `./${tarball}`);
  assert.deepEqual(
    fs.readdirSync(path.join(project, "node_modules")).filter((name) => name[0] !== "."),
    ["adoc-explorer"],
  );

  const pages = path.join(project, "pages");
  fs.mkdirSync(pages);
  const source = "= Weirs\n\n== Floods\n\nOpen the sluice.\n";
  fs.writeFileSync(
    path.join(pages, "index.html"),
    await convert(source, { standalone: true, attributes: { "stylesheet!": "" } }),
  );
  execFileSync(path.join(project, "node_modules/.bin/adoc-explorer"), ["index", pages]);
  for (const [root, start] of [
    [pages, "index.html"],
    [buildAntoraSite(project), "dam/index.html"],
  ])
    sites.push({ start, ...(await serveFolder(root, { headers: POLICY })) });
});

after(async () => {
  for (const site of sites) await site.close();
  fs.rmSync(project, { recursive: true });
});

for (const [name, launch] of Object.entries(BROWSERS)) {
  test(`${name} searches Asciidoctor's pages and an Antora site`, { timeout: 240_000 }, async (context) => {
    const browser = await launch();
    context.after(browser.close);
    async function expectValue(read, wanted) {
      for (let attempt = 0; attempt < 200 && (await browser.evaluate(read)) !== wanted; attempt++) await sleep(200);
      assert.equal(await browser.evaluate(read), wanted);
    }
    for (const { url, start } of sites) {
      await browser.open(url + start);
      await browser.press("/floods sluise");
      await expectValue(() => {
        const mark = document.body.lastElementChild.shadowRoot?.querySelector(".snippet mark:last-of-type");
        return mark && `${mark.textContent} ${getComputedStyle(mark).fontWeight}`;
      }, "sluice 600");
      await browser.press(ENTER);
      await expectValue(() => location.hash, "#_floods");
    }
  });
}
