// Builds the product and the benchmark's own page, serves both on loopback, and opens them in Chromium.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { BROWSER_ARGS, findBrowser } from "../support/browser.mjs";
import { serveFolder } from "../support/static-server.mjs";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** For measuring only: they give a fine clock and a count of memory that includes workers. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

export async function startHarness(scratch, collection) {
  const product = path.join(scratch, "dist");
  const bench = path.join(scratch, "bench");
  await build({ root: here("../.."), logLevel: "error", build: { outDir: product } });
  // The command lies beside the page, as it does in the package.
  await build({
    root: here("../.."),
    mode: "cli",
    logLevel: "error",
    build: { outDir: path.join(scratch, "dist-cli") },
  });
  fs.copyFileSync(here("../../package.json"), path.join(scratch, "package.json"));
  await build({
    root: here("page"),
    configFile: false,
    base: "./",
    logLevel: "error",
    worker: { format: "es" },
    // The minifier merges functions, whose closures then keep what indexing has finished with.
    build: { outDir: bench, minify: false },
  });
  fs.writeFileSync(path.join(bench, "collection.json"), JSON.stringify(collection));
  const sites = {
    product: await serveFolder(product),
    isolatedProduct: await serveFolder(product, { headers: ISOLATION }),
    bench: await serveFolder(bench, { headers: ISOLATION }),
  };
  const options = {
    executablePath: findBrowser(),
    args: [...BROWSER_ARGS, "--enable-blink-features=ForceEagerMeasureMemory"],
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  };
  return {
    command: path.join(scratch, "dist-cli/adoc-explorer.js"),
    /** Runs `use` on a page in a new profile. That lies on disk, since a private window keeps its storage in memory. */
    async withPage(site, use, ownOptions = {}) {
      const profile = fs.mkdtempSync(path.join(scratch, "profile-"));
      const context = await chromium.launchPersistentContext(profile, { ...options, ...ownOptions });
      context.setDefaultTimeout(600_000);
      try {
        const page = await context.newPage();
        page.on("pageerror", (error) => console.error(error));
        return await use(page, sites[site]?.url);
      } finally {
        await context.close();
        fs.rmSync(profile, { recursive: true });
      }
    },
    /** Each page that `use` opens has a cache of its own. */
    async withBrowser(use) {
      const browser = await chromium.launch({ executablePath: options.executablePath, args: BROWSER_ARGS });
      return use(browser).finally(() => browser.close());
    },
    async stop() {
      for (const site of Object.values(sites)) await site.close();
    },
  };
}

/** Calls one of the functions of `page/main.js`. */
export function inBenchPage(harness, name, ...args) {
  return harness.withPage("bench", async (page, url) => {
    await page.goto(url);
    return page.evaluate(([name, args]) => window.bench[name](...args), [name, args]);
  });
}

/** A real drop, as from a file manager. */
export async function drop(page, folder) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 720, y: 450, data });
  }
}
