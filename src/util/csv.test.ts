import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

test("commas, quotes and line ends are quoted", () => {
  expect(toCsv([["a,b", 'say "hi"', "x\ny", null, "plain"]])).toBe('"a,b","say ""hi""","x\ny",,plain\r\n');
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\t1", "\r1", "＝1"])("%j starts no formula", (text) => {
  expect(toCsv([[text]])).toMatch(/^"?'/);
});

test("no formula starts after a semicolon, which some spreadsheets split at", () => {
  expect(toCsv([["a;=1", "a; b"]])).toBe(`"a;'=1","a; b"\r\n`);
});

test("a negative number stays a number", () => {
  expect(toCsv([[-1.5, 0]])).toBe("-1.5,0\r\n");
});
