import path from "node:path";
import { expect, test } from "vitest";
import { readCommandSettings } from "./project-file.ts";
import { commandLine } from "./testing/command-line.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const project = (settings, files = {}) => temporaryFolder({ "adoc-explorer.json": JSON.stringify(settings), ...files });
const read = (flags) => readCommandSettings(flags, () => {});

test("globs add up, and an attribute of -a overrides the file's in any of its forms", () => {
  const folder = project({ exclude: ["a/**"], attributes: { x: "file", "y@": "file", z: "file" } });
  const { exclude, attributes } = read({ folder, exclude: ["b/**"], attributes: { "x!": "", y: "flag" } });
  expect(exclude).toEqual(["a/**", "b/**"]);
  expect(attributes).toEqual({ "x!": "", y: "flag", z: "file" });
});

test("--settings replaces the folder's file, and a baseline is relative to the file that names it", () => {
  const folder = project({ exclude: ["a/**"] }, { "ci/other.json": '{"check": {"baseline": "known.json"}}' });
  expect(read({ folder, settingsFile: path.join(folder, "ci/other.json") })).toMatchObject({
    exclude: [],
    check: { baseline: path.join(folder, "ci/known.json") },
  });
});

test("only a file that --settings names must exist", () => {
  const folder = temporaryFolder();
  expect(read({ folder })).toEqual({ exclude: [], attributes: {} });
  expect(() => read({ folder, settingsFile: path.join(folder, "s.json") })).toThrow(/s\.json.*ENOENT/);
});

test("search and check obey the file, warn of an unknown key and stop at an error", async () => {
  const { run } = commandLine();
  const folder = project(
    { exclude: ["drafts"], attributes: { product: "Pondmaster" }, synonims: [] },
    { "a.adoc": "= About {product}\n", "drafts/b.adoc": "= Pondmaster\n\nxref:gone.adoc[]\n" },
  );
  const found = await run(["search", folder, "pondmaster", "--json"]);
  expect(JSON.parse(found.printed).total).toBe(1);
  expect(found.warnings).toEqual([expect.stringMatching(/adoc-explorer\.json:1: “synonims”.*“synonyms”/)]);
  expect((await run(["check", folder])).status).toBe(0);
  await expect(run(["check", project({ exclude: "x" })])).rejects.toThrow(
    "adoc-explorer.json:1: “exclude” must be a list.",
  );
});
