import { expect, test } from "vitest";
import { reportProblems } from "./problem-report.ts";
import { contextOf } from "./testing/context-of.ts";

function reportOf(files) {
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`d/${name}`, text]));
  const context = contextOf(texts);
  const documents = context.documents.map(({ path }) => path);
  return reportProblems(context, documents, async (path) => texts[path]);
}

const PAGES = "modules/ROOT/pages";
const COMPONENT = { "antora.yml": "name: own\nversion: ~\n" };

async function listOf(files) {
  return (await reportOf(files)).problems.map(({ path, line, kind }) => `${path.split("/").at(-1)}:${line} ${kind}`);
}

const OTHERS = {
  "kilns.adoc": "= Kilns\n\n[#firing-schedule]\n== Firing\n\n[#cone-4]\n== Cone\n",
  "glaze.xml": "<!-- tag::celadon[] -->\n<a/>\n<!-- end::celadon[] -->\n",
  "wheel.png": "",
};

test.each([
  ["xref:kilns.adoc#firing[]", "kilns.adoc has no id “firing”.", "kilns.adoc#firing-schedule", "kilns.adoc#firing"],
  ["xref:kilns.adoc#cone-5[]", "kilns.adoc has no id “cone-5”.", null, "kilns.adoc#cone-5"],
  ["See <<trimmign,this>>.", "This page has no id “trimmign”.", "trimming", "trimmign"],
  ["See <<cone-4>>.", "This page has no id “cone-4”.", "kilns.adoc#cone-4", "cone-4"],
  ["xref:kinls.adoc#cone-4[]", "There is no page kinls.adoc.", "kilns.adoc#cone-4", "kinls.adoc#cone-4"],
  ["xref:Kilns.adoc[]", expect.stringContaining("another letter case"), "kilns.adoc", "Kilns.adoc"],
  ["image::weel.png[]", "There is no image weel.png.", "wheel.png", "weel.png"],
  ["include::glaze.xml[tag=celadno]", "glaze.xml has no tag “celadno”.", "celadon", "glaze.xml"],
  ["include::slip.xml[]", "There is no file slip.xml.", null, "slip.xml"],
  ["  * Use {clay-bdy}.", "The attribute “clay-bdy” has no value.", "clay-body", "{clay-bdy}"],
])("%s is told in plain words", async (line, message, suggestion, marked) => {
  const { problems } = await reportOf({
    ...OTHERS,
    "a.adoc": `= A\n:clay-body: grog\n\n[#trimming]\n== T\n== U\n${line}\n`,
  });
  expect(problems).toMatchObject([{ path: "d/a.adoc", line: 7, message, suggestion }]);
  const [{ source }] = problems;
  expect(source.marks.map(({ start, end }) => source.text.slice(start, end))).toEqual([marked]);
});

test.each([
  ["the section that holds the link", { "a.adoc": "[#glazes]\n== G\n\nSee <<glaze>>.\n" }, null],
  [
    "an id in the named page, before the same id elsewhere",
    { "a.adoc": "xref:b.adoc#firing[]", "b.adoc": "[#firing-up]\n== B", "c.adoc": "[#firing]\n== C" },
    "b.adoc#firing-up",
  ],
  ["a hidden page", { ...COMPONENT, [`${PAGES}/a.adoc`]: "xref:_b.adoc[]", [`${PAGES}/_b.adoc`]: "= B" }, null],
  [
    "a file outside the component",
    { ...COMPONENT, [`${PAGES}/a.adoc`]: "include::partial$b.txt[]", "tools/b.txt": "B" },
    null,
  ],
  [
    "an image's name without escapes",
    { ...COMPONENT, [`${PAGES}/a.adoc`]: "image::a%20b.png[]", "modules/ROOT/images/a b.png": "" },
    "a b.png",
  ],
])("the suggestion where there is %s", async (_, files, suggestion) => {
  const { problems } = await reportOf(files);
  expect(problems.filter(({ level }) => level === "error")).toMatchObject([{ suggestion }]);
});

const SOURCES = [{ url: ".", start_path: "site" }];

