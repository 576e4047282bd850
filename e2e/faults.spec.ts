import { randomBytes } from "node:crypto";
import { declaring, notes, zipBytes } from "../src/library/testing/folders.ts";
import { dragPast } from "./support/drag-past.mjs";
import { Explorer, expect, test, writeFiles } from "./support/fixtures.ts";
import { NOTES, paths } from "./support/notes.ts";

/** A folder whose last file is read only when the test lets it. */
const HELD_BACK = { ...notes(100), "last/held.adoc": "= Held\n" };
/** The documents of the batches that are full without that file. */
const BEFORE_HELD = 48;

async function workerOf(page, name) {
  // Where there is a library, the pool starts when something is dragged in.
  await dragPast(page);
  const find = () => page.workers().findLast((worker) => worker.url().includes(name));
  await expect.poll(find).toBeDefined();
  return find();
}

/** Drops `HELD_BACK`, and waits until some of it is searchable. Returns the call that lets the load finish. */
async function startLoad(explorer, folder) {
  const worker = await workerOf(explorer.page, "main-worker");
  await worker.evaluate(() => {
    const gate = Promise.withResolvers();
    const { getFile } = FileSystemFileHandle.prototype;
    FileSystemFileHandle.prototype.getFile = async function () {
      if (this.name === "held.adoc") await gate.promise;
      return getFile.call(this);
    };
    self.letGo = gate.resolve;
  });
  await explorer.go({ q: "number" });
  await explorer.drop(folder);
  await explorer.expectResults(BEFORE_HELD);
  return () => worker.evaluate(() => self.letGo());
}

/** Changes every stored segment from the page, as another release or a bad disk would. */
function damageIndex(page, damage) {
  return page.evaluate(async (damage) => {
    const done = (target, event) => new Promise((resolve) => target.addEventListener(event, resolve));
    const opening = indexedDB.open("adoc-explorer");
    await done(opening, "success");
    const transaction = opening.result.transaction("caches", "readwrite");
    transaction.objectStore("caches").openCursor().onsuccess = ({ target: { result: cursor } }) => {
      if (!cursor) return;
      const stored = cursor.value;
      if (damage !== "corrupt") stored.version++;
      else if (stored.tables) stored.tables = new Blob([new Uint8Array(stored.tables.size)]);
      cursor.update(stored);
      cursor.continue();
    };
    await done(transaction, "complete");
    opening.result.close();
  }, damage);
}

async function expectNotesFound(explorer) {
  expect(paths(await explorer.search("heron"))).toEqual(["notes/birds.adoc"]);
}

