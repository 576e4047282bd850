import fs from "node:fs";
import path from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";
import { NOTES, paths, zipOf } from "./support/notes.ts";

const OTHER = { "moss.adoc": "= Moss\n\nIt grows on the north side.\n" };

test("holding a folder over the page says what a drop will do, and the drop is kept", async ({ explorer, folder }) => {
  const overlay = explorer.page.getByText("Drop to add to your library");
  const release = await explorer.drag(folder("notes", NOTES));
  await expect(overlay).toBeVisible();
  await release();
  await explorer.expectDocuments(3);
  await expect(overlay).toBeHidden();
  await explorer.page.reload();
  await explorer.expectDocuments(3);
});

test("buttons choose a folder, then files", async ({ explorer, page, folder }) => {
  const choose = async (name, files) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByRole("button", { name }).click()]);
    await chooser.setFiles(files);
  };
  // As in the browsers that have no picker, which no test can operate.
  await page.evaluate(() => Object.assign(window, { showDirectoryPicker: undefined }));
  await choose("Choose a folder", folder("notes", NOTES));
  await explorer.expectDocuments(3);
  await explorer.openLibraryPanel();
  await choose("Add files or a zip", path.join(folder("other", OTHER), "moss.adoc"));
  await expect(page.getByRole("rowheader", { name: "Single files" })).toBeVisible();
  await page.getByRole("button", { name: "Close" }).click();
  await explorer.expectDocuments(4);
  expect(paths(await explorer.search("heron"))).toEqual(["notes/birds.adoc"]);
});

test("a folder from the picker has a handle, and so can be refreshed", async ({ explorer, page }) => {
  await page.evaluate(async () => {
    const picked = await (await navigator.storage.getDirectory()).getDirectoryHandle("picked", { create: true });
    const file = await (await picked.getFileHandle("a.adoc", { create: true })).createWritable();
    await file.write("= Picked");
    await file.close();
    window.showDirectoryPicker = async () => picked;
  });
  await page.getByRole("button", { name: "Choose a folder" }).click();
  await explorer.expectDocuments(1);
  await expect((await explorer.openLibraryPanel()).getByRole("button", { name: "Refresh picked" })).toBeVisible();
});

test("a large folder is searchable before its second listing, which still finds the odd names", async ({
  explorer,
  folder,
}) => {
  const others = Object.fromEntries(Array.from({ length: 2100 }, (_, at) => [`src/${at % 20}/${at}.txt`, ""]));
  await explorer.drop(folder("repo", { ...others, ...NOTES, "src/7/why?.adoc": "= Why" }), 4);
  expect(paths(await explorer.search("title:why"))).toEqual(["repo/src/7/why?.adoc"]);
});

test("the panel lists folders, and removes or clears only after a confirmation", async ({ explorer, page, folder }) => {
  await explorer.drop([folder("notes", NOTES), folder("other", OTHER)], 4);
  const panel = await explorer.openLibraryPanel();
  await expect(panel).toContainText(/Storage used: [\d.]+ \w+/);
  await expect(panel.getByRole("row", { name: /other/ })).toContainText(`1${OTHER["moss.adoc"].length} bytes`);

  const answer = (name) => page.getByRole("alertdialog").getByRole("button", { name }).click();
  await panel.getByRole("button", { name: "Remove notes" }).click();
  await answer("Cancel");
  await expect(panel.getByRole("rowheader")).toHaveText(["notes", "other"]);
  await panel.getByRole("button", { name: "Remove notes" }).click();
  await answer("Remove");
  await expect(panel.getByRole("rowheader")).toHaveText(["other"]);
  await page.reload();
  await explorer.expectDocuments(1);

  await explorer.openLibraryPanel();
  await panel.getByRole("button", { name: "Clear all" }).click();
  await answer("Clear all");
  await expect(panel).toContainText("nothing in it");
  await page.reload();
  await explorer.expectDocuments(0);
});

test("dropping a folder again says what changed, by file", async ({ explorer, page, folder }) => {
  const notes = folder("notes", NOTES);
  await explorer.drop(notes, 3);
  writeFiles(notes, { "birds.adoc": "= Birds\n\nOnly a wren today.\n", ...OTHER });
  fs.rmSync(path.join(notes, "bees.adoc"));
  await explorer.drop(notes);
  await expect(page.getByText("1 added, 1 changed, 1 removed, 1 unchanged")).toBeVisible();
  expect(paths(await explorer.search("wren OR moss OR hive"))).toEqual(["notes/birds.adoc", "notes/moss.adoc"]);

  await page.getByRole("button", { name: "Details" }).click();
  await expect(page.getByRole("list", { name: "Changed" })).toHaveText("notes/birds.adoc");
  await expect(page.getByRole("list", { name: "Removed" })).toHaveText("notes/bees.adoc");
});

test("Refresh reads a dropped folder again", async ({ explorer, folder }) => {
  const notes = folder("notes", NOTES);
  await explorer.drop(notes, 3);
  writeFiles(notes, OTHER);
  const panel = await explorer.openLibraryPanel();
  await panel.getByRole("button", { name: "Refresh notes" }).click();
  await expect(panel).toContainText("1 added, 3 unchanged");
});

