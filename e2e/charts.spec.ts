import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const NOTES = {
  "build.adoc": `= Builds\n:revdate: 2019-03-01\n\n${"Apache Ant runs. ".repeat(5)}\n`,
  "tables.adoc": "= Tables\n:revdate: 2024-02-01\n\nApache Commons CSV and Apache Commons IO read a ledger.\n",
  "server.adoc": "= Server\n:revdate: 2024-04-09\n\nEclipse Jetty serves what Apache Commons CSV wrote.\n",
  "plain.adoc": "= Plain\n\nNothing by name.\n",
};

const card = (page, name) => page.getByRole("region", { name, exact: true });
const barsOf = (chart) => chart.getByRole("button", { name: /: [\d,]+ (mention|document)s?$/ });
const expectBars = (chart, labels) =>
  expect.poll(() => barsOf(chart).evaluateAll((bars) => bars.map((bar) => bar.ariaLabel))).toEqual(labels);
const pick = (page, name) => page.getByRole("radio", { name, exact: true }).click();

async function save(explorer, chart, format) {
  await chart.getByRole("button", { name: "Save chart" }).click();
  const { bytes } = await explorer.download(() => explorer.page.getByRole("menuitem", { name: format }).click());
  return bytes.toString("utf8");
}

test.describe("beside the results", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("notes", NOTES), 4));

  test("the chart is sorted by the figure that it shows, and follows the query", async ({ explorer, page }) => {
    const chart = page.getByRole("complementary", { name: "Project chart" });
    await expect(barsOf(chart).first()).toHaveAccessibleName("Apache Ant: 5 mentions");
    await chart.getByRole("button", { name: "Count: Mentions" }).click();
    await page.getByRole("menuitemradio", { name: "Documents" }).click();
    await expect(page).toHaveURL(/metric=documents/);
    await expect(barsOf(chart).first()).toHaveAccessibleName("Apache Commons CSV: 2 documents");
    await explorer.searchBox.fill("ledger");
    await expectBars(chart, ["Apache Commons CSV: 1 document", "Apache Commons IO: 1 document"]);
  });

  test("a bar drills down, by a click on its label or by the keyboard", async ({ explorer, page }) => {
    const chart = page.getByRole("complementary", { name: "Project chart" });
    await chart.getByText("Eclipse Jetty", { exact: true }).click();
    await explorer.expectResults(1);
    await page.goBack();
    await expect(barsOf(chart)).toHaveCount(4);

    await chart.getByRole("button", { name: "Count: Mentions" }).focus();
    for (const key of ["Tab", "ArrowDown"]) await page.keyboard.press(key);
    const focused = await page.locator(":focus").elementHandle();
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/project=apache\/commons\/csv/);
    await explorer.expectResults(2);
    // The chart follows the results a moment later, with new bars.
    await expect(barsOf(chart)).not.toHaveCount(4);
    await expect(chart.getByRole("button", { name: /^Apache Commons CSV/, pressed: true })).toBeFocused();
    // A key that arrived while the element was being replaced would be lost.
    expect(await focused.evaluate((bar) => bar.isConnected)).toBe(true);
    await page.keyboard.press("Enter");
    await explorer.expectResults(4);
  });

  test("a double click on a bar counts once", async ({ explorer, page }) => {
    const chart = page.getByRole("complementary", { name: "Project chart" });
    await chart.getByText("Eclipse Jetty", { exact: true }).click();
    await explorer.expectResults(1);
    await expect(barsOf(chart)).not.toHaveCount(4);
    // The chart has changed between the two clicks, so the second one may land on any bar.
    await barsOf(chart).first().hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await page.reload();
    expect(new URL(page.url()).searchParams.getAll("project")).toEqual(["eclipse/jetty"]);
    await page.goBack();
    await explorer.expectResults(4);
  });
});

