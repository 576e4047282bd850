import fs from "node:fs";
import path from "node:path";
import { plain, test } from "./support/box.ts";
import { expect } from "./support/fixtures.ts";

test("each failed fetch is said, and can be tried again", async ({ page, manual, box }) => {
  const site = await manual();
  for (const lost of ["**/index.json", "**/code/**", "**/pieces/*", "**/pieces/*-*"]) {
    await page.route(lost, (route) => route.abort());
    await page.goto(site.url);
    await page.keyboard.type("/piston");
    await expect(box.status).toContainText("could not be loaded");
    await page.unroute(lost);
    await box.dialog.getByRole("button", { name: "Try again" }).click();
    await expect(box.rows).toHaveCount(1);
  }
});

test("an open box switches to the new index by itself after a deployment", async ({ page, manual, box, run }) => {
  const site = await manual();
  await page.goto(site.url);
  await page.keyboard.type("/brass");
  await expect(box.rows).toHaveCount(10);
  fs.writeFileSync(path.join(site.root, "new.html"), plain("<p>A second piston.</p>"));
  await run("index", site.root);
  await box.input.fill("second piston");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${site.url}new.html`);
});

test("files that were cached half uploaded are fetched again", async ({ page, manual }) => {
  const site = await manual({}, { headers: { "cache-control": "max-age=3600" } });
  const folder = path.join(site.root, "adoc-search");
  const files = fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  for (const cut of [/-\d+\.bin$/, /results-[^/]*\.js$/]) {
    const whole = files.filter((file) => cut.test(file)).map((file) => [file, fs.readFileSync(file)]);
    const visitor = await page.context().browser().newPage();
    for (const [file, bytes] of whole) fs.writeFileSync(file, bytes.subarray(0, 40));
    await visitor.goto(site.url);
    await visitor.keyboard.type("/piston");
    await expect(visitor.getByRole("status")).toContainText("could not be loaded");
    for (const [file, bytes] of whole) fs.writeFileSync(file, bytes);
    await visitor.reload();
    await visitor.keyboard.type("/piston");
    await expect(visitor.getByRole("dialog").getByRole("link")).toHaveCount(1);
    await visitor.close();
  }
});

test("the box works with a base element, and on a site that swaps its body", async ({ page, manual, box }) => {
  const site = await manual({ "a/b/based.html": plain("<p>Text.</p>", '<base href="/elsewhere/">') });
  await page.goto(`${site.url}a/b/based.html`);
  await page.keyboard.type("/piston");
  await expect(box.rows).toHaveAttribute("href", `${site.url}care/pumps%20%231.html#_example`);

  await page.evaluate(async (address) => {
    const { body } = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
    history.pushState(null, "", address);
    document.body.replaceWith(body);
    // A site that merges heads runs the new page's script too.
    const again = Object.assign(document.createElement("script"), { src: new URL("adoc-search/search.js", address) });
    await new Promise((resolve) => document.head.appendChild(again).addEventListener("load", resolve));
  }, `${site.url}index.html`);
  await expect(box.button).toHaveCount(1);
  await expect(page.locator("body")).toHaveCSS("overflow-y", "visible");
  await box.button.click();
  await box.input.fill("brass");
  await expect(box.rows.first()).toHaveAttribute("href", `${site.url}index.html#_kind_0`);
});
