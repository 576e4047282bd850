import fs from "node:fs";
import path from "node:path";
import { test } from "./support/command.ts";
import { expect, writeFiles } from "./support/fixtures.ts";

const projectFile = (...synonyms) => ({ "adoc-explorer.json": JSON.stringify({ synonyms }) });
const DATABASE = {
  ...projectFile(["upsert", "merge"], ["sign in", "log on"]),
  "merge.adoc": "= Rows\n\nMerge writes a row, or changes it.\n",
  "access.adoc": "= Access\n\nLog on with your badge. The user may then insert rows.\n",
};
const NOTE = "Also finds “merge”, a synonym of “upsert”.";

test("a dropped folder's synonyms apply while typing, can be turned off, and outlast a reload", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  await explorer.drop(folder("database", DATABASE), 2);
  await explorer.searchBox.pressSequentially("ups");
  await expect(page.getByText(NOTE)).toBeVisible();
  await explorer.searchBox.pressSequentially("ert");
  await expect(page).toHaveURL(/q=upsert/);
  await expect(explorer.results.locator("mark")).toHaveText(["Merge"]);

  await page.getByRole("button", { name: "Search as typed" }).click();
  await explorer.expectResults(0);
  await page.goBack();
  await page.reload();
  await expect(page.getByText(NOTE)).toBeVisible();

  await explorer.searchBox.fill("how do I sign in");
  await explorer.results.getByRole("link", { name: "Access" }).click();
  await expect(page.getByRole("article").locator("mark")).toHaveText(["Log on"]);
});

test("a built site has the synonyms, and not in its HTML", async ({ run, host, visit, folder }) => {
  const out = folder("site");
  expect((await run("build", folder("database", DATABASE), "--out", out)).stdout).toContain("2 groups of synonyms");
  expect(fs.readFileSync(path.join(out, "index.html"), "utf8")).not.toContain("upsert");
  const explorer = await visit(`${(await host(out)).url}?mode=smart&q=upsert`);
  await explorer.expectResults(1);
  await expect(explorer.page.getByText(NOTE)).toBeVisible();
});

test("an edit of a served folder's synonyms changes the results on show", async ({ serve, visit, folder }) => {
  const database = folder("database", DATABASE);
  const explorer = await visit(`${(await serve(database)).url}?mode=smart&q=upsert`);
  await expect(explorer.results.locator("mark")).toHaveText(["Merge"]);
  writeFiles(database, projectFile(["upsert", "insert"]));
  await expect(explorer.results.locator("mark")).toHaveText(["insert"]);
});
