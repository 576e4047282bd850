import { expect, test } from "vitest";
import { MAX_NAME_LENGTH, nameProblem } from "../../protocol/types.ts";
import { filterSearches, followRename } from "./saved-list.ts";

const saved = (name, query = name, analyzer = "asciidoc") => ({ name, query, analyzer });

test("a name must be there, short enough and not taken", () => {
  expect(nameProblem("", [])).toMatch(/name/);
  expect(nameProblem("x".repeat(MAX_NAME_LENGTH + 1), [])).toMatch(/at most 100/);
  expect(nameProblem("jvm", [saved("jvm")])).toMatch(/already/);
  expect(nameProblem("constructor", [saved("jvm")])).toBeNull();
});

test("chosen sets follow a rename and a deletion", () => {
  expect(followRename(["a", "b"], "a", "c")).toEqual(["c", "b"]);
  expect(followRename(["a", "b"], "a", null)).toEqual(["b"]);
});

test("the filter reads names and queries in any case, and numbers sort by value", () => {
  const searches = [saved("set 10", "Spark"), saved("other", "ant"), saved("set 9", "sparkle"), saved("SPARK", "x")];
  expect(filterSearches(searches, " spark").map((s) => s.name)).toEqual(["set 9", "set 10", "SPARK"]);
});
