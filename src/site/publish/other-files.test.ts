import fc from "fast-check";
import { expect, test } from "vitest";
import { selectLines } from "../../asciidoc/select-lines.ts";
import { excerptOf } from "./other-files.ts";

const tagLine = fc
  .tuple(fc.constantFrom("tag", "end"), fc.constantFrom("a", "b", "c"))
  .map(([edge, name]) => `// ${edge}::${name}[]`);
const text = fc
  .array(fc.oneof(tagLine, fc.constant("code")), { minLength: 1, maxLength: 12 })
  .map((lines) => lines.map((line, at) => `${line} line${at}.\n`).join(""));
const selection = fc.oneof(
  fc.record({ tags: fc.constantFrom("a", "a;b", "!a", "*", "**;!b", "a;!b", "!*", "*;!c") }),
  fc.record({ lines: fc.constantFrom("1", "2..4", "3;7..") }),
);

test("an excerpt gives each include the lines that the file gives it, and holds no others", () => {
  const property = fc.property(text, fc.array(selection, { minLength: 1, maxLength: 3 }), (whole, selections) => {
    const excerpt = excerptOf(whole, selections) ?? whole;
    for (const each of selections) expect(selectLines(excerpt, each)).toEqual(selectLines(whole, each));
    const taken = selections.flatMap((each) => selectLines(whole, each).lines).join();
    for (const [line] of excerpt.matchAll(/line\d+\./g)) expect(taken).toContain(line);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
