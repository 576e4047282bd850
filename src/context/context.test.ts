// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Maven, Gradle and shells write variables so.
import { convert } from "@asciidoctor/core";
import { describe, expect, test } from "vitest";
import { scanDocument } from "../asciidoc/scan.ts";
import { TargetFinder } from "./target-finder.ts";
import { contextOf, sourceIn } from "./testing/context-of.ts";

const scanned = (files, path, attributes) => scanDocument(sourceIn(files, path, contextOf(files, attributes)));

/** The prose and code of a document as it is indexed. */
function textOf(files, path = "d/a.adoc", attributes = {}) {
  const { text, blocks } = scanned(files, path, attributes).read;
  const shown = blocks.filter(({ field }) => field === "body" || field === "code");
  return shown.map(({ start, end }) => text.slice(start, end)).join(" | ");
}

const pom = (body) => `<project>${body}</project>`;
const plugin = (attributes) =>
  `<build><plugins><plugin><artifactId>asciidoctor-maven-plugin</artifactId><configuration><attributes>${attributes}</attributes></configuration></plugin></plugins></build>`;

describe("attributes", () => {
  test("each source wins over those below it", () => {
    const page = "d/modules/ROOT/partials/a.adoc";
    const sources = [
      ["hard", (files) => (files["d/antora.yml"] = "name: d\nasciidoc:\n  attributes:\n    x: hard")],
      ["own", (files) => (files[page] = ":x: own\n\n{x}")],
      ["book", (files) => (files["d/modules/ROOT/pages/book.adoc"] = "= Book\n:x: book\n\ninclude::partial$a.adoc[]")],
      ["soft", (files) => (files["d/antora-playbook.yml"] = "asciidoc:\n  attributes:\n    x: soft@")],
      ["maven", (files) => (files["d/pom.xml"] = pom(plugin("<x>maven</x>")))],
      ["loose", (files) => (files["d/names.adoc"] = "// Shared.\n:x: loose")],
      ["{x}", () => {}],
    ];
    sources.forEach(([value], first) => {
      const files = { "d/antora.yml": "name: d", [page]: "{x}" };
      for (const [, add] of sources.slice(first)) add(files);
      expect(textOf(files, page)).toBe(value);
      expect(textOf(files, page, { x: "mine" })).toBe("mine");
    });
  });

  test("a fragment is read with the values of each place that includes it, and equal places once", () => {
    const files = {
      "d/z.adoc": "= Z\n:x: from-z\n\ninclude::a.adoc[]",
      "d/m.adoc": "= M\n:x: early\n\ninclude::part.adoc[]\n\n:x: late",
      "d/part.adoc": "Part.\n\ninclude::a.adoc[]",
      "d/y.adoc": "= Y\n:x: from-z\n:other: 1\n\ninclude::a.adoc[]",
      "d/a.adoc": "{x}\n\nSame.",
    };
    expect(textOf(files)).toBe("early | from-z | Same.");
  });

  test("values change down a file, also by includes of any kind and only by the lines that they take", () => {
    const files = {
      "d/a.adoc": ":x: one\n\n{x}\n\ninclude::b.txt[tag=t]\n\n{x} {y}",
      "d/b.txt": "// tag::t[]\n:x: two\n// end::t[]\n:y: no",
    };
    expect(textOf(files)).toBe("one | two {y}");
  });

  test.each([
    ["ifeval::[{n} > 9]", false],
    ["ifeval::[{n} >= 2]", true],
    ['ifeval::["{n}" == "2"]', true],
    ['ifeval::["{none}" != ""]', false],
    ["ifdef::none,n[]", true],
    ["ifdef::none+n[]", false],
    ["ifndef::none[]", true],
  ])("%s is %s", (condition, holds) => {
    expect(textOf({ "d/a.adoc": `:n: 2\n${condition}\n:x: set\nendif::[]\n\n{x}` })).toBe(holds ? "set" : "{x}");
  });

  test("attribute files that disagree, or lie in another dropped folder, give nothing", () => {
    const files = {
      "d/a.adoc": "{x} {y} {z}",
      "d/1.adoc": ":x: 1\n:y: 1",
      "d/2.adoc": ":x: 2\n:y: 1",
      "e/3.adoc": ":z: 1",
    };
    expect(textOf(files)).toBe("{x} 1 {z}");
  });

  test.each([
    ["pom.xml", pom("<parent><relativePath>../base</relativePath></parent><properties><n>Kite</n></properties>")],
    [
      "build.gradle",
      "def n = 'Kite'\njar { manifest { attributes 'x': 'no' } }\nasciidoctor {\n  attributes 'x': \"Red ${n}\" // a }\n}",
    ],
    ["build.gradle.kts", 'tasks.asciidoctor {\n  attributes(mapOf("toc" to "left", "x" to "Red Kite"))\n}'],
    ["asciidoc.conf", "[macros]\nx=no\n[attributes]\nx=Red Kite\n"],
    [".asciidoctorconfig", ":n: Kite\n:x: Red {n}\n"],
  ])("%s gives values", (name, text) => {
    const files = { "d/base/pom.xml": pom(plugin("<x>Red ${n}</x>")), [`d/m/${name}`]: text, "d/m/src/a.adoc": "{x}" };
    expect(textOf(files, "d/m/src/a.adoc")).toBe("Red Kite");
  });

  test.each([
    ["pom.xml", pom(plugin("<x>build</x><y>build@</y>"))],
    ["build.gradle", "asciidoctor { attributes x: 'build', y: 'build@' }"],
  ])("a document cannot change what %s gives its plugin, unless that ends in @", (name, text) => {
    expect(textOf({ [`d/${name}`]: text, "d/a.adoc": ":x: own\n:y: own\n\n{x} {y}" })).toBe("build own");
  });

  test.each([
    ["pom.xml", "<project><a></project>", "not valid XML at line 1"],
    [
      "antora.yml",
      "name: a\ntitle: b: c",
      "not valid YAML: Nested mappings are not allowed in compact mappings at line 2",
    ],
    ["local.yml", "content:\n  sources: [a", "not valid YAML"],
    ["build.gradle", "asciidoctor { attributes x: 'y'", "never closed"],
  ])("a broken %s gets a notice that names it", (name, text, cause) => {
    const notices = contextOf({ [`d/${name}`]: text, "d/a.adoc": "{x}" }).notices();
    expect(notices).toEqual([{ path: `d/${name}`, message: expect.stringContaining(cause) }]);
  });

  test("XML entities are not expanded", () => {
    const text = `<!DOCTYPE project [<!ENTITY e "boom">]>${pom(plugin("<x>a &amp; b &e;</x>"))}`;
    expect(textOf({ "d/pom.xml": text, "d/a.adoc": "{x}" })).toBe("a & b &e;");
  });

  test("a header that a file includes is its header, and a chapter's is not", () => {
    const head = "= Lathes\nIda Example\n:revdate: 2024-03-04\n:keywords: wood\n\nText.";
    const files = {
      "d/a.adoc": "include::head.adoc[]",
      "d/book.adoc": "= Book\n\ninclude::head.adoc[]",
      "d/head.adoc": head,
    };
    expect(scanned(files, "d/a.adoc").metadata).toMatchObject({
      title: "Lathes",
      authors: ["Ida Example"],
      date: "2024-03-04",
      keywords: ["wood"],
    });
    expect(scanned(files, "d/book.adoc").metadata).toMatchObject({ title: "Book", authors: [], date: null });
  });

  test("names are listed by use, with their sources", () => {
    const files = { "d/a.adoc": ":x: 1\n\n{x} {gone} `/{id}`", "d/b.adoc": "{gone}" };
    expect(contextOf(files).attributeUses()).toEqual([
      { name: "gone", value: null, source: null, documents: 2 },
      { name: "x", value: "1", source: "d/a.adoc", documents: 1 },
    ]);
  });
});

