import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

test.beforeEach(async ({ explorer, folder }) => {
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  await explorer.expectResults(5);
});

test("arrows move through hits, Enter opens one, and Escape comes back to it", async ({ explorer, page }) => {
  const titles = explorer.results.getByRole("heading").getByRole("link");
  await titles.first().press("ArrowDown");
  await expect(titles.nth(1)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toContainText("inverts a matrix");
  await page.keyboard.press("Escape");
  await expect(titles.nth(1)).toBeFocused();

  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect(explorer.searchBox).toBeFocused();
});

test("arrows move through a tree, and Enter chooses", async ({ explorer, page }) => {
  await page.getByRole("row", { name: "Apache 3" }).focus();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("row", { name: "Commons 2" })).toBeHidden();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("row", { name: "Commons 2" })).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await explorer.expectResults(2);
  await expect(page.getByRole("row", { name: "Commons 2" })).toBeFocused();
});

test("a name in the tree is ruled out by the keyboard", async ({ page }) => {
  await page.getByRole("row", { name: "Apache 3" }).focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByRole("button", { name: "Not a project: Apache Ant" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/exclude=apache\+ant/);
});

test("a slash goes to the search box, and is plain text there", async ({ explorer, page }) => {
  await page.getByRole("row", { name: "Apache 3" }).press("/");
  await expect(explorer.searchBox).toBeFocused();
  await page.keyboard.type("/a?/");
  await expect(explorer.searchBox).toHaveValue("/a?/");
});

test("a question mark lists the keys, and focus returns afterwards", async ({ page }) => {
  const button = page.getByRole("button", { name: "Export" });
  await button.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Go to the search box");
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
});

test("a question mark lists the keys over the reader too", async ({ explorer, page }) => {
  await explorer.go({ doc: "workshop/build/ant.adoc" });
  const text = page.getByRole("region", { name: "Text" });
  await text.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Next or previous match");
  await page.keyboard.press("Escape");
  await expect(text).toBeFocused();
});

test("a button that goes when pressed hands the focus to the content", async ({ explorer, page }) => {
  for (const [view, name] of [
    [{ q: "lantren" }, "lantern"],
    [{ q: "amber" }, "sometimes an author (1)"],
    [{ view: "terms", filter: "stripes" }, "stripes"],
    [{ from: "elsewhere" }, "Dismiss"],
  ]) {
    await explorer.go(view);
    await page.getByRole("button", { name, exact: true }).press("Enter");
    await expect(page.getByRole("main"), name).toBeFocused();
  }
  await page.keyboard.press("ArrowDown");
  await expect(explorer.results.getByRole("link").first()).toBeFocused();
});
