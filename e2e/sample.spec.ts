import fs from "node:fs";
import { EXAMPLES } from "../src/app/drop/examples.ts";
import { expect, test } from "./support/fixtures.ts";
import { NOTES } from "./support/notes.ts";

const DOCUMENTS = fs.readdirSync("public/sample", { recursive: true }).filter((name) => name.endsWith(".adoc")).length;

test("one click opens the sample, in which every note has an author, a date and keywords", async ({ explorer }) => {
  await explorer.page.getByRole("button", { name: "Open the sample" }).click();
  await explorer.expectDocuments(DOCUMENTS);
  await expect(explorer.page).toHaveURL(/\?library=sample\.zip$/);
  const { hits } = await explorer.exportJson();
  expect(hits.filter((hit) => !hit.date || hit.authors.length === 0 || hit.keywords.length === 0)).toEqual([]);
});

test("every example finds some of the sample, and not all of it", async ({ explorer, page }) => {
  await page.getByRole("list", { name: "Example queries" }).getByRole("button").first().click();
  await explorer.expectDocuments(DOCUMENTS);
  await expect(explorer.searchBox).toHaveValue(EXAMPLES[0].query);
  for (const { query } of EXAMPLES) {
    await page.getByRole("button", { name: "Example queries" }).click();
    await page.getByRole("menuitem", { name: query }).click();
    const exported = await explorer.exportJson();
    expect(exported.query).toBe(query);
    expect(exported.total, query).toBeGreaterThan(0);
    expect(exported.total, query).toBeLessThan(DOCUMENTS);
  }
});

test("a drop leaves the sample for one's own library, and Back returns to it", async ({ explorer, page, folder }) => {
  await explorer.open("?library=sample.zip&folder=sample/data");
  await explorer.expectDocuments(DOCUMENTS);
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.expectResults(3);
  expect(new URL(page.url()).search).toBe("");
  await page.goBack();
  await explorer.expectDocuments(DOCUMENTS);
});

test("the menu leads from one's own library to the sample", async ({ explorer, folder, page }) => {
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.openMore("Open the sample");
  await explorer.expectDocuments(DOCUMENTS);
  await page.goBack();
  await explorer.expectDocuments(3);
});