test.each([
  [
    "p.json",
    `// The site.\n${JSON.stringify({ content: { sources: SOURCES }, asciidoc: { attributes: { kiln: "gas" } } })}`,
  ],
  ["p.toml", '[[content.sources]]\nurl = "."\nstart-path = "site"\n[asciidoc.attributes]\nkiln = "gas"'],
  ["p.yml", "content:\n  sources:\n  - url: .\n    start-path: site\nasciidoc:\n  attributes:\n    kiln: gas"],
])("the playbook %s gives its attributes, and is reported if it is broken", async (name, text) => {
  const site = { "site/antora.yml": COMPONENT["antora.yml"], [`site/${PAGES}/a.adoc`]: "{kiln}" };
  expect(await listOf({ ...site, [name]: text })).toEqual([]);
  const line = text.split("\n").length + 1;
  expect(await listOf({ ...site, [name]: `${text}\n]` })).toEqual([`${name}:${line} unreadable`, "a.adoc:1 attribute"]);
});

test.each([
  ["", ["a.adoc:1 xref"], 0],
  ["\n  - url: https://example.org/more.git", [], 1],
])("a missing module is unchecked only if another repository may have it: %j", async (more, listed, unchecked) => {
  const files = {
    ...COMPONENT,
    "site.yml": `content:\n  sources:\n  - url: .${more}`,
    [`${PAGES}/a.adoc`]: "xref:install:b.adoc[]",
  };
  expect([await listOf(files), (await reportOf(files)).unchecked]).toEqual([listed, unchecked]);
});

test("an include from elsewhere may set attributes, and outside the header it may have ids too", async () => {
  const page = (gap) => ({ ...COMPONENT, [`${PAGES}/a.adoc`]: `= A\n${gap}include::b::partial$c.adoc[]\n\n{d} <<e>>` });
  expect([await listOf(page("")), await listOf(page("\n"))]).toEqual([["a.adoc:4 xref"], []]);
});

test("a start page and a nav file are reported at their lines in antora.yml", async () => {
  const descriptor = `${COMPONENT["antora.yml"]}start_page: home.adoc\nnav:\n- modules/ROOT/menu.adoc\n`;
  const files = { "antora.yml": descriptor, [`${PAGES}/a.adoc`]: "= A" };
  expect(await listOf(files)).toEqual(["antora.yml:3 xref", "antora.yml:5 include"]);
  expect(await listOf({ ...files, "antora.yml": `${descriptor}ext:\n  collector: {}` })).toEqual([]);
});

test("ids on links and inline images can be linked to", async () => {
  const text = 'link:b.html[B,id=one] https://example.org[id="two"] image:b.png[B,id=three] <<one>> <<two>> <<three>>';
  expect(await listOf({ "a.adoc": text, "b.adoc": "", "b.png": "" })).toEqual([]);
});

test("a link is dead unless it leads to a document, a file or a folder", async () => {
  const sound = "link:b.html#x[] link:b[] link:plan.pdf?v=2[] link:sub/[] link:/about[] link:tel:1[] link:#top[]";
  const files = { "a.adoc": `${sound}\nlink:c.html[]\nlink:c.pdf[]`, "b.adoc": "", "plan.pdf": "", "sub/d.txt": "" };
  // Only a look at the disk can tell about c.pdf, since the page does not store such files.
  expect([await listOf(files), (await reportOf(files)).unchecked]).toEqual([["a.adoc:2 link"], 1]);
});

test("a link to a page that a makefile generates is unchecked", async () => {
  const report = await reportOf({ Makefile: "api/list.adoc: list.sh\n", "a.adoc": "link:api/list.html[]" });
  expect(report).toEqual({ problems: [], unchecked: 1 });
});

