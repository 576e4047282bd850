import { zipBytes } from "../src/library/testing/folders.ts";
import { expectAccessible } from "./support/accessibility.ts";
import { Explorer, expect, test } from "./support/fixtures.ts";

const NOTES = {
  "a.adoc": "= Services\n\nSpring Boot runs beside Apache Kafka in the {edition} edition of {product}.\n",
};
const FULL = "storage quota for this page is used up";

/** Writes to a database of its own until not one more record fits. */
async function fillQuota() {
  const opening = indexedDB.open("filler");
  opening.onupgradeneeded = () => opening.result.createObjectStore("bytes", { autoIncrement: true });
  await new Promise((resolve) => opening.addEventListener("success", resolve));
  const fits = (size) =>
    new Promise((resolve) => {
      const transaction = opening.result.transaction("bytes", "readwrite");
      transaction.objectStore("bytes").add(crypto.getRandomValues(new Uint8Array(size)));
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
  for (const size of [60_000, 4000, 200, 1]) while (await fits(size));
  opening.result.close();
}

let explorer: Explorer;
let setQuota: (bytes?: number) => Promise<unknown>;

test.beforeEach(async ({ page, context, folder, site }) => {
  // Chromium remembers the room that it found at the first write, so the quota is set before that.
  const session = await context.newCDPSession(page);
  setQuota = (quotaSize) => session.send("Storage.overrideQuotaForOrigin", { origin: new URL(site).origin, quotaSize });
  await setQuota(300_000);
  explorer = new Explorer(page, site);
  await explorer.open();
  await explorer.drop(folder("notes", NOTES), 1);
  await page.evaluate(fillQuota);
  await setQuota(1);
});

for (const { title, field, text } of [
  { title: "Saved searches", field: "Query", text: "kafka" },
  { title: "Project settings", field: "Foundations", text: "spring" },
  { title: "Attributes", field: "Value of edition", text: "Deluxe" },
]) {
  test(`${title}: a failed Save shows in the dialog, and works once there is room`, async ({ page }) => {
    const dialog = page.getByRole("dialog", { name: title, exact: true });
    const open = () =>
      title === "Saved searches"
        ? new Explorer(page, "").openMore(title)
        : page.getByRole("button", { name: title, exact: true }).first().click();
    const save = () => dialog.getByRole("button", { name: "Save", exact: true }).click();
    const input = dialog.getByRole("textbox", { name: field, exact: true });
    await open();
    if (title === "Saved searches") await dialog.getByRole("textbox", { name: "Name" }).fill("Brokers");
    await input.fill(text);
    await save();
    await expect(dialog.getByRole("alert")).toContainText(FULL);
    await expect(dialog.getByRole("alert")).toBeInViewport();
    await expect(dialog).not.toContainText("Brokers");
    await expect(input).toHaveValue(text);
    await expectAccessible(page);

    await setQuota();
    await save();
    await expect(title === "Saved searches" ? dialog.getByRole("alert") : dialog).toBeHidden();
    await explorer.open();
    await explorer.expectDocuments(1);
    await open();
    if (title === "Saved searches") await expect(dialog.getByRole("row", { name: /Brokers/ })).toContainText(text);
    else await expect(input).toHaveValue(text);
  });
}

test("an import, a link's search and an exclusion say that they were not stored", async ({ page, folder }) => {
  const savedSearches = [{ name: "Brokers", query: "kafka", analyzer: "asciidoc" }];
  await new Explorer(page, "").openMore("Saved searches");
  const dialog = page.getByRole("dialog", { name: "Saved searches" });
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    dialog.getByRole("button", { name: "Import" }).click(),
  ]);
  const manifest = JSON.stringify({ version: 1, savedSearches });
  await chooser.setFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(manifest) });
  await expect(dialog.getByRole("alert")).toContainText(new RegExp(`mine.json was not imported.*${FULL}`));
  await page.keyboard.press("Escape");

  const messages = page.getByRole("region", { name: "Messages" });
  await page
    .getByRole("treeitem", { name: /Kafka/ })
    .or(page.getByRole("row", { name: /Kafka/ }))
    .hover();
  await page
    .getByRole("button", { name: /^Not a project/ })
    .first()
    .click();
  await expect(messages).toContainText(new RegExp(`settings were not saved.*${FULL}`));

  await explorer.go({ set: "Brokers", saved: '["Brokers","kafka"]' });
  await page.getByRole("button", { name: "Keep it" }).click();
  await expect(messages).toContainText(new RegExp(`Nothing was saved.*${FULL}`));

  const downloads = folder("downloads", { "library.zip": zipBytes({ "adoc-explorer.json": manifest }) });
  await explorer.drop(`${downloads}/library.zip`);
  await expect(page.getByRole("alert")).toContainText("settings of library.zip were not imported");
});

test("an editor's set-up that does not fit stays in its dialog", async ({ page }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(String(key++), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await (await explorer.openLibraryPanel()).getByRole("button", { name: /editor/i }).click();
  const dialog = page.getByRole("dialog", { name: "Open in editor" });
  await dialog.getByRole("radio", { name: "IntelliJ", exact: true }).click();
  await dialog.getByRole("textbox").fill("pond/notes");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog.getByRole("alert")).toContainText("not saved");
  await expect(dialog.getByRole("textbox")).toHaveValue("pond/notes");
});
