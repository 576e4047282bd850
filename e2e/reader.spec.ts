import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";
import { listen } from "./support/static-server.mjs";

const FILLER = "Rain fell on the terraces.\n\n".repeat(80);
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>';

const ORCHARD = {
  "guide.adoc": `= Orchard guide
Ada Example
:revdate: 2024-03-05
:keywords: trees

A ripe *quince* is yellow, but a quince that is not ripe is #green#. See xref:pruning.adoc#winter[pruning].

== Planting

${FILLER}
// Ask about the medlar.

TIP: Water the young quince, and the medlar.

==== Spacing

[source,java]
----
int metres = spacing("quince"); // <1>
----
<1> Between the trunks.

|===
| |Metres

|Pear |4
|===

== Harvest

include::parts/_harvest.adoc[tag=late]

include::parts/_storage.adoc[]

image::plan.svg[The plan]

image::gone.png[]

${FILLER}`,
  "pruning.adoc": `= Pruning\n\n${FILLER}[[winter]]\n== In winter\n\n${FILLER}`,
  "parts/_harvest.adoc": "Pick early.\n\n// tag::late[]\nPick after the first frost.\n// end::late[]\n",
  "plan.svg": PICTURE,
};

const readerOf = (page) => {
  // In a narrow window the reader is a dialog over the results.
  const pane = page.getByRole("region", { name: "Reader" }).or(page.getByRole("dialog", { name: "Orchard guide" }));
  return {
    pane,
    text: pane.getByRole("article"),
    lines: pane.getByRole("region", { name: "Lines" }),
    counter: pane.getByRole("status", { name: "Match" }),
    current: pane.locator("mark[aria-current]").filter({ visible: true }),
    tab: (name) => pane.getByRole("tab", { name }),
    button: (name) => pane.getByRole("button", { name }),
  };
};

