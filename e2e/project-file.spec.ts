import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";

const SETTINGS = {
  exclude: ["drafts/**"],
  attributes: { product: "Pondmaster" },
  synonyms: [["upsert", "merge"]],
  savedSearches: [{ name: "Rows", query: "row" }],
};
const POND = {
  "adoc-explorer.json": JSON.stringify(SETTINGS),
  "rows.adoc": "= Rows in {product}\n\nMerge writes a row.\n",
  "access.adoc": "= Access\n",
  "drafts/plan.adoc": "= Plan\n",
};

const focusWindow = (page) => page.evaluate(() => dispatchEvent(new Event("focus")));

test("a project file configures a dropped folder, and its edits and errors are shown", async ({
  explorer,
  page,
  folder,
}) => {
  const pond = folder("pond", POND);
  await explorer.drop(pond, 2);
  await explorer.searchBox.fill("upsert");
  await expect(explorer.results).toContainText("Rows in Pondmaster");

  writeFiles(pond, {
    "adoc-explorer.json": '{\n"exlude": ["drafts/**"],\n"attributes": {"product": "Kiln"},\n"synonyms": 1\n}',
  });
  await focusWindow(page);
  await explorer.expectDocuments(3);
  await expect(page.getByRole("alert")).toContainText("pond/adoc-explorer.json:4: “synonyms” must be a list.");
  await explorer.expectResults(0);
  await explorer.openLibraryPanel();
  const section = page.getByRole("region", { name: "pond/adoc-explorer.json" });
  await expect(section).toContainText(/:2: “exlude”.*Did you mean “exclude”\?.*Attributesproduct/);
  await expectAccessible(page);

  writeFiles(pond, POND);
  await focusWindow(page);
  await expect(section).toContainText("Excludesdrafts/**AttributesproductSynonyms1 groupSaved searchesRows");
  await expect(section.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expect(explorer.results).toContainText("Rows in Pondmaster");
});

test("a zip says which settings it brought, and Undo takes them back", async ({ explorer, page, folder }) => {
  const manifest = JSON.stringify({
    version: 1,
    attributes: SETTINGS.attributes,
    savedSearches: SETTINGS.savedSearches,
  });
  const zip = zipSync({ "adoc-explorer.json": strToU8(manifest), "pond/rows.adoc": strToU8(POND["rows.adoc"]) });
  await explorer.drop(path.join(folder("zips", { "library.zip": zip }), "library.zip"), 1);
  await explorer.searchBox.fill("merge");
  await expect(explorer.results).toContainText("Rows in Pondmaster");
  await expect(
    page.getByText("Imported from library.zip: 1 saved search (“Rows”), 1 attribute (“product”)."),
  ).toBeVisible();
  await page.getByRole("button", { name: "Undo" }).dblclick();
  await expect(explorer.results).toContainText("Rows in {product}");
  await explorer.openMore("Saved searches");
  await expect(page.getByRole("button", { name: "Export all" })).toBeDisabled();
});

test("saved searches can be imported into an empty library", async ({ explorer, page }) => {
  await explorer.openMore("Saved searches");
  const buffer = Buffer.from(JSON.stringify(SETTINGS.savedSearches));
  await page
    .getByRole("dialog")
    .locator("input[type=file]")
    .setInputFiles({ name: "s.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("dialog")).toContainText("Imported 1 saved search from s.json.");
  await page.reload();
  await explorer.openMore("Saved searches");
  await expect(page.getByRole("dialog")).toContainText("Rows");
});
