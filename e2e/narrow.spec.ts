import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

test.use({ viewport: { width: 390, height: 844 } });

/** A ratio of 1 also fails where an ancestor clips the element, as an ellipsis or a sideways scroll does. */
async function expectWhollyShown(locator, count) {
  await expect(locator).toHaveCount(count);
  for (const each of await locator.all()) await expect(each).toBeInViewport({ ratio: 0.99 });
}

test("each line of an exact text shows its matches", async ({ explorer, folder }) => {
  const lines = [2, 9, 11, 40].map((words) => `${"word ".repeat(words)}mooring line, and one more mooring line.`);
  await explorer.drop(folder("boat", { "a.adoc": `= A\n\n${lines.join("\n")}\n` }), 1);
  await explorer.go({ mode: "text", q: "mooring line" });
  await expectWhollyShown(explorer.results.locator("mark"), 8);
});

test("the tables with a list in each row show their counts", async ({ explorer, folder, page }) => {
  await explorer.drop(folder("boat", { "a.adoc": "= Rigging\n\nApache Ant 🎉 and Apache Commons Math 🎉.\n" }), 1);
  for (const [parameters, figures] of [
    [{ view: "charts" }, 1],
    [{ view: "terms", list: "emoji" }, 2],
  ]) {
    await explorer.go(parameters);
    const cells = page.getByRole("cell", { name: /^\d+$/ });
    await page.getByRole("table").evaluate((table) => table.scrollIntoView({ block: "center" }));
    await expectWhollyShown(cells, figures);
    await expectAccessible(page);
  }
});

test("rows with one title show the step in which they differ, and the count says what they are", async ({
  explorer,
  folder,
  page,
}) => {
  const titles = (side) => [
    "A handbook for the keepers of small wooden boats",
    side,
    "Seasonal work",
    "In the autumn",
    "Covers",
    "Lash the tarpaulin",
  ];
  const text = (side) =>
    titles(side)
      .map((title, at) => `${"=".repeat(at + 1)} ${title}\n\nText.\n\n`)
      .join("");
  await explorer.drop(
    folder("boat", { "a.adoc": text("Ashore"), "b.adoc": text("Afloat"), "c.adoc": "= Tarpaulin\n" }),
    3,
  );
  await explorer.go({ mode: "smart", q: "lash tarpaulin" });
  await expectWhollyShown(explorer.results.getByText(/^\s*› (Ashore|Afloat)$/), 2);
  await expect(explorer.resultsStatus).toHaveText("2 results");
  await expect(page.getByText("Listed with 1 partial match.")).toBeVisible();
});

test("an attribute's field has room, and after Save the focus stays in the page", async ({
  explorer,
  folder,
  page,
}) => {
  await explorer.drop(folder("boat", { "a.adoc": "= Rigging\n\nThe {mast} is tall.\n" }), 1);
  await explorer.go({ view: "problems" });
  await page.getByRole("button", { name: "Give it one" }).click();
  const field = page.getByRole("textbox", { name: "Value of mast" });
  await field.fill("mizzen");
  expect.soft((await field.boundingBox()).width).toBeGreaterThan(250);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByText("No problems").waitFor();
  await expect(page.getByRole("main")).toBeFocused();
});
