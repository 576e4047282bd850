import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

test.describe("on a small collection", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("workshop", WORKSHOP), 5));

  test("a row shows its section, date, author, labels and fields, and the rest on request", async ({
    explorer,
    page,
  }) => {
    await explorer.go({ q: "named(tidy, removes)" });
    await explorer.expectResults(1);
    const row = explorer.results.getByRole("listitem");
    await expect(row.getByRole("heading")).toHaveText("Cleaning up");
    for (const text of ["2023-03-14 · Build Team · Building with Ant", "tidy", "Matched in body"])
      await expect(row).toContainText(text);
    await expect(row.locator("mark")).toHaveText("removes");
    await expect(row.getByText("ant.adoc:10")).toBeHidden();
    await row.getByRole("link").focus();
    await expect(row.getByText("ant.adoc:10")).toBeVisible();
    await explorer.rowAction("Apache Ant");
    await expect(page).toHaveURL(/project=apache\/ant$/);
  });

  test("a snippet opens the reader at its match", async ({ explorer, page }) => {
    await explorer.go({ q: "removes" });
    await explorer.results.locator("mark").click();
    const at = WORKSHOP["build/ant.adoc"].indexOf("removes");
    await expect(page).toHaveURL(new RegExp(`doc=workshop/build/ant.adoc&at=${at}$`));
    await expect(page.getByRole("article")).toContainText("runs targets in order");
  });

  test("hits can be sorted", async ({ explorer, page }) => {
    for (const [order, first] of [
      ["Oldest", "Building with Ant"],
      ["Newest", "A lantern server"],
    ]) {
      await page.getByRole("button", { name: /^Sort/ }).click();
      await page.getByRole("menuitemradio", { name: order }).click();
      await expect(explorer.results.getByRole("heading").first()).toHaveText(first);
    }
    await expect(page).toHaveURL(/\?sort=newest$/);
  });

  test("Why this result? tells the clauses that count from those that do not", async ({ explorer, page }) => {
    await explorer.go({ q: "(stripes AND lantern) OR zebra" });
    await explorer.expectResults(1);
    await explorer.rowAction("Why this result?");
    const dialog = page.getByRole("dialog");
    await expect(dialog).toContainText("stripes matched, but does not count here");
    await expect(dialog).toContainText("lantern did not match");
    await expect(dialog).toContainText(/zebra matched in title\s*100%/);
  });

  test("a bare word gets a hint, and a click narrows it to a field", async ({ explorer, page }) => {
    await explorer.go({ q: "amber" });
    await expect(page.getByText("amber: mostly a keyword (2), sometimes an author (1)")).toBeVisible();
    await page.getByRole("button", { name: "sometimes an author" }).click();
    await expect(explorer.searchBox).toHaveValue("author:amber");
    await explorer.expectResults(1);
  });

  test("with no hits it offers a spelling, or to drop the filters", async ({ explorer, page }) => {
    await explorer.go({ q: "lantren" });
    await page.getByRole("button", { name: "lantern", exact: true }).click();
    await explorer.expectResults(3);

    await explorer.go({ q: "stripes", project: "eclipse/jetty" });
    await page.getByRole("button", { name: "Search without the filters" }).click();
    await explorer.expectResults(1);
  });

  test("a search that fails says why, keeps the last hits, and exports nothing", async ({ explorer, page }) => {
    await explorer.expectResults(5);
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...message) {
        if (JSON.stringify(message[0]).includes("stripes")) throw new Error("Out of order.");
        post.apply(this, message);
      };
      addEventListener("mend", () => Object.assign(Worker.prototype, { postMessage: post }));
    });
    await explorer.go({ q: "stripes" });
    await expect(page.getByRole("alert")).toContainText("Out of order.");
    await expect(explorer.results.getByRole("listitem")).toHaveCount(5);
    await page.getByRole("button", { name: "Export" }).click();
    await page.getByRole("menuitem", { name: "JSON" }).click();
    await expect(page.getByText("Nothing was exported. Out of order.")).toBeVisible();

    await page.evaluate(() => dispatchEvent(new Event("mend")));
    await page.getByRole("button", { name: "Try again" }).click();
    await explorer.expectResults(1);
  });

  test("a slow answer to an old query does not replace a newer one", async ({ explorer, page }) => {
    await explorer.expectResults(5);
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...message) {
        if (!JSON.stringify(message[0]).includes("stripes")) return post.apply(this, message);
        window.answerLate = () =>
          new Promise((answered) => {
            this.addEventListener("message", ({ data }) => data.id === message[0].id && answered());
            post.apply(this, message);
          });
      };
    });
    await explorer.searchBox.fill("stripes");
    await page.waitForFunction(() => window.answerLate);
    await explorer.go({ q: "lantern" });
    await explorer.expectResults(3);
    await page.evaluate(() => window.answerLate().then(() => new Promise((idle) => requestIdleCallback(idle))));
    await expect(explorer.results.getByRole("listitem")).toHaveCount(3);
  });
});

test("the list reaches every hit while holding only a few", async ({ explorer, page, folder }) => {
  const numbers = Array.from({ length: 500 }, (_, i) => String(i).padStart(3, "0"));
  const files = Object.fromEntries(numbers.map((n) => [`${n}.adoc`, `= Note ${n}\n\nSome text.\n`]));
  await explorer.drop(folder("many", files), 500);
  await explorer.expectResults(500);

  await explorer.results.getByRole("link", { name: "Note 000" }).press("End");
  await expect(explorer.results.getByRole("link", { name: "Note 499" })).toBeFocused();
  await expect(explorer.results.getByRole("link", { name: "Note 499" })).toBeInViewport();
  expect(await explorer.results.getByRole("listitem").count()).toBeLessThan(40);

  // The keys outrun the worker.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => post.apply(this, message));
    };
    window.catchUp = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  for (let step = 0; step < 45; step++) await page.keyboard.press("ArrowUp");
  await page.evaluate(() => window.catchUp());
  await expect(explorer.results.getByRole("link", { name: "Note 454" })).toBeFocused();

  await explorer.go({ q: "text" });
  await expect(explorer.results.getByRole("link", { name: "Note 000" })).toBeInViewport();
});

test("markup in a document or a link stays text", async ({ explorer, page, folder }) => {
  const text = "= Tags\n:keywords: __proto__, constructor\n\n----\n<img src=x onerror=alert(1)> needle\n----\n";
  await explorer.drop(folder("odd", { "<b>.adoc": text }), 1);
  await explorer.go({ q: "needle", keyword: "__proto__" });
  await expect(explorer.results).toContainText("<img src=x onerror=alert(1)> needle");
  await expect(explorer.results).toContainText("<b>.adoc");
  await expect(page.getByRole("checkbox", { name: "__proto__ 1" })).toBeChecked();

  const tag = (name) => `<i class="odd">${name}</i>`;
  await explorer.go({
    q: `"${tag("q")}" OR needle`,
    from: tag("from"),
    saved: JSON.stringify([tag("saved"), "a"]),
    doc: tag("doc"),
  });
  for (const name of ["from", "saved", "doc"]) await expect(page.locator("body")).toContainText(tag(name));
  await expect(page.locator(".query-notes")).toContainText(">q<");
  await expect(page.locator("i.odd")).toHaveCount(0);
});
