import { expect, test } from "vitest";
import { ancestorsOf, choose, toggleFilter } from "./choices.ts";

const toggleChoice = (choices, facet, value) =>
  toggleFilter({ choices, excluded: {} }, "choices", facet, value).choices;

test("a child replaces its chosen ancestor and leaves other branches", () => {
  const choices = { project: ["apache", "eclipse"], lang: ["java"] };
  expect(toggleChoice(choices, "project", "apache/commons/math")).toEqual({
    project: ["eclipse", "apache/commons/math"],
    lang: ["java"],
  });
});

test("an ancestor replaces its chosen descendants", () => {
  expect(choose({ folder: ["a/b", "a/c", "ab/c"] }, "folder", "a")).toEqual({ folder: ["ab/c", "a"] });
});

test("a slash means nothing in a flat facet", () => {
  expect(choose({ keyword: ["ci"] }, "keyword", "ci/cd")).toEqual({ keyword: ["ci", "ci/cd"] });
});

test("a second toggle takes a choice back, and choosing twice does not", () => {
  expect(toggleChoice({ date: ["2024"] }, "date", "2024")).toEqual({});
  expect(choose({ date: ["2024"] }, "date", "2024")).toEqual({ date: ["2024"] });
});

test("ancestors go from the root down", () => {
  expect(ancestorsOf("a/b/c")).toEqual(["a", "a/b"]);
  expect(ancestorsOf("a")).toEqual([]);
});

test("a value that is left out is no longer chosen", () => {
  const filters = toggleFilter({ choices: { lang: ["c", "go"] }, excluded: {} }, "excluded", "lang", "c");
  expect(filters).toEqual({ choices: { lang: ["go"] }, excluded: { lang: ["c"] } });
});
