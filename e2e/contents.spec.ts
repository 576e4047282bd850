import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const FILLER = "Gulls circle the mast.\n\n".repeat(150);
const NAV = "* xref:start.adoc[]\n* Sailing\n** xref:tacking.adoc[]\n** xref:anchoring.adoc[]\n";
const version = (name) => ({
  [`${name}/antora.yml`]: `name: boat\ntitle: Boat\nversion: '${name}'\nnav:\n- modules/ROOT/nav.adoc\n`,
  [`${name}/modules/ROOT/nav.adoc`]: NAV,
  [`${name}/modules/ROOT/pages/start.adoc`]: "= Start here\n\ninclude::partial$vest.adoc[]\n",
  [`${name}/modules/ROOT/pages/tacking.adoc`]: "= Tacking\n\nTurn the bow.\n\ninclude::partial$vest.adoc[]\n",
  [`${name}/modules/ROOT/pages/anchoring.adoc`]: `= Anchoring\n\n== Chain\n\nA chain of ${name}.\n\n${FILLER}== Chain locker\n\nStow the chain. See xref:start.adoc[the start].\n\n${FILLER}`,
  [`${name}/modules/ROOT/partials/vest.adoc`]: "Wear a lifejacket.\n",
});

test.describe("a manual with a nav file", () => {
  test.beforeEach(({ explorer, folder }) =>
    explorer.drop(folder("boat", { ...version("1.0"), ...version("2.0") }), 10),
  );

  test("shows its contents in their own order, and the reader turns its pages", async ({ explorer, page }) => {
    const contents = page.getByRole("region", { name: "Contents" });
    await expect(contents.getByRole("link")).toHaveText(["Start here", "Tacking", "Anchoring"]);
    await page.reload();
    await expect(contents.getByRole("link")).toHaveText(["Start here", "Tacking", "Anchoring"]);
    await expect(page.getByRole("treegrid", { name: "Contents" }).getByRole("row")).toHaveText([
      /^Boat/,
      /^Start here/,
      /^Sailing/,
    ]);
    await expectAccessible(page);
    expect((await explorer.exportJson()).total).toBe(10);

    await contents.getByRole("link", { name: "Tacking" }).click();
    const pager = page.getByRole("navigation", { name: "Pages" });
    await expect(pager.getByRole("link")).toHaveText(["Previous Start here", "Next Anchoring"]);
    await page.getByRole("button", { name: "Fill the window" }).click();
    await expect(contents).toBeHidden();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Show the list again" }).click();
    await pager.getByRole("link", { name: /^Next/ }).click();
    await expect(page.getByRole("article")).toContainText("A chain of 2.0");
    await page.getByRole("button", { name: "List all 10" }).click();
    await expect(explorer.results).toBeVisible();
  });

  test("a row offers older versions, and the other pages that show its text", async ({ explorer, page }) => {
    await explorer.go({ q: "lifejacket", mode: "smart" });
    await explorer.results.getByRole("button", { name: "also in 1 other page" }).first().click();
    await page.getByRole("menuitem", { name: /Tacking|Sailing/ }).click();
    await expect(page.getByRole("article")).toContainText(/Turn the bow.\s*Wear a lifejacket/);

    await explorer.go({ q: "stow", mode: "smart" });
    await expect(explorer.results.getByRole("listitem")).toContainText(["Boat › Sailing › Anchoring"]);
    await explorer.results.getByRole("button", { name: "1 older version" }).click();
    await page.getByRole("menuitem", { name: "1.0" }).click();
    await expect(page.getByRole("article")).toContainText("A chain of 1.0");
  });

  test("j and k go by row within one file, and Back returns to the row and the place", async ({ explorer, page }) => {
    await explorer.go({ q: "chain", mode: "smart" });
    const current = explorer.results.locator("[aria-current]");
    await expect(explorer.results.getByRole("heading")).toHaveText(["Chain", "Chain locker"]);
    for (const key of "jj") await page.keyboard.press(key);
    await expect(current).toHaveText("Chain locker");
    const link = page.getByRole("article").getByRole("link", { name: "the start" });
    await expect(link).toBeInViewport();
    await page.getByRole("region", { name: "Text" }).evaluate((text) => text.scrollBy(0, -300));
    await link.hover();
    const { y } = await link.boundingBox();
    await link.click();
    await expect(page.getByRole("article")).toContainText("Wear a lifejacket");
    await page.goBack();
    await expect.poll(async () => (await link.boundingBox()).y).toBeCloseTo(y, -1);
    await expect(current).toHaveText("Chain locker");
    await page.keyboard.press("k");
    await expect(current).toHaveText("Chain");
    await expect(page.getByText("A chain of 2.0").last()).toBeInViewport();
  });
});

test("folders are the guides where there is no nav file, and Back returns to the place in the list", async ({
  explorer,
  page,
  folder,
}) => {
  const files = {};
  for (let n = 1; n <= 40; n++) {
    files[`user-guide/src/main/asciidoc/p${n}.adoc`] = `next=p${n - 1}.html\n~~~~~~\n= Use ${n}\n\nA rope.\n`;
    files[`reference/r${n}.adoc`] = `= Rule ${n}\n\nA rope.\n`;
  }
  await explorer.drop(folder("yard", files), 80);
  const contents = page.getByRole("region", { name: "Contents" });
  await expect(contents.getByRole("heading", { level: 3 })).toHaveText(["Reference", "User guide"]);
  await expect(contents.getByRole("link", { name: /^Use/ }).first()).toHaveText("Use 40");
  await expect(page.getByRole("treegrid", { name: "Contents" })).toBeHidden();

  await explorer.go({ q: "rope", sort: "title" });
  // The previous list shows until the answer arrives, and a key pressed in it would be lost.
  await expect(explorer.results.locator("mark").first()).toHaveText("rope");
  await explorer.results.getByRole("link").first().press("End");
  const last = explorer.results.locator('[aria-posinset="80"]');
  await expect(last).toContainText("User guide");
  await page.getByRole("tab", { name: "Charts" }).click();
  await page.goBack();
  await expect(explorer.results.locator('[aria-posinset="76"]')).toBeInViewport();
});

test("a blog starts with its newest posts", async ({ explorer, folder }) => {
  const post = (n) => [
    `${n % 2 ? "odd" : "even"}/${n}.adoc`,
    `= Post ${n}\nAda Marsh\n:revdate: 2024-01-${n}\n\nText.\n`,
  ];
  await explorer.drop(folder("blog", Object.fromEntries(Array.from({ length: 21 }, (_, n) => post(n + 10)))), 21);
  await expect(explorer.results.getByRole("listitem").first()).toContainText(/Post 30.*2024-01-30 · Ada Marsh/);
});
