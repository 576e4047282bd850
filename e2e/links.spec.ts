import { expect, test } from "./support/fixtures.ts";
import { NOTES, paths } from "./support/notes.ts";

test("a link says which folder it needs, and runs once that is dropped", async ({ explorer, folder, visit }) => {
  const notes = folder("R&D notes", NOTES);
  await explorer.drop(notes, 3);
  const sent = await explorer.search("pond", { project: "apache/spark", sort: "title" });
  expect(sent.total).toBe(1);
  const link = await explorer.copyLink();
  await expect(explorer.page.getByText("will need the folder “R&D notes”")).toBeVisible();

  const reader = await visit(link);
  await expect(reader.page.getByRole("heading", { name: "This link needs the folder “R&D notes”" })).toBeVisible();
  await expect(reader.searchBox).toHaveValue("pond");
  await reader.drop(notes, 3);
  expect(await reader.exportJson()).toEqual(sent);
});

test("a reader with other folders is told which one is missing, and can leave out the rest", async ({
  explorer,
  page,
  folder,
}) => {
  await explorer.drop(folder("mine", { "a.adoc": "= Pond" }), 1);
  await explorer.open("?q=pond&from=notes");
  const notice = page.getByText("This link was made with the folder “notes”");
  await expect(notice).toBeVisible();
  await explorer.drop(folder("notes", NOTES), 4);
  await expect(notice).toContainText("Your other folders are searched too");
  await explorer.expectResults(3);
  await page.getByRole("button", { name: "Leave them out" }).click();
  await expect(notice).toBeHidden();
  expect(paths(await explorer.exportJson())).toEqual(["notes/2024/frogs.adoc", "notes/birds.adoc"]);
});

test("awkward characters in a query survive the trip", async ({ explorer, visit }) => {
  const query = String.raw`+C++ OR "R&D #1 100%25" OR apache\ * OR 🍎 OR a=b?`;
  await explorer.open("?library=sample.zip");
  await explorer.searchBox.fill(query);
  await explorer.searchBox.press("Enter");
  await expect(explorer.libraryStatus).toContainText("documents");
  const sent = await explorer.exportJson();
  expect(sent.query).toBe(query);
  expect(sent.total).toBeGreaterThan(0);
  const link = await explorer.copyLink();
  await expect(explorer.page.getByText("needs no folder")).toBeVisible();

  const reader = await visit(link);
  await expect(reader.searchBox).toHaveValue(query);
  await expect(reader.libraryStatus).toContainText("documents");
  expect(await reader.exportJson()).toEqual(sent);
});

test("a link's saved search and project settings apply without being stored", async ({ explorer, folder, visit }) => {
  const notes = folder("notes", NOTES);
  await explorer.drop(notes, 3);
  await explorer.go({ set: "Wet", saved: '["Wet","pond"]', foundation: "spring" });
  const reader = await visit(await explorer.copyLink());
  await reader.drop(notes, 3);
  const linked = await reader.exportJson();
  expect(paths(linked)).toEqual(["notes/2024/frogs.adoc", "notes/birds.adoc"]);
  expect(linked.mentions).toEqual({ "apache spark": 1, "spring batch": 1 });

  await reader.open(explorer.url);
  await reader.expectDocuments(3);
  const own = await reader.exportJson();
  expect(own.facets.set).toEqual({});
  expect(own.mentions).toEqual({ "apache lucene": 1, "apache spark": 1 });
});

test("a link's settings can be kept, and then travel as one's own", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  const settings = { set: "Wet", saved: '["Wet","pond"]', exclude: "spark" };
  await explorer.go(settings);
  await page.getByRole("button", { name: "Keep it" }).click();
  await page.getByRole("button", { name: "Make them mine" }).click();
  await expect(page.getByText("This link")).toHaveCount(0);
  await explorer.open("?");
  await page.getByRole("checkbox", { name: "Wet 2" }).click();
  await expect.poll(() => Object.fromEntries(new URL(page.url()).searchParams)).toEqual(settings);
});

