import fs from "node:fs";
import path from "node:path";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";

const GUIDE = {
  "pages/a.adoc": "= Kilns\n\n[[kiln-heat]]\n== Heat\n\nA kiln is hot.\n// Kiln sizes vary.\n",
  "pages/b.adoc": "= Glazes\n\nFire it in the kiln.\n",
  "notes/old.adoc": `= Old\n\n${"The kiln cools.\n".repeat(400)}`,
};

const focusWindow = (page) => page.evaluate(() => dispatchEvent(new Event("focus")));

test("a term is renamed from the keyboard: exact text, its line, the edit, and the count falls", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  const guide = folder("guide", GUIDE);
  await explorer.drop(guide, 3);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await explorer.go({ q: "kiln", "not-folder": "guide/notes" });
  await page.getByRole("button", { name: "More as exact text" }).press("Enter");
  await expect(explorer.resultsStatus).toHaveText("5 occurrences in 2 files");
  await page.getByRole("button", { name: "Match case" }).press("Enter");
  await expect(explorer.resultsStatus).toHaveText("3 occurrences in 2 files");
  await expectAccessible(page);

  await explorer.searchBox.press("ArrowDown");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("pages/a.adoc:3");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  const dialog = page.getByRole("dialog", { name: "Open in editor" });
  await dialog.getByRole("textbox").fill("guide");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("whole path");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  writeFiles(guide, { "pages/a.adoc": GUIDE["pages/a.adoc"].replaceAll("kiln", "oven") });
  await focusWindow(page);
  await expect(explorer.resultsStatus).toHaveText("1 occurrence in 1 file");

  await page.getByRole("button", { name: "Export", exact: true }).click();
  const { bytes } = await explorer.download(() => page.getByRole("menuitem", { name: /^CSV/ }).click());
  expect(bytes.toString()).toContain("guide/pages/b.adoc,3,16,kiln,Glazes");
});

test("a line opens at a repository's address, which is asked for once", async ({ explorer, folder }) => {
  const { page } = explorer;
  await explorer.drop(folder("guide", GUIDE), 3);
  await explorer.go({ q: "fire", doc: "guide/pages/b.adoc" });
  const open = () => explorer.fileAction("Open in editor");
  await open();
  await page.getByRole("radio", { name: "Repository" }).click();
  await page.getByRole("textbox", { name: /Address/ }).fill(`${explorer.url}repo`);
  for (const press of [() => page.getByRole("button", { name: "Save and open" }).click(), open]) {
    const [request] = await Promise.all([
      page.context().waitForEvent("request", (each) => each.url().includes("/repo/")),
      press(),
    ]);
    expect(request.url()).toContain("repo/pages/b.adoc?plain=1");
  }
});

test("each editor's link opens the line, also with a choice that an earlier release stored", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  await explorer.drop(folder("guide", GUIDE), 3);
  await explorer.go({ doc: "guide/pages/b.adoc" });
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      globalThis.opened = this.href;
    };
  });
  for (const [stored, address] of [
    ["idea /srv/guide", /^idea:\/\/open\?file=%2Fsrv%2Fguide%2Fpages%2Fb\.adoc&line=1$/],
    ["toolbox pond/guide", /^jetbrains:\/\/idea\/navigate\/reference\?project=pond&path=guide\/pages\/b\.adoc:0:0$/],
  ]) {
    await page.evaluate((note) => localStorage.setItem("adoc-explorer.editor  guide", note), stored);
    await explorer.fileAction("Open in editor");
    await expect.poll(() => page.evaluate(() => globalThis.opened)).toMatch(address);
  }
});

test("all lines of a long file can be reached, though few are drawn", async ({ explorer, folder }) => {
  await explorer.drop(folder("guide", GUIDE), 3);
  await explorer.go({ q: "cools" });
  await explorer.rowAction("List the matching lines");
  const lines = explorer.results.locator(".match-line");
  await expect(lines.first()).toHaveText("3 The kiln cools.");
  await explorer.page.locator(".row-scroller").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(lines.last()).toHaveText("402 The kiln cools.");
  expect(await lines.count()).toBeLessThan(250);
});

test("the reader stands beside the results, follows j and k, and stays open through an edit", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  const guide = folder("guide", GUIDE);
  await explorer.drop(guide, 3);
  await explorer.go({ q: "kiln", sort: "title" });
  await explorer.expectResults(3);
  for (const key of "jjjk") await page.keyboard.press(key);
  await expect(page).toHaveTitle(/^Kilns/);
  await expect(explorer.results.getByRole("heading").getByRole("link").nth(1)).toHaveAttribute("aria-current");
  await expect(page.getByRole("navigation", { name: "Outline" })).toHaveText("Heat 1");
  await expectAccessible(page);

  writeFiles(guide, { "pages/a.adoc": `${GUIDE["pages/a.adoc"]}\nLet it rest.\n` });
  fs.rmSync(path.join(guide, "notes/old.adoc"));
  await focusWindow(page);
  await expect(page.getByRole("article")).toContainText("Let it rest.");
  await explorer.expectResults(2);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("article")).toBeHidden();
});

test("a folder is left out, and a saved search keeps that", async ({ explorer, folder }) => {
  const { page } = explorer;
  await explorer.drop(folder("guide", GUIDE), 3);
  await explorer.go({ q: "kiln" });
  // The filters follow the results after a pause, and then move.
  await expect(page.getByRole("button", { name: "Matched in" })).toBeVisible();
  await page.getByRole("row", { name: /notes/ }).hover();
  await page.getByRole("button", { name: "Leave out guide/notes" }).click();
  await explorer.expectResults(2);
  await explorer.openMore("Saved searches");
  await page.getByRole("textbox", { name: "Name" }).fill("current");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved “current”.")).toBeVisible();
  await explorer.open("?set=current");
  await explorer.expectResults(2);
});

test("a link works in a checkout of another name", async ({ explorer, folder }) => {
  await explorer.open("?q=kiln&not-folder=guide-main/notes&doc=guide-main/pages/b.adoc&from=guide-main");
  await explorer.drop(folder("guide", GUIDE), 3);
  await expect(explorer.page.getByRole("article")).toContainText("Fire it");
  await explorer.expectResults(2);
  await expect(explorer.page.getByText("This link was made")).toBeHidden();
});