test("in a component, what no nav file lists or nothing uses is reported", async () => {
  const names = ["a.png", "big.png", "card.png", "old.png", "film.mp4"].map((name) => `images/${name}`);
  names.push("partials/flow.puml", "partials/paid.adoc", "partials/old.adoc", "examples/A.java", "examples/A.kt");
  names.push(
    "attachments/plan.pdf",
    "attachments/old.pdf",
    "attachments/.gitkeep",
    "pages/index.adoc",
    "pages/lost.adoc",
  );
  const uses = [
    "= A\n:page-image: card.png",
    "image::a.png[link=_images/big.png]",
    "video::film.mp4[]",
    "plantuml::partial$flow.puml[]",
    "ifdef::paid[]\ninclude::partial$paid.adoc[]\nendif::[]",
    "include-code::A[]",
    "xref:attachment$plan.pdf[] xref:lost.adoc[]",
  ];
  expect(
    await listOf({
      ...Object.fromEntries(names.map((name) => [`modules/ROOT/${name}`, "Text."])),
      "antora.yml": `${COMPONENT["antora.yml"]}nav: [modules/ROOT/nav.adoc]`,
      "modules/ROOT/nav.adoc": "* xref:a.adoc[]",
      [`${PAGES}/a.adoc`]: uses.join("\n\n"),
    }),
  ).toEqual(["old.pdf", "old.png", "lost.adoc", "old.adoc"].map((name) => `${name}:1 unused`));
});

test("elsewhere, a file is unused only in a folder where most are used", async () => {
  const empty = (...names) => Object.fromEntries(names.map((name) => [name, "Text."]));
  expect(
    await listOf({
      "book.adoc": ["a", "b", "c"].map((name) => `include::${name}.adoc[]\n\nimage::${name}.png[]`).join("\n\n"),
      ...empty("a.adoc", "b.adoc", "c.adoc", "old.adoc", "a.png", "b.png", "c.png", "old.png"),
      ...empty("posts/one.adoc", "posts/two.adoc", "posts/logo.png"),
    }),
  ).toEqual(["old.adoc:1 unused", "old.png:1 unused"]);
});

test("a long line is cut around its problem", async () => {
  const [{ source }] = (await reportOf({ "a.adoc": `${"word ".repeat(200)}<<gone>> ${"word ".repeat(200)}` })).problems;
  expect(source).toMatchObject({ cutBefore: true, cutAfter: true });
  expect(source.text.slice(source.marks[0].start, source.marks[0].end)).toBe("gone");
});

test("a problem in a file that two documents include is reported once, at its own line", async () => {
  const page = "= P\n\ninclude::note.txt[]\n";
  const { problems } = await reportOf({ "a.adoc": page, "b.adoc": page, "note.txt": "One.\n\nTwo {lost}.\n" });
  expect(problems).toMatchObject([{ path: "d/note.txt", document: "d/a.adoc", line: 3, column: 5 }]);
});

