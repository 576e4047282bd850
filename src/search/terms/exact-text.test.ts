import fc from "fast-check";
import { expect, test } from "vitest";
import { textFinder } from "./exact-text.ts";
import { loadRegexEngine } from "./regex.ts";

await loadRegexEngine();

const text = fc.string({
  unit: fc.constantFrom("a", "b", "A", "_", " ", ".", "1", "\n", "é", "🐝"),
  maxLength: 40,
  size: "max",
});
const options = fc.record({ matchCase: fc.boolean(), wholeWord: fc.boolean() });
const atom = fc.constantFrom("a", "b", "\\.", "\\d", "[ab]", "(a|1)", ".", " ", "é");
const piece = fc.tuple(atom, fc.constantFrom("", "", "+", "?", "*", "{2}", "{0,2}")).map((parts) => parts.join(""));
const row = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
const regex = fc
  .tuple(fc.constantFrom("", "^"), fc.array(row, { minLength: 1, maxLength: 2 }))
  .map(([start, rows]) => start + rows.join("|"));

function lineByLine(source, pattern) {
  let lineStart = 0;
  return source.split("\n").flatMap((line) => {
    const base = lineStart;
    lineStart += line.length + 1;
    const found = [...line.matchAll(pattern)].filter(([matched]) => matched !== "");
    return found.map(({ 0: matched, index }) => ({ start: base + index, end: base + index + matched.length }));
  });
}

test("text is found as a scan of each line finds it", () => {
  const query = fc.string({ unit: fc.constantFrom("a", "B", ".", " ", "É"), minLength: 1, maxLength: 2 });
  const property = fc.property(text, query, options, (source, wanted, { matchCase, wholeWord }) => {
    const edge = wholeWord ? ["(?<![\\p{L}\\p{N}_])", "(?![\\p{L}\\p{N}_])"] : ["", ""];
    const pattern = new RegExp(edge.join(wanted.replaceAll(".", "\\.")), matchCase ? "gu" : "giu");
    expect(textFinder(wanted, { matchCase, wholeWord, regex: false })(source)).toEqual(lineByLine(source, pattern));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("a regex is found as a scan of each line finds it", () => {
  const property = fc.property(text, regex, fc.boolean(), (source, wanted, matchCase) => {
    const pattern = new RegExp(wanted, matchCase ? "gu" : "giu");
    expect(textFinder(wanted, { matchCase, wholeWord: false, regex: true })(source)).toEqual(
      lineByLine(source, pattern),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
