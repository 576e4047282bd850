import { expect, test } from "vitest";
import { describeBar, fitLabel, scaleOf } from "./bars.ts";

test("a label is cut only when it is too long, and wide characters count double", () => {
  expect(fitLabel("apache ant", 10)).toBe("apache ant");
  expect(fitLabel("apache maven", 10)).toBe("apache mav…");
  expect(fitLabel("🍎🍏🍐", 5)).toBe("🍎🍏…");
});

test("a bar is read out with its figure and unit", () => {
  expect(describeBar({ label: "ant", value: 1 }, "mention")).toBe("ant: 1 mention");
  expect(describeBar({ label: "ant", value: 1200 }, "match")).toBe("ant: 1,200 matches");
});

test("only a bar or two that dwarf the rest are cut", () => {
  const scale = (...values) => scaleOf(values.map((value) => ({ value })));
  expect(scale(4000, 40, 30)).toBe(50);
  expect(scale(4000, 900, 40, 30)).toBe(50);
  expect(scale(90, 40, 30)).toBe(90);
  expect(scale(4000, 40)).toBe(4000);
});
