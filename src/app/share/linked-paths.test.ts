import { expect, test } from "vitest";
import { readView } from "../view/view.ts";
import { forgetFolder, linkedPaths, moveFolder } from "./linked-paths.ts";

const saved = (name, options) => `saved=${JSON.stringify([name, "x", "asciidoc", options])}`;
const OWN = [{ name: "Mine", query: "x", analyzer: "asciidoc", choices: { folder: ["docs/own"] } }];
const link = () =>
  new URLSearchParams(
    [
      "doc=docs/part.adoc&within=docs/book.adoc&of=docs/a.adoc&folder=docs&folder=docs2&not-folder=docs/old&from=docs",
      saved("Theirs", { choices: { folder: ["docs/api"], lang: ["java"] }, excluded: { folder: ["docs/api/v1"] } }),
      saved("Mine", { choices: OWN[0].choices }),
    ].join("&"),
  );

test("every path of a link moves to the reader's folder, but not those of the reader's own searches", () => {
  const params = link();
  moveFolder(params, OWN, "docs", "manual");
  expect(linkedPaths(params, OWN)).toEqual([
    ...["manual/part.adoc", "manual/book.adoc", "manual/a.adoc", "manual", "docs2", "manual/old"],
    ...["manual/api", "manual/api/v1"],
  ]);
  expect(params.getAll("from")).toEqual(["manual"]);
  expect(readView(params).linkedSearches).toMatchObject([{ choices: { lang: ["java"] } }, OWN[0]]);
});

test.each([
  ["docs", "q=a&doc=docs/a.adoc&at=5&of=docs/a.adoc&folder=docs/x&folder=docs2&not-folder=docs", "q=a&folder=docs2"],
  ["docs", "doc=blog/a.adoc&at=5", "doc=blog/a.adoc&at=5"],
  ["", "doc=a.adoc&folder=docs", "folder=docs"],
])("removing the folder “%s” turns %s into %s", (folder, before, after) => {
  const params = new URLSearchParams(before);
  forgetFolder(params, folder);
  expect(decodeURIComponent(params.toString())).toBe(after);
});
