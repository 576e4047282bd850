import fc from "fast-check";
import { expect, test } from "vitest";
import { editDistance } from "../util/edit-distance.ts";
import { NearMisses } from "./near-miss.ts";

test("the only name one edit away is found, as a scan of all names finds it", () => {
  const name = fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 4, maxLength: 6 });
  fc.assert(
    fc.property(name, fc.uniqueArray(name, { minLength: 20, maxLength: 60 }), (wanted, names) => {
      const near = names.filter((each) => editDistance(wanted, each) === 1);
      expect(new NearMisses(names).find(wanted)).toBe(near.length === 1 ? near[0] : null);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["_Firing_up", "firing-up"],
  ["firign-up", "firing-up"],
  ["firing", "firing-up"],
  ["the-firing-up", "firing-up"],
  ["cone-5", null],
  ["glazing", null],
])("%s is taken for %s", (wanted, meant) => {
  expect(new NearMisses(["firing-up", "cone-4", "glazing-in", "glazing-out"]).find(wanted)).toBe(meant);
});
