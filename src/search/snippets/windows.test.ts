import { expect, test } from "vitest";
import { bestWindow } from "./windows.ts";

const paragraph = (length, clause, count) => {
  const region = { field: "body", start: 0, end: length };
  return Array.from({ length: count }, (_, at) => ({ region, start: at * 8, end: at * 8 + 4, clause, weight: 1 }));
};

test("of two words that stand apart, the one that the text has seldom is shown", () => {
  const often = [1, 2, 3].flatMap(() => paragraph(80, 0, 4));
  expect(bestWindow([...often, ...paragraph(30, 1, 1)]).map(({ clause }) => clause)).toEqual([1]);
});
