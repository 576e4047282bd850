import { expect, test } from "vitest";
import { LineIndex } from "./line-index.ts";

test("ranges yield only the lines that the text has, from a given line on", () => {
  const index = new LineIndex("a\nb\nc\nd\n");
  const ranges = [
    [1, 2],
    [4, 99],
  ];
  expect(Array.from(index.linesIn(ranges), (line) => index.textOf(line))).toEqual(["a", "b", "d"]);
  expect([...index.linesIn(ranges, 2)]).toEqual([2, 4]);
});
