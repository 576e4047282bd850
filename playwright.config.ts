import os from "node:os";
import { defineConfig } from "@playwright/test";
import { BROWSER_ARGS, findTestBrowser } from "./e2e/support/browser.mjs";

// E2E_DIST names the built page to test, in place of dist/. Its results go beside it, so that runs do not collide.
const { CI, E2E_DIST, E2E_OUTPUT } = process.env;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  outputDir: E2E_OUTPUT ?? (E2E_DIST ? `${E2E_DIST.replace(/[\\/]+$/, "")}-test-results` : "test-results"),
  forbidOnly: Boolean(CI),
  // The retry only tells a flaky test from a broken one in the report. Either fails the run.
  retries: CI ? 1 : 0,
  failOnFlakyTests: true,
  // The default is half the cores, which is one worker on a small CI machine, although tests spend much time waiting.
  workers: Math.max(2, Math.floor(os.availableParallelism() / 2)),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    // Only the tests of offline use let it run: it would copy the whole page for every test.
    serviceWorkers: "block",
    launchOptions: { executablePath: findTestBrowser(), args: BROWSER_ARGS },
  },
});
