import { expect, test } from "vitest";
import { treeRows } from "./tree-rows.ts";

function outline(facet, counts, state = {}) {
  const lines = (rows, indent) =>
    rows.flatMap((row) =>
      row.kind === "more"
        ? [`${indent}+${row.hidden}`]
        : [`${indent}${row.label} ${row.count}`, ...lines(row.children, `${indent}  `)],
    );
  const defaults = { chosen: [], excluded: [], filter: "", opened: new Map(), more: new Map() };
  return lines(treeRows({ facet, counts: new Map(Object.entries(counts)), ...defaults, ...state }).rows, "");
}

const projects = {
  eclipse: 2,
  "eclipse/jetty": 2,
  apache: 5,
  "apache/ant": 1,
  "apache/commons": 4,
  "apache/commons/io": 4,
};
const many = Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`f${i}`, 3000 - i]));

test("the largest comes first, and only the largest foundation starts open", () => {
  expect(outline("project", projects)).toEqual(["apache 5", "  commons 4", "  ant 1", "eclipse 2"]);
});

test("the contents keep their own order, and a chain of folders drops its scaffolding", () => {
  const order = new Map([
    ["Start", 0],
    ["Use", 1],
  ]);
  expect(outline("contents", { Use: 9, Start: 1 }, { order })).toEqual(["Start 1", "Use 9"]);
  expect(outline("folder", { a: 2, "a/src": 2, "a/src/b": 2, c: 1 })).toEqual(["a/b 2", "c 1"]);
});

test("a lone branch starts open", () => {
  expect(outline("folder", { a: 2, "a/b": 1, "a/c": 1 })).toEqual(["a 2", "  b 1", "  c 1"]);
});

test("the way to a chosen value is open, unless the user closed it", () => {
  const chosen = ["apache/commons"];
  expect(outline("project", projects, { chosen })).toEqual([
    "apache 5",
    "  commons 4",
    "    io 4",
    "  ant 1",
    "eclipse 2",
  ]);
  expect(outline("project", projects, { chosen, opened: new Map([["apache", false]]) })).toHaveLength(2);
});

test("a chosen value stays in sight with no hits, and beyond the first few", () => {
  expect(outline("folder", many, { chosen: ["f2000", "gone/deep"] }).slice(6)).toEqual([
    "f2000 1000",
    "gone/deep 0",
    "+2993",
  ]);
});

test("a long level shows more on request", () => {
  expect(outline("folder", many).at(-1)).toBe("+2994");
  expect(outline("folder", many, { more: new Map([["", 20]]) }).at(-1)).toBe("+2974");
});

test("a filter finds values at any depth, whatever their case and accents", () => {
  expect(outline("project", projects, { filter: "COMMONS i" })).toEqual(["apache commons io 4"]);
  expect(outline("folder", { a: 1, "a/Café": 1 }, { filter: "cafe" })).toEqual(["a/Café 1"]);
});

test("dates go newest first, with named months", () => {
  const dates = { 2023: 9, 2024: 3, "2024/02": 2, "2024/11": 1 };
  expect(outline("date", dates, { chosen: ["2024"] })).toEqual(["2024 3", "  November 1", "  February 2", "2023 9"]);
});

test("a chain of single folders is one row, down to a chosen one", () => {
  const counts = { a: 3, "a/b": 3, "a/b/c": 3, "a/b/c/d": 2 };
  expect(outline("folder", counts)).toEqual(["a/b/c 3", "  d 2"]);
  expect(outline("folder", counts, { chosen: ["a/b"] })).toEqual(["a/b 3", "  c 3", "    d 2"]);
});
