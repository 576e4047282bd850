import { SYNTAX_GROUPS } from "../src/app/search-box/syntax-examples.ts";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const FILES = {
  "bread.adoc": "= Sourdough starters\nAda Baker\n:revdate: 2023-04-01\n\nFeed the starter with *rye* flour.\n",
  "soup.adoc": "= Winter soups\nBo Cook\n:revdate: 2024-01-09\n\nServe with sourdough.\n\n// stale crusts\n",
  "tea.adoc": "= Green tea\nBo Cook\n\nLet the water cool.\n",
};

const queryIn = (page) => new URL(page.url()).searchParams.get("q");
const suggestions = (page) => page.getByRole("listbox", { name: "Suggestions" });

test.describe("with a folder dropped", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("kitchen", FILES), 3));

  test("hits follow the keys, and a run of typing is one step back", async ({ explorer, page }) => {
    await page.keyboard.press("/");
    await page.keyboard.type("sourdough");
    await explorer.expectResults(2);
    await explorer.searchBox.blur();
    await explorer.searchBox.press("End");
    await page.keyboard.type(" rye");
    await explorer.expectResults(1);
    await page.goBack();
    await expect(explorer.searchBox).toHaveValue("sourdough");
    await page.goBack();
    await expect(explorer.searchBox).toHaveValue("");
    await page.goForward();
    await explorer.expectResults(2);
  });

  test("the address and the title catch up with the keys, and a step back before that loses none", async ({
    explorer,
    page,
  }) => {
    await explorer.searchBox.pressSequentially("green");
    await expect.poll(() => queryIn(page)).toBe("green");
    await expect(page).toHaveTitle(/^green · /);
    await page.evaluate(() => addEventListener("input", () => history.back(), { once: true }));
    await page.keyboard.type("s");
    await expect(explorer.searchBox).toHaveValue("");
    await page.goForward();
    await expect(explorer.searchBox).toHaveValue("greens");
    expect(queryIn(page)).toBe("greens");
  });

  test("a reload before the address has caught up loses no key", async ({ explorer, page }) => {
    await explorer.searchBox.pressSequentially("gree");
    await page.evaluate(() => addEventListener("input", () => location.reload(), { once: true }));
    await Promise.all([page.waitForEvent("load"), page.keyboard.type("n")]);
    await expect(explorer.searchBox).toHaveValue("green");
    expect(queryIn(page)).toBe("green");
  });

  test("the key that the completion foresees needs no search, and another key gets its own answer", async ({
    explorer,
    page,
  }) => {
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      window.searched = [];
      Worker.prototype.postMessage = function (message, ...rest) {
        const [, name, args] = message.argumentList ?? [];
        if (name?.value === "search") window.searched.push(args.value[0].query);
        postMessage.call(this, message, ...rest);
      };
    });
    const searched = () => page.evaluate(() => window.searched);
    // A busy machine may find one search too slow to run another ahead.
    await expect(async () => {
      await explorer.searchBox.fill(`${" ".repeat((await searched()).length)}wi`);
      await expect.poll(async () => (await searched()).at(-1), { timeout: 2000 }).toMatch(/win$/);
    }).toPass();
    await page.keyboard.type("n");
    await expect(explorer.results.locator("mark").first()).toHaveText("Winter");
    expect((await searched()).filter((query) => query.endsWith("win"))).toHaveLength(1);
    await page.keyboard.type("x");
    await explorer.expectResults(0);
  });

  test("typing in the middle of the query keeps the caret there", async ({ explorer, page }) => {
    await explorer.searchBox.fill("tea");
    await page.keyboard.press("Home");
    await page.keyboard.type("green ");
    await expect(explorer.searchBox).toHaveValue("green tea");
  });

  test("the completion stands in the box, and only Tab takes it", async ({ explorer, page }) => {
    await explorer.searchBox.fill("winter sou");
    await expect(page.getByText("Tab completes to soups")).toBeAttached();
    await expect(page.locator(".search-ending")).toHaveText("ps");
    await expect(suggestions(page)).toBeHidden();
    expect(queryIn(page)).toBe("winter sou");
    await expectAccessible(page);
    await page.keyboard.press("Tab");
    await expect(explorer.searchBox).toHaveValue("winter soups");
    await page.keyboard.press("Tab");
    await expect(explorer.searchBox).not.toBeFocused();
  });

  test("Escape drops the completion, the arrow goes to the rows, and Enter opens the first", async ({
    explorer,
    page,
  }) => {
    await explorer.searchBox.fill("wint");
    await expect(page.locator(".search-ending")).toHaveText("er");
    await page.keyboard.press("Escape");
    await expect(page.locator(".search-ending")).toBeHidden();
    await page.keyboard.press("ArrowDown");
    await expect(explorer.results.locator(":focus")).toContainText("Winter soups");

    await explorer.searchBox.fill("water");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("article").locator("mark")).toHaveText("water");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("article")).toBeHidden();
    await expect(explorer.results.getByRole("heading").getByRole("link").first()).toBeFocused();
  });

  test("a field's name is completed, and then its value", async ({ explorer, page }) => {
    await explorer.searchBox.fill("auth");
    await expect(page.locator(".search-ending")).toHaveText("or:");
    await explorer.searchBox.fill("sourdough* auth");
    await suggestions(page)
      .getByRole("option", { name: /^author:/ })
      .click();
    await suggestions(page)
      .getByRole("option", { name: /^Bo Cook/ })
      .click();
    await expect(explorer.searchBox).toHaveValue('sourdough* author:"Bo Cook"');
    await expect(explorer.searchBox).toBeFocused();
    await explorer.expectResults(1);
  });

  test("a mistake is pointed at and mended, and the hits do not move", async ({ explorer, page }) => {
    await expect(explorer.results).toBeVisible();
    const before = await explorer.results.boundingBox();
    await explorer.searchBox.fill("sourdough (rye OR tea");
    await explorer.expectResults(1);
    await expect(explorer.searchBox).toHaveAccessibleDescription(/This bracket is not closed/);
    await expect(page.getByText("Read as sourdough AND (rye OR tea)")).toBeVisible();
    await expect(page.locator(".search-overlay u")).toHaveText("(");
    expect((await explorer.results.boundingBox()).y).toBe(before.y);
    await expectAccessible(page);

    await page.getByRole("button", { name: "Select ( at character 11" }).click();
    await page.keyboard.press("Delete");
    await expect(explorer.searchBox).toHaveValue("sourdough rye OR tea");
    await expect(page.getByText("This bracket is not closed")).toBeHidden();
  });

  test("a broken regex and a query past a limit each get their message", async ({ explorer, page }) => {
    await explorer.searchBox.fill("tea /[z-a]/");
    await expect(page.getByText("This regex is not valid")).toBeVisible();
    await explorer.expectResults(1);
    await explorer.searchBox.fill(`${"(".repeat(65)}tea OR milk${")".repeat(65)}`);
    await expect(page.getByText("limit of 64 levels").first()).toBeVisible();
    await explorer.searchBox.fill("tea ".repeat(2501));
    await expect(page.getByText("limit of 10,000 characters").first()).toBeVisible();
  });

  test("a broken regex gets its message again when the answer comes from the cache", async ({ explorer, page }) => {
    await explorer.go({ q: "(tea|rye", mode: "text", regex: "on" });
    const message = page.getByText("This regex is not valid: missing closing ): `(tea|rye`.");
    await expect(message).toBeVisible();
    await explorer.searchBox.press("End");
    await explorer.searchBox.press(")");
    await expect(explorer.resultsStatus).toHaveText("2 occurrences in 2 files");
    await expect(message).toBeHidden();
    await explorer.searchBox.press("Backspace");
    await expect(message).toBeVisible();
  });

  test("a filter on a field rests while exact text is searched", async ({ explorer, page }) => {
    await explorer.go({ q: "sourdough", field: "title" });
    const chip = page.getByRole("button", { name: /^Remove Matched in/ });
    await page.getByRole("button", { name: "Mode: Query" }).click();
    await page.getByRole("menuitemradio", { name: "Exact text" }).click();
    await expect(explorer.resultsStatus).toHaveText("2 occurrences in 2 files");
    await expect(chip).toBeHidden();
    await page.goBack();
    await explorer.expectResults(1);
    await expect(chip).toBeVisible();
  });

  test("the page says when it completed the last word, and when ? was a wildcard", async ({ explorer, page }) => {
    await explorer.go({ q: "green wat" });
    await expect(page.getByText("completed as a prefix: wat*")).toBeVisible();
    await explorer.expectResults(1);
    await explorer.go({ q: "rye flour?" });
    await page.getByRole("button", { name: "Search without it" }).click();
    await expect(explorer.searchBox).toHaveValue("rye flour");
  });

  test("the picker changes the analyzer", async ({ explorer, page }) => {
    await explorer.go({ q: '"stale crusts"' });
    await explorer.expectResults(0);
    await page.getByRole("button", { name: "Mode: Query" }).click();
    await page.getByRole("menuitem", { name: "Analyzer" }).click();
    await page.getByRole("menuitemradio", { name: "Standard" }).click();
    await explorer.expectResults(1);
    await expect(page).toHaveURL(/analyzer=standard/);
  });
});

test("every example of the syntax sheet runs on a click and finds something in the sample", async ({
  explorer,
  page,
}) => {
  test.slow();
  const openSheet = () => explorer.openMore("Query syntax");
  const sheet = page.getByRole("dialog", { name: "Query syntax" });
  await openSheet();
  await expect(sheet).toContainText("on the sample");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  for (const [query] of SYNTAX_GROUPS.flatMap(({ examples }) => examples)) {
    await openSheet();
    await sheet.getByText(query, { exact: true }).click();
    await expect(explorer.searchBox).toHaveValue(query);
    expect((await explorer.exportJson()).total, query).toBeGreaterThan(0);
  }
});
