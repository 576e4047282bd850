import { expect, test } from "vitest";
import { cutAtHighlights, toHighlights } from "./highlights.ts";

const match = (start, end, field = "body") => ({ start, end, field, text: "" });

test("overlapping matches become one stop, and touching ones stay two", () => {
  expect(toHighlights([match(8, 9), match(0, 3), match(2, 8, "link"), match(0, 5)])).toEqual([
    { start: 0, end: 8, field: "body" },
    { start: 8, end: 9, field: "body" },
  ]);
});

test("a range is cut at the stops that reach into it", () => {
  const fragments = cutAtHighlights("abcdefgh", { start: 2, end: 7 }, [match(0, 1), match(1, 3), match(5, 8)]);
  expect(fragments.map(({ text, highlight }) => [text, highlight])).toEqual([
    ["c", 1],
    ["de", null],
    ["fg", 2],
  ]);
});
