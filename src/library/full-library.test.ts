import { expect, test, vi } from "vitest";
import { folder, notes } from "./testing/folders.ts";
import { openTab } from "./testing/tab.ts";

vi.mock("../index/limits.ts", async (original) => ({ ...(await original()), MAX_LIBRARY_DOCUMENTS: 6 }));

test("a drop that does not fit removes nothing, and says how to replace the folder", async () => {
  const tab = await openTab();
  const withPart = (name) => ({ ...notes(3), [`${name}/a.adoc`]: "Mole.", [`${name}/b.adoc`]: "Vole." });
  await tab.drop("docs", withPart("old"));
  const report = await tab.add({ folders: [{ ...folder("docs", withPart("new")), refreshes: "docs" }] });
  expect(await tab.paths("vole")).toEqual(["docs/old/b.adoc"]);
  expect(report).toMatchObject({ removed: [], failure: expect.stringMatching(/did not fit.*remove “docs”/) });
});
