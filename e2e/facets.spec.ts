import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

test.describe("on a small collection", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("workshop", WORKSHOP), 5));

  test("siblings stay, add up, and go with a second click or their chip", async ({ explorer, page }) => {
    const projects = page.getByRole("treegrid", { name: "Projects" });
    await projects.getByText("Eclipse", { exact: true }).click();
    await explorer.expectResults(1);
    await projects.getByRole("row", { name: "Apache 3" }).click();
    await explorer.expectResults(4);

    await page.getByRole("treegrid", { name: "Dates" }).getByText("2024").click();
    await page.getByRole("treegrid", { name: "Dates" }).getByText("November").click();
    await explorer.expectResults(2);

    await projects.getByText("Eclipse", { exact: true }).click();
    await explorer.expectResults(1);
    await page.getByRole("button", { name: "Remove Date: November 2024" }).click();
    await explorer.expectResults(3);
  });

  test("a chosen value stays in sight with no hits", async ({ explorer, page }) => {
    await explorer.go({ q: "stripes", author: "Web Team", project: "apache/ant" });
    await expect(page.getByRole("checkbox", { name: "Web Team 0" })).toBeChecked();
    await expect(page.getByRole("row", { name: "ant 0", selected: true })).toBeVisible();
    await page.getByRole("button", { name: "Clear filters" }).click();
    await explorer.expectResults(1);
  });

  test("a value that cannot exist is not shown as chosen", async ({ explorer, page }) => {
    await explorer.go({ q: "lantern", field: "nonsense", set: "unknown" });
    await explorer.expectResults(3);
    await expect(page.getByRole("checkbox", { name: "body 2" })).toBeVisible();
    await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(0);
  });

  test("Matched in counts fields and labels, names the fields with no match, and filters", async ({
    explorer,
    page,
  }) => {
    await explorer.go({ q: "named(light, lantern)" });
    await expect(page.getByRole("list", { name: "Labels" })).toHaveText("light 3");
    await expect(page.getByText(/^Nowhere in/)).toContainText("code");
    await expect(page.getByText(/^Nowhere in/)).not.toContainText("title");
    await page.getByRole("checkbox", { name: "body 2" }).click();
    await explorer.expectResults(2);
  });

  test("a name in the tree can be ruled out as a project", async ({ explorer, page }) => {
    await explorer.go({ project: "apache" });
    const row = page.getByRole("row", { name: "ant 1" });
    await row.hover();
    await row.getByRole("button", { name: /not a project/i }).click();
    await explorer.expectResults(2);
    await expect(page).toHaveURL(/\?project=apache&exclude=apache\+ant$/);
  });
});

test("a long facet has a filter box and shows more on request", async ({ explorer, page, folder }) => {
  const numbers = Array.from({ length: 40 }, (_, i) => i + 10);
  const files = Object.fromEntries(numbers.map((n) => [`f${n}/a.adoc`, `= Note\n:keywords: k${n}\n`]));
  await explorer.drop(folder("many", files), 40);

  await explorer.openFacet("Keywords");
  const keywords = page.getByRole("group", { name: "Keywords", exact: true });
  await expect(keywords.getByRole("checkbox")).toHaveCount(6);
  await keywords.getByRole("button", { name: "Show more (34)" }).click();
  await expect(keywords.getByRole("checkbox")).toHaveCount(26);
  await page.getByRole("button", { name: "Find in keywords" }).click();
  await page.getByRole("textbox", { name: "Filter keywords" }).fill("49");
  await expect(keywords).toHaveText("k49 1");

  const folders = page.getByRole("treegrid", { name: "Folders" });
  await folders.getByText("f10").click();
  await page.getByRole("button", { name: /^Remove Folder/ }).click();
  await folders.getByText("Show more (34)").click();
  await expect(folders.getByText("f35")).toBeVisible();
  await page.getByRole("button", { name: "Find in folders" }).click();
  await page.getByRole("textbox", { name: "Filter folders" }).fill("f48");
  await folders.getByText("many/f48").click();
  await explorer.expectResults(1);
});
