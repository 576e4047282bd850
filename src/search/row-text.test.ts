import { expect, test } from "vitest";
import { shortTrail, shownTrail, withEarlyMatch } from "./row-text.ts";

const trail = (path, titles, { page = path, title = "Knots", date = null } = {}) =>
  shownTrail({ path, page, trail: titles }, title, date);

test("folders lead the trail of a page that nothing else places, without their scaffolding", () => {
  expect(trail("yard/user-guide/src/main/asciidoc/a.adoc", ["Ropes"])).toEqual(["User guide", "Ropes"]);
  expect(trail("yard/boat/modules/ROOT/pages/a.adoc", ["Boat"])).toEqual(["Boat"]);
  expect(trail("yard/parts/a.adoc", ["Book"], { page: "yard/book.adoc" })).toEqual(["Book"]);
  expect(trail("blog/posts/a.adoc", [], { date: "2024-01-02" })).toEqual([]);
});

test("a title that a numbered heading repeats is named once", () => {
  expect(trail("yard/a.adoc", ["Ropes", "2 Ropes", "Splices"])).toEqual(["Ropes", "Splices"]);
});

test.each([
  ["a b c", [], ["", "", "a › b › c"]],
  ["a b c d e f", [], ["", "", "a › … › e › f"]],
  ["a b c d e f", ["a b c d e f"], ["", "", "a › … › e › f"]],
  ["a b c d e f", ["a x c d e f"], ["a", " › b", " › … › e › f"]],
  ["a b c d e f g", ["a x c d e f g", "a b c x e f g"], ["a", " › b › … › d", " › … › f › g"]],
  ["a b c", ["a b"], ["a › b", " › c", ""]],
])("the trail %s beside %j keeps the steps that differ", (steps, others, parts) => {
  const split = (trail) => trail.split(" ");
  expect(Object.values(shortTrail(split(steps), others.map(split)))).toEqual(parts);
});

test.each(["word ", "漢", "😀"])("a late match after “%s” comes forward, and keeps its mark", (filler) => {
  const lead = `${filler.repeat(80)}.`;
  const { text, marks, cutBefore } = withEarlyMatch({
    text: `${lead}knot`,
    marks: [{ start: lead.length, end: lead.length + 4 }],
  });
  expect([text.slice(marks[0].start, marks[0].end), cutBefore, text.isWellFormed()]).toEqual(["knot", true, true]);
  expect(marks[0].start).toBeLessThan(40);
});

test("code keeps one line above its match", () => {
  const early = (text) => withEarlyMatch({ text, marks: [{ start: text.length - 1, end: text.length }] }).text;
  expect(["a\nb\nc\nx", "c\nx", "x"].map(early)).toEqual(["c\nx", "c\nx", "x"]);
});
