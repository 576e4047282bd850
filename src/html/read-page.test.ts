import { convert } from "@asciidoctor/core";
import fc from "fast-check";
import { parse, serialize } from "parse5";
import { describe, expect, test } from "vitest";
import { attribute, elementsIn } from "./elements.ts";
import { readHtmlPage } from "./read-page.ts";

const read = (html) => readHtmlPage(typeof html === "string" ? Buffer.from(html) : html, "name");
const page = (body, head = "") => read(`<!DOCTYPE html><html><head>${head}</head><body>${body}</body></html>`);
const converted = async (source, options = {}) => read(await convert(source, { standalone: true, ...options }));
const outline = ({ sections }) => sections.map(({ title, id, level, parent }) => [title, id, level, parent]);
const blocks = ({ sections }) => sections.map((section) => section.blocks.map((block) => block.join(": ")));
const words = (each) => blocks(each).flat().join(" | ");

describe("Asciidoctor's pages", () => {
  test("give their sections with the ids that they have, and their text in fields", async () => {
    const read = await converted(`= Pumps & pipes
Ada Brook
:toc:
:icons: font
:sectanchors:
:description: How water moves.
:keywords: water, brass

Before all.footnote:[Said the plumber.]

== Example

NOTE: Shut the *main*
valve.

[source,sh]
----
drain --all <1>
  refill
----
<1> Takes an hour.

[#seals]
=== The \`seal\`

gasket:: A flat ring.

== Example

|===
|left |right
|===
`);
    expect(outline(read)).toEqual([
      ["Pumps & pipes", null, 0, null],
      ["Example", "_example", 1, 0],
      ["The seal", "seals", 2, 1],
      ["Example", "_example_2", 1, 0],
    ]);
    expect(blocks(read)).toEqual([
      [
        "title: Pumps & pipes",
        "description: How water moves.",
        "keywords: water",
        "keywords: brass",
        "author: Ada Brook",
        "body: Before all.",
        "body: Said the plumber.",
      ],
      ["heading: Example", "body: Shut the main valve.", "code: drain --all \n  refill", "body: Takes an hour."],
      ["heading: The seal", "term: gasket", "body: A flat ring."],
      ["heading: Example", "body: left", "body: right"],
    ]);
  });

  test("a book's parts hold its chapters", async () => {
    const book = await converted(
      "= Book\n:doctype: book\n\n= Part\n\n== Chapter\n\nText.\n\n= Other\n\n== Last\n\nEnd.",
    );
    expect(outline(book).slice(1)).toEqual([
      ["Part", "_part", 0, 0],
      ["Chapter", "_chapter", 1, 1],
      ["Other", "_other", 0, 0],
      ["Last", "_last", 1, 3],
    ]);
  });

  test("a man page's NAME line is its summary", async () => {
    const man = await converted("= pump(1)\n:doctype: manpage\n\n== NAME\n\npump - move water\n\n== SYNOPSIS\n\npump");
    expect(blocks(man)[0]).toEqual(["title: pump(1) Manual Page", "summary: pump - move water"]);
  });

  test("a section or a block may have the name of a part of the frame", async () => {
    const source = "= T\n:idprefix:\n\n== Footer\n\nlow\n\n== Content\n\nmiddle\n\n== Toc\n\nhigh";
    expect(words(await converted(source))).toBe(
      "title: T | heading: Footer | body: low | heading: Content | body: middle | heading: Toc | body: high",
    );
  });
});

