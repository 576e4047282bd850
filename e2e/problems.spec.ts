import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";

const FILES = {
  "kiln.adoc": "= Kiln\n\nSee xref:glazes.adoc#matt-glase[].\n\nIt is {heat} hot.\n",
  "glazes.adoc": "= Glazes\n\n[#matt-glaze]\n== Matt\n\nimage::bowl.png[]\n",
};

test("problems stand under their files, follow the query, the filters and edits, and export", async ({
  explorer,
  page,
  folder,
}) => {
  const pottery = folder("pottery", FILES);
  await explorer.drop(pottery, 2);
  await page.getByRole("tab", { name: "Problems 2" }).click();
  await expect(explorer.resultsStatus).toHaveText("3 problems in 2 files");
  const link = page.getByRole("main").getByRole("listitem").filter({ hasText: "has no id" });
  await expect(link).toContainText(/^3 .*Did you mean .*matt-glaze\?/);
  await expect(link.locator("mark")).toHaveText("glazes.adoc#matt-glase");
  await link.hover();
  await expect(link.getByRole("button", { name: "Open in editor" })).toBeVisible();
  await expectAccessible(page);
  expect((await explorer.exportJson()).problems.map(({ kind }) => kind)).toEqual(["image", "xref", "attribute"]);

  await page.getByRole("checkbox", { name: "Broken link" }).click();
  await expect(explorer.resultsStatus).toHaveText("1 problem in 1 file");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const { bytes } = await explorer.download(() => page.getByRole("menuitem", { name: /^CSV/ }).click());
  expect(bytes.toString().trim().split("\r\n").slice(1)).toEqual([
    expect.stringMatching(/^pottery\/kiln.adoc,3,10,xref,/),
  ]);
  await link.getByRole("link").click();
  await expect(page.locator(".source-row[aria-current]")).toContainText("See xref");

  await explorer.go({ view: "problems", q: "hot" });
  await expect(explorer.resultsStatus).toHaveText("2 problems in 1 file");
  writeFiles(pottery, { "kiln.adoc": "= Kiln\n\nIt is hot.\n" });
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(explorer.resultsStatus).toHaveText("No problems");
});

test("a missing folder is named once, under a badge that is no alarm", async ({ explorer, page, folder }) => {
  const shots = ["a", "b", "c"].map((name) => `image::shots/${name}.png[]\n\n`).join("");
  await explorer.drop(folder("pottery", { ...FILES, "wheel.adoc": `= Wheel\n\n${shots}` }), 3);
  const tab = page.getByRole("tab", { name: "Problems 3" });
  await expect(tab.getByText("3")).toHaveCSS("color", await tab.evaluate((each) => getComputedStyle(each).color));
  await tab.click();
  const main = page.getByRole("main");
  await expect(main).toContainText("nothing from the folder pottery/shots. That accounts for 3 problems in 1 file.");
  await expect(main.getByRole("listitem")).toHaveCount(3);
  await main.getByRole("button", { name: "List them" }).click();
  await expect(main.getByRole("listitem")).toHaveCount(6);
  await expectAccessible(page);
  expect((await explorer.exportJson()).problems).toHaveLength(6);
});

test("warnings stand apart from errors, and follow the project file", async ({ explorer, page, folder }) => {
  const pond = folder("pond", {
    "antora.yml": "name: pond\nversion: ~\nstart_page: home.adoc\nnav: [modules/ROOT/nav.adoc]\n",
    "modules/ROOT/nav.adoc": "* xref:fish.adoc[]\n",
    "modules/ROOT/pages/fish.adoc": "= Fish\n\nSee link:food.html[the food] for {season}.\n",
    "modules/ROOT/pages/eels.adoc": "= Eels\n\nThey hide.\n",
    "modules/ROOT/images/net.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  await explorer.drop(pond, 3);
  await page.getByRole("tab", { name: "Problems 1" }).click();
  await expect(explorer.resultsStatus).toHaveText("2 problems in 2 files, 3 warnings");
  const warnings = page.getByRole("region", { name: "Warnings" });
  await expect(warnings.getByRole("listitem")).toContainText(["Nothing uses this image", "No nav file", "food.html"]);
  await expectAccessible(page);
  const exported = await explorer.exportJson();
  expect([exported.problems, exported.warnings].map((list) => list.map(({ kind }) => kind))).toEqual([
    ["xref", "attribute"],
    ["unused", "unused", "link"],
  ]);
  await warnings.getByRole("link", { name: "Open it" }).click();
  await expect(page.getByText("They hide.")).toBeVisible();

  await explorer.go({ view: "problems", q: "eels" });
  await expect(explorer.resultsStatus).toHaveText("No problems, 1 warning");
  await explorer.go({ view: "problems" });
  const check = { levels: { unused: "off", link: "error" }, ignore: [{ target: "season" }] };
  writeFiles(pond, { "adoc-explorer.json": JSON.stringify({ check }) });
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(page.getByRole("main").getByRole("listitem")).toContainText(["home.adoc", "food.html"]);
  await expect(explorer.resultsStatus).toHaveText("2 problems in 2 files");
  await expect(page.getByRole("checkbox", { name: /Unused|Attribute without/ })).toHaveCount(0);
});
