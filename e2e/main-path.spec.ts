import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

test("drop a folder, search it, drill down, chart it and share the link", async ({ explorer, page, folder, visit }) => {
  const workshop = folder("workshop", WORKSHOP);
  await explorer.drop(workshop, 5);
  await explorer.expectResults(5);

  await explorer.searchBox.pressSequentially("lantern");
  await explorer.searchBox.blur();
  await explorer.expectResults(3);
  await expect(explorer.results.getByRole("heading").first()).toHaveText("A lantern server");

  const tree = page.getByRole("treegrid", { name: "Projects" });
  await tree.getByText("Apache", { exact: true }).click();
  await explorer.expectResults(2);
  await tree.getByText("Commons", { exact: true }).click();
  await explorer.expectResults(1);
  await expect(page).toHaveURL(/\?q=lantern&mode=smart&prefix=on&project=apache\/commons$/);

  const chart = page.locator(".recharts-wrapper");
  await expect(chart).toContainText(/Commons\s*Math/);
  await expect(chart).not.toContainText("Jetty");

  const reader = await visit(page.url());
  await expect(reader.searchBox).toHaveValue("lantern");
  await reader.drop(workshop, 5);
  await reader.expectResults(1);

  await page.reload();
  await explorer.expectDocuments(5);
  await expect(explorer.results.getByRole("heading")).toHaveText(["Fitting a curve"]);
});

test("Back and Forward walk through views, and a run of keys is one step", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  await explorer.searchBox.pressSequentially("lantern");
  await explorer.searchBox.blur();
  await explorer.expectResults(3);
  await page.getByRole("tab", { name: "Charts" }).click();
  await expect(page).toHaveURL(/\?q=lantern&mode=smart&prefix=on&view=charts$/);

  await page.goBack();
  await expect(explorer.results).toBeVisible();
  await page.goBack();
  await explorer.expectResults(5);
  await expect(explorer.searchBox).toHaveValue("");
  await page.goForward();
  await explorer.expectResults(3);
  await expect(page).toHaveTitle("lantern · AsciiDoc Explorer");
});

test("a part whose code does not load says so, and the rest still works", async ({ explorer, page, folder }) => {
  await page.route("**/terms-view-*.js", (route) => route.abort());
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  await page.getByRole("tab", { name: "Terms" }).click();
  await expect(page.getByRole("alert").filter({ hasText: "did not load" })).toBeVisible();
  await page.getByRole("tab", { name: "Results" }).click();
  await expect(explorer.results.getByRole("listitem")).toHaveCount(5);
});

test("on a phone the side panels are drawers", async ({ explorer, page, folder }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  await page.getByRole("button", { name: "Filters" }).click();
  await explorer.openFacet("Keywords");
  await page.getByRole("checkbox", { name: "maths 2" }).click();
  await page.getByRole("button", { name: "Done" }).click();
  await explorer.expectResults(2);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.getByRole("button", { name: "Project chart" }).click();
  await expect(page.getByRole("dialog").locator(".recharts-wrapper")).toContainText(/Commons\s*Math/);
});

test("the search box keeps its width through a load", async ({ explorer, folder }) => {
  await explorer.expectDocuments(0);
  const box = await explorer.searchBox.boundingBox();
  const finish = await explorer.startHeldLoad(folder("workshop", WORKSHOP));
  expect(await explorer.searchBox.boundingBox()).toEqual(box);
  await finish();
  await explorer.expectDocuments(5);
  expect(await explorer.searchBox.boundingBox()).toEqual(box);
});
