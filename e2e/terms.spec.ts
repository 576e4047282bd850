import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const NOTES = {
  "one.adoc": "= Orchard\n\ncluster cluster cluster 🍎 with Apache Ant\n\n----\ncloseAll\n----\n",
  "two.adoc": "= Market\n\nclusters clock 🍎 🍐 with Apache Ant or Eclipse Jetty\n",
  "three.adoc": "= Tower\n\nclock\n",
};

/** Each row as the texts of its cells. */
const expectRows = (page, rows) =>
  expect
    .poll(() =>
      page
        .locator("tbody tr")
        .evaluateAll((found) => found.map((row) => [...row.cells].flatMap((cell) => cell.textContent || []).join(" "))),
    )
    .toEqual(rows);

test.beforeEach(async ({ explorer, folder, page }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  await page.getByRole("tab", { name: "Terms" }).click();
});

test("terms are filtered by field and prefix, sorted, and held in the URL", async ({ explorer, page }) => {
  await page.getByRole("combobox", { name: "Field" }).selectOption("body");
  await page.getByRole("textbox", { name: "Filter terms" }).fill("cl");
  await expectRows(page, ["cluster 3 1", "clock 2 2", "clusters 1 1"]);
  await page.getByRole("columnheader", { name: "Documents" }).getByRole("button").click();
  await page.reload();
  await expectRows(page, ["clock 2 2", "cluster 3 1", "clusters 1 1"]);
  await expectAccessible(page);
  const { bytes } = await explorer.download(() => page.getByRole("button", { name: "Save all as CSV" }).click());
  expect(bytes.toString("utf8")).toContain("term,total,documents\r\nclock,2,2\r\n");

  await explorer.searchBox.fill("tower");
  await expectRows(page, ["clock 1 1"]);
});

test("a regex filters whole terms, and a broken one is explained", async ({ page }) => {
  await page.getByRole("radio", { name: "Regex" }).click();
  await page.getByRole("textbox", { name: "Filter terms" }).fill("cl(");
  await expect(page.getByRole("alert")).toContainText(/regex|regular expression/i);
  await page.getByRole("textbox", { name: "Filter terms" }).fill("cl.*(er|ck)");
  await expectRows(page, ["cluster 3 1", "clock 2 2"]);
});

test("a click searches for exactly that term", async ({ explorer, page }) => {
  await page.getByRole("button", { name: "cluster", exact: true }).click();
  await explorer.expectResults(1);
  await expect(explorer.results.locator("mark")).toHaveText(["cluster", "cluster", "cluster"]);
});

test("another analyzer shows its own terms", async ({ explorer, page }) => {
  await page.getByRole("combobox", { name: "Index" }).selectOption("pattern");
  await page.getByRole("textbox", { name: "Filter terms" }).fill("apache");
  await expectRows(page, ["apache ant 2 2"]);
  await page.getByRole("table").getByRole("button", { name: "apache ant" }).click();
  await explorer.expectResults(2);
});

test("one document shows its own terms", async ({ page }) => {
  const picker = page.getByRole("combobox", { name: "Document" });
  await page.getByRole("textbox", { name: "Filter terms" }).fill("clock");
  await picker.click();
  await picker.pressSequentially("tow");
  await page.getByRole("option", { name: "Tower" }).click();
  await expect(page).toHaveURL(/of=notes\/three.adoc/);
  await expect(picker).toHaveValue("notes/three.adoc");
  await expectRows(page, ["clock 1 1"]);
  await page.getByRole("button", { name: "Show the terms of all results" }).click();
  await expectRows(page, ["clock 2 2"]);
  await expect(picker).toHaveValue("");
});

test("each emoji is listed with the documents that use it", async ({ page }) => {
  await page.getByRole("radio", { name: "Emoji" }).click();
  await expect(page.getByRole("row", { name: /🍎/ }).getByRole("link")).toHaveText(["one.adoc", "two.adoc"]);
  await expect(page.getByRole("row", { name: /🍐/ }).getByRole("link")).toHaveText(["two.adoc"]);
  await expect(page.locator("tbody tr")).toHaveCount(2);
  await expectAccessible(page);
});

test("a span with a wildcard is a frequency chart of what it matched", async ({ explorer, page }) => {
  await page.getByRole("radio", { name: "Matched texts" }).click();
  await page.getByRole("button", { name: "span(/apache|eclipse/, *)" }).click();
  await expect(page.getByRole("button", { name: "apache ant: 2 matches" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "eclipse jetty: 1 match" }).click();
  await explorer.expectResults(1);
});

test("typing a filter and then a query are two steps back", async ({ explorer, page }) => {
  await page.getByRole("textbox", { name: "Filter terms" }).pressSequentially("cl");
  await explorer.searchBox.pressSequentially("tower");
  await page.goBack();
  await expect(page).toHaveURL(/\?view=terms&filter=cl$/);
});

test("in the Exact text mode, a click on a term or on a matched text finds it", async ({ explorer, page }) => {
  await explorer.go({ q: "clo[a-z]+", mode: "text", regex: "on", view: "terms" });
  await page.getByRole("button", { name: "clock", exact: true }).click();
  await explorer.expectResults(2);
  await page.goBack();
  await page.getByRole("radio", { name: "Matched texts" }).click();
  await page.getByRole("button", { name: "closeall: 1 match" }).click();
  await expect(explorer.searchBox).toHaveValue("closeall");
  await expect(explorer.resultsStatus).toHaveText("1 occurrence in 1 file");
});
