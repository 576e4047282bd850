import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { convert } from "@asciidoctor/core";
import { expectAccessible } from "./support/accessibility.ts";
import { buildAntoraSite } from "./support/antora.mjs";
import { test as base } from "./support/command.ts";
import { expect } from "./support/fixtures.ts";

const PUMPS = `= Pumps

== Example

Oil the piston.

== Example

Rinse the impeller <img src=x onerror="window.ran=1"> in clean water.
`;
const VALVES = `= Valves\n\n${Array.from({ length: 13 }, (_, at) => `== Kind ${at}\n\nA valve of brass.\n`).join("\n")}`;

const plain = (body, head = "") =>
  `<!DOCTYPE html><html lang="en"><head><title>Plain</title>${head}</head><body><main><h1>Plain</h1>${body}</main></body></html>`;

const test = base.extend({
  /** Indexes Asciidoctor's pages and any others, and puts them on a host. */
  manual: ({ folder, run, host }, use) =>
    use(async (files = {}, options = {}) => {
      const html = (source) => convert(source, { standalone: true, attributes: { "stylesheet!": "" } });
      const root = folder("site", {
        "index.html": await html(VALVES),
        "care/pumps #1.html": await html(PUMPS),
        ...files,
      });
      expect(await run("index", root)).toMatchObject({ code: 0 });
      return { root, ...(await host(root, options)) };
    }),
  box: ({ page }, use) => {
    const dialog = page.getByRole("dialog", { name: "Search" });
    return use({
      dialog,
      button: page.getByRole("button", { name: "Search", exact: true }),
      input: dialog.getByRole("combobox", { name: "Search" }),
      status: dialog.getByRole("status"),
      rows: dialog.getByRole("link"),
      chosen: dialog.getByRole("gridcell", { selected: true }),
    });
  },
});

test("a page loads one small script, and under a strict policy a query leads to its section", async ({
  page,
  manual,
  box,
}) => {
  const policy = "default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";
  const site = await manual({}, { headers: { "content-security-policy": policy } });
  const refused = [];
  page.on("console", (message) => /Content Security|Trusted/.test(message.text()) && refused.push(message.text()));
  await page.goto(site.url, { waitUntil: "networkidle" });
  expect(site.requests.filter((url) => url.includes("adoc-search"))).toEqual(["/some/sub-path/adoc-search/search.js"]);
  expect(gzipSync(fs.readFileSync(path.join(site.root, "adoc-search/search.js"))).length).toBeLessThan(5000);

  await page.keyboard.type("/impeler");
  await expect(box.rows).toHaveText([/Pumps.*Example.*impeller <img src=x onerror="window.ran=1">/]);
  await expect(box.rows.locator("mark")).toHaveText("impeller");
  await expect(box.status).toContainText("“impeler” was read as “impeller”");
  await expect(box.dialog).toHaveCSS("border-top-left-radius", "12px");
  expect(site.requests.filter((url) => url.includes("/code/"))).toHaveLength(1);
  expect(refused).toEqual([]);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${site.url}care/pumps%20%231.html#_example_2`);
});

test("the keys choose and follow a row, and the focus returns", async ({ page, manual, box }) => {
  const site = await manual();
  await page.goto(`${site.url}index.html`);
  await box.button.click();
  await box.input.fill("brass");
  await expect(box.rows).toHaveCount(10);
  await expect(box.chosen).toContainText("Kind 0");
  await page.keyboard.press("ArrowUp");
  await expect(box.chosen).toContainText("Kind 9");
  await page.keyboard.press("ArrowDown");
  await expect(box.rows).toHaveCount(13);
  await expect(box.chosen).toContainText("Kind 10");
  await expect(box.chosen).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(box.dialog).toBeHidden();
  await expect(box.button).toBeFocused();

  await page.keyboard.press("Control+k");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${site.url}index.html#_kind_10`);
  await expect(box.dialog).toBeHidden();
  await box.button.click();
  await page.mouse.click(5, 5);
  await expect(box.dialog).toBeHidden();
});

