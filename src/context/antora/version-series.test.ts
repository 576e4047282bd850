import { expect, test } from "vitest";
import { memoryLibrary, request } from "../../search/testing/memory-library.ts";
import { contextOf } from "../testing/context-of.ts";

const checkout = (folder, version, more = "") => ({
  [`d/${folder}/antora.yml`]: `name: kiln\nversion: '${version}'\nnav: [modules/ROOT/nav.adoc]\n${more}`,
  [`d/${folder}/site.yml`]: "content:\n  sources:\n  - url: .\n",
  [`d/${folder}/modules/ROOT/nav.adoc`]: "* xref:fire.adoc[]\n",
  [`d/${folder}/modules/ROOT/pages/fire.adoc`]: `= Firing\n\nStack the pots, as in v${version}.\n`,
});

async function rowsOf(query, ...checkouts) {
  const { searcher } = await memoryLibrary(Object.assign({}, ...checkouts));
  const folderOf = ({ path }) => path.slice(2, path.indexOf("/modules"));
  const { rows } = await searcher.search(request(query));
  return rows.map((row) => [folderOf(row), row.version, ...row.versions.map(folderOf)]);
}

test("branches with a playbook each share a row, which the latest release has", async () => {
  const branches = [checkout("a", "9"), checkout("b", "10"), checkout("c", "11", "prerelease: true")];
  expect(await rowsOf("pots", ...branches)).toEqual([["b", undefined, "a", "c"]]);
  expect(contextOf(Object.assign({}, ...branches)).contents.entries.map(({ version }) => version)).toEqual([
    "10",
    "9",
    "11",
  ]);
});

test("a row that is not of the latest version names its own", async () => {
  expect(await rowsOf('"v9"', checkout("a", "9"), checkout("b", "10"))).toEqual([["a", "9"]]);
});

test("translations keep their own rows, each with its own older branch", async () => {
  const branches = [checkout("main/en", "2"), checkout("main/fr", "2"), checkout("old/fr", "1")];
  expect(await rowsOf("pots", ...branches)).toEqual([
    ["main/en", undefined],
    ["main/fr", undefined, "old/fr"],
  ]);
});

test("manuals that share only their component's name keep their own rows", async () => {
  expect(await rowsOf("pots", checkout("a", "1", "title: Kilns"), checkout("b", "2", "title: Ovens"))).toHaveLength(2);
});
