import { expect, test } from "vitest";
import { NO_ANNOUNCEMENT, parseAnnouncement, withinFolders, withReport } from "./announcement.ts";

const result = (name, ...paths) => ({ name, paths, isComplete: true });
const report = (rest) => ({ watched: [], added: [], removed: [], ...rest });
const first = withReport(NO_ANNOUNCEMENT, report({ watched: [result("Fruit", "a/1", "b/2")], added: ["a/1", "a/9"] }));

test("a later load adds to the announcement, and one without matches leaves it alone", () => {
  expect(withReport(first, report({ added: ["a/8"] }))).toEqual(first);
  expect(withReport(first, report({ watched: [result("Fruit", "a/1", "a/3"), result("Tools", "a/3")] }))).toEqual({
    watched: [result("Fruit", "a/1", "a/3", "b/2"), result("Tools", "a/3")],
    added: ["a/1"],
  });
});

test("documents leave the announcement when they leave the library", () => {
  expect(withReport(first, report({ removed: ["a/1"] }))).toEqual({ watched: [result("Fruit", "b/2")], added: [] });
  expect(withinFolders(first, [{ name: "a" }]).watched).toEqual([result("Fruit", "a/1")]);
  expect(withinFolders(first, [{ name: "c" }])).toEqual(NO_ANNOUNCEMENT);
});

test("a stored announcement is read back, and a damaged one is empty", () => {
  expect(parseAnnouncement(JSON.stringify(first))).toEqual(first);
  for (const json of [null, "", "null", "{", '{"watched":[null,7],"added":3}'])
    expect(parseAnnouncement(json)).toEqual(NO_ANNOUNCEMENT);
});
