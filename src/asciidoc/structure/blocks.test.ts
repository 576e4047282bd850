import { describe, expect, test } from "vitest";
import { blocksOf, scan, textsOf } from "../testing/read.ts";

describe("blocks", () => {
  test("headings are marked with equals signs, hashes or an underline", () => {
    expect(textsOf("heading", "= Top\n\n== One ==\n\n### Two [[two]]\n\nThree\n-----\n\nText")).toEqual([
      "One",
      "Two",
      "Three",
    ]);
  });

  test("each item, term and description is a block without its marker", () => {
    const text =
      ".Steps\n* [x] one\n  goes on\n** two\n+\nmore\n\n1. three\n\nTerm:: four\nOther::\n  five\n\nTIP: six";
    expect(textsOf("body", text)).toEqual(["Steps", "one goes on", "two", "more", "three", "four", "five", "six"]);
    expect(textsOf("term", text)).toEqual(["Term", "Other"]);
  });

  test("a number that starts a wrapped line is text", () => {
    expect(textsOf("body", "It began in\n1999. Then it grew.")).toEqual(["It began in 1999. Then it grew."]);
  });

  test("comments and conditionals do not end a paragraph", () => {
    const text = "One *two\n// aside\nifdef::x[]\nthree*\nendif::[]\nifndef::x[four]\ninclude::more.adoc[]\nfive";
    expect(blocksOf(text)).toEqual(["body: One two three four five", "comment: aside", "link: more.adoc"]);
  });

  test("a listing is taken as written, without callouts and directives", () => {
    const text =
      ":v: 2\n\n[source,Java]\n----\n== a *b* {v} // <1>\ninclude::A.java[]\nList<T> c; <2> <3>\n----\n<1> Why";
    expect(blocksOf(text)).toEqual(["code: == a *b* {v} List<T> c;", "link: A.java", "body: Why"]);
    expect(scan(text).metadata.languages).toEqual(["java"]);
  });

  test("a listing resolves attributes when its subs say so", () => {
    expect(textsOf("code", ':v: 2\n\n[subs="+attributes"]\n----\nv{v} *x*\n----')).toEqual(["v2 *x*"]);
  });

  test("fences, literal blocks and indented or styled paragraphs are code", () => {
    const text =
      ":source-language: go\n\n```js\na\n```\n\n....\nb\n....\n\n  c\n\n[source]\nd\n\n[,C++]\n----\ne\n----";
    expect(textsOf("code", text)).toEqual(["a", "b", "c", "d", "e"]);
    expect(scan(text).metadata.languages).toEqual(["js", "go", "c++"]);
  });

  test("blocks nest", () => {
    const text =
      "[NOTE]\n====\na\n\n[quote,Kim Lee]\n____\nb\n____\n\n------\n----\n------\n====\n\n[comment]\n--\nc\n--";
    expect(blocksOf(text)).toEqual(["body: a", "body: Kim Lee", "body: b", "code: ----", "comment: c"]);
  });

  test("an unclosed block runs to the end, with a notice that gives its line", () => {
    const text = "Some text\n\n----\ncode\n\nmore";
    expect(textsOf("code", text)).toEqual(["code more"]);
    expect(scan(text).notices).toEqual(["The block that opens with ---- on line 3 is never closed."]);
  });

  test("passthrough HTML reads as its text", () => {
    const text = '++++\n<style>p {}</style><p>A <a href="b.html">b</a>&amp;c</p><!-- no --><pre>d</pre>\n++++';
    expect(blocksOf(text)).toEqual(["body: A b&c", "link: b.html", "code: d"]);
  });

  test("block macros and breaks leave only targets and alternative text", () => {
    expect(blocksOf("toc::[]\n\nimage::a.png[A map]\n\n'''\n\nplantuml::b.puml[]\n\n<<<")).toEqual([
      "body: A map",
      "link: a.png",
      "link: b.puml",
    ]);
  });
});

describe("tables", () => {
  test("each cell is a block, without its bar and its spec", () => {
    const text = "|===\n|a |b \\| c\n// x | y\n2+^|d .2+s|[e]\n|===";
    expect(textsOf("body", text)).toEqual(["a", "b | c", "d", "[e]"]);
  });

  test("a cell holds blocks when its spec or its column says so", () => {
    const text = '[cols="1,2a"]\n|===\n|.a |.b\nc\na|\n....\nd\n....\n|\n!===\n!e !f\n!===\n|===';
    expect(blocksOf(text)).toEqual(["body: .a", "body: b", "body: c", "code: d", "body: e", "body: f"]);
  });

  test("comma-separated cells may be quoted", () => {
    expect(textsOf("body", ',===\na,"b, ""c"""\nd,e\n,===\n\n[format=dsv]\n|===\nf:g\n|===')).toEqual([
      "a",
      'b, "c"',
      "d",
      "e",
      "f",
      "g",
    ]);
  });
});
