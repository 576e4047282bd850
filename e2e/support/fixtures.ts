import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type BrowserContext, test as base, expect } from "@playwright/test";
import { Explorer } from "./explorer.ts";
import { serveFolder } from "./static-server.mjs";

export { Explorer, expect };

export const DIST = path.resolve(process.env.E2E_DIST ?? "dist");

type Files = Record<string, string | Uint8Array>;

/** Writes files, keyed by their paths, into a folder, and returns the folder. */
export function writeFiles(folder: string, files: Files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return folder;
}

interface Fixtures {
  /** The page, already open on an empty library. */
  explorer: Explorer;
  /** Opens a link in a new browser profile, as somebody else would. */
  visit: (link: string) => Promise<Explorer>;
  /** Writes a new temporary folder of that name, and returns its path. */
  folder: (name: string, files?: Files) => string;
  /** Uncaught errors in any page. One that is still here at the end fails the test. */
  pageErrors: Error[];
}

const collectErrors = (context: BrowserContext, errors: Error[]) =>
  context.on("weberror", (event) => errors.push(event.error()));

export const test = base.extend<Fixtures, { site: string }>({
  site: [
    async ({}, use) => {
      if (!fs.existsSync(path.join(DIST, "index.html"))) throw new Error(`No page in ${DIST}: run npm run build.`);
      const server = await serveFolder(DIST);
      await use(server.url);
      await server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ site }, use) => use(site),

  pageErrors: [
    async ({ context }, use) => {
      const errors = [];
      collectErrors(context, errors);
      await use(errors);
      expect(errors, "uncaught errors in the page").toEqual([]);
    },
    { auto: true },
  ],

  explorer: async ({ page, site }, use) => {
    // A headless browser refuses this, and the notice would move the page in every test that saves something.
    await page.addInitScript(() => {
      if (navigator.storage) navigator.storage.persist = async () => true;
    });
    const explorer = new Explorer(page, site);
    await explorer.open();
    await use(explorer);
  },

  visit: async ({ browser, pageErrors }, use) => {
    const contexts = [];
    await use(async (link) => {
      const context = await browser.newContext();
      contexts.push(context);
      collectErrors(context, pageErrors);
      const explorer = new Explorer(await context.newPage(), link);
      await explorer.open(link);
      return explorer;
    });
    for (const context of contexts) await context.close();
  },

  folder: async ({}, use) => {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "adoc-explorer-"));
    await use((name, files = {}) => writeFiles(path.join(fs.mkdtempSync(path.join(root, "f")), name), files));
    fs.rmSync(root, { recursive: true, force: true });
  },
});
