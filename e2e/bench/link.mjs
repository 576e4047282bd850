// A shared link into a published collection, opened twice by a stranger: on our built site, and on one of Pagefind.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { convert } from "@asciidoctor/core";
import * as pagefind from "pagefind";
import { slowHost } from "./slow-host.mjs";

/** Time for the service worker to fetch the rest of the page, as it has while somebody reads. */
const STAY_MILLISECONDS = 5000;

const PAGEFIND_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="pagefind/pagefind-ui.css">
<div id="search"></div>
<script src="pagefind/pagefind-ui.js"></script>
<script>
  new PagefindUI({ element: "#search", pageSize: 20, showImages: false, debounceTimeoutMs: 0 })
    .triggerSearch(new URLSearchParams(location.search).get("q"));
</script>`;

/** Each `isAnswered` runs in the page, and says whether the count and the marked hits are shown. */
export const SITES = {
  ours: {
    build: ({ harness, folder }, out) =>
      void execFileSync(process.execPath, [harness.command, "build", folder, "--out", out], { stdio: "ignore" }),
    isAnswered: () =>
      /\d result/.test(document.querySelector('[role="status"][aria-label="Results"]')?.textContent) &&
      document.querySelector('[aria-label="Results"] mark'),
  },
  Pagefind: {
    async build({ collection }, out) {
      const { index } = await pagefind.createIndex();
      for (const { path: source, text } of collection.documents) {
        const content = await convert(text, { standalone: true, logger: null, attributes: { "stylesheet!": "" } });
        await index.addHTMLFile({ url: `/${encodeURI(source)}.html`, content });
      }
      const { errors } = await index.writeFiles({ outputPath: path.join(out, "pagefind") });
      await pagefind.close();
      if (errors.length > 0) throw new Error(errors.join("\n"));
      fs.writeFileSync(path.join(out, "index.html"), PAGEFIND_PAGE);
    },
    isAnswered: () =>
      document.querySelector(".pagefind-ui__result-excerpt mark") !== null &&
      document.querySelector(".pagefind-ui__loading") === null,
  },
};

/** For each of two visits: the time and the bytes until the answer, and the bytes by the end of the stay. */
export async function measureLink(harness, root, isAnswered, query) {
  const host = await slowHost(root);
  async function visit(page) {
    host.line.sent = 0;
    await page.goto(`${host.url}?${new URLSearchParams({ q: query })}`, { waitUntil: "commit" });
    const moment = await page.waitForFunction(() => window.answeredAt, null, { polling: 100 });
    const answered = { milliseconds: await moment.jsonValue(), bytes: host.line.sent };
    await page.waitForTimeout(STAY_MILLISECONDS);
    await page.goto("about:blank");
    return { ...answered, allBytes: host.line.sent };
  }
  async function twice(page) {
    await page.addInitScript(`new MutationObserver(() => {
      if ((${isAnswered})()) window.answeredAt ??= performance.now();
    }).observe(document, { childList: true, subtree: true });`);
    return { first: await visit(page), second: await visit(page) };
  }
  return harness.withPage(null, twice, { serviceWorkers: "allow" }).finally(host.close);
}
