import { expect, test, vi } from "vitest";
import { cached, lazy, memoize } from "./memoize.ts";

test("a value is computed once for each key, even if it is null", () => {
  const compute = vi.fn((key) => (key === "none" ? null : { key }));
  const get = memoize(compute);
  expect(get("a")).toBe(get("a"));
  expect([get("none"), get("none"), get("b")]).toEqual([null, null, { key: "b" }]);
  expect(compute).toHaveBeenCalledTimes(3);
});

test("a failure is not kept", () => {
  const cache = new Map();
  expect(() => cached(cache, "a", () => JSON.parse("{"))).toThrow();
  expect([cached(cache, "a", () => 0), cached(cache, "a", () => 1)]).toEqual([0, 0]);
});

test("a lazy value is not computed before it is needed", () => {
  const compute = vi.fn(() => ({}));
  const get = lazy(compute);
  expect(compute).not.toHaveBeenCalled();
  expect(get()).toBe(get());
});
