import { expect, test } from "vitest";
import { describeRows } from "./describe-rows.ts";

/** Each letter is a row of the file with that name. A capital is a partial match. */
const rowsOf = (letters) => [...letters].map((path) => ({ path, missing: path < "a" ? ["word"] : [] }));

test.each([
  ["ab", 2, null],
  ["aba", 3, "Listed as 3 sections."],
  ["aC", 2, "Listed with 1 partial match."],
  ["abaCC", 5, "Listed as 3 sections, with 2 partial matches."],
  ["abaCC", 6, "Listed by section, with partial matches."],
])("the rows %s of %i are described as %s", (letters, rowCount, description) => {
  expect(describeRows({ rows: rowsOf(letters), rowCount })).toBe(description);
});