test.describe("with a stored library", () => {
  test.beforeEach(({ explorer, folder }) => explorer.drop(folder("notes", NOTES), 3));

  test("Cancel while indexing keeps what was stored", async ({ explorer, page, folder }) => {
    await startLoad(explorer, folder("big", HELD_BACK));
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect(page.getByText("Loading was cancelled")).toBeVisible();
    await explorer.expectDocuments(3 + BEFORE_HELD);
    await page.reload();
    await explorer.expectDocuments(3 + BEFORE_HELD);
    await expectNotesFound(explorer);
  });

  test("a load whose tab closes is reported and resumed", async ({ explorer, context, folder, site }) => {
    const big = folder("big", HELD_BACK);
    await startLoad(explorer, big);
    const next = new Explorer(await context.newPage(), site);
    await explorer.page.close();
    await next.open();
    await expect(next.page.getByText("Loading “big” was interrupted")).toBeVisible();
    await next.expectDocuments(3 + BEFORE_HELD);
    await expectNotesFound(next);
    await next.drop(big, 104);
  });

  for (const damage of ["corrupt", "of another version"]) {
    test(`an index that is ${damage} is rebuilt from the sources`, async ({ explorer, page }) => {
      await damageIndex(page, damage);
      await page.reload();
      await expect(page.getByText("was rebuilt from their sources")).toBeVisible();
      await explorer.expectDocuments(3);
      await expectNotesFound(explorer);
    });
  }

  test("a worker that dies in silence during a load is restarted", async ({ explorer, page, folder }) => {
    const big = folder("big", HELD_BACK);
    await startLoad(explorer, big);
    await (await workerOf(page, "main-worker")).evaluate(() => void setTimeout(close));
    await expect(page.getByText("The background worker stopped and was restarted")).toBeVisible();
    await explorer.expectDocuments(3 + BEFORE_HELD);
    await expectNotesFound(explorer);
    await explorer.drop(big, 104);
  });

  test("a pool worker that dies with its slices is restarted", async ({ explorer, page }) => {
    await page.evaluate(() => {
      localStorage.setItem("adoc-explorer.workers", "1");
      localStorage.setItem("adoc-explorer.spreadAboveBytes", "0");
    });
    await page.reload();
    await explorer.expectDocuments(3);
    await explorer.expectResults(3);
    await (await workerOf(page, "pool-worker")).evaluate(() => void setTimeout(close));
    await expect(page.getByText("An indexing worker stopped and was restarted")).toBeVisible();
    await expectNotesFound(explorer);
  });

  test("two tabs write in turn, and both get everything", async ({ explorer, context, folder, site }) => {
    const finish = await startLoad(explorer, folder("big", HELD_BACK));
    const other = new Explorer(await context.newPage(), site);
    await other.open();
    await other.drop(folder("more", notes(2)));
    await expect(other.libraryStatus).toContainText("Waiting");
    await finish();
    await other.expectDocuments(106);
    await explorer.expectDocuments(106);
    expect(paths(await explorer.search("path:more"))).toEqual(["more/0.adoc", "more/1.adoc"]);
  });

  test("two tabs without Web Locks store each document once", async ({ explorer, context, folder, site }) => {
    const other = new Explorer(await context.newPage(), site);
    await other.open();
    for (const { page } of [explorer, other]) {
      await (await workerOf(page, "main-worker")).evaluate(() => {
        const request = navigator.locks.request.bind(navigator.locks);
        navigator.locks.request = (name, ...rest) =>
          request(name.endsWith("library") ? crypto.randomUUID() : name, ...rest);
        // Neither hears of the other's writes, so each goes by a stale view.
        BroadcastChannel.prototype.postMessage = () => {};
      });
    }
    const big = folder("big", HELD_BACK);
    const finish = await startLoad(explorer, big);
    await other.drop(big, 104);
    await finish();
    await explorer.expectDocuments(104);
    await other.page.reload();
    await other.expectDocuments(104);
  });

  for (const [fault, zip, message] of [
    ["is truncated", zipBytes(notes(9)).slice(0, -40), "bad.zip is truncated"],
    ["declares more than the limit", declaring(30_000_000, zipBytes(notes(40))), "past the limit of 1 GB"],
    [
      "unpacks to more than it declares",
      declaring(9000, zipBytes({ "a.adoc": "a".repeat(900_000) })),
      "unpacks to more",
    ],
  ]) {
    test(`a zip that ${fault} is refused`, async ({ explorer, page, folder }) => {
      await explorer.drop(`${folder("downloads", { "bad.zip": zip })}/bad.zip`);
      await expect(page.getByText(message)).toBeVisible();
      await explorer.expectDocuments(3);
      await expectNotesFound(explorer);
    });
  }
});

test("when the quota runs out, the load stops and the library stays", async ({ page, context, folder, site }) => {
  // Chromium remembers the room that it found at the first write, so the quota is set before that.
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(site).origin, quotaSize: 300_000 });
  const explorer = new Explorer(page, site);
  await explorer.open();
  await explorer.drop(folder("notes", NOTES), 3);
  await explorer.drop(folder("big", { "noise.adoc": randomBytes(600_000).toString("base64") }));
  await expect(page.getByText("storage quota for this page is used up")).toBeVisible();
  await page.reload();
  await explorer.expectDocuments(3);
  await expectNotesFound(explorer);
});

test("without IndexedDB the page works in memory, and says so", async ({ page, context, folder, site }) => {
  await context.addInitScript(() => {
    IDBFactory.prototype.databases = () => Promise.reject(new DOMException("", "SecurityError"));
  });
  await context.route("**/main-worker-*.js", async (route) => {
    const response = await route.fetch();
    const refusal = `IDBFactory.prototype.open = () => { throw new DOMException("", "SecurityError") };`;
    await route.fulfill({ response, body: refusal + (await response.text()) });
  });
  const explorer = new Explorer(page, site);
  await explorer.open();
  await expect(page.getByText("kept in memory only")).toBeVisible();
  await explorer.drop(folder("notes", NOTES), 3);
  await expectNotesFound(explorer);

  await explorer.openMore("Saved searches");
  const dialog = page.getByRole("dialog", { name: "Saved searches" });
  await dialog.getByRole("textbox", { name: "Name" }).fill("Ponds");
  await dialog.getByRole("textbox", { name: "Query" }).fill("pond");
  await dialog.getByRole("button", { name: "Save", exact: true }).click();
  await expect(dialog.getByRole("alert")).toContainText(/Kept “Ponds”.*only until this tab closes/);
});

