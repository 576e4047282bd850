import { expect, test } from "vitest";
import { guidesOfFolders } from "./guides.ts";

const titled = (...paths) => paths.map((path) => ({ path: `${path}.adoc`, title: "A title" }));
const FOLDERS = titled("tool/howto/a", "tool/howto/b", "tool/notes/a", "tool/notes/b", "tool/lone/a");

test("the documents beside the folders are the first guide, led by the pages named after their folder", async () => {
  const fragment = { path: "tool/options.adoc", title: "options" };
  const { entries, stubs, outside } = await guidesOfFolders([
    ...FOLDERS,
    ...titled("tool/tool-add", "tool/tool"),
    fragment,
  ]);
  expect(entries.map(({ title }) => title)).toEqual(["Tool", "Howto", "Notes"]);
  expect(entries[0].children.map(({ path }) => path)).toEqual([
    "tool/tool.adoc",
    "tool/tool-add.adoc",
    "tool/options.adoc",
  ]);
  expect([[...stubs], outside]).toEqual([["tool/options.adoc"], 1]);
});

test("a lone document beside the folders is no guide, and neither is a flat folder", async () => {
  expect((await guidesOfFolders([...FOLDERS, ...titled("tool/readme")])).entries).toHaveLength(2);
  expect((await guidesOfFolders(titled("tool/a", "tool/b"))).entries).toEqual([]);
});
