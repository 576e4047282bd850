import { expect, test } from "vitest";
import { LruCache } from "./lru-cache.ts";

test("the least recently used values make room by weight, and an oversized one still stays", () => {
  const evicted = [];
  const cache = new LruCache(5, { weigh: (text) => text.length, onEvict: (key) => evicted.push(key) });
  for (const key of ["aa", "bb", "aa", "cc"]) cache.obtain(key, () => key);
  expect([evicted, cache.get("aa")]).toEqual([["bb"], "aa"]);
  cache.obtain("long", () => "0123456789");
  expect([evicted, cache.get("long")]).toEqual([["bb", "cc", "aa"], "0123456789"]);
});