describe("the content", () => {
  const frame = (content) => `<header>Brand</header><nav>Menu</nav><aside>Side</aside>${content}<footer>Foot</footer>`;
  test.each([
    '<main>Edit<article class="doc"><h1>T</h1><p>text</p><nav class="pagination">Next</nav></article></main>',
    "<main><h1>T</h1><p>text</p></main>Outside",
    "<article><header><h1>T</h1></header><p>text</p></article>Outside",
    "<main>Outside<div data-adoc-search-content><h1>T</h1>text<p data-adoc-search-ignore>Not this</div></main>",
    "<h1>T</h1>text<script>code()</script><style>a{}</style><p hidden>Unseen</p><button>Copy</button>",
  ])("is found in %s", (content) => {
    expect(words(page(frame(content)))).toBe("title: T | body: text");
  });

  test("a heading is linked to by its own id, its section's, its anchor's or the one before", () => {
    const read = page(`<section id="a"><h2>A</h2><h3><a name="b"></a>B</h3><h3>C</h3></section>
      <h2 id="d">D<a class="headerlink" href="#d">¶</a></h2>`);
    expect(outline(read).map(([title, id]) => `${title} ${id}`)).toEqual(["name null", "A a", "B b", "C b", "D d"]);
  });

  test.each([
    ["<i data-adoc-search-content>one</i>no<p data-adoc-search-content><b data-adoc-search-content>two", "one two"],
    ['<p hidden="until-found">one<p hidden>no', "one"],
    ['<pre><span class="line-numbers">1</span>one\n<span class="linenos"> 2</span>two</pre>', "one\ntwo"],
    ['<pre class="line-numbers"><div>one</div><div>two</div></pre>', "one\ntwo"],
    ['<table class="linenotable"><td class="linenos gl"><pre>1\n2</pre><td><pre>one</pre></table>', "one"],
    ['<h2>one<a href="#a">#</a></h2><dt>two<a class="headerlink" href="#b">¶</a>', "one two"],
    ['<h2><a class="link" href="#a">#</a></h2><p>See <a href="#a">#</a>', "# See #"],
  ])("of %j is %j", (body, wanted) => {
    const texts = page(body).sections.flatMap((section) => section.blocks.map(([, text]) => text));
    expect(texts.slice(1).join(" ")).toBe(wanted);
  });

  test("is found without the optional </head> and <body>, and in a long table without end tags", () => {
    const { sections } = read(`<html><head><title>T</title><table>${"<tr><td><p>cell".repeat(5000)}</table>`);
    expect(sections[0].blocks).toHaveLength(5001);
  });

  test("keeps escaped markup as text, and does without end tags", () => {
    expect(words(read("<title>T</title><p>&lt;b&gt; &copy;<p>two<ul><li>three<li>fo<b>ur"))).toBe(
      "title: T | body: <b> © | body: two | body: three | body: four",
    );
  });
});

test("redirects and noindex are told from pages that only look like them", () => {
  const kind = (head) => ["isRedirect", "isNoindex"].filter((flag) => page("text", head)[flag]);
  expect(kind('<meta http-equiv="Refresh" content="0; url=b.html">')).toEqual(["isRedirect"]);
  expect(kind('<meta name="ROBOTS" content="nofollow, NOINDEX">')).toEqual(["isNoindex"]);
  expect(kind('<meta http-equiv="refresh" content="60">')).toEqual([]);
  expect(kind('<meta name="robots" content="index, max-image-preview:none">')).toEqual([]);
  expect(kind('<!-- <meta name="robots" content="noindex"> -->')).toEqual([]);
});

describe("the place for a script", () => {
  test.each([
    ["\ufeff<html><head><title>Grüße 🌊</title>\r\n|</HEAD><body>", "utf8"],
    ['<html><head><meta charset="iso-8859-1"><title>Grüße</title>|</head>', "latin1"],
    ['<html><head><!-- </head> --><script>"</head>"</script>|</head>', "utf8"],
    ['<html><head>|<base href="/elsewhere/"></head>', "utf8"],
    ["<!doctype html><title>T</title>|<p>text", "utf8"],
    ["<!doctype html><title>T</title>|text", "utf8"],
    ["<!doctype html><title>T</title>|<!-- never closed", "utf8"],
    ['<html><head><noscript><base href="/x/"></noscript>|</head>', "utf8"],
    ["<html><head><title>T</title>|<noscript></head></noscript><p>text<!-- </head> -->", "utf8"],
    ["<html><head><template><base></template>|</head>", "utf8"],
    ["<!-- top -->|<body>text", "utf8"],
  ])("in %j", (html, encoding) => {
    const [before, after] = html.split("|").map((part) => Buffer.from(part, encoding));
    expect(read(Buffer.concat([before, after])).scriptOffset).toBe(before.length);
  });
});

