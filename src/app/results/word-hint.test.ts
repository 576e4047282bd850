import { expect, test } from "vitest";
import { wordRoles } from "./word-hint.ts";

const hint = (counts) => wordRoles(new Map(Object.entries(counts))).map(({ text, count }) => `${text} (${count})`);

test("the commonest field comes first", () => {
  expect(hint({ author: 3, keywords: 12 })).toEqual(["mostly a keyword (12)", "sometimes an author (3)"]);
});

test("a tie claims no winner", () => {
  expect(hint({ title: 2, code: 2, body: 1 })).toEqual(["in a title (2)", "in code (2)", "in the body (1)"]);
});

test("one field leaves nothing to narrow", () => {
  expect(hint({ body: 4 })).toEqual([]);
});
