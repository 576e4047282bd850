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

const WORD = "[\\p{L}\\p{M}\\p{N}_]";
const IN_ANY_SCRIPT = {
  "\\w": WORD,
  "\\W": `(?:(?!${WORD}).)`,
  "[\\w.]": `(?:${WORD}|\\.)`,
  "[^\\W\\d]": `(?:(?!\\d)${WORD})`,
  "\\b": `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  "\\B": `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  "\\Qa.\\E": "a\\.",
};
const foreignText = fc.string({
  unit: fc.constantFrom("a", "b", "ä", "Ä", "ж", "कि", "𐐀", "한", "_", "1", " ", " ", ".", "<", "—", "🐝", "\n"),
  maxLength: 25,
  size: "max",
});
const foreignRegex = fc.array(
  fc.array(
    fc.oneof(
      fc.tuple(fc.constantFrom("\\b", "\\b", "\\B", "^", "$"), fc.constant("")),
      ...Array(2).fill(
        fc.tuple(
          fc.constantFrom(
            "a",
            "b",
            "ä",
            "ж",
            "한",
            ".",
            "<",
            "(a|ab)",
            "\\w",
            "\\W",
            "[\\w.]",
            "[^\\W\\d]",
            "\\Qa.\\E",
          ),
          fc.constantFrom("", "", "+", "+?", "?", "{2}"),
        ),
      ),
    ),
    { minLength: 1, maxLength: 3 },
  ),
  { minLength: 1, maxLength: 2 },
);
const print = (rows, spell) => rows.map((row) => row.map(([token, count]) => spell(token) + count).join("")).join("|");

test("word characters and whole words are those of any script", () => {
  const property = fc.property(foreignText, foreignRegex, options, (source, rows, { matchCase, wholeWord }) => {
    const native = print(rows, (token) => IN_ANY_SCRIPT[token] ?? token);
    const pattern = new RegExp(wholeWord ? `(?<!${WORD})(?:${native})(?!${WORD})` : native, matchCase ? "gu" : "giu");
    const find = textFinder(print(rows, String), { matchCase, wholeWord, regex: true });
    expect(find(source)).toEqual(lineByLine(source, pattern));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test("decomposed text has the matches of composed text, at its own offsets", () => {
  const query = fc.oneof(
    fc.record({ wanted: fc.constantFrom("a", "ä", "aä", "Äb", "한", "b"), regex: fc.constant(false) }),
    fc.record({ wanted: foreignRegex.map((rows) => print(rows, String)), regex: fc.constant(true) }),
  );
  const form = fc.constantFrom("NFC", "NFD");
  const property = fc.property(foreignText, query, options, form, (source, { wanted, regex }, chosen, typedAs) => {
    const decomposed = (at) => source.slice(0, at).normalize("NFD").length;
    const expected = textFinder(wanted, { ...chosen, regex })(source);
    expect(textFinder(wanted.normalize(typedAs), { ...chosen, regex })(source.normalize("NFD"))).toEqual(
      expected.map(({ start, end }) => ({ start: decomposed(start), end: decomposed(end) })),
    );
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

test.each([
  ["cat|cattle", { regex: true, wholeWord: true }, "cattle and a cat", ["cattle", "cat"]],
  ["(?i)ÉTÉ\\b", { regex: true, matchCase: true }, "étés, été", ["été"]],
  ["(?P<word>\\bя\\w{1,2})", { regex: true }, "моя яма", ["яма"]],
  ["ab(?i)?c", { regex: true }, "ac", ["ac"]],
  ["ne", { wholeWord: true }, "Zo\u0308ne ne", ["ne"]],
  ["क", { wholeWord: true }, "कि क", ["क"]],
  ["Mind", { wholeWord: true }, "⚠️Mind", ["Mind"]],
  ["Zoë", {}, "Zoe Zoe\u0308", ["Zoe\u0308"]],
])("%s with %j in %s", (query, chosen, source, expected) => {
  const ranges = textFinder(query, { matchCase: false, wholeWord: false, regex: false, ...chosen })(source);
  expect(ranges.map(({ start, end }) => source.slice(start, end))).toEqual(expected);
});
