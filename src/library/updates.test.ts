import { expect, test, vi } from "vitest";
import { MAX_DOCUMENT_BYTES } from "../index/limits.ts";
import { IdbStore } from "./storage/idb-store.ts";
import { onDisk } from "./testing/folders.ts";
import { openTab } from "./testing/tab.ts";

/** Drops a folder with a handle, whose edits can be followed. */
async function following(files) {
  const folder = onDisk("docs", files);
  const store = await IdbStore.open();
  const { readAll } = store;
  // A real handle comes back from IndexedDB with its methods.
  store.readAll = async () => {
    const stored = await readAll.call(store);
    return { ...stored, folders: stored.folders.map((each) => ({ ...each, handle: folder.handle })) };
  };
  const tab = await openTab({ openStore: async () => store });
  await tab.add({ folders: [folder] });
  const rescan = () => tab.service.rescan().then(() => tab.state.report);
  return { tab, folder, rescan };
}

test("a rescan that finds the storage full says so once, and catches up when there is room", async () => {
  const files = { "a.adoc": "= Wren" };
  const { tab, rescan } = await following(files);
  files["a.adoc"] = "= Heron";
  const commit = vi.spyOn(IdbStore.prototype, "commit").mockRejectedValue(new DOMException("", "QuotaExceededError"));
  const report = await rescan();
  expect(report.failure).toMatch(/automatic update failed: .*quota.*outdated text/);
  expect(await rescan()).toBe(report);
  commit.mockRestore();
  expect(await rescan()).toMatchObject({ failure: null, changed: ["docs/a.adoc"] });
  expect(await tab.paths("heron")).toEqual(["docs/a.adoc"]);
});

test("a file that has grown past the limit is reported, until it is back within it", async () => {
  const files = { "a.adoc": "= Wren", "b.adoc": "= B" };
  const { rescan } = await following(files);
  files["a.adoc"] = () => ({ size: MAX_DOCUMENT_BYTES + 1, lastModified: 99 });
  expect(await rescan()).toMatchObject({
    failure: "docs/a.adoc could not be updated, so searches answer from outdated text.",
    notices: [{ path: "docs/a.adoc", message: expect.stringContaining("32 MB") }],
  });
  files["a.adoc"] = "= Wren";
  expect(await rescan()).toBeNull();
});

test("a rescan of an unchanged folder is silent, also with a build file that nothing uses", async () => {
  const { tab, rescan } = await following({
    "a.adoc": "= A",
    "gradle.properties": "a=b",
    "key.asc": "-----BEGIN PGP SIGNATURE-----",
  });
  const { report } = tab.state;
  expect(await rescan()).toBe(report);
});

test.each(["refreshFolder", "rescan"])(
  "%s counts a document as changed when a file that it includes is",
  async (update) => {
    const files = { "a.adoc": "= A\n\ninclude::code.txt[]", "b.adoc": "= B", "code.txt": "wren" };
    const { tab } = await following(files);
    const savedSearches = [{ name: "Herons", query: "heron", analyzer: "asciidoc" }];
    await tab.service.changeSettings({ before: {}, after: { savedSearches } });
    files["code.txt"] = "heron";
    await tab.service[update]("docs");
    expect(tab.state.report).toMatchObject({
      changed: ["docs/a.adoc"],
      unchanged: 1,
      otherFiles: ["docs/code.txt"],
      watched: [{ paths: ["docs/a.adoc"] }],
    });
  },
);

const BY_ATTRIBUTE = { "a.adoc": "= A\n\ninclude::{file}[]", "code.txt": "heron" };
const setFile = (tab, file) => tab.service.changeSettings({ before: {}, after: { attributes: { file } } });

test("an attribute that leads an include to a file brings that file in", async () => {
  const { tab } = await following(BY_ATTRIBUTE);
  await setFile(tab, "code.txt");
  const { problems } = await (await tab.service.documents()).problems(null);
  expect([await tab.paths("heron"), problems]).toEqual([["docs/a.adoc"], []]);
  await setFile(tab, "gone.txt");
  expect(tab.state.message).toBeNull();
});

test("where the folder cannot be read again, the user is told how to get that file", async () => {
  const tab = await openTab();
  await tab.drop("docs", BY_ATTRIBUTE);
  await setFile(tab, "code.txt");
  expect(tab.state.message.text).toMatch(/docs\/a\.adoc includes code\.txt, which has not been loaded.*drop it again/);
});

test.each([
  ["a rescan", ({ rescan }) => rescan()],
  ["Refresh", ({ tab }) => tab.service.refreshFolder("docs")],
  ["a new drop", ({ tab, folder }) => tab.add({ folders: [folder] })],
])("after %s, a folder's last documents are gone, and come back with the files", async (_, update) => {
  const files = { "a.adoc": "= A", "notes.txt": "" };
  const followed = await following(files);
  const { tab, rescan } = followed;
  delete files["a.adoc"];
  await update(followed);
  const told = { removed: ["docs/a.adoc"], failure: "“docs” no longer has any documents." };
  expect([await tab.paths(), await rescan()]).toMatchObject([[], told]);
  files["b.adoc"] = "= B";
  await rescan();
  expect(await tab.paths()).toEqual(["docs/b.adoc"]);
});

test("a folder that cannot be listed keeps its documents, and that is said", async () => {
  const { tab, folder, rescan } = await following({ "a.adoc": "= A" });
  Object.getPrototypeOf(folder.handle).values = () => {
    throw new DOMException("", "NotFoundError");
  };
  expect((await rescan()).failure).toMatch(/^docs could not be updated/);
  expect(await tab.paths()).toEqual(["docs/a.adoc"]);
});