test("in any mix of tags, an inserted script becomes a child of the head and changes nothing else", () => {
  const tags = "<html> <head> </head> <body> <title> </title> <noscript> </noscript> <!-- --> <script> </script>";
  const more = [
    "<template>",
    "</template>",
    "<base href=x>",
    "<meta name=a>",
    '<link href="',
    '">',
    "é",
    "\r\n",
    "<p>",
  ];
  const tag = '<script src="box"></script>';
  const property = fc.property(fc.array(fc.constantFrom(...tags.split(" "), ...more), { maxLength: 10 }), (parts) => {
    const bytes = Buffer.from(`<!DOCTYPE html>${parts.join("")}`);
    const at = read(bytes).scriptOffset;
    const tagged = serialize(parse(bytes.subarray(0, at) + tag + bytes.subarray(at)));
    // The script can imply the head earlier, which makes the parser keep white space and comments elsewhere.
    const normalized = (html) => html.replace(/\s|<!--.*?-->/gs, "");
    expect(normalized(tagged.replace(tag, ""))).toBe(normalized(serialize(parse(`${bytes}`))));
    const head = elementsIn(parse(tagged)).find(({ tagName }) => tagName === "head");
    expect(head.childNodes.map((node) => attribute(node, "src"))).toContain("box");
  });
  fc.assert(property, { seed: 16, numRuns: 3000 });
});

test.each([
  ['<meta charset="iso-8859-1">', "c\x9cur", "cœur"],
  ['<meta http-equiv="Content-Type" content="text/html; charset=shift_jis">', "\x90}\x8f\x91", "図書"],
  ['<?xml version="1.0" encoding="ISO-8859-2"?>', "\xb3\xf3d\xbc", "łódź"],
  ['<!-- <meta charset="iso-8859-1"> -->', "caf\xc3\xa9", "café"],
  ['\xef\xbb\xbf<meta charset="iso-8859-1">', "caf\xc3\xa9", "café"],
  ['<meta charset="utf-16">', "caf\xc3\xa9", "café"],
  ['<meta name="keywords" content="charset"><meta charset="koi8-r">', "\xc4\xc1", "да"],
  [`<!--${" ".repeat(2000)}--><meta charset="koi8-r">`, "\xc4\xc1", "да"],
  ['<meta charset="klingon">', "caf\xe9", "café"],
])("the encoding is found as a browser finds it, in case %#", (head, title, wanted) => {
  expect(read(Buffer.from(`${head}<title>${title}</title>`, "latin1")).title).toBe(wanted);
});

test.each([
  ["<p>A fragment.</p>", /not a whole HTML page/],
  ["", /not a whole HTML page/],
  [Buffer.from("<html>", "utf16le"), /UTF-16/],
  ['<html><meta charset="iso-2022-jp">', /encoding is not supported/],
  [`<html>${"<div>".repeat(5000)}`, /nested more than/],
  [`<html>${" ".repeat(21 * 1024 * 1024)}`, /larger than 20 MB/],
])("a file that cannot be used is refused with the reason, in case %#", (html, message) => {
  expect(() => read(html)).toThrow(message);
});

test("ruby annotations do not split their word", () => {
  const ruby = "<ruby>図<rp>(</rp><rt>と</rt><rp>)</rp>書<rt>しょ</rt></ruby>館";
  expect(blocks(page(`<main><h2>${ruby}</h2><p>${ruby}へ</p></main>`))[1]).toEqual([
    "heading: 図書館",
    "body: 図書館へ",
  ]);
});