describe("targets", () => {
  const from = "d/v2/modules/guide/pages/topic/a.adoc";
  const targets = [
    ["include::../b.adoc[]", "d/v2/modules/guide/pages/b.adoc"],
    ["include::page$./c.adoc[]", "d/v2/modules/guide/pages/topic/c.adoc"],
    ["include::partial$p.adoc[]", "d/v2/modules/guide/partials/p.adoc"],
    ["include::{examplesdir}/E.java[]", "d/v2/modules/guide/examples/E.java"],
    ["include::ROOT:partial$r.adoc[]", "d/v2/modules/ROOT/partials/r.adoc"],
    ["include::extra:partial$x.adoc[]", "d/more/modules/extra/partials/x.adoc"],
    ["include::1.0@guide:partial$p.adoc[]", "d/v1/modules/guide/partials/p.adoc"],
    ["include::linked/far.adoc[]", "d/elsewhere/linked/far.adoc", "include"],
    ["include::{chapters}/one.adoc[]", "d/chapters/one.adoc"],
    ["include-code::Saw[]", "d/src/Saw.kt"],
    ["xref:tool::index.adoc[]", "d/tool10/modules/ROOT/pages/index.adoc"],
    ["xref:b#top[]", "d/v2/modules/guide/pages/b.adoc"],
    ["xref:former.adoc[]", "d/v2/modules/guide/pages/b.adoc"],
    ["<<Other.adoc#,x>>", "d/v2/modules/guide/pages/other.asc", "xref"],
    ["link:../b.html[x]", "d/v2/modules/guide/pages/b.adoc"],
    ["xref:attachment$r.csv[]", "d/v2/modules/guide/attachments/r.csv"],
    ["See man:saw-cut[1].", "d/man/saw-cut.adoc"],
    ["image::i.png[]", "d/v2/modules/guide/images/i.png"],
    [":imagesdir: img\n\nimage::caf\u00e9%20a.png[]", "d/v2/modules/guide/pages/topic/img/cafe\u0301 a.png", "image"],
    ["image::/assets/k.png[]", "d/public/assets/k.png", "image"],
  ];
  const library = {
    ...Object.fromEntries(targets.map(([, path]) => [path, "Text."])),
    "d/v2/modules/guide/pages/b.adoc": "[#top]\n= B\n:page-aliases: former.adoc\n",
    "d/v1/antora.yml": "name: app\nversion: '1.0'",
    "d/v2/antora.yml": "name: app\nversion: '2.0'",
    "d/more/antora.yml": "name: app\nversion: '2.0'",
    "d/tool9/antora.yml": "name: tool\nversion: '9.0'",
    "d/tool9/modules/ROOT/pages/index.adoc": "",
    "d/tool10/antora.yml": "name: tool\nversion: '10.0'",
    "d/tool11/antora.yml": "name: tool\nversion: '11.0'\nprerelease: true",
    "d/tool11/modules/ROOT/pages/index.adoc": "",
  };
  const linksOf = (text) => contextOf({ ...library, [from]: text }).links(from);

  // In Antora a guess serves the reader, and is a problem too.
  test.each(targets)("%s is %s", (text, path, ...guessed) => {
    const { includes = [], linksTo = [], problems = [] } = linksOf(text);
    expect([[...includes, ...linksTo], problems.filter((kind) => kind !== "attribute")]).toEqual([[path], guessed]);
  });

  test.each([
    ["include::missing.adoc[]", "include"],
    ["include::tool::partial$p.adoc[]", "include"],
    ["[source,asciidoc]\n----\ninclude::gone.adoc[]\n----", "include"],
    ["xref:b.adoc#gone[]", "xref"],
    ["xref:gone.adoc[] <<nowhere>>", "xref"],
    ["image::gone.png[]", "image"],
    ["{nobody}", "attribute"],
  ])("%s is a problem", (text, kind) => {
    expect(linksOf(text).problems).toEqual([kind]);
  });

  test.each([
    "include::https://a.example/b.adoc[]\n\nimage::https://a.example/i.png[]",
    "include::gone.adoc[opts=optional]",
    "----\nxref:gone.adoc[] {x}\n\\include::gone.adoc[]\n----",
    "include::other::partial$p.adoc[]",
    "// xref:gone.adoc[]\n+xref:gone.adoc[]+ {docdate}",
    "ifdef::never[]\nxref:gone.adoc[]\nendif::[]",
  ])("%j is none", (text) => {
    expect(linksOf(text).problems).toBeUndefined();
  });

  test("an id is sought in the file, its book and then the only document that has it, and reads as its title", () => {
    const files = {
      "d/book.adoc": "= Book\n:c: home\n\ninclude::a.adoc[]\n\ninclude::x/b.adoc[]",
      "d/a.adoc": "<<stock-{c}>>, <<only>>, <<twice>>, <<_salt_pepper>>, <<Salt & pepper>>, xref:x/b.adoc[]",
      "d/x/b.adoc": "[id='stock-{c}']\n== Stock at {c}\n\n== Salt & pepper",
      "d/y/c.adoc": "[[stock-home]]\n== Other stock\n\n.Lone table\n[#only]\nText [[twice]]",
      "d/z/e.adoc": "[[twice]]\nText",
    };
    expect(textOf(files)).toBe("Stock at home, Lone table, twice, Salt & pepper, Salt & pepper, Stock at home");
    expect(contextOf(files).resolved("d/x/b.adoc").references).toMatchObject({
      includedBy: [{ from: "d/book.adoc", line: 6 }],
      linkedFrom: [{ anchor: "stock-home" }, { anchor: "_salt_pepper" }, { anchor: "_salt_pepper" }, { anchor: "" }],
    });
  });

  test("the lines of a file that is no document are the includer's text, and map to the directive", () => {
    const files = { "d/a.adoc": "----\nfirst\ninclude::A.java[lines=2]\nlast\n----", "d/A.java": "one\ntwo\n" };
    const { text, map } = scanned(files, "d/a.adoc").read;
    const at = text.indexOf("two");
    expect(textOf(files)).toBe("first\ntwo\nlast");
    expect(files["d/a.adoc"].slice(map.sourceStart(at), map.sourceEnd(at + 3))).toBe("include::A.java[lines=2]");
  });

  test("an unknown macro reads as its text or its target, except in code", () => {
    expect(textOf({ "d/a.adoc": "man:saw[1] config-key:a.b[] gh:12[the bug] `host:port[/x]`" })).toBe(
      "saw a.b the bug host:port[/x]",
    );
  });
});

