import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import TRANSLATIONS from "../src/site/pages/translations.json" with { type: "json" };
import { expectAccessible } from "./support/accessibility.ts";
import { plain, test } from "./support/box.ts";
import { expect } from "./support/fixtures.ts";

const markedWords = (page) =>
  page.evaluate(() =>
    Array.from(CSS.highlights.get("adoc-search") ?? [], (range) =>
      range.startContainer.nodeValue.slice(range.startOffset, range.endOffset),
    ),
  );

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
  await expect.poll(() => markedWords(page)).toEqual(["impeller"]);
  await expect(page.locator("#content mark")).toHaveCount(0);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(refused).toEqual([]);
});

test("the keys choose and follow a row, and the focus returns", async ({ page, manual, box }) => {
  const site = await manual();
  await page.goto(site.url);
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
  await expect(page).toHaveURL(`${site.url}#_kind_10`);
  await expect(box.dialog).toBeHidden();
  await expect.poll(() => markedWords(page)).toHaveLength(13);
  await page.keyboard.press("Escape");
  expect(await markedWords(page)).toEqual([]);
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
  await expect(box.status).toHaveText("…");
  release();
  await expect(page).toHaveURL(/#_example$/);
});

test("a site places the button and gives its font, scheme and accent, but no other style or key", async ({
  page,
  manual,
  box,
}) => {
  const style = `<style>body { background: #111; color: #eee; font-family: monospace; --adoc-search-accent: rgb(255, 170, 0) }
    :root { --adoc-search-background: rgb(0, 0, 40); --adoc-search-radius: 2px; --adoc-search-width: 500px }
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
  const ofDialog = { "background-color": "rgb(0, 0, 40)", "border-top-left-radius": "2px", width: "500px" };
  for (const [property, value] of Object.entries(ofDialog)) await expect(box.dialog).toHaveCSS(property, value);
  await expectAccessible(page);
});

test("on a phone the dialog fills the screen, and the button is out of the way while reading", async ({
  page,
  manual,
  box,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto((await manual()).url);
  await box.button.click();
  expect(await box.dialog.boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 });
  await box.dialog.getByRole("button", { name: "Close" }).click();
  await expect(box.dialog).toBeHidden();

  await page.evaluate(() => scrollTo(0, 400));
  await expect(box.button).not.toBeInViewport();
  await page.evaluate(() => scrollBy(0, -40));
  await expect(box.button).toBeInViewport();
});

test("the keys work in any layout and with an input method, and the page behind stays still", async ({
  page,
  manual,
  box,
}) => {
  await page.setViewportSize({ width: 1000, height: 500 });
  const site = await manual();
  await page.goto(site.url);
  const press = (target, init) => target.dispatchEvent("keydown", { bubbles: true, composed: true, ...init });
  for (const [key, opens] of [
    ["t", false],
    ["K", true],
    ["л", true],
  ]) {
    await page.keyboard.press("Escape");
    await press(page.locator("body"), { key, code: "KeyK", ctrlKey: true });
    await expect(box.dialog).toBeVisible({ visible: opens });
  }
  await page.mouse.move(5, 300);
  await page.mouse.wheel(0, 300);
  await box.input.fill("piston");
  await expect(box.rows).toHaveCount(1);
  await press(box.input, { key: "Enter", keyCode: 229 });
  const [tab] = await Promise.all([page.context().waitForEvent("page"), page.keyboard.press("Control+Enter")]);
  await expect(tab).toHaveURL(/#_example$/);
  await expect.poll(() => markedWords(tab)).toEqual(["piston"]);
  await expect(page).toHaveURL(site.url);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.mouse.wheel(0, 300).then(() => page.evaluate(() => scrollY))).toBeGreaterThan(0);
});

test("a shortcut straight after closing opens the dialog again", async ({ page, manual, box }) => {
  await page.goto((await manual()).url);
  await page.keyboard.press("Control+k");
  for (const shortcut of [{ key: "k", ctrlKey: true }, { key: "/" }]) {
    // Both steps are in one task, because Chromium leaves the focus in a closed dialog until the next frame.
    await box.dialog.evaluate((dialog, init) => {
      dialog.close();
      const focused = dialog.getRootNode().activeElement ?? document.activeElement;
      focused.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, cancelable: true, composed: true, ...init }));
    }, shortcut);
    await expect(box.input).toBeFocused();
    await expect(box.dialog).toBeVisible();
  }
});

test("labels follow the page's language and the site's settings, and each search is an event", async ({
  page,
  manual,
}) => {
  const inLanguage = (lang) => plain("<p>Aquaflo</p>").replace('lang="en"', `lang="${lang}"`);
  const site = await manual({
    ...Object.fromEntries(Object.keys(TRANSLATIONS).map((lang) => [`${lang}.html`, inLanguage(lang)])),
    "adoc-explorer.json": JSON.stringify({
      synonyms: [["wasser", "aquaflo"]],
      labels: { de: { prompt: "Frag los." } },
    }),
  });
  expect(gzipSync(fs.readFileSync(path.join(site.root, "adoc-search/search.js"))).length).toBeLessThan(5000);
  await page.goto(`${site.url}de.html`);
  await page.evaluate(() => addEventListener("adoc-search", ({ detail }) => (document.title = JSON.stringify(detail))));
  await page.getByRole("button", { name: "Suche" }).click();
  const dialog = page.getByRole("dialog", { name: "Suche" });
  await expect(dialog.getByRole("button", { name: "Schließen" })).toBeVisible();
  await expect(dialog.getByRole("status")).toHaveText("Frag los.");
  await page.keyboard.type("wasser");
  await expect(dialog.getByRole("status")).toHaveText("Die 10 besten Ergebnisse. Auch nach „aquaflo“ wurde gesucht.");
  await expect(dialog.getByRole("link").first()).toHaveAttribute("href", `${site.url}de.html`);
  await expectAccessible(page);
  await dialog.getByRole("combobox").fill("xylophon");
  await expect(page).toHaveTitle('{"query":"xylophon","rows":0,"hasMore":false}');
});