test("what is typed while the engine loads is kept, Enter too", async ({ page, manual, box }) => {
  const site = await manual();
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/code/*", (route) => released.then(() => route.continue()));
  await page.goto(site.url);
  await page.keyboard.type("/piston\n");
  await expect(box.status).toHaveText("Loading…");
  release();
  await expect(page).toHaveURL(/#_example$/);
});

test("each failed fetch is said, and can be tried again", async ({ page, manual, box }) => {
  const site = await manual();
  for (const lost of ["**/index.json", "**/code/*", "**/pieces/*", "**/pieces/*-*"]) {
    await page.route(lost, (route) => route.abort());
    await page.goto(site.url);
    await page.keyboard.type("/piston");
    await expect(box.status).toContainText(/could not be (loaded|fetched)/);
    await page.unroute(lost);
    await box.dialog.getByRole("button", { name: "Try again" }).click();
    await expect(box.rows).toHaveCount(1);
  }
});

test("a box that is open while the site is built again asks for a reload, and then has the new index", async ({
  page,
  manual,
  box,
  run,
}) => {
  const site = await manual();
  await page.goto(site.url);
  await page.keyboard.type("/brass");
  await expect(box.rows).toHaveCount(10);
  fs.writeFileSync(path.join(site.root, "new.html"), plain("<p>A second piston.</p>"));
  await run("index", site.root);
  await box.input.fill("piston");
  await expect(box.status).toContainText("reload the page");
  await page.reload();
  await page.keyboard.type("/piston");
  await expect(box.rows).toHaveCount(2);
});

test("a site places the button and gives its font, scheme and accent, but no other style or key", async ({
  page,
  manual,
  box,
}) => {
  const style = `<style>body { background: #111; color: #eee; font-family: monospace; --adoc-search-accent: rgb(255, 170, 0) }
    * { letter-spacing: 9px !important; text-transform: uppercase } dialog, mark, input:not(.own) { display: none !important }</style>
    <script>addEventListener("keydown", ({ key }) => key === "p" && (document.title = "shortcut"))</script>`;
  const body =
    '<p id="here" data-adoc-search></p><button data-adoc-search>Find</button><input class="own" aria-label="Note">';
  const site = await manual({ "dark.html": plain(body, style) });
  await page.goto(`${site.url}dark.html`);
  await expect(box.button).toHaveCount(1);
  await expect(page.locator("#here").getByRole("button")).toBeVisible();
  await page.getByLabel("Note").press("/");
  await expect(page.getByLabel("Note")).toHaveValue("/");

  await page.getByRole("button", { name: "Find" }).click();
  await page.keyboard.type("piston");
  await expect(box.rows.locator("mark")).toBeVisible();
  await expect(page).toHaveTitle("Plain");
  const title = box.rows.getByText("Example");
  const wanted = {
    color: "rgb(255, 170, 0)",
    "font-family": "monospace",
    "letter-spacing": "normal",
    "color-scheme": "dark",
  };
  for (const [property, value] of Object.entries(wanted)) await expect(title).toHaveCSS(property, value);
  await expectAccessible(page);
});

test("on a phone the dialog fills the screen", async ({ page, manual, box }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto((await manual()).url);
  await box.button.click();
  expect(await box.dialog.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 });
  await box.dialog.getByRole("button", { name: "Close" }).click();
  await expect(box.dialog).toBeHidden();
});

test("the extension gives an Antora site trails from its nav, and its components and versions", async ({
  page,
  folder,
  command,
  host,
  box,
}) => {
  const project = folder("project");
  fs.mkdirSync(path.join(project, "node_modules"));
  fs.symlinkSync(path.join(command, "../.."), path.join(project, "node_modules/adoc-explorer"), "junction");
  const site = await host(buildAntoraSite(project));
  const expectRows = (...addresses) =>
    expect
      .poll(() => box.rows.evaluateAll((links) => links.map(({ href }) => href).sort()))
      .toEqual(addresses.map((address) => site.url + address));
  const [dam, older, latest] = [
    "dam/index.html#_floods",
    "mill/1.0/water%20wheel.html#_ice",
    "mill/2.0/water%20wheel.html#_ice",
  ];

  await page.goto(`${site.url}mill/1.0/index.html`);
  await expectAccessible(page);
  await page.locator(".navbar").getByRole("button", { name: "Search" }).click();
  await expect(box.status).toContainText("Type");
  await expectAccessible(page);
  await box.input.fill("sluice");
  await expectRows(dam, older);
  await expect(box.rows.filter({ hasText: "winter" })).toContainText(
    /Mill › Care & repair › The wheel › In winterIce 1\.0/,
  );
  await expect(box.dialog.getByLabel("Version")).toHaveCount(0);
  await box.dialog.getByRole("radio", { name: "Mill" }).check();
  await expectRows(older);
  await box.dialog.getByRole("radio", { name: "2.0" }).check();
  await expectRows(latest);
  await expectAccessible(page);
  await box.input.fill("sidebar");
  await expect(box.status).toHaveText("Nothing was found for “sidebar”.");
  await expectAccessible(page);

  await page.route("**/no/such/page", async (route) =>
    route.fulfill({ response: await route.fetch({ url: `${site.url}404.html` }) }),
  );
  await page.goto(`${site.url}no/such/page`);
  await page.keyboard.type("/sluice");
  await expectRows(dam, latest);
});