test.describe("in a small collection", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("orchard", ORCHARD), 3));

  test("a hit opens at its match, and Escape returns to the hit", async ({ explorer, page }) => {
    const reader = readerOf(page);
    await explorer.go({ q: '"ripe quince"' });
    await explorer.expectResults(1);
    const hit = explorer.results.getByRole("link", { name: "Orchard guide" }).first();
    await hit.press("Enter");

    await expect(reader.text.getByRole("heading", { level: 1 })).toHaveText("Orchard guide");
    await expect(reader.text).toContainText(/Ada Example.*March 5, 2024/);
    await expect(reader.text.locator("mark")).toHaveText(["ripe", "quince"]);
    await expect(reader.counter).toHaveText("1 of 1");

    await page.keyboard.press("Escape");
    await expect(reader.pane).toBeHidden();
    await expect(hit).toBeFocused();
    expect(page.url()).not.toContain("doc=");
  });

  test("next and previous walk through the matches, and a link keeps the place", async ({ explorer, page }) => {
    const reader = readerOf(page);
    await explorer.go({ q: "quince", doc: "orchard/guide.adoc" });
    await expect(reader.counter).toHaveText("1 of 4");
    await page.keyboard.press("p");
    await expect(reader.counter).toHaveText("4 of 4");
    await expect(reader.text.locator("pre mark[aria-current]")).toBeInViewport();
    await reader.button("Previous match").click();
    await page.reload();
    await expect(reader.counter).toHaveText("3 of 4");
    await expect(reader.current).toBeInViewport();

    await reader.tab("Source").click();
    await expect(reader.current).toBeInViewport();
    const line = ORCHARD["guide.adoc"].split("\n").findIndex((text) => text.startsWith("TIP")) + 1;
    await expect(reader.current.locator("..")).toHaveAttribute("data-line", String(line));
  });

  test("a match in a comment is shown in the source, and the next one in the text again", async ({
    explorer,
    page,
  }) => {
    const reader = readerOf(page);
    await explorer.go({ q: "medlar comment:medlar", doc: "orchard/guide.adoc" });
    await expect(reader.counter).toHaveText("2 of 2");
    await page.keyboard.press("n");
    await expect(reader.pane).toContainText("This match is in a comment");
    await expect(reader.lines.locator("mark[aria-current]")).toBeInViewport();
    await page.keyboard.press("n");
    await expect(reader.tab("Document")).toHaveAttribute("aria-selected", "true");
    await expect(reader.current).toBeInViewport();
  });

  test("includes, images and xrefs come from the library", async ({ explorer, page }) => {
    const reader = readerOf(page);
    await explorer.go({ doc: "orchard/guide.adoc" });
    await expect(reader.text).toContainText("Pick after the first frost.");
    await expect(reader.text).not.toContainText("Pick early.");
    await expect(reader.text).toContainText("Include not in the library: parts/_storage.adoc");
    await expect(reader.text).toContainText("Image not in the library: gone.png");
    await expect(reader.text.getByRole("img", { name: "The plan" })).toHaveJSProperty("naturalWidth", 40);

    await reader.text.getByRole("link", { name: "pruning" }).click();
    await expect(reader.text.getByRole("heading", { name: "In winter" })).toBeInViewport();
    await page.goBack();
    await expect(reader.text.getByRole("heading", { level: 1 })).toHaveText("Orchard guide");
  });

  test("the outline leads to a section and follows the scroll", async ({ explorer, page }) => {
    const reader = readerOf(page);
    await explorer.go({ doc: "orchard/guide.adoc" });
    const outline = reader.pane.getByRole("navigation", { name: "Outline" });
    await expect(outline.getByRole("button")).toHaveText(["Planting", "Spacing", "Harvest"]);
    await outline.getByRole("button", { name: "Harvest" }).click();
    await expect(reader.text.getByRole("heading", { name: "Harvest" })).toBeInViewport();
    await expect(outline.locator("[aria-current]")).toHaveText("Harvest");
    await page.keyboard.press("PageUp");
    await expect(outline.locator("[aria-current]")).toHaveText("Planting");
  });

  test("code has syntax colours", async ({ explorer, page }) => {
    await explorer.go({ doc: "orchard/guide.adoc" });
    const code = readerOf(page).text.locator("pre");
    const plain = await code.evaluate((element) => getComputedStyle(element).color);
    await expect(code.getByText('"quince"', { exact: true })).not.toHaveCSS("color", plain);
  });

  test("a load leaves the reader where it was scrolled to", async ({ explorer, page, folder }) => {
    const reader = readerOf(page);
    // Counts the renderings that the page has been given.
    await page.evaluate(() => {
      window.renderings = 0;
      const count = ({ data }) => data.value?.htmlParts && setTimeout(() => window.renderings++, 100);
      window.Worker = class extends Worker {
        constructor(...options) {
          super(...options);
          this.addEventListener("message", count);
        }
      };
    });
    const finish = await explorer.startHeldLoad(folder("other", { "a.adoc": "= Other" }));
    await explorer.go({ q: "ripe", doc: "orchard/guide.adoc" });
    await expect(reader.current).toBeInViewport();
    const harvest = reader.text.getByRole("heading", { name: "Harvest" });
    await harvest.scrollIntoViewIfNeeded();
    await finish();
    await page.waitForFunction(() => window.renderings > 1);
    await expect(harvest).toBeInViewport();
    await expect(reader.text).toContainText("Image not in the library: gone.png");
  });

  test("a document that is not there is named", async ({ explorer, page }) => {
    await explorer.go({ doc: "orchard/gone.adoc" });
    await expect(readerOf(page).pane).toContainText("orchard/gone.adoc is not in the library.");
  });

  for (const width of [1440, 390]) {
    test(`axe finds no violation at ${width} px`, async ({ explorer, page }) => {
      const reader = readerOf(page);
      await page.setViewportSize({ width, height: 800 });
      await explorer.go({ q: "quince", doc: "orchard/guide.adoc" });
      await expect(reader.current).toBeVisible();
      await expectAccessible(page);
      await reader.tab("Source").click();
      await expect(reader.lines).toBeVisible();
      await expectAccessible(page);
    });
  }
});

