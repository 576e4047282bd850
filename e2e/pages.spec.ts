import { expectAccessible } from "./support/accessibility.ts";
import { test } from "./support/command.ts";
import { expect } from "./support/fixtures.ts";

const MANUAL = {
  "antora.yml": "name: kiln\nversion: ~\n",
  "modules/ROOT/pages/gas.adoc": "= Gas kilns\n:fuel: propane\n\ninclude::partial$firing.adoc[]\n",
  "modules/ROOT/pages/wood.adoc": "= Wood kilns\n:fuel: pine\n\nStack it dry.\n\ninclude::partial$firing.adoc[]\n",
  "modules/ROOT/partials/firing.adoc": "Stoke the {brand} with {fuel}.\n",
  "ci/nightly.yml": "content:\n  sources:\n  - url: ..\nasciidoc:\n  attributes:\n    brand: Ember\n",
  "ci/deploy.yml": "token: hidden\n",
  "ci/broken.yml": "a: b: c\n",
};
const PARTIAL = "manual/modules/ROOT/partials/firing.adoc";

test("a partial is shown within each of its pages, with that page's values and its matches marked", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  await explorer.drop(folder("manual", MANUAL), 3);
  await explorer.go({ q: "stoke", doc: PARTIAL });
  const article = page.getByRole("article");
  await expect(article).toContainText("Stoke the Ember with propane.");

  for (const [name, text] of [
    ["gas.adoc", /Gas kilns.*with propane/s],
    ["wood.adoc", /Wood kilns.*Stack it dry.*with pine/s],
  ]) {
    await page.getByLabel("Show in").selectOption({ label: name });
    await expect(article).toContainText(text);
    await expect(article.locator("mark")).toHaveText(["Stoke"]);
  }
  await expectAccessible(page);
  await page.reload();
  await expect(article).toContainText("with pine");

  // Only the second page gives this word.
  await explorer.go({ q: "pine", doc: PARTIAL, within: "manual/modules/ROOT/pages/wood.adoc" });
  await expect(article.locator("mark")).toHaveText(["pine"]);
  await explorer.go({ q: "stoke", doc: PARTIAL, within: "manual/gone.adoc" });
  await expect(article).toContainText("with propane");
});

async function expectPlaybookAlone(explorer) {
  const { page } = explorer;
  await explorer.go({ doc: PARTIAL });
  await expect(page.getByRole("article")).toContainText("Stoke the Ember");
  await explorer.go({ doc: "manual/ci/nightly.yml" });
  await expect(page.getByText("brand: Ember")).toBeVisible();
  for (const name of ["deploy.yml", "broken.yml"]) {
    await explorer.go({ doc: `manual/ci/${name}` });
    await expect(page.getByText(`${name} is not in the library.`)).toBeVisible();
  }
  await explorer.go({});
  const panel = await explorer.openLibraryPanel();
  await expect(panel).toContainText("manual");
  await expect(panel).not.toContainText(/Skipped|with a note|\.yml/);
}

test("a drop knows a playbook by its content, and neither stores nor reports other YAML", async ({
  explorer,
  folder,
}) => {
  await explorer.drop(folder("manual", MANUAL), 3);
  await expectPlaybookAlone(explorer);
});

test("so does a served folder", async ({ serve, visit, folder }) => {
  const explorer = await visit((await serve(folder("manual", MANUAL))).url);
  await explorer.expectDocuments(3);
  await expectPlaybookAlone(explorer);
});

test("the load report names a descriptor and a playbook that are not valid YAML, with the line", async ({
  explorer,
  folder,
}) => {
  const { page } = explorer;
  const broken = {
    "antora.yml": "name: kiln\ntitle: a: b\n",
    "ci/nightly.yml": "content:\n  sources:\n  - url: a: b\n",
  };
  await explorer.drop(folder("manual", { ...MANUAL, ...broken }), 3);
  await page.getByRole("button", { name: "Details" }).click();
  const report = page.getByRole("dialog", { name: "Load report" });
  await expect(report.getByRole("listitem").filter({ hasText: "not valid YAML" })).toHaveText([
    /manual\/antora\.yml.*line 2/,
    /manual\/ci\/nightly\.yml.*line 3/,
  ]);
});
