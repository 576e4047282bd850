import { expectAccessible } from "./support/accessibility.ts";
import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

const check = (page, state) => test.step(state, () => expectAccessible(page));

/** Opens what a button opens, checks it, and closes it again. */
async function checkBehind(page, name) {
  const button = page.getByRole("button", { name }).first();
  await button.click();
  await page.getByRole("dialog").first().waitFor();
  await check(page, String(name));
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
}

test.describe("axe finds no fault in either theme", () => {
  test.slow();

  test("on the first visit and in the results", async ({ explorer, page, folder }) => {
    await page.getByRole("button", { name: "Open the sample" }).waitFor();
    await check(page, "first visit");
    await explorer.drop(folder("workshop", WORKSHOP), 5);

    await explorer.go({ q: "named(light, lantern) OR clean", project: "apache", set: "all", saved: '["all","*"]' });
    await explorer.expectResults(2);
    await page.locator(".recharts-wrapper").waitFor();
    await check(page, "results");

    await explorer.go({ q: '"lantren', lang: "java" });
    await explorer.expectResults(0);
    await check(page, "a mistake and no hits");

    await explorer.go({});
    await explorer.searchBox.pressSequentially("project:");
    await page.getByRole("option").first().waitFor();
    await check(page, "suggestions");
  });

  test("in the charts, the terms and the reader", async ({ explorer, page, folder }) => {
    await explorer.drop(folder("workshop", WORKSHOP), 5);
    const doc = "workshop/build/ant.adoc";
    const views = [
      [{ view: "charts" }, page.locator(".recharts-wrapper")],
      [{ view: "charts", table: "mentions" }, page.getByRole("table", { name: "Projects by mentions" })],
      [{ view: "terms" }, page.getByRole("cell")],
      [{ view: "terms", list: "emoji" }, page.getByText("🎉")],
      [{ view: "terms", list: "matches", q: "a*" }, page.locator(".recharts-wrapper")],
      [{ q: "target", doc }, page.getByRole("article").locator("mark")],
    ];
    for (const [parameters, content] of views) {
      await explorer.go(parameters);
      await content.first().waitFor();
      await check(page, JSON.stringify(parameters));
    }
    await page.getByRole("tab", { name: "Source" }).click();
    await check(page, "source");
  });

  test("in the dialogs and menus", async ({ explorer, page, folder }) => {
    await explorer.drop(folder("workshop", WORKSHOP), 5);
    await explorer.go({ q: "lantern OR stripes" });
    const openers = [/^Actions for/, "5 documents", "Project settings", /^Mode/, /^More$/, "Export", /^Sort/];
    for (const name of openers) await checkBehind(page, name);
    for (const name of ["Why this result?", "Saved searches", "Query syntax", "Keyboard shortcuts"]) {
      await (name.startsWith("Why") ? explorer.rowAction(name) : explorer.openMore(name));
      await page.getByRole("dialog", { name }).waitFor();
      await check(page, name);
      await page.keyboard.press("Escape");
      await expect(
        page.getByRole("button", { name: name.startsWith("Why") ? /^Actions for/ : /^More$/ }).first(),
      ).toBeFocused();
    }
  });

  test("on a phone", async ({ explorer, page, folder }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await explorer.drop(folder("workshop", WORKSHOP), 5);
    await explorer.expectResults(5);
    await check(page, "results");
    for (const name of ["Filters", "Project chart"]) await checkBehind(page, name);
    await explorer.go({ q: "target", doc: "workshop/build/ant.adoc" });
    await page.getByRole("dialog").getByRole("article").waitFor();
    await check(page, "the reader");
  });
});

test("nothing moves for someone who asks for reduced motion", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  await explorer.startHeldLoad(folder("other", { "a.adoc": "= Other" }));
  const moving = () =>
    page.locator("body *").evaluateAll((elements) => {
      const eased = elements.filter((element) => /[1-9]/.test(getComputedStyle(element).transitionDuration));
      return { transitions: eased.length > 0, animations: document.getAnimations().length > 0 };
    });
  await expect.poll(moving).toEqual({ transitions: true, animations: true });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(moving).toEqual({ transitions: false, animations: false });
});
