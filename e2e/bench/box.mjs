// The search box beside Pagefind's, on the same pages: the time to index them, and the bytes up to a first answer.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { convert } from "@asciidoctor/core";
import { slowHost } from "./slow-host.mjs";

const PAGEFIND = fileURLToPath(new URL("../../node_modules/pagefind/lib/runner/bin.cjs", import.meta.url));

const pageWith = (head, body = "") =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">${head}</head><body>${body}</body></html>`;

/** Both show ten rows, with the sections that match. `start` is a page that has nothing but the search. */
export const BOXES = {
  ours: {
    args: (command, site) => [command, "index", site],
    start: pageWith('<script src="adoc-search/search.js" defer></script>'),
    async ask(page, query) {
      await page.keyboard.press("/");
      await page.getByRole("combobox", { name: "Search" }).fill(query);
      await page
        .getByRole("status")
        .filter({ hasText: /result|Nothing/ })
        .waitFor();
    },
  },
  Pagefind: {
    args: (_, site) => [PAGEFIND, "--site", site],
    start: pageWith(
      '<link rel="stylesheet" href="pagefind/pagefind-ui.css"><script src="pagefind/pagefind-ui.js"></script>',
      '<div id="search"></div><script>new PagefindUI({ element: "#search", pageSize: 10, showSubResults: true, showImages: false })</script>',
    ),
    async ask(page, query) {
      await page.getByRole("textbox").fill(query);
      await page.locator(".pagefind-ui__message", { hasText: /results? for/ }).waitFor();
      await page.locator(".pagefind-ui__loading").first().waitFor({ state: "detached" });
    },
  },
};

export async function writePages(documents, site) {
  for (const { path: source, text } of documents) {
    const file = path.join(site, source.replace(/\.\w+$/, ".html"));
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, await convert(text, { standalone: true, logger: null, attributes: { "stylesheet!": "" } }));
  }
}

/** Milliseconds, from start to exit. */
export function measureIndexing(box, command, site) {
  const started = performance.now();
  execFileSync(process.execPath, box.args(command, site), { stdio: "ignore" });
  return performance.now() - started;
}

/** Gzipped bytes with a page, and from then to each query's answer. Each is asked by a visitor with an empty cache. */
export async function measureBytes(box, browser, site, queries) {
  fs.writeFileSync(path.join(site, "start.html"), box.start);
  const host = await slowHost(site);
  const visits = [];
  try {
    for (const query of queries) {
      const page = await browser.newPage();
      host.line.sent = 0;
      await page.goto(`${host.url}start.html`, { waitUntil: "networkidle" });
      const withPage = host.line.sent;
      await box.ask(page, query);
      visits.push({ withPage, toAnswer: host.line.sent - withPage });
      await page.close();
    }
  } finally {
    await host.close();
  }
  return visits;
}