test.describe("in the Charts view", () => {
  test.beforeEach(async ({ explorer, folder, page }) => {
    await explorer.drop(folder("notes", NOTES), 4);
    await page.getByRole("tab", { name: "Charts" }).click();
  });

  test("clicks lead from a foundation through a family to its projects", async ({ explorer, page }) => {
    await pick(page, "Foundations");
    await expectBars(card(page, "Foundations by documents"), ["Apache: 3 documents", "Eclipse: 1 document"]);
    await page.getByRole("button", { name: "Apache: 8 mentions" }).click();
    await page.getByRole("button", { name: "Apache Commons: 3 mentions" }).click();
    await explorer.expectResults(2);
    await expect(barsOf(card(page, "Projects by mentions")).first()).toHaveAccessibleName(/^Apache Commons CSV: 2/);
    await page.goBack();
    await expect(card(page, "Families by mentions")).toBeVisible();
    await explorer.expectResults(3);
  });

  test("a drill-down keeps the unit and the whole axis of time", async ({ explorer, page }) => {
    const chart = card(page, "Documents over time");
    await expectBars(chart, ["2019: 1 document", "2024: 2 documents"]);
    await expect(chart).toContainText("1 more without a date");
    await barsOf(chart).last().click();
    await explorer.expectResults(2);
    await expectBars(chart, ["2024: 2 documents"]);
    await expect(chart).toContainText("2019");
  });

  test("a chosen project is compared with others, and shown with those named beside it", async ({ explorer, page }) => {
    await explorer.go({ view: "charts", project: "eclipse/jetty" });
    await expectBars(card(page, "Mentioned together with Eclipse Jetty"), ["Apache Commons CSV: 1 document"]);
    const trends = card(page, "Projects over time");
    await trends.getByRole("button", { name: "Compare" }).click();
    await page.getByRole("menuitemcheckbox", { name: "Apache Ant" }).click();
    await page.keyboard.press("Escape");
    expect(await save(explorer, trends, "CSV")).toContain("year,eclipse jetty,apache ant\r\n2019,0,1\r\n");
  });

  test("a bar of projects mentioned together gives the documents that mention both", async ({ explorer, page }) => {
    await explorer.go({ view: "charts", project: "eclipse/jetty" });
    await card(page, "Mentioned together with Eclipse Jetty")
      .getByRole("button", { name: /CSV: 1 document/ })
      .click();
    const chip = page.getByRole("button", { name: "Remove Project: Eclipse Jetty and Apache Commons CSV" });
    await expect(chip).toBeVisible();
    await page.getByRole("tab", { name: "Results" }).click();
    await page.reload();
    await explorer.expectResults(1);
    await expect(explorer.results.locator("mark")).toHaveText(["Eclipse Jetty", "Apache Commons CSV"]);
    await expect(chip).toContainText("Eclipse Jetty and Apache Commons CSV");
    await chip.click();
    await explorer.expectResults(4);
  });

  test("a saved chart names its unit and only the filters that it obeys", async ({ explorer, page }) => {
    await explorer.go({ view: "charts", project: "eclipse/jetty", date: "2024" });
    await explorer.expectResults(1);
    await expect(card(page, "Documents over time").getByRole("button", { name: /^2024/, pressed: true })).toBeVisible();
    expect(await save(explorer, card(page, "Projects over time"), "SVG")).toContain(
      ">documents that mention each, per year · notes · Date: 2024<",
    );
  });

  test("a project's line has the colour of its bar", async ({ explorer, page }) => {
    await explorer.go([
      ["view", "charts"],
      ["compare", "eclipse/jetty"],
      ["compare", "apache/ant"],
    ]);
    const lines = card(page, "Projects over time").locator(".recharts-line-curve");
    await expect(lines).toHaveCount(2);
    const chart = card(page, "Projects by mentions");
    await expect(barsOf(chart)).toHaveCount(4);
    const labels = await barsOf(chart).evaluateAll((bars) => bars.map((bar) => bar.ariaLabel));
    for (const [at, name] of ["Eclipse Jetty: 1 mention", "Apache Ant: 5 mentions"].entries()) {
      const fill = await chart
        .locator(".bar-fill")
        .nth(labels.indexOf(name))
        .evaluate((bar) => getComputedStyle(bar).fill);
      await expect(lines.nth(at)).toHaveCSS("stroke", fill);
    }
  });

  test("the chart of time has a tab stop although its first period is empty, and legible axes", async ({
    explorer,
    page,
  }) => {
    await explorer.go({ view: "charts", q: "ledger" });
    const chart = card(page, "Documents over time");
    await expectBars(chart, ["2024: 1 document"]);
    await chart.getByRole("button", { name: "Save chart" }).focus();
    await page.keyboard.press("Tab");
    await expect(barsOf(chart)).toBeFocused();

    await page.emulateMedia({ colorScheme: "dark" });
    const muted = await page
      .locator(".card .muted")
      .first()
      .evaluate((text) => getComputedStyle(text).color);
    for (const name of ["Documents over time", "Projects over time"])
      for (const label of ["2019", "0"])
        await expect(card(page, name).locator("text", { hasText: new RegExp(`^${label}$`) })).toHaveCSS("fill", muted);
  });

  test("a chart saves as a 16:9 PNG", async ({ explorer, page }) => {
    await card(page, "Projects by mentions").getByRole("button", { name: "Save chart" }).click();
    const { bytes } = await explorer.download(() => page.getByRole("menuitem", { name: "PNG" }).click());
    expect([bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([1920, 1080]);
  });

  test("the table form outlasts a reload, and drills down too", async ({ explorer, page }) => {
    await card(page, "Projects by documents").getByRole("button", { name: "Show as table" }).click();
    await page.reload();
    const table = page.getByRole("table", { name: "Projects by documents" });
    await expect(table.getByRole("row").nth(1).getByRole("cell")).toHaveText(["Apache Commons CSV", "2", ""]);
    await expect(barsOf(card(page, "Projects by mentions"))).toHaveCount(4);
    await expect(page.getByRole("link", { name: "Builds" })).toBeVisible();
    await expectAccessible(page);
    await table.getByRole("button", { name: "Apache Ant", exact: true }).click();
    await explorer.expectResults(1);
  });

  test("a chart saves as CSV, and as an SVG that stands alone", async ({ explorer, page, context }) => {
    const csv = await save(explorer, card(page, "Documents over time"), "CSV");
    expect(csv).toContain("year,documents\r\n2019,1\r\n2020,0\r\n");

    const chart = card(page, "Projects by mentions");
    const fillOf = (element) => getComputedStyle(element).fill;
    const shownFill = await chart.locator(".bar-fill").first().evaluate(fillOf);
    const svg = await save(explorer, chart, "SVG");
    const alone = await context.newPage();
    await alone.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(alone.locator("text", { hasText: "Eclipse Jetty" })).toBeVisible();
    expect(await alone.locator("g rect").first().evaluate(fillOf)).toBe(shownFill);
  });

  test("a table lists each document with its projects, and opens it", async ({ explorer, page }) => {
    const table = card(page, "Projects in each document");
    await expect(table.getByRole("link")).toHaveText(["Builds", "Server", "Tables", "Plain"]);
    await expect(table.getByRole("row", { name: /Builds/ })).toContainText("Apache Ant 5");
    const { bytes } = await explorer.download(() => table.getByRole("button", { name: "Save as CSV" }).click());
    expect(bytes.toString("utf8")).toContain("notes/server.adoc,Server,eclipse jetty,1");
    await table.getByRole("link", { name: "Tables" }).click();
    await expect(page).toHaveURL(/doc=notes\/tables.adoc/);
  });
});

test("projects in a single period are bars, in the page and when saved", async ({ explorer, folder, page }) => {
  const post = (text) => `= Post\n:revdate: 2024-02-01\n\n${text}\n`;
  await explorer.drop(folder("month", { "a.adoc": post("Apache Ant, Apache Ivy."), "b.adoc": post("Apache Ant.") }), 2);
  await explorer.go({ view: "charts" });
  const chart = card(page, "Projects over time");
  await expectBars(chart, ["Apache Ant: 2 documents", "Apache Ivy: 1 document"]);
  expect(await save(explorer, chart, "SVG")).toMatch(/in Feb 2024.*>Apache Ant<.*>2<.*>Apache Ivy<.*>1</s);
  await barsOf(chart).last().click();
  await explorer.expectResults(1);
});

test("results without a project get a chart of another filter, or else the column's room", async ({
  explorer,
  folder,
  page,
}) => {
  const post = (keyword) => `= Post\n:keywords: ${keyword}\n\nA ${keyword} vase.\n`;
  await explorer.drop(folder("notes", { ...NOTES, "a.adoc": post("tall"), "b.adoc": post("round") }), 6);
  const column = page.getByRole("complementary", { name: "Project chart" });
  await explorer.go({ q: "vase" });
  await expectBars(column, ["round: 1 document", "tall: 1 document"]);
  const { width } = await explorer.results.boundingBox();
  await explorer.go({ q: "nothing" });
  await expect(column).toBeHidden();
  expect((await explorer.results.boundingBox()).width).toBeGreaterThan(width + 200);
});

test("thousands of names can be scrolled through and saved, with few in the page", async ({
  explorer,
  folder,
  page,
}) => {
  const names = Array.from({ length: 3000 }, (_, i) => `Apache Tool${1000 + i}`);
  await explorer.drop(folder("many", { "all.adoc": `= All\n\n${names.join(".\n")}.\n` }), 1);
  await explorer.go({ view: "charts" });
  const chart = card(page, "Projects by mentions");
  await expect(barsOf(chart)).toHaveCount(10);
  await pick(page, "All");
  await expect(page).toHaveURL(/top=all/);
  await expect(barsOf(chart)).toHaveCount(25);
  await barsOf(chart).first().focus();
  await page.keyboard.press("End");
  await expect(chart.getByRole("button", { name: "Apache Tool1024: 1 mention" })).toBeFocused();
  await expect(chart.getByRole("button", { name: "Apache Tool1025: 1 mention" })).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await expect(chart.getByRole("button", { name: "Apache Tool1025: 1 mention" })).toBeFocused();
  await chart.locator(".bars-scrolling").evaluate((bars) => bars.scrollTo(0, bars.scrollHeight));
  await expect(chart.getByRole("button", { name: "Apache Tool3999: 1 mention" })).toBeInViewport();
  expect(await barsOf(chart).count()).toBeLessThanOrEqual(100);
  await expectAccessible(page);
  expect((await save(explorer, chart, "SVG")).match(/>Apache Tool\d+</g)).toHaveLength(3000);
});
