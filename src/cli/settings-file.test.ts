import path from "node:path";
import { expect, test } from "vitest";
import { readSettingsFile } from "./settings-file.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const read = (text) => readSettingsFile(path.join(temporaryFolder({ "s.json": text }), "s.json"));

test("what a file leaves out is filled in", () => {
  expect(
    read('\ufeff{"projectSettings": {"foundations": ["Spring"]}, "savedSearches": [{"name": "a", "query": "b"}]}'),
  ).toMatchObject({
    projectSettings: { foundations: ["spring"], families: ["commons"] },
    savedSearches: [{ name: "a", query: "b", analyzer: "asciidoc" }],
  });
});

test.each([
  ["{", "not valid JSON"],
  ['{"name": "a"}', "it has no savedSearches"],
  ['{"savedSearches": [{"name": "a"}]}', "saved searches are malformed"],
  ['{"projectSettings": {"families": 1}}', "project settings are malformed"],
  ['{"projectSettings": "spring"}', "project settings are malformed"],
])("%s is refused with the file's name", (text, cause) => {
  expect(() => read(text)).toThrow(new RegExp(`s\\.json.*${cause}`));
});