test.each([
  [
    "an unset folder, and not what it leads to",
    { "a.adoc": "= A\n\ninclude::{made}/api.adoc[]\n\nimage::{made}/a.png[]\n\n<<in-api>>\n" },
    ["made", "made"],
  ],
  [
    "no book that a build makes of a folder",
    { "a/a.adoc": "xref:guide.adoc[] xref:guide.adoc#no[]", "guide/src/one.adoc": "One." },
    ["guide.adoc#no"],
  ],
  ["no revision of Git", { "a.adoc": "Push @{upstream} and v1^{tree} to {remote}." }, ["remote"]],
  [
    "no version that a parent outside the folder may give",
    {
      "pom.xml": "<project><parent><artifactId>p</artifactId></parent></project>",
      "a.adoc": "{api-version} {api-name}",
    },
    ["api-name"],
  ],
  ["no placeholder of a template", { "a.adoc": "Greet {{user}} with {greeting}." }, ["greeting"]],
  [
    "no name that the manual mostly writes as a placeholder",
    { "a.adoc": "Use `{kiln}` or `cone-{kiln}`, in `{studio}`.", "b.adoc": "Fire {kiln} at {studio} of {studio}." },
    ["studio", "studio"],
  ],
  [
    "a name that looks like a placeholder, but has a value on another page",
    { "a.adoc": ":kiln: gas\n\nUse `{kiln}` or `cone-{kiln}`.", "b.adoc": "Fire {kiln}." },
    ["kiln"],
  ],
  [
    "no name that a makefile above it passes",
    {
      Makefile:
        "FLAGS += -aOut_Dir='$(shell pwd)' -a \"edition=$(E)\" --attribute=year=1\nall:\n\tcp -a glaze out # pre-a cone=1",
      "src/a.adoc": "{out_dir} {edition} {year} {glaze} {cone}",
    },
    ["glaze", "cone"],
  ],
  [
    "a name that a makefile beside its folder passes",
    { "b/Makefile": "X = -a year=1", "a/a.adoc": "{year}" },
    ["year"],
  ],
  ["a number as an id, which Asciidoctor does not take", { "a.adoc": "See <<1>>.\n\n- [[[1]]] Leach." }, ["1"]],
  [
    "no number as an id where AsciiDoc.py builds",
    { "asciidoc.conf": "", "a.adoc": "See <<1>> and <<two>>.\n\n- [[[1]]] Leach." },
    ["two"],
  ],
  [
    "nothing in a file without a title beside a component",
    {
      "site/antora.yml": "name: own\nversion: ~\n",
      "site/modules/ROOT/pages/a.adoc": "{in-page}",
      "src/usage.adoc": "== Usage\n\n{in-fragment} <<gone>>",
      "src/book.adoc": "include::chapter.adoc[]",
      "src/chapter.adoc": "{in-book}",
      "README.adoc": "= Read me\n\n{in-readme}",
    },
    ["in-readme", "in-page", "in-book"],
  ],
  [
    "no name that a component beside it sets",
    {
      "site/antora.yml": "name: own\nversion: ~\nasciidoc:\n  attributes:\n    studio: Leach\n",
      "templates/page.adoc": "= Page\n\n{studio} {lost}",
    },
    ["lost"],
  ],
  ["a version that no parent can give", { "pom.xml": "<project/>", "a.adoc": "{api-version}" }, ["api-version"]],
])("outside Antora it reports %s", async (_, files, targets) => {
  expect((await reportOf(files)).problems.map(({ target }) => target)).toEqual(targets);
});

test.each([
  ["", ["home", "lost"]],
  ["asciidoc:\n  attributes:\n    attribute-missing: skip\n", ["lost"]],
])("in a component, a placeholder is reported only if Antora warns of it: %j", async (settings, targets) => {
  const { problems } = await reportOf({
    "antora.yml": "name: own\nversion: ~\n",
    "playbook.yml": `content:\n  sources:\n    - url: .\n${settings}`,
    "modules/ROOT/pages/a.adoc": "= A\n\nLook in `{HOME}` for {lost}.\n",
  });
  expect(problems.map(({ target }) => target)).toEqual(targets);
});

test("targets on the web and in other components are counted", async () => {
  const page =
    "= A\n\nxref:other:ROOT:a.adoc#b[] image:https://example.org/a.png[]\n\ninclude::other::partial$p.adoc[]\n";
  const report = await reportOf({ "antora.yml": "name: own\nversion: ~\n", "modules/ROOT/pages/a.adoc": page });
  expect(report).toEqual({ problems: [], unchecked: 3 });
});

test.each([
  ["image::shots/2024/a.png[]", "d/shots"],
  [":imagesdir: media\n\nimage::a.png[]", "d/media"],
  ["include::parts/more/a.adoc[]", "d/parts/more"],
  ["include::parts/a.adoc[]", undefined],
  ["image::a.png[]", undefined],
])("%j lacks the whole folder %s", async (text, missingFolder) => {
  const { problems } = await reportOf({ "a.adoc": `= A\n\n${text}\n`, "parts/b.adoc": "Text.\n" });
  expect(problems.map((problem) => problem.missingFolder)).toEqual([missingFolder]);
});

test("in an Antora module, the missing folder is that of the target's family", async () => {
  const page = "= A\n\nimage::a.png[]\n\ninclude::example$a.xml[]\n";
  const { problems } = await reportOf({ "antora.yml": "name: own\nversion: ~\n", "modules/ROOT/pages/a.adoc": page });
  expect(problems.map(({ missingFolder }) => missingFolder)).toEqual([
    "d/modules/ROOT/images",
    "d/modules/ROOT/examples",
  ]);
});
