import { describe, expect, test } from "vitest";
import { blocksOf, scan, sourceOf, textsOf } from "../testing/read.ts";

describe("inline markup", () => {
  test.each([
    ["A *bold*, _slanted_ and `fixed` word", "A bold, slanted and fixed word"],
    ["**bold**face and un__usual__ly", "boldface and unusually"],
    ["*_both_* and _*again*_", "both and again"],
    ["It is [.big]#large# and #marked#", "It is large and marked"],
    ["Dvo&rcaron;&aacute;k, &CounterClockwiseContourIntegral;, &fjlig;ord", "Dvořák, ∳, fjord"],
    ["&notaname; &#0; &copy 2024", "&notaname; &#0; &copy 2024"],
    ["H~2~O is not 2^10^", "H2O is not 2^10"],
    ['Say "`hello`" to Kim`\'s cat', 'Say "hello" to Kim’s cat'],
    ["Type `+{id}_*x*_+` or ++*a*++b", "Type {id}_*x*_ or *a*b"],
    ["Skip `*.java` and `*.kt`", "Skip *.java and *.kt"],
    ["Not \\*bold* and not \\{cpp}", "Not *bold* and not {cpp}"],
    ["One +\ntwo", "One two"],
    ["An [[here]]anchor and anchor:there[]more", "An anchor and more"],
    ["Press kbd:[Ctrl+\\]], btn:[OK] or menu:File[Save]", "Press Ctrl+], OK or File > Save"],
    ["A ((shown)) term(((hidden, term))) indexterm:[gone]here", "A shown term here"],
    ["So stem:[a_1 * b_2] and pass:[<u>under</u>]", "So a_1 * b_2 and under"],
    ["Raw +++<b>tag</b><script>run()</script>+++ gone", "Raw tag gone"],
    ["Caf&eacute; &amp; &#x1F389; (C) &nothing;", "Café & 🎉 © &nothing;"],
    ["The pname:size of slink:VkThing must: be code:uint32_t", "The size of VkThing must be uint32_t"],
  ])("%j reads as %j", (source, read) => {
    expect(textsOf("body", source)).toEqual([read]);
  });

  test.each([
    "Both max_size and min_size",
    "So a * b * c",
    "A #hash, #another and #12 in C# code",
    "About 2^10 or 2^20",
    "We use C++ and C++, C++/C++ or i++ and j++",
    "Keep {unknown} and {constructor}",
    "An xmlns:geo and tag:latest and code:404",
    "In C:\\Users\\me and a[i] << 2",
    "Pay $5 or $6",
  ])("%j stays as written", (source) => {
    expect(textsOf("body", source)).toEqual([source]);
  });
});

describe("links", () => {
  test.each([
    ["See https://a.org/x_y_[the *site*^] now", "See the site now", "https://a.org/x_y_"],
    ["See (https://a.org/b).", "See (https://a.org/b).", "https://a.org/b"],
    ["See *https://a.org* now", "See https://a.org now", "https://a.org"],
    ['See link:a.pdf["One, two",window=_blank]', "See One, two", "a.pdf"],
    ["See link:++https://a.org/a b++[it]", "See it", "https://a.org/a b"],
    ["See <<setup,the\nsetup>>", "See the setup", "setup"],
    ["See <<setup>>", "See setup", "setup"],
    ["See xref:guide:first steps/install.adoc[]", "See install", "guide:first steps/install.adoc"],
    ["Click image:save.png[Save,16] now", "Click Save now", "save.png"],
    ["See {docs-url}/a.html[the docs]", "See the docs", "{docs-url}/a.html"],
  ])("%j reads as %j and links to %j", (source, read, target) => {
    expect(blocksOf(source)).toEqual([`body: ${read}`, `link: ${target}`]);
  });

  test("a footnote does not break its sentence", () => {
    expect(blocksOf("Quite truefootnote:[See https://a.org[this].] today")).toEqual([
      "body: Quite true today",
      "body: See this.",
      "link: https://a.org",
    ]);
  });
});

describe("attributes", () => {
  test("a value may hold markup, a URL or other references", () => {
    const text = ":host: a.org\n:url: https://{host}\n:Name: *Big* {cpp}\n\n{name} at {url}/docs[home]";
    expect(blocksOf(text)).toEqual(["body: Big C++ at home", "link: https://a.org/docs"]);
  });

  test("a value maps to the whole reference, and an entity to all of itself", () => {
    expect(sourceOf("Kite", ":app: Red Kite\n\nRun {app} now")).toBe("{app}");
    expect(sourceOf("Café", "A Caf&eacute; here")).toBe("Caf&eacute;");
  });

  test("an entry counts from its line on, and may be unset or continued", () => {
    expect(textsOf("body", ":a: one \\\n  two\n\n{a}\n\n:a: three\n\n{a}\n\n:a!:\n\n{a}")).toEqual([
      "one two",
      "three",
      "{a}",
    ]);
  });

  test("the branch that a renderer takes gives the value", () => {
    expect(textsOf("body", "ifndef::pdf[:a: web]\nifdef::pdf[]\n:a: print\n:b: only\nendif::[]\n\n{a} {b}")).toEqual([
      "web {b}",
    ]);
  });

  test("the file's own value wins over an inherited one", () => {
    const text = ":a: own\n:dir: parts\n\ninclude::{dir}/{b}.adoc[]\n\n{a} {b} {nbsp}{c}";
    expect(textsOf("body", text, { a: "far", b: "near" })).toEqual(["own near \u00A0{c}"]);
  });

  test("counters count", () => {
    expect(textsOf("body", "{counter:n} {counter:n} {counter:x:A} {counter:x}")).toEqual(["1 2 A B"]);
  });

  test("values that multiply each other are cut off, with a notice", () => {
    const entries = Array.from({ length: 40 }, (_, n) => `:a${n + 1}: ${`{a${n}}`.repeat(10)}`);
    const { read, notices } = scan(`:a0: boom\n${entries.join("\n")}\n\n${"{a40} ".repeat(5000)}`);
    expect(read.text.length).toBeLessThan(3_000_000);
    expect(notices).toEqual([expect.stringContaining("expand to too much text")]);
  });
});

test.each([
  "<ruby>図<rt>と</rt></ruby><ruby>書<rt>しょ</rt></ruby>",
  "<ruby>図<rp>(</rp><rt>と</rt><rp>)</rp>書<rp>(<rt>しょ<rp>)</ruby>",
])("the annotations in %s do not split their word", (ruby) => {
  expect(textsOf("body", `+++${ruby}+++館へ`)).toEqual(["図書館へ", "と", "しょ"]);
});
