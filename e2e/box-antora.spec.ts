import { expectAccessible } from "./support/accessibility.ts";
import { test } from "./support/box.ts";
import { expect } from "./support/fixtures.ts";

test("the extension gives an Antora site trails from its nav, and its components and versions", async ({
  page,
  antora,
  host,
  box,
}) => {
  const site = await host(antora());
  const expectRows = (...addresses) =>
    expect
      .poll(() => box.rows.evaluateAll((links) => links.map(({ href }) => href).sort()))
      .toEqual(addresses.map((address) => site.url + address));
  const [dam, older, latest] = [
    "dam/index.html#_floods",
    "mill/1.0/water%20wheel.html#_ice",
    "mill/2.0/water%20wheel.html#_ice",
  ];

  await page.goto(`${site.url}mill/1.0/index.html`);
  await expectAccessible(page);
  await page.locator(".navbar").getByRole("button", { name: "Search" }).click();
  await expect(box.status).toContainText("Type");
  await expectAccessible(page);
  await box.input.fill("sluice");
  await expectRows(dam, older);
  await expect(box.rows.filter({ hasText: "winter" })).toContainText(
    /Mill › Care & repair › The wheel › In winterIce 1\.0/,
  );
  await expect(box.dialog.getByRole("radio", { name: "Mill 1.0" })).toBeChecked();
  await box.dialog.getByRole("radio", { name: "Mill", exact: true }).check();
  await expectRows(older);
  await box.dialog.getByRole("radio", { name: "2.0" }).check();
  await expectRows(latest);
  await page.goto(`${site.url}mill/1.0/index.html`);
  await page.keyboard.type("/sluice");
  await expectRows(latest);
  await box.dialog.getByRole("radio", { name: "All docs" }).check();
  await box.input.fill("itself");
  await expectRows();
  await box.dialog.getByRole("radio", { name: "All versions" }).check();
  await expectRows(latest);
  await expectAccessible(page);
  await box.input.fill("sidebar");
  await expect(box.status).toHaveText("Nothing was found for “sidebar”.");
  await expectAccessible(page);

  await page.route("**/no/such/page", async (route) =>
    route.fulfill({ response: await route.fetch({ url: `${site.url}404.html` }) }),
  );
  await page.goto(`${site.url}no/such/page`);
  await page.keyboard.type("/sluice");
  await expectRows(dam, latest);
});

test("the extension takes settings and a page's boost, and names a wrong option", async ({
  page,
  antora,
  host,
  box,
}) => {
  const options = {
    synonyms: [["gate", "sluice"]],
    exclude: ["mill/1.0/**"],
    labels: { en: { count: "{count} hits." } },
  };
  const weak = "= Notes\n:page-search-boost: 20\n\nAmong many other things, these notes mention a sluice once.\n";
  const site = await host(antora({ options, files: { "mill-2/modules/ROOT/pages/notes.adoc": weak } }));
  await page.goto(`${site.url}dam/index.html`);
  await page.keyboard.type("/gate");
  await expect(box.status).toHaveText("3 hits. Also searched for “sluice”.");
  await expect(box.rows.first()).toContainText("Notes");
  await expect(box.dialog.getByRole("radiogroup", { name: "Version" })).toHaveCount(0);

  function outputOf(options) {
    try {
      antora({ options });
    } catch ({ stdout, stderr }) {
      return `${stdout}${stderr}`;
    }
  }
  expect(outputOf({ synonym: [], labels: { de: { serch: "x" } } })).toMatch(
    /Did you mean “synonyms”.*labels.de.serch/s,
  );
  expect(outputOf({ exclude: "api" })).toContain("“exclude” must be a list");
});
