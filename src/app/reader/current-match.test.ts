import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOfMatch, matchAt, offsetAfterEdit } from "./current-match.ts";

const resultListKey = (entries) => ({
  matches: entries.map(({ start, field = "body" }) => ({
    range: start === null ? null : { start, end: start + 1 },
    field,
  })),
  isShown: (index) => entries[index].isShown !== false,
  isSameSection: (a, b) => Math.floor(a / 10) === Math.floor(b / 10),
});

test("every match has an address that leads back to it, also where several share an offset or have none", () => {
  const entry = fc.record({ start: fc.option(fc.nat(30)), isShown: fc.boolean() });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1 }), (entries) => {
      const list = resultListKey(entries);
      for (const index of entries.keys()) expect(matchAt(list, addressOfMatch(list, index))).toBe(index);
    }),
    { seed: 1 },
  );
});

test("an offset that names a match without text leads to one in the same section, unless it is in a comment", () => {
  const at = (field, next) =>
    matchAt(resultListKey([{ start: 2 }, { start: 12, isShown: false, field }, { start: next }]), {
      at: 12,
      step: null,
    });
  expect([at("body", 15), at("body", 25), at("comment", 15)]).toEqual([2, 1, 1]);
});

test("an offset moves with an edit before it, and not with one after it", () => {
  expect(offsetAfterEdit("one two", "zero one two", 4)).toBe(9);
  expect(offsetAfterEdit("one two", "one two two", 4)).toBe(4);
});