test("a pool worker that dies during a job does not lose the job", async ({ page, context, folder, site }) => {
  await context.addInitScript(() => localStorage.setItem("adoc-explorer.workers", "1"));
  const explorer = new Explorer(page, site);
  await explorer.open();
  await (await workerOf(page, "pool-worker")).evaluate(() => {
    const { postMessage } = self;
    self.postMessage = (message) => (message.lifeLock ? postMessage(message) : close());
  });
  await explorer.drop(folder("notes", NOTES), 3);
  await expect(page.getByText("An indexing worker stopped and was restarted")).toBeVisible();
  await expectNotesFound(explorer);
});

test("names that directory handles hide are loaded, and survive Refresh", async ({ explorer, page, folder }) => {
  test.skip(process.platform === "win32", "Windows has no such names.");
  const odd = folder("odd", { "plain.adoc": "= Plain\n", "why?.adoc": "= Why\n", "a:b/in.adoc": "= In\n" });
  await explorer.drop(odd, 3);
  writeFiles(odd, { "new.adoc": "= New\n" });
  await explorer.openLibraryPanel();
  await page.getByRole("button", { name: "Refresh odd" }).click();
  await page.keyboard.press("Escape");
  await explorer.expectDocuments(4);
});

test("a browser without directory handles loads a drop through its entries", async ({ explorer, page, folder }) => {
  await page.evaluate(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
  await explorer.drop(folder("notes", { ...NOTES, ...notes(120) }), 123);
  await expectNotesFound(explorer);
});

test("the page asks for persistent storage once it has stored something", async ({ explorer, page, folder }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => document.documentElement.toggleAttribute("data-asked", true);
  });
  await explorer.drop(folder("notes", NOTES), 3);
  await expect(page.locator("html")).toHaveAttribute("data-asked");
});

test("an empty page starts its workers, and hears of what another tab stores", async ({
  explorer,
  context,
  folder,
  site,
}) => {
  await explorer.expectDocuments(0);
  const names = () => explorer.page.workers().map((worker) => /(main|pool)-worker/.exec(worker.url())?.[1]);
  await expect.poll(names).toEqual(expect.arrayContaining(["main", "pool"]));
  const other = new Explorer(await context.newPage(), site);
  await other.open();
  await other.drop(folder("notes", NOTES), 3);
  await explorer.expectDocuments(3);
});

test("an SVG that is opened in a tab of its own runs no script on the page's origin", async ({
  explorer,
  folder,
  page,
}) => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>try { localStorage.ran = 1 } catch {}</script></svg>';
  await explorer.drop(folder("art", { "a.adoc": "= A\n\nimage::a.svg[]\n", "a.svg": svg }), 1);
  await explorer.go({ doc: "art/a.adoc" });
  const image = page.getByRole("article").locator("img[src]");
  await expect(image).toHaveJSProperty("naturalWidth", 9);
  const tab = await page.context().newPage();
  await tab.goto(await image.getAttribute("src"));
  expect(await tab.evaluate(() => origin)).toBe("null");
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});

test("a browser that refuses to keep the library for good is reported in the panel, and once at the first save", async ({
  explorer,
  folder,
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => false;
  });
  await explorer.open();
  await explorer.drop(folder("notes", { "a.adoc": "= A" }), 1);
  const keep = page.getByRole("button", { name: "Keep a copy" });
  await expect(await explorer.openLibraryPanel()).toContainText("may delete the library");
  await page.keyboard.press("Escape");
  await expect(keep).toBeHidden();

  async function save(name) {
    await explorer.open("?q=a");
    await explorer.openMore("Saved searches");
    await page.getByRole("textbox", { name: "Name" }).fill(name);
    await page.keyboard.press("Enter");
    await page.getByText(`Saved “${name}”.`).waitFor();
    await page.keyboard.press("Escape");
  }
  await save("first");
  await keep.click();
  await page.getByRole("dialog", { name: "Library" }).getByRole("button", { name: "Close" }).click();
  await save("second");
  await expect(keep).toBeHidden();
});