for (const [answer, documents, hits] of [
  ["Keep both", 4, ["notes (2)/moss.adoc", "notes/birds.adoc"]],
  ["Replace", 1, ["notes/moss.adoc"]],
  ["Skip", 3, ["notes/birds.adoc"]],
]) {
  test(`another folder of the same name waits for an answer: ${answer}`, async ({ explorer, page, folder }) => {
    await explorer.drop(folder("notes", NOTES), 3);
    await explorer.drop(folder("notes", OTHER));
    await page.getByRole("alertdialog").getByRole("button", { name: answer }).click();
    await explorer.expectDocuments(documents);
    expect(paths(await explorer.search("heron OR moss"))).toEqual(hits);
  });
}

test("a drop without AsciiDoc says so and keeps the library", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.drop(folder("photos", { "list.txt": "none" }));
  await expect(page.getByRole("alert")).toContainText(/no AsciiDoc/i);
  await explorer.expectDocuments(3);
});

test("the load report gives each guess with its cause, a page at a time", async ({ explorer, page, folder }) => {
  const latin = Array.from({ length: 120 }, (_, n) => [`${n}.adoc`, Buffer.from("= Café", "latin1")]);
  await explorer.drop(folder("old", Object.fromEntries(latin)), 120);
  await page.getByRole("button", { name: "Details" }).click();
  const lines = page.getByRole("list", { name: "Read with a guess" }).getByRole("listitem");
  await expect(lines).toHaveCount(100);
  await expect(lines.first()).toContainText(/old\/\d+\.adoc.*Windows-1252/);
  await page.getByRole("button", { name: "Show more (20 left)" }).click();
  await expect(lines).toHaveCount(120);
});

test("a file that is too large or cannot be read is named, and the rest loads", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("other", OTHER), 1);
  await page
    .workers()
    .find((worker) => worker.url().includes("main-worker"))
    .evaluate(() => {
      const { getFile } = FileSystemFileHandle.prototype;
      FileSystemFileHandle.prototype.getFile = function () {
        return this.name === "locked.adoc" ? Promise.reject(new Error("No access")) : getFile.call(this);
      };
    });
  const notes = folder("notes", { ...NOTES, "locked.adoc": "= Locked", "huge.adoc": "" });
  fs.truncateSync(path.join(notes, "huge.adoc"), 40_000_000);
  await explorer.drop(notes, 4);
  await page.getByRole("button", { name: "Details" }).click();
  const skipped = page.getByRole("list", { name: "Skipped" }).getByRole("listitem");
  await expect(skipped.filter({ hasText: "notes/huge.adoc" })).toContainText("32 MB");
  await expect(skipped.filter({ hasText: "notes/locked.adoc" })).toContainText("could not be read");
});

test("a zip drops like a folder, and the exported library imports whole", async ({ explorer, folder, visit, site }) => {
  const settings = { version: 1, savedSearches: [{ name: "Wet", query: "pond", analyzer: "asciidoc" }] };
  const zips = folder("zips", {
    "notes.zip": zipOf("notes", NOTES),
    "other.zip": zipSync({
      "adoc-explorer.json": Buffer.from(JSON.stringify(settings)),
      "other/moss.adoc": Buffer.from(OTHER["moss.adoc"]),
    }),
  });
  await explorer.drop(path.join(zips, "notes.zip"), 3);
  await explorer.drop(path.join(zips, "other.zip"), 4);
  const before = await explorer.exportJson();
  expect(before.facets.set).toEqual({ Wet: 2 });

  const panel = await explorer.openLibraryPanel();
  const { name, bytes } = await explorer.download(() => panel.getByRole("button", { name: "Export as zip" }).click());
  expect(Buffer.from(unzipSync(bytes)["notes/bees.adoc"]).toString()).toBe(NOTES["bees.adoc"]);

  const other = await visit(site);
  await other.drop(path.join(writeFiles(zips, { [name]: bytes }), name), 4);
  expect(await other.exportJson()).toEqual(before);
});

test("axe finds no fault in the notices and dialogs", async ({ explorer, page, folder }) => {
  test.slow();
  await explorer.open("?q=pond&from=notes");
  await page.getByText("This link needs").waitFor();
  await expectAccessible(page);

  await explorer.drop(folder("notes", { ...NOTES, "old.adoc": Buffer.from("= Café", "latin1") }), 4);
  await page.getByRole("button", { name: "Details" }).click();
  await page.getByRole("dialog", { name: "Load report" }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const panel = await explorer.openLibraryPanel();
  await panel.getByText("Read with a guess").click();
  await expectAccessible(page);
  await panel.getByRole("button", { name: "Clear all" }).click();
  await page.getByRole("alertdialog").waitFor();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Cancel" }).click();
  await panel.getByRole("button", { name: "Close" }).click();

  await explorer.drop(folder("notes", OTHER));
  await page.getByRole("alertdialog").waitFor();
  await expectAccessible(page);
});

test("a drop counts although what lay under the pointer has gone", async ({ explorer, page, folder }) => {
  await page.evaluate(() => {
    const cover = document.body.appendChild(document.createElement("div"));
    cover.id = "cover";
    Object.assign(cover.style, { position: "fixed", inset: "0", zIndex: "9999" });
    // After the last dragover, so that no other element takes its place as the target.
    let overs = 0;
    cover.addEventListener("dragover", () => ++overs === 2 && cover.remove());
  });
  await explorer.drop(folder("one", { "a.adoc": "= A\n" }), 1);
  await expect(page.locator("#cover")).toHaveCount(0);
});
