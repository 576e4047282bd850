import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { listFiles } from "./folder.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

function list(names, { links = {}, exclude } = {}) {
  const root = fs.realpathSync(temporaryFolder(Object.fromEntries(names.map((name) => [name, ""]))));
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(path.join(root, target), path.join(root, name));
  const warnings = [];
  const files = listFiles(root, (message) => warnings.push(message), exclude);
  return { names: Array.from(files, ({ name }) => name), warnings };
}

const NAMES = ["a.adoc", "cafe\u0301.txt", "drafts/.b.adoc", "drafts/old/c.adoc", "guide/drafts/d.adoc"];
const DRAFTS = ["drafts/.b.adoc", "drafts/old/c.adoc"];

test.each([
  [["drafts/**"], DRAFTS],
  [["drafts"], DRAFTS],
  [["./drafts/"], DRAFTS],
  [["/drafts/*"], DRAFTS],
  [["drafts", "drafts/old/*.adoc", "draft?"], DRAFTS],
  [["**/drafts"], [...DRAFTS, "guide/drafts/d.adoc"]],
  [["*.adoc"], ["a.adoc"]],
  [["**/{a,c}.adoc"], ["a.adoc", "drafts/old/c.adoc"]],
  [["caf\u00e9.*"], ["cafe\u0301.txt"]],
])("%j excludes %j", (exclude, gone) => {
  const { names, warnings } = list(NAMES, { exclude });
  expect([NAMES.filter((name) => !names.includes(name)), warnings]).toEqual([gone, []]);
});

test.each(["draft/**", "d.adoc", "!a.adoc", "../a.adoc", "[", "/"])("%s is said to match nothing", (glob) => {
  const { names, warnings } = list(NAMES, { exclude: [glob] });
  expect(names).toHaveLength(NAMES.length);
  expect(warnings).toEqual([expect.stringContaining(`glob "${glob}" matches nothing`)]);
});

test("no link reaches an excluded file", () => {
  const links = { "plan.adoc": "drafts/old/c.adoc", old: "drafts/old", manual: "guide" };
  const files = ["drafts/old/c.adoc", "guide/a.adoc", "guide/b.adoc"];
  expect(list(files, { links, exclude: ["drafts", "guide/b.adoc"] })).toEqual({
    names: ["guide/a.adoc", "manual/a.adoc"],
    warnings: [],
  });
});

test("a link in a folder that can be listed but not entered is named", () => {
  // Permissions do not bind root or Windows, so the refusal is simulated.
  const spy = vi.spyOn(fs, "lstatSync").mockImplementation(() => {
    throw Object.assign(new Error("permission denied"), { code: "EACCES" });
  });
  const found = list(["a.adoc", "shut/b.txt"], { links: { "shut/c.adoc": "a.adoc" } });
  spy.mockRestore();
  expect(found.warnings).toEqual([expect.stringMatching(/^Skipped shut\/c\.adoc: .*may not be entered/)]);
  expect(found.names).toContain("a.adoc");
});

const numbered = (prefix, length) => Array.from({ length }, (_, at) => prefix + at);
const documentsIn = (folders) => folders.map((folder) => `${folder}/a.adoc`);
const linksBetween = (sources, targets) =>
  Object.fromEntries(
    sources.flatMap((from) => targets.filter((to) => to !== from).map((to) => [`${from}/to-${to}`, to])),
  );

test.each([10, 25])("%i folders that link to each other stop the walk early, with the cause", (count) => {
  const folders = numbered("f", count);
  const listing = vi.spyOn(fs, "readdirSync");
  onTestFinished(() => listing.mockRestore());
  const links = linksBetween(folders, folders);
  expect(() => list(documentsIn(folders), { links })).toThrow(/link to each other.* such as f\d+\/to-f.*--exclude/);
  expect(listing.mock.calls.length).toBeLessThan(5000);
  expect(list(documentsIn(folders), { links, exclude: ["*/to-*"] }).names).toHaveLength(count);
});

test("links that multiply without a circle stop it too", () => {
  const layers = ["a", "b", "c", "d"].map((prefix) => numbered(prefix, 25));
  const links = Object.assign({}, ...layers.slice(1).map((layer, at) => linksBetween(layers[at], layer)));
  expect(() => list(documentsIn(layers.flat()), { links })).toThrow(/link to each other/);
});

test("many folders may link to a shared one that has links of its own", () => {
  const [modules, examples] = [numbered("module", 300), numbered("example", 10)];
  const links = { ...linksBetween(modules, ["shared"]), ...linksBetween(["shared"], examples) };
  const { names, warnings } = list(documentsIn([...modules, ...examples, "shared"]), { links });
  expect([names.length, warnings]).toEqual([300 * 12 + 11 + 10, []]);
});

test("a few folders that link to each other are walked, and the first circles are named", () => {
  const folders = numbered("f", 3);
  const { names, warnings } = list(documentsIn(folders), { links: linksBetween(folders, folders) });
  expect([names.length, warnings.length, warnings.at(-1)]).toEqual([15, 11, "Skipped 8 more links of that kind."]);
});
