import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const FILLER = "Gulls circle the mast.\n\n".repeat(60);
const HARBOUR = {
  "boats.adoc": `= Boats\n\nEvery boat needs an anchor.\n\n${FILLER}== Dropping the anchor\n\nLet the chain run.\n`,
  "ropes.adoc": "= Ropes\n\nA chain is no rope.\n",
};

test("a typed question is read as meant, opens at its section, and can be run as typed", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  await explorer.drop(folder("harbour", HARBOUR), 2);
  await explorer.searchBox.fill("how do I drop the anchr chain?");
  await explorer.expectResults(1);
  await expect(page.getByText("Corrected to “anchor”.")).toBeVisible();
  await expect(explorer.results.getByRole("listitem").filter({ hasText: "Ropes" })).toContainText(
    "without “drop”, “anchor”",
  );
  await expectAccessible(page);

  await explorer.results.getByRole("link", { name: "Dropping the anchor" }).click();
  await expect(page.getByRole("article").getByRole("heading", { name: "Dropping the anchor" })).toBeInViewport();

  await page.getByRole("button", { name: "Search as typed" }).click();
  await explorer.expectResults(0);
  await page.getByRole("button", { name: "Read it as it was meant" }).click();
  await explorer.expectResults(1);
  await explorer.openMore("Saved searches");
  // A saved search keeps the typed word, since a later document may have it.
  await expect(page.getByRole("textbox", { name: "Query" })).toHaveValue("drop anchr chain");
});

test("a half-typed word finds longer ones, a long shot is offered, and pasted text is no syntax", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  await explorer.drop(
    folder("harbour", { ...HARBOUR, "buoy.adoc": "= Buoys\n\nIt says 503 NOT READY to a chainsaw.\n" }),
    3,
  );
  await explorer.searchBox.fill("chain");
  await explorer.expectResults(3);
  await explorer.searchBox.press("Space");
  await explorer.expectResults(2);

  await explorer.searchBox.fill("pulls mast");
  await explorer.expectResults(0);
  await page.getByRole("button", { name: "gulls mast" }).click();
  await explorer.expectResults(1);
  await expect(page).not.toHaveURL(/prefix=on/);

  await explorer.searchBox.fill("503 NOT READY");
  await expect(page.getByText("The documents have this text, so it is not read as syntax.")).toBeVisible();
  await explorer.expectResults(1);
  await page.getByRole("button", { name: "Read as syntax" }).click();
  await explorer.expectResults(0);
});

test("the data of a language loads only for a library that has it", async ({ explorer, folder }) => {
  const fetched = [];
  explorer.page
    .context()
    .on("request", (request) => request.url().includes("/languages/") && fetched.push(request.url()));
  await explorer.drop(folder("harbour", HARBOUR), 2);
  expect((await explorer.search("anchors", { mode: "smart" })).total).toBe(1);
  expect(fetched).toEqual([]);
  await explorer.drop(folder("hafen", { "a.adoc": "= Hafen\n:lang: de\n\nDie Ketten rosten.\n" }), 3);
  expect((await explorer.search("Kette rosten")).total).toBe(1);
  expect(fetched.map((url) => /(\w+)-[\w-]{8}\.js$/.exec(url)[1])).toContain("de");
});
