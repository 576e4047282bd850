import { expect, test } from "vitest";
import { formatBytes, plural } from "./format.ts";

test("a count agrees with its noun", () => {
  expect([plural(0, "hit"), plural(1, "hit"), plural(5669, "match", "matches")]).toEqual([
    "0 hits",
    "1 hit",
    "5,669 matches",
  ]);
});

test("a size takes the unit that keeps it short", () => {
  expect([999, 1536, 2 ** 25, 2 ** 25 + 1, 2 ** 30].map(formatBytes)).toEqual([
    "999 bytes",
    "1.5 kB",
    "32 MB",
    "32.1 MB",
    "1 GB",
  ]);
});
