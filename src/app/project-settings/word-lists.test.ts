import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../protocol/types.ts";
import { listProblem, readWords, writeWords } from "./word-lists.ts";

const before = { foundations: ["spring"], families: [], exclusions: ["spring break"] };
const problemOf = (list, words) => listProblem(list, { ...before, [list]: words }, before);

test("entries are read in lower case, without blanks or repeats", () => {
  expect(readWords(" Spring,AWS;\n\nspring, Google   Cloud ,")).toEqual(["spring", "aws", "google cloud"]);
});

test.each(Object.entries(DEFAULT_PROJECT_SETTINGS))("the default %s read back as they were", (_, words) => {
  expect(readWords(writeWords(words))).toEqual(words);
});

test("only the foundations must not be empty", () => {
  expect(problemOf("foundations", [])).toMatch(/at least one/);
  expect(problemOf("families", [])).toBeNull();
  expect(problemOf("exclusions", [])).toBeNull();
});

test("an exclusion is a word or a whole name, which may outlast its foundation", () => {
  expect(problemOf("exclusions", ["time", "spring water"])).toBeNull();
  expect(listProblem("exclusions", { ...before, foundations: ["aws"] }, before)).toBeNull();
});

test.each([
  ["foundations", "ci/cd", /“ci\/cd” has a slash/],
  ["families", "123", /no letter/],
  ["families", "x".repeat(101), /longer than 100/],
  ["exclusions", "time water", /“time water” is neither one word nor a name/],
])("among the %s, %s is refused with the cause", (list, word, message) => {
  expect(problemOf(list, ["fine", word])).toMatch(message);
});