describe("includes", () => {
  const noticesOf = (files) => contextOf(files).notices();

  test("a cycle is reported, and its values still count", () => {
    const files = { "d/a.adoc": "include::b.adoc[]\n{x}", "d/b.adoc": "include::a.adoc[]\n:x: 1" };
    expect(textOf(files)).toBe("1");
    expect(noticesOf(files)[0].message).toBe("Its includes form a cycle: d/a.adoc → d/b.adoc → d/a.adoc.");
  });

  test("a file may include a tagged part of itself", () => {
    expect(noticesOf({ "d/a.adoc": "include::a.adoc[tag=x]" })).toEqual([]);
    expect(noticesOf({ "d/a.adoc": "include::a.adoc[]" })).toHaveLength(1);
  });

  test("are followed 64 deep", () => {
    const chain = Array.from({ length: 70 }, (_, n) => [
      `d/${n + 1}.adoc`,
      `:depth: ${n + 1}\ninclude::${n + 2}.adoc[]`,
    ]);
    const files = { "d/a.adoc": "include::1.adoc[]\n{depth}", ...Object.fromEntries(chain) };
    expect(textOf(files)).toBe("64");
    expect(noticesOf(files)).toContainEqual({
      path: "d/a.adoc",
      message: expect.stringContaining("more than 64 deep"),
    });
  });

  test("of each other take work in proportion to their number", () => {
    const { include } = TargetFinder.prototype;
    function lookups(count) {
      let calls = 0;
      TargetFinder.prototype.include = function (...args) {
        calls++;
        return include.apply(this, args);
      };
      const text = (n) =>
        `:a${n}: ${n}\n${[1, 2, 7].map((step) => `include::${(n * step + 1) % count}.adoc[]\n`).join("")}\n{a${n}}`;
      const context = contextOf(Object.fromEntries(Array.from({ length: count }, (_, n) => [`d/${n}.adoc`, text(n)])));
      TargetFinder.prototype.include = include;
      expect(context.inputs("d/17.adoc").attributes).toEqual([[expect.any(Number), "a17", "17"]]);
      return calls;
    }
    expect(lookups(1200)).toBeLessThan(lookups(300) * 5);
  });
});

test("an xref's text has the counter of its block's title, as in Asciidoctor", async () => {
  const text = [
    "Keep <<rods>>, <<nets>> and <<bait>> in mind.",
    "[#rods]\n.Law {counter:law}\n====\nOne rod.\n====",
    ".Law {counter:law}\n[[nets]]\nNo nets.",
    "[#bait]\n.Law {counter:law}, part {counter:part:A}\n[source]\n----\nworms\n----",
  ].join("\n\n");
  const [built] = /Keep.*mind\./.exec((await convert(text)).replace(/<[^>]*>/g, ""));
  const { read } = scanned({ "a.adoc": text }, "a.adoc");
  expect(built).toBe("Keep Law 1, Law 2 and Law 3, part A in mind.");
  expect(read.text).toContain(built);
});
