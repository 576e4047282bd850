import fc from "fast-check";
import { expect, test } from "vitest";
import { withoutKnown } from "./baseline.ts";

const at = (lines) => lines.map((line) => ({ path: "d/a.adoc", line, kind: "xref", target: "gone" }));

test("each known problem hides exactly one, and one on its own line first", () => {
  const lines = fc.uniqueArray(fc.integer({ min: 1, max: 20 }));
  fc.assert(
    fc.property(lines, lines, (now, known) => {
      const left = withoutKnown(at(now), at(known)).map(({ line }) => line);
      expect(left).toHaveLength(Math.max(0, now.length - known.length));
      expect(left.filter((line) => known.includes(line))).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("the problem that is left is the one furthest from the known lines", () => {
  expect(withoutKnown(at([12, 30, 52]), at([10, 50]))).toEqual(at([30]));
});
