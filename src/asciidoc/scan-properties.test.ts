import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contextOf } from "../context/testing/context-of.ts";
import { needsContext } from "./outline.ts";
import { readOutline } from "./read-outline.ts";
import { scanDocument } from "./scan.ts";
import { packStructure } from "./structure/packed.ts";
import { countWork } from "./testing/count-work.ts";
import { scan, textsOf } from "./testing/read.ts";

const INLINE =
  "[ ] * ** _ __ ` `` # ^ ~ + ++ +++ $$ { } {own} {other} {url} <<a >> <b> <!-- (( )) &amp; & \\ | a| , ; \" '";
const MACROS =
  "link:a[ xref:a.adoc#b[ image:a[ footnote:[ pass:[ https://a.org kbd:[ menu:a[ pname:a [[a]] [.r] <1> :: C++";
const LINES = [
  ...["", "----", "====", "--", "|===", ",===", "++++", "////", "```", "---", "~~~~~~", "+", "endif::[]", "ifdef::a[]"],
  ...["[subs=normal]", "[cols=a]", "include::a[]"],
].map((line) => `\n${line}\n`);
const STARTS = ["= ", "== ", "* ", ".", "// ", "ifdef::a[", ":own: ", ":tags: ", ":author: ", "title: ", "tags: ", " "];
const piece = fc.oneof(
  fc.constantFrom(...INLINE.split(" "), ...MACROS.split(" ")),
  fc.constantFrom(...LINES, ...STARTS.map((start) => `\n${start}`)),
  fc.constantFrom(" ", "\n", "word", "Ada Lane", "é", "語", "🎉"),
);
const markup = fc
  .tuple(fc.constantFrom("", "= ", "---\n", "---\ntitle: "), fc.array(piece, { maxLength: 60, size: "max" }))
  .map(([start, pieces]) => start + pieces.join(""));
const anyText = fc.oneof({ weight: 9, arbitrary: markup }, { weight: 1, arbitrary: fc.string({ unit: "binary" }) });
const options = { seed: 7, numRuns: 1000 };
const inherited = { other: "*far* link:x[away]", url: "https://example.org" };

describe("any text", { timeout: 120_000 }, () => {
  test("gives blocks in order, whose offsets lead into the source in order", () => {
    const holds = (text) => {
      const { read } = scan(text, inherited);
      let previousEnd = -1;
      for (const { start, end } of read.blocks) {
        if (start <= previousEnd || start >= end || end > read.text.length) return false;
        previousEnd = end;
        for (let at = start; at < end; at++) {
          const from = read.map.sourceStart(at);
          const to = read.map.sourceEnd(at + 1);
          if (from < 0 || from >= to || to > text.length) return false;
          if (at > start && from < read.map.sourceStart(at - 1)) return false;
        }
      }
      return true;
    };
    fc.assert(fc.property(anyText, holds), options);
  });

  test("reads the same from the structure that its outline kept, whatever a build skips", () => {
    const seen = (source) => {
      const { read, ...rest } = scanDocument(source);
      return { ...rest, text: read.text, blocks: read.blocks };
    };
    const holds = (text, from, length) => {
      let structure = "";
      readOutline(text, true, (parsed) => {
        structure = packStructure(parsed);
      });
      const source = { path: "a.adoc", text, inputs: length > 0 ? { skipped: [[from, from + length]] } : {} };
      expect(seen({ ...source, structure })).toEqual(seen(source));
    };
    const examples = [
      [',===\n"a ""b""",c\n,===', 0, 0],
      ["ifdef::a[]\nText.\nendif::[]\n\n= Title\nAda Lane\n\nBody.", 0, 26],
    ];
    fc.assert(fc.property(anyText, fc.nat(60), fc.nat(60), holds), { ...options, examples });
  });

  test("has no inputs if its outline needs no context", () => {
    const holds = (text) => {
      const files = { "a.adoc": text, "book.adoc": ":a: far\n\ninclude::a.adoc[]" };
      if (!needsContext(readOutline(text))) expect(contextOf(files, inherited).inputs("a.adoc")).toEqual({});
    };
    fc.assert(fc.property(markup, holds), options);
  });
});

test("formatted words read as the words, each from its own place", () => {
  const wrappers = ["@", "*@*", "_@_", "`@`", "**@**", "[.r]#@#", "+@+", "link:a[@]", "<<a,@>>", "*_@_*", "kbd:[@]"];
  const words = fc.array(fc.tuple(fc.stringMatching(/^[h-z]{2,6}$/), fc.constantFrom(...wrappers)), { minLength: 1 });
  fc.assert(
    fc.property(words, (pairs) => {
      const text = `Go ${pairs.map(([word, wrapper]) => wrapper.replace("@", word)).join(" ")}`;
      const expected = `Go ${pairs.map(([word]) => word).join(" ")}`;
      expect(textsOf("body", text)).toEqual([expected]);
      const { map } = scan(text).read;
      expect([...expected].map((_, at) => text[map.sourceStart(at)]).join("")).toBe(expected);
    }),
    { seed: 7, numRuns: 300 },
  );
});

describe("work grows in proportion to the text", { timeout: 120_000 }, () => {
  const workPerCharacter = (text) => countWork(() => scan(`Text ${text}`)) / text.length;

  test("the count notices a quadratic search", () => {
    const text = "[".repeat(2000);
    const work = countWork(() => [...text].map((_, at) => text.indexOf("]", at)));
    expect(work / text.length).toBeGreaterThan(500);
  });

  test("on one line of 10 MB", () => {
    expect(workPerCharacter(`${"plain words ".repeat(80)}and *one* link:a[b] `.repeat(10_300))).toBeLessThan(40);
  });

  test.each(["[", " *a", "{"])("on 100,000 unclosed %j", (opener) => {
    expect(workPerCharacter(opener.repeat(100_000))).toBeLessThan(40);
  });

  test("on a row of many cells that hold blocks", () => {
    expect(workPerCharacter(`\n\n|===\n${" a|cell".repeat(10_000)}\n|===`)).toBeLessThan(40);
  });

  const openers = [" _a", " `a", " #a", " +a", " ^a", "[[a", "<<a ", "((", "link:", "link:a[", "link:a[[] ", "xref:a "];
  const blocks = [
    "footnote:[",
    "http://a[",
    "{url}/",
    "\n\n====\n\n=====\n",
    "\nifdef::a[]",
    "\n|===\n|a\n|===\n",
    "\na::",
  ];
  test.each([...openers, ...blocks])("on many of %j", (opener) => {
    const few = workPerCharacter(opener.repeat(1000));
    expect(workPerCharacter(opener.repeat(8000))).toBeLessThan(few * 1.5);
  });
});
