import { expectAccessible } from "./support/accessibility.ts";
import { Explorer } from "./support/explorer.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";

const NOTES = {
  "plum.adoc": "= Orchard\n\nA plum tree.\n",
  "both.adoc": "= Market\n\nA plum and a leek.\n",
  "leek.adoc": "= Garden\n\nA leek bed.\n",
};

const dialogOf = (page) => page.getByRole("dialog", { name: "Saved searches" });
const openDialog = (page) => new Explorer(page, "").openMore("Saved searches");
const closeDialog = (page) => dialogOf(page).getByRole("button", { name: "Close" }).click();
const press = (page, name) => dialogOf(page).getByRole("button", { name, exact: true }).click();

async function submit(page, fields) {
  for (const [name, text] of Object.entries(fields)) {
    await dialogOf(page).getByRole("textbox", { name, exact: true }).fill(text);
  }
  await press(page, "Save");
}

async function saveSearch(page, name, query) {
  await openDialog(page);
  await submit(page, { Name: name, Query: query });
  await expect(dialogOf(page)).toContainText(`Saved “${name}”`);
  await closeDialog(page);
}

async function importFile(page, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Import")]);
  await chooser.setFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

let notes: string;

test.beforeEach(async ({ explorer, folder }) => {
  notes = folder("notes", NOTES);
  await explorer.drop(notes, 3);
});

test("the query is saved under a name, outlasts a reload, and runs on a click", async ({ explorer, page }) => {
  await explorer.go({ q: "plum", analyzer: "standard" });
  await openDialog(page);
  await submit(page, { Name: "Fruit" });
  await expect(dialogOf(page)).toContainText("Saved “Fruit”");
  await submit(page, { Name: "Fruit" });
  await expect(dialogOf(page).getByRole("alert")).toContainText("already a saved search named “Fruit”");
  await expectAccessible(page);

  await explorer.open();
  await openDialog(page);
  await press(page, "Fruit");
  await expect(page).toHaveURL(/q=plum&analyzer=standard/);
  await explorer.expectResults(2);
});

test("a saved search tags its hits and is a facet, without changing the hits", async ({ explorer, page }) => {
  const before = await explorer.search("leek");
  await saveSearch(page, "Fruit", "plum");
  const after = await explorer.exportJson();
  expect(after.facets.set).toEqual({ Fruit: 1 });
  expect(after.hits.map(({ path, score }) => [path, score])).toEqual(
    before.hits.map(({ path, score }) => [path, score]),
  );
  await expect(explorer.results.getByRole("listitem").filter({ hasText: "Fruit" })).toHaveText([/Market/]);
  await page.getByRole("complementary", { name: "Filters" }).getByText("Fruit").click();
  await explorer.expectResults(1);
});

test("a chosen set follows a rename, an edit and a deletion, which can be undone", async ({ explorer, page }) => {
  await saveSearch(page, "Fruit", "plum");
  await explorer.go({ set: "Fruit" });
  await explorer.expectResults(2);
  await openDialog(page);
  await press(page, "Edit Fruit");
  await submit(page, { Name: "Trees", Query: "tree" });
  await expect(page).toHaveURL(/set=Trees/);
  await expect(page).not.toHaveURL(/Fruit/);
  await closeDialog(page);
  await explorer.expectResults(1);

  await openDialog(page);
  await press(page, "Delete Trees");
  await expect(page).not.toHaveURL(/Trees/);
  await expect(dialogOf(page).getByRole("table")).toBeHidden();
  await press(page, "Undo");
  await expect(dialogOf(page).getByRole("row", { name: /Trees/ })).toContainText("tree");
});

test("a double click deletes one search, and Undo restores all that were deleted", async ({ page }) => {
  await openDialog(page);
  await importFile(page, JSON.stringify(["a", "b", "c", "d"].map((name) => ({ name, query: "plum" }))));
  const rows = dialogOf(page).locator("tbody tr");
  await dialogOf(page).getByRole("button", { name: "Delete a" }).click();
  await expect(rows).toHaveCount(3);
  // This is the second half of a double click, which lands on the button that has taken the first one's place.
  const { x, y } = await dialogOf(page).getByRole("button", { name: "Delete b" }).boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await press(page, "Delete c");
  await expect(dialogOf(page)).toContainText("Deleted “a”, “c”.");
  await expect(rows).toHaveText(["bplum", "dplum"]);
  await press(page, "Undo");
  await expect(rows).toHaveCount(4);
});

test("Back to a chosen set finds it as it is now, also from another collection", async ({ explorer, page }) => {
  await saveSearch(page, "Fruit", "plum");
  await page.getByRole("checkbox", { name: "Fruit" }).click();
  await page.getByRole("tab", { name: "Terms" }).click();
  await openDialog(page);
  await press(page, "Edit Fruit");
  await submit(page, { Query: "tree" });
  await expect(page).toHaveURL(/tree/);
  await closeDialog(page);
  await page.goBack();
  await expect(page).toHaveURL(/^(?!.*view=).*tree/);
  await expect(page.getByText("This link")).toBeHidden();

  await explorer.go({ library: "sample.zip" });
  await page.getByText("This is the sample").waitFor();
  await page.goBack();
  await explorer.expectDocuments(3);
  await explorer.expectResults(1);
});

test("a search that was completed as a prefix is saved with its *", async ({ explorer, page }) => {
  await explorer.go({ q: "leek plu" });
  await page.getByText("completed as a prefix").waitFor();
  await openDialog(page);
  await submit(page, { Name: "Both" });
  await expect(dialogOf(page).getByRole("row", { name: /Both/ })).toContainText("leek plu*");
  await closeDialog(page);
  expect((await explorer.search("")).facets.set).toEqual({ Both: 1 });
});

test("an import loses nothing to a taken name or a broken file", async ({ explorer, page, visit }) => {
  await saveSearch(page, "Food", "plum");
  await openDialog(page);
  const { bytes } = await explorer.download(() => press(page, "Export all"));

  const visitor = await visit(explorer.url);
  await visitor.drop(notes, 3);
  const other = visitor.page;
  await saveSearch(other, "Food", "leek");
  await openDialog(other);
  await importFile(other, bytes);
  await expect(dialogOf(other)).toContainText("Imported 1 saved search from mine.json. 1 got a number");
  await importFile(other, bytes.subarray(0, 40));
  await expect(dialogOf(other).getByRole("alert")).toContainText("mine.json was not imported. It is not valid JSON");
  await expect(dialogOf(other).locator("tbody tr")).toHaveText(["Foodleek", "Food (2)plum"]);
});

test("one of a thousand saved searches is found by its name", async ({ explorer, page }) => {
  const searches = Array.from({ length: 1000 }, (_, i) => ({ name: `Set ${i}`, query: i === 777 ? "bed" : `w${i}x` }));
  await openDialog(page);
  await importFile(page, JSON.stringify(searches));
  await expect(dialogOf(page).getByRole("table")).toHaveAttribute("aria-rowcount", "1001");
  expect(await dialogOf(page).getByRole("row").count()).toBeLessThan(50);
  await dialogOf(page).getByRole("textbox", { name: "Filter saved searches" }).fill("set 777");
  await press(page, "Set 777");
  await explorer.expectResults(1);
});

test("saved searches report the new and changed documents that they match", async ({ explorer, page }) => {
  await saveSearch(page, "Fruit", "plum");
  await saveSearch(page, "Tools", "spade");
  writeFiles(notes, { "jam.adoc": "= Kitchen\n\nWe boil plums.\n", "leek.adoc": "= Garden\n\nA leek by the plum.\n" });
  await explorer.drop(notes, 4);
  await expect(page.getByText("New or changed documents match 1 saved search: Fruit (2).")).toBeVisible();

  await page.getByRole("button", { name: "Show matches" }).click();
  const hits = page.getByRole("dialog").getByRole("listitem");
  await expect(hits).toHaveCount(2);
  await expect(hits.filter({ hasText: "Kitchen new" }).locator("mark")).toHaveText("plums");
  await expect(hits.filter({ hasText: "Garden changed" }).locator("mark")).toHaveText("plum");
  await expectAccessible(page);
  await hits.getByRole("button", { name: "Kitchen" }).click();
  await expect(page).toHaveURL(/q=plum.*doc=notes\/jam.adoc/);
});

test("a watch for an unknown word is announced, through edits and reloads, until it is dismissed", async ({
  explorer,
  page,
}) => {
  await explorer.go({ q: "orchad", mode: "smart" });
  await page.getByText("Corrected to “orchard”").waitFor();
  await openDialog(page);
  await expect(dialogOf(page)).toContainText("No document has “orchad” yet");
  await submit(page, { Name: "New" });
  await expect(dialogOf(page)).toContainText("Saved “New”");
  await closeDialog(page);
  const notice = page.getByRole("status").filter({ hasText: "match 1 saved search: New (1)" });
  await explorer.drop(writeFiles(notes, { "new.adoc": "= Orchad" }), 4);
  await expect(notice).toBeVisible();
  await explorer.drop(writeFiles(notes, { "other.adoc": "= Other" }), 5);
  await expect(notice).toBeVisible();
  await page.reload();
  await notice.getByRole("button", { name: "Dismiss" }).click();
  await page.reload();
  await explorer.expectResults(1);
  await expect(notice).toBeHidden();
});

test("a saved search that passed the time limit is named", async ({ explorer, page }) => {
  // No query on three documents is slow, so the worker's answer is altered on its way.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        this.addEventListener("message", ({ data }) => data.value?.slowSearches?.push("Fruit"));
      }
    };
  });
  await explorer.open();
  await expect(page.getByRole("alert")).toContainText("“Fruit” passed the time limit of a search");
});
