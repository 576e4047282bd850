import fs from "node:fs";
import path from "node:path";
import { test } from "./support/command.ts";
import { expect, writeFiles } from "./support/fixtures.ts";
import { NOTES } from "./support/notes.ts";

test("it gives its help and version, and a mistake gets one line", async ({ run, folder }) => {
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  expect(await run("--version")).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
  expect((await run("--help")).stdout).toContain("build <folder> --out <dir>");
  const refusal = await run(folder("empty"), "--no-open");
  expect(refusal).toMatchObject({ code: 1, stdout: "" });
  expect(refusal.stderr).toMatch(/^adoc-explorer: .*empty holds no AsciiDoc.*\n$/);
});

test("without a folder it serves the empty page", async ({ serve, visit }) => {
  const explorer = await visit((await serve()).url);
  await expect(explorer.page.getByRole("button", { name: "Open the sample" })).toBeVisible();
});

test("a served folder opens at the bare address, shows its edits at once, and knows its place", async ({
  serve,
  visit,
  folder,
}) => {
  const notes = folder("notes", {
    ...NOTES,
    "map.adoc": "= Map\n\n{region} {season}\n\nimage::img/map.svg[The map]\n\n----\ninclude::Map.java[]\n----\n",
    "img/map.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>',
    "Map.java": "class Compass {}",
    ".asciidoctorconfig": ":region: Fenland",
  });
  const explorer = await visit(`${(await serve(notes, "-a", "season=autumn")).url}?doc=notes/map.adoc`);
  const { page } = explorer;
  await expect(page.getByRole("img", { name: "The map" })).toHaveJSProperty("naturalWidth", 40);
  await expect(page.getByRole("article")).toContainText(/Fenland autumn.*Compass/s);

  writeFiles(notes, { "new/wren.adoc": "= Wren", "Map.java": "class Sextant {}" });
  await explorer.expectDocuments(5);
  await expect(page.getByRole("article")).toContainText("Sextant");

  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.opened = this.href;
    };
  });
  await explorer.fileAction("Open in editor");
  expect(await page.evaluate(() => window.opened)).toBe(`vscode://file${fs.realpathSync(notes)}/map.adoc:1:1`);
  const panel = await explorer.openLibraryPanel();
  await expect(panel).toContainText(fs.realpathSync(notes));
  await expect(panel).not.toContainText("hosted");
});

test("an open page follows a served folder across a restart of the command", async ({ serve, visit, folder }) => {
  const notes = folder("notes", NOTES);
  const first = await serve(notes);
  const explorer = await visit(first.url);
  await explorer.expectDocuments(3);
  await first.stop();
  fs.rmSync(path.join(notes, "bees.adoc"));
  await serve(notes, "--port", new URL(first.url).port);
  await explorer.expectDocuments(2);
});
