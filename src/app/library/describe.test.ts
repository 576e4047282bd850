import { expect, test } from "vitest";
import { describeNotices } from "./describe.ts";

test("only files that were left out are counted as skipped, and each file once", () => {
  const notices = [
    ["a", "noted"],
    ["a", "guessed"],
    ["b", "noted"],
    ["c", "skipped"],
  ].map(([path, kind]) => ({ path, kind, message: "" }));
  expect(describeNotices({ notices })).toBe("Skipped 1 file. Notes on 2 files.");
});