test.describe("a document that tries to act", () => {
  // Without the policy, it is the sanitiser alone that is put to the test.
  test.use({ bypassCSP: true });

  test("runs nothing and fetches nothing, until an image is asked for", async ({ explorer, folder, page }) => {
    const server = await listen((_, response) => {
      response.writeHead(200, { "content-type": "image/svg+xml" }).end(PICTURE);
    });
    const at = server.url;
    const text = `= Loud +++<img src="${at}title" onerror="window.ran = 1">+++

image::${at}wanted.svg[Wanted,link=${at}link]

include::${at}include[]

video::${at}video[]

link:javascript:window.ran=1[Script] ${at}outside[Outside]

++++
<script>window.ran = 1</script><script src="${at}script"></script>
<img src="${at}img" srcset="${at}srcset 2x" onload="window.ran = 1"><picture><source srcset="${at}source"></picture>
<style>body { background: url(${at}style) }</style><link rel="stylesheet" href="${at}sheet">
<p style="position: fixed; background: url(${at}inline)" class="reader-frame" id="root">Styled</p>
<iframe src="${at}frame"></iframe><object data="${at}object"></object><video poster="${at}poster" src="${at}clip"></video>
<svg onload="window.ran = 1"><image href="${at}svg"/></svg><table background="${at}table"><tr><td>Cell</td></tr></table>
<form action="${at}form"><input type="image" src="${at}input"></form><meta http-equiv="refresh" content="0;${at}meta">
<img name="querySelector"><a id="ran" href="${at}ping" ping="${at}ping">Ping</a><mark data-stop="0">Forged</mark>
++++

The end.`;
    try {
      const reader = readerOf(page);
      await explorer.drop(folder("loud", { "a.adoc": text }), 1);
      await explorer.go({ q: "end", doc: "loud/a.adoc" });
      await expect(reader.text.locator("mark")).toHaveText(["end"]);
      await expect(
        reader.text.locator("script, style, link, iframe, video, svg, form, [style], [id], [name]"),
      ).toHaveCount(0);
      await expect(reader.text.getByText("Styled")).toHaveCSS("position", "static");
      await expect(reader.text.getByRole("link", { name: "Script" })).toHaveCount(0);
      const outside = reader.text.getByRole("link", { name: "Outside" });
      await expect(outside).toHaveAttribute("target", "_blank");
      await expect(outside).toHaveAttribute("rel", /noopener/);

      await reader.button(/^Load image.*Wanted/).click();
      await expect(reader.text.getByRole("img", { name: "Wanted" })).toHaveJSProperty("naturalWidth", 40);
      expect(server.requests).toEqual(["/wanted.svg"]);
      expect(await page.evaluate(() => "ran" in window)).toBe(false);
    } finally {
      await server.close();
    }
  });
});

test("the page's policy stops script that gets past the sanitiser", async ({ explorer }) => {
  const outcome = await explorer.page.evaluate(
    () =>
      new Promise((resolve) => {
        window.ran = () => resolve("ran");
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="ran()">');
      }),
  );
  expect(outcome).toBe("script-src-attr");
});

test("a match in conditional text is shown with its condition, and the switch shows the rest", async ({
  explorer,
  folder,
  page,
}) => {
  const reader = readerOf(page);
  const text = "For all.\n\nifdef::pro[]\nA *medlar* for some.\nendif::[]\n\nifdef::trial[A quince.]";
  await explorer.drop(folder("editions", { "a.adoc": text }), 1);
  await explorer.go({ q: "medlar", doc: "editions/a.adoc", at: String(text.indexOf("medlar")) });
  await expect(reader.text.locator("strong mark")).toBeVisible();
  await expect(reader.pane).toContainText("It depends on ifdef::pro[]");
  await expect(reader.text).not.toContainText("quince");
  await expectAccessible(page);
  await reader.pane.getByRole("checkbox", { name: "Show conditional text" }).click();
  await expect(reader.text).toContainText("quince");
});

test("a long document is shown at a match near its end", async ({ explorer, folder, page }) => {
  await explorer.drop(folder("long", { "a.adoc": `${`== Part\n\n${FILLER}`.repeat(40)}A medlar.\n\n${FILLER}` }), 1);
  await explorer.go({ q: "medlar", doc: "long/a.adoc" });
  await expect(readerOf(page).text.locator("mark")).toBeInViewport({ timeout: 20_000 });
});

test("a document too large to render opens as source, of which only a part is drawn", async ({
  explorer,
  folder,
  page,
}) => {
  const reader = readerOf(page);
  await explorer.drop(folder("huge", { "a.adoc": `${FILLER.repeat(2000)}A medlar.` }), 1);
  await explorer.go({ q: "medlar", doc: "huge/a.adoc" });
  await expect(reader.pane).toContainText("huge/a.adoc is shown as source only: it is larger than 4 MB.");
  await expect(reader.current).toBeInViewport();
  await expect(reader.current.locator("..")).toHaveAttribute("data-line", "320001");
  expect(await reader.lines.locator("[data-line]").count()).toBeLessThan(500);
  await reader.button("Previous part").click();
  await expect(reader.lines.locator("[data-line]").first()).toHaveAttribute("data-line", "200001");
});

test("a rendering that hangs gives way to the source", async ({ explorer, folder, page, context }) => {
  const reader = readerOf(page);
  await context.route(/render-worker/, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await explorer.drop(folder("slow", { "a.adoc": "A medlar." }), 1);
  await page.clock.install();
  await explorer.go({ doc: "slow/a.adoc" });
  await expect(reader.pane).toContainText("Rendering…");
  await page.clock.fastForward(20_000);
  await expect(reader.pane).toContainText("it took more than 20 seconds");
  await expect(reader.lines).toHaveText("A medlar.");
});
