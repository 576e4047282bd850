import fc from "fast-check";
import { expect, test } from "vitest";
import { parseProjectFile } from "./parse.ts";
import { projectFileSchema } from "./schema.ts";

const parse = (json) => parseProjectFile(JSON.stringify(json, null, 1));
const printed = (messages) => messages.map(({ line, message }) => `${line}: ${message}`);

test("every key is read", () => {
  const settings = {
    exclude: ["drafts/**"],
    attributes: { product: "Pondmaster", prototype: "yes" },
    synonyms: [["sign in", "log on"]],
    check: {
      baseline: "known.json",
      levels: { unused: "error" },
      ignore: [{ kind: "attribute", target: "version-*" }, { path: "legacy/**" }],
      forbid: [{ query: "whitelist", message: "Write allowlist." }],
    },
  };
  expect(parse({ $schema: "schema.json", version: 1, ...settings })).toEqual({ settings, errors: [], warnings: [] });
});

test("defaults are filled in, and names are normalised", () => {
  const text = `\ufeff{"projectSettings": {"foundations": ["Spring"]}, "attributes": {"Product": "X"},
    "savedSearches": [{"name": "a", "query": "b"}]}`;
  expect(parseProjectFile(text).settings).toMatchObject({
    projectSettings: { foundations: ["spring"], families: ["commons"] },
    attributes: { product: "X" },
    savedSearches: [{ name: "a", query: "b", analyzer: "asciidoc" }],
  });
});

test.each([
  ['{\n"exclude": []\n"attributes": {}}', "3: This is not valid JSON: a comma is missing before this."],
  ['{\n// why\n"exclude": []}', "2: This is not valid JSON: comments are not allowed."],
  ["null", "1: The file must hold a JSON object."],
  ['{"exclude": [\n"a",\n3]}', "3: “exclude[1]” must be a string."],
  ['{"attributes": {\n"toc": true}}', "2: “attributes.toc” must be a string."],
  ['{"attributes": ["a"]}', "1: “attributes” must be an object."],
  ['{\n"check": []}', "2: “check” must be an object."],
  ['[\n{"name": "a"}]', "2: “savedSearches[0].query” is missing."],
  ['{"synonyms": [["a"]]}', "1: “synonyms[0]” must have at least two words or phrases."],
  ['{"check": {"ignore": [{}]}}', "1: “check.ignore[0]” must have a kind, a path or a target."],
  ['{"version": 2}', "1: “version” must be 1, the only format that this release reads."],
])("%j is an error with its line", (text, message) => {
  expect(printed(parseProjectFile(text).errors)).toEqual([message]);
});

test("a key with an error is left out, and the others are kept", () => {
  expect(parse({ exclude: ["a"], synonyms: 1 }).settings).toEqual({ exclude: ["a"] });
});

test("an unknown key at any depth is a warning that names the likely key", () => {
  const { errors, warnings } = parse({ exlude: [], check: { forbid: [{ query: "a", mesage: "b" }], zzz: 1 } });
  expect(errors).toEqual([]);
  expect(printed(warnings)).toEqual([
    "2: “exlude” is not a known key, and is ignored. Did you mean “exclude”?",
    "7: “check.forbid[0].mesage” is not a known key, and is ignored. Did you mean “message”?",
    "10: “check.zzz” is not a known key, and is ignored. The keys here are baseline, levels, ignore, forbid.",
  ]);
});

test("10,000 groups of synonyms are the limit", () => {
  const groups = (length) => ({ synonyms: Array.from({ length }, (_, at) => [`a${at}`, `b${at}`]) });
  expect(parse(groups(10_000)).errors).toEqual([]);
  expect(parse(groups(10_001)).errors[0].message).toBe("“synonyms” must have at most 10,000 groups.");
});

test.each([
  [[{ name: "a", query: "" }]],
  [{ savedSearches: [{ name: "a", query: "b", text: true, choices: 5, excluded: { lang: ["c", 1] }, note: "" }] }],
  [{ attributes: {}, projectSettings: null }],
  [{ projectSettings: [] }],
])("%j, which released versions accept, is no error", (json) => {
  expect(parse(json).errors).toEqual([]);
});

test("no text makes the parser throw", () => {
  const files = fc.dictionary(fc.constantFrom(...Object.keys(projectFileSchema.entries), "__proto__"), fc.jsonValue());
  const texts = fc.oneof(files.map(JSON.stringify), fc.json(), fc.string());
  const hasLines = (text) => parseProjectFile(text).errors.every(({ line }) => line >= 1);
  fc.assert(fc.property(texts, hasLines), { seed: 1, numRuns: 500, examples: [["[".repeat(50_000)]] });
});
