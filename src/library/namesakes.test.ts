import { describe, expect, test, vi } from "vitest";
import { edited, folder, notes, zipBytes } from "./testing/folders.ts";
import { openTab } from "./testing/tab.ts";
import { exportZip } from "./zip/export-zip.ts";

/** The question that a load asked, or null. */
async function questionOf(tab, loading, answer = "skip") {
  let ended = false;
  loading.then(() => (ended = true));
  await vi.waitUntil(() => ended || tab.state.question, { interval: 5, timeout: 4000 });
  const question = ended ? null : await tab.answer(answer);
  await loading;
  return question;
}

describe("a folder with the name of a stored one, and no handle,", () => {
  const STORED = { ...notes(200), "plan.adoc": "A cat.", "map.svg": "<a/>" };
  const { "7.adoc": _, ...fewer } = STORED;
  const mapFiles = (files, map) => Object.fromEntries(Object.entries(files).map(map));
  const rewritten = (files) => mapFiles(files, ([path, text]) => [path, edited(text)]);
  const zipped = (files) => zipBytes(mapFiles(files, ([path, text]) => [`docs/${path}`, text]));

  test.each([
    ["a copy with another version of one document", (tab) => tab.drop("docs", { ...STORED, "plan.adoc": "A dog." })],
    ["a new checkout of another version", (tab) => tab.drop("docs", rewritten({ ...STORED, "plan.adoc": "A dog." }))],
    ["a copy without many documents", (tab) => tab.drop("docs", { ...notes(150), "plan.adoc": "A cat." })],
    ["a zip that changes a document", (tab) => tab.dropFile("v2.zip", zipped({ ...STORED, "plan.adoc": "A dog." }))],
    ["a zip that changes an image", (tab) => tab.dropFile("v2.zip", zipped({ ...STORED, "map.svg": "<b/>" }))],
    ["a zip that lacks a document", (tab) => tab.dropFile("v2.zip", zipped(fewer))],
  ])("is asked about when it is %s", async (_, drop) => {
    const tab = await openTab();
    await tab.drop("docs", STORED);
    expect(await questionOf(tab, drop(tab))).toMatchObject({ name: "docs", storedDocuments: 201 });
    expect([tab.state.documents, await tab.paths("cat")]).toEqual([201, ["docs/plan.adoc"]]);
  });

  test("updates it unasked when it is a zip that only adds", async () => {
    const tab = await openTab();
    await tab.drop("docs", STORED);
    expect(await questionOf(tab, tab.dropFile("v2.zip", zipped({ ...STORED, "new.adoc": "New." })))).toBeNull();
    expect(tab.state.report.added).toEqual(["docs/new.adoc"]);
  });

  test("updates it unasked when one file was edited, one added and one deleted", async () => {
    const tab = await openTab();
    await tab.drop("docs", notes(3));
    const again = { ...notes(2), "1.adoc": edited("Other."), "new.adoc": edited("New.") };
    expect(await questionOf(tab, tab.drop("docs", again))).toBeNull();
    expect(await tab.paths()).toEqual(["docs/0.adoc", "docs/1.adoc", "docs/new.adoc"]);
  });

  test("leaves it its Refresh", async () => {
    const tab = await openTab();
    await tab.add({ folders: [{ ...folder("docs", notes(2)), handle: { name: "docs" } }] });
    await tab.drop("docs", notes(3));
    expect(tab.state.folders).toMatchObject([{ documents: 3, refreshable: true }]);
  });
});

describe("a single file with the name of a stored one", () => {
  const [OTTER, HERON] = ["Otter", "Heron"].map((name) => `= ${name}\n\nAbout the ${name}.\n\nBuild it with make.\n`);
  const drop = (tab, text, lastModified = Date.now() + 1000) =>
    tab.add({ files: [new File([text], "README.adoc", { lastModified })] });

  test.each([
    ["keep-both", ["README.adoc"], ["README (2).adoc"]],
    ["update", [], ["README.adoc"]],
    ["skip", ["README.adoc"], []],
  ])("is asked about when it is another, and the answer %s holds", async (answer, otters, herons) => {
    const tab = await openTab();
    await drop(tab, OTTER);
    const question = await questionOf(tab, drop(tab, HERON), answer);
    expect(question).toMatchObject({ files: ["README.adoc"], freeName: "README (2).adoc" });
    expect([await tab.paths("otter"), await tab.paths("heron")]).toEqual([otters, herons]);
    expect(tab.state.report.failure).toBeNull();
  });

  test("is asked about when it is an older version, on disk or in an export", async () => {
    const tab = await openTab();
    await drop(tab, OTTER);
    const backup = await exportZip(tab.service.libraries.shown.exportedFiles(), {});
    await drop(tab, `${OTTER}\nIt swims.\n`);
    expect(await questionOf(tab, drop(tab, OTTER, 0))).not.toBeNull();
    expect(await questionOf(tab, tab.dropFile("library.zip", backup))).not.toBeNull();
    expect(await tab.paths("swims")).toEqual(["README.adoc"]);
  });

  test("updates the one of two namesakes of which it is an edited copy", async () => {
    const tab = await openTab();
    await drop(tab, OTTER);
    await questionOf(tab, drop(tab, HERON), "keep-both");
    expect(await drop(tab, HERON, 0)).toMatchObject({ added: [], unchanged: 1 });
    expect(await drop(tab, `${HERON}\nIt wades.\n`)).toMatchObject({ added: [], changed: ["README (2).adoc"] });
  });
});
