import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";

const MANUAL = {
  "pom.xml": `<project><build><plugins><plugin><artifactId>asciidoctor-maven-plugin</artifactId>
    <configuration><attributes><product>Kiln</product></attributes></configuration>
    </plugin></plugins></build></project>`,
  "book.adoc": "= {product} manual\n:doctype: book\n:sectnums:\n\ninclude::firing.adoc[leveloffset=+1]\n",
  "firing.adoc": `= Firing {product} {edition}

See xref:glazes.adoc[] and xref:gone.adoc[the old page].

[source,python]
----
include::fire.py[]
----
`,
  "glazes.adoc": `= Glazes

[tabs]
====
Matt:: Add some dolomite.
Glossy:: Add more silica.
====
`,
  "fire.py": "def soak(minutes): pass\n",
};

const titles = ({ hits }) => hits.map(({ title }) => title).sort();

test("values come from the build, and from the user, whose own are stored and travel in a link", async ({
  explorer,
  folder,
  visit,
}) => {
  const { page } = explorer;
  const manual = folder("manual", MANUAL);
  await explorer.drop(manual, 3);
  expect(titles(await explorer.search("title:kiln"))).toEqual(["Firing Kiln {edition}", "Kiln manual"]);
  expect(titles(await explorer.search("code:soak"))).toEqual(["Firing Kiln {edition}"]);

  await (await explorer.openLibraryPanel()).getByRole("button", { name: /Attributes/ }).click();
  const dialog = page.getByRole("dialog", { name: "Attributes" });
  await expect(dialog.getByRole("row", { name: /product/ })).toContainText("manual/pom.xml");
  await expectAccessible(page);
  await dialog.getByRole("textbox", { name: "Value of edition" }).fill("Deluxe");
  await dialog.getByRole("button", { name: "Save" }).click();
  await explorer.open("?q=deluxe");
  await explorer.expectResults(1);

  const reader = await visit(await explorer.copyLink());
  await reader.drop(manual, 3);
  await reader.expectResults(1);
});

test("the References tab leads to each line, and the facet finds what is broken", async ({ explorer, folder }) => {
  const { page } = explorer;
  await explorer.drop(folder("manual", MANUAL), 3);
  expect(titles(await explorer.search("", { problem: "xref" }))).toEqual(["Firing Kiln {edition}"]);
  expect(titles(await explorer.search("includes:firing.adoc"))).toEqual(["Kiln manual"]);

  await explorer.go({ doc: "manual/firing.adoc" });
  await page
    .getByRole("tab", { name: "References" })
    .or(page.getByRole("radio", { name: "References" }))
    .click();
  await expect(page.getByRole("list", { name: "Broken" })).toContainText("gone.adoc");
  await expect(page.getByRole("list", { name: "Links to" })).toContainText("manual/glazes.adoc");
  await expectAccessible(page);
  await page.getByRole("list", { name: "Included by" }).getByRole("link", { name: "line 5" }).click();
  await expect(page).toHaveURL(/doc=manual.{1,3}book\.adoc/);
  await expect(page.getByText("include::firing.adoc[leveloffset=+1]")).toBeVisible();
});

test("a match opens its tab", async ({ explorer, folder }) => {
  await explorer.drop(folder("manual", MANUAL), 3);
  await explorer.go({ q: "silica", doc: "manual/glazes.adoc" });
  const article = explorer.page.getByRole("article");
  await expect(article.getByText("silica")).toBeVisible();
  await expect(article.getByText("dolomite")).toBeHidden();
  await article.getByRole("tab", { name: "Matt" }).click();
  await expect(article.getByText("dolomite")).toBeVisible();
});