test("making a link's attributes one's own keeps the others, and can be undone", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  const adopt = async (...entries) => {
    await explorer.open(`?${new URLSearchParams(entries.map((entry) => ["attr", entry]))}`);
    await page.getByRole("button", { name: "Make them mine" }).click();
    await expect(page.getByText("This link sets")).toBeHidden();
  };
  const carried = () => new URL(page.url()).searchParams.getAll("attr").sort();
  await adopt("a=1", "b=2");
  await adopt("b=3", "c=4");
  await expect(page.getByText("added to yours, which changed “b”")).toBeVisible();
  await expect.poll(carried).toEqual(["a=1", "b=3", "c=4"]);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(carried).toEqual(["a=1", "b=2"]);
});

test("a link's filters move to a folder of another name, and go with Clear all", async ({ explorer, page, folder }) => {
  const saved = JSON.stringify(["Old", "pond", "asciidoc", { choices: { folder: ["notes/2024"] } }]);
  await explorer.go({ from: "notes", set: "Old", saved });
  await explorer.drop(folder("copy", NOTES), 3);
  await explorer.expectResults(1);

  await explorer.go({ folder: "copy/2024", lang: "java" });
  const panel = await explorer.openLibraryPanel();
  await panel.getByRole("button", { name: "Clear all" }).click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Clear all" }).click();
  await expect(page).toHaveURL(explorer.url);
});

test("a link names its single files until the reader has them", async ({ explorer, folder, visit }) => {
  const notes = folder("notes", NOTES);
  await explorer.drop([`${notes}/bees.adoc`, `${notes}/birds.adoc`], 2);
  await explorer.expectResults(2);
  const reader = await visit(await explorer.copyLink());
  await expect(reader.page.getByText("This link needs the files “bees.adoc” and “birds.adoc”")).toBeVisible();
  await reader.drop(`${notes}/bees.adoc`, 1);
  await expect(reader.page.getByText("This link was made with the file “birds.adoc”")).toBeVisible();
  await reader.drop(`${notes}/birds.adoc`, 2);
  await expect(reader.page).not.toHaveURL(/from-file/);
});

test("without a clipboard the link is shown to copy by hand", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.go({ q: "pond" });
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(
    `${explorer.url}?q=pond&from=notes&projects=default`,
  );
});

test("a link gives its sender's projects to a reader with other settings", async ({
  explorer,
  folder,
  visit,
  site,
}) => {
  const notes = folder("notes", NOTES);
  await explorer.drop(notes, 3);
  const sent = await explorer.search("pond");
  const reader = await visit(`${site}?foundation=spring`);
  await reader.drop(notes, 3);
  await reader.page.getByRole("button", { name: "Make them mine" }).click();
  await expect(reader.page.getByText("This link")).toBeHidden();
  await reader.open(await explorer.copyLink());
  await reader.expectDocuments(3);
  expect(await reader.exportJson()).toEqual(sent);
});

test("a link's set can be unticked and ticked again, until it is dropped", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.go({ set: "Wet", saved: '["Wet","pond"]' });
  const wet = page.getByRole("checkbox", { name: "Wet 2" });
  for (const results of [3, 2]) {
    await wet.click();
    await explorer.expectResults(results);
  }
  await page.getByRole("button", { name: "Drop it" }).click();
  await expect(page).toHaveURL(explorer.url);
});

test("a link's sets are kept by the rules of any saved search", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  const names = ["a", "b", "c".repeat(101)];
  await explorer.go(
    names.flatMap((name) => [
      ["set", name],
      ["saved", JSON.stringify([name, "pond"])],
    ]),
  );
  const keep = page.getByRole("button", { name: "Keep it" });
  await expect(keep).toHaveCount(3);
  await keep.evaluateAll((buttons) => buttons.map((button) => button.click()));
  await expect(page.getByText("A name has at most 100 characters")).toBeVisible();
  await expect(keep).toHaveCount(1);
  expect((await explorer.search("")).facets.set).toEqual({ a: 2, b: 2 });
});

test("an example on an empty library leaves a link's documents behind", async ({ explorer, page }) => {
  await explorer.open("?from=notes&doc=notes/a.adoc&analyzer=pattern");
  await explorer.openMore("Query syntax");
  await page.getByText("kafka flink", { exact: true }).click();
  await expect(page).toHaveURL(/\?q=kafka\+flink&mode=smart&library=sample\.zip$/);
});
