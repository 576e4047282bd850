// What no build can judge: contents, the choice of a playbook, appearances and suggestions.
import { describe, expect, test } from "vitest";
import { trailOf } from "../text/sections.ts";
import { ProblemRules } from "./problem-rules.ts";
import { contextOf } from "./testing/context-of.ts";
import { renderPage } from "./testing/judges/compare.ts";

const PAGES = "d/modules/ROOT/pages";
const component = (files) => ({
  "d/antora.yml": "name: app\ntitle: App\nversion: ~\nnav: [modules/ROOT/nav.adoc]",
  ...files,
});

describe("contents", () => {
  const outline = (entries, indent = "") =>
    entries.flatMap(({ title, path, children }) => [
      `${indent}${title} ${path?.split("/").at(-1) ?? "-"}`,
      ...outline(children, `${indent}  `),
    ]);
  const contentsOf = (files) => outline(contextOf(files).contents.entries);

  test("a book lists its chapters in its own order, below its parts", () => {
    const files = {
      "d/book.adoc":
        "= Kites\n:doctype: book\n\n= Flying\n\ninclude::z.adoc[leveloffset=+1]\n\ninclude::a.adoc[]\n\ninclude::note.adoc[]",
      "d/z.adoc": "= Wind\n\n== Gusts",
      "d/a.adoc": "== Lines",
      "d/note.adoc": "No heading.",
    };
    expect(contentsOf(files)).toEqual(["Kites book.adoc", "  Flying book.adoc", "    Wind z.adoc", "    Lines a.adoc"]);
    expect(contextOf(files).links("d/a.adoc").contents).toEqual(["Kites/Flying/Lines"]);
  });

  test("an article that includes one section is no book", () => {
    expect(contentsOf({ "d/a.adoc": "= A\n\n== Own\n\ninclude::b.adoc[]", "d/b.adoc": "== Shared" })).toEqual([]);
  });

  test("a nav entry is the text of its link, and one that leads to no page is dropped", () => {
    const nav =
      '* xref:My page.adoc[image:i.png[""] Start] (new)\n* https://example.org[Web]\n* Empty\n* xref:gone.adoc[Gone]';
    const files = component({ "d/modules/ROOT/nav.adoc": nav, [`${PAGES}/My page.adoc`]: "= Mine" });
    expect(contentsOf(files)).toEqual(["App -", expect.stringMatching(/^ +Start My page\.adoc$/)]);
  });

  test("entries with one title, or with a slash in it, have values of their own", () => {
    const files = component({
      "d/modules/ROOT/nav.adoc": "* xref:a.adoc[I/O]\n* xref:b.adoc[I/O]",
      [`${PAGES}/a.adoc`]: "= A",
      [`${PAGES}/b.adoc`]: "= B",
      [`${PAGES}/unlisted.adoc`]: "= C",
    });
    const context = contextOf(files);
    expect(["a", "b", "unlisted"].map((name) => context.links(`${PAGES}/${name}.adoc`).contents)).toEqual([
      ["App/I\u2215O"],
      ["App/I\u2215O (2)"],
      ["App"],
    ]);
  });
});

describe("the playbook of a component", () => {
  const playbook = (name, source) => `content:\n  sources:\n  - ${source}\nasciidoc:\n  attributes:\n    by: ${name}`;
  const [local, cloned] = ["{ url: ., start_path: docs }", "{ url: 'https://example.org/r.git', start_path: docs }"];

  test.each([
    ["has any name", { "d/publish.yaml": playbook("it", local) }, "it"],
    ["lists it", { "d/antora-playbook.yml": playbook("no", "{ url: ., start_path: other }") }, undefined],
    ["may list it by a pattern", { "d/p.yml": playbook("it", "{ url: ., start_paths: 'd*, !dist' }") }, "it"],
    ["may leave it out by one", { "d/p.yml": playbook("no", "{ url: ., start_paths: '*, !docs' }") }, undefined],
    ["may lie in another dropped folder", { "site/p.yml": playbook("it", cloned) }, "it"],
    [
      "names its folder rather than a clone",
      { "d/antora-playbook.yml": playbook("no", cloned), "d/p.yml": playbook("it", local) },
      "it",
    ],
    [
      "is the nearest",
      { "d/a.yml": playbook("no", local), "d/docs/b.yml": playbook("it", "{ url: .., start_path: docs }") },
      "it",
    ],
    ["has the usual name", { "d/a.yml": playbook("no", local), "d/antora-playbook.yml": playbook("it", local) }, "it"],
    ["is no example", { "d/docs/modules/ROOT/examples/p.yml": playbook("no", cloned) }, undefined],
  ])("%s", (_, playbooks, value) => {
    const page = "d/docs/modules/ROOT/pages/a.adoc";
    const context = contextOf({ "d/docs/antora.yml": "name: app\nversion: ~", [page]: "{by}", ...playbooks });
    expect(context.inputs(page).attributes?.[0][2]).toBe(value);
  });
});

describe("appearances", () => {
  const files = component({
    [`${PAGES}/a.adoc`]: "= A\n:db: H2\n\n== Setup\n\ninclude::partial$p.adoc[leveloffset=+1]",
    [`${PAGES}/b.adoc`]: "= B\n:db: Derby\n\ninclude::partial$p.adoc[tag=t]\n\ninclude::partial$p.adoc[tag=t]",
    "d/modules/ROOT/partials/p.adoc": "Intro.\n\n// tag::t[]\n== Use {db}\n// end::t[]",
    "d/modules/ROOT/partials/unused.adoc": "== Alone",
  });

  test("a partial has one for each place, with that page's lines, titles and ids", () => {
    const rows = contextOf(files)
      .appearances("d/modules/ROOT/partials/p.adoc")
      .map((each) => [
        each.address,
        each.lines,
        ...each.sections.map((section) => [...trailOf(each, section), section.title, section.id].join(" ")),
      ]);
    expect(rows).toEqual([
      ["app/a.html", null, "App A Setup _setup", "App A Setup Use H2 _use_h2"],
      ["app/b.html", [[4, 4]], "App B ", "App B Use Derby _use_derby"],
      ["app/b.html", [[4, 4]], "App B Use Derby _use_derby", "App B Use Derby _use_derby_2"],
    ]);
  });

  test("a partial that no page includes has no address", () => {
    expect(contextOf(files).appearances("d/modules/ROOT/partials/unused.adoc")).toMatchObject([{ address: null }]);
  });

  test("one page gives at most a hundred", () => {
    const context = contextOf({ "d/a.adoc": "include::b.adoc[]\n\n".repeat(150), "d/b.adoc": "Text." });
    expect(context.appearances("d/b.adoc")).toHaveLength(101);
  });
});

describe("suggestions", () => {
  const files = component({
    [`${PAGES}/topic/setup.adoc`]: "= Setup\n\n== First steps\n\n[#keys]\n== Keys",
    "d/modules/admin/partials/note.adoc": "{unset}",
    "d/modules/admin/images/map.png": "",
  });
  const problemsOf = (text, path = `${PAGES}/a.adoc`) =>
    contextOf({ ...files, [`${PAGES}/a.adoc`]: text })
      .problems(path)
      .map((problem) => new ProblemRules().rate(problem));

  test.each([
    ["xref:setup.adoc[]", "topic/setup.adoc"],
    ["xref:setup.adoc#keys[]", "topic/setup.adoc#keys"],
    ["xref:topic/Setup.adoc[]", "topic/setup.adoc"],
    ["xref:topic/setup.adoc#first-steps[]", "topic/setup.adoc#_first_steps"],
    ["<<keys>>", "topic/setup.adoc#keys"],
    ["include::partial$note.adoc[]", "admin:partial$note.adoc"],
    ["image::map.png[]", "admin:map.png"],
    ["xref:nothing-like-it.adoc[]", null],
  ])("%s suggests %s", (text, suggestion) => {
    expect(problemsOf(text)).toMatchObject([{ line: 1, suggestion }]);
  });

  test("what only a guess includes has no problems, since the build never reads it", () => {
    const partial = "d/modules/admin/partials/note.adoc";
    expect(problemsOf("include::partial$note.adoc[]", partial)).toEqual([]);
    expect(problemsOf("include::admin:partial$note.adoc[]", partial)).toMatchObject([{ target: "unset" }]);
  });
});

test.each([
  ["== [[Not an id]]", "_not_an_id"],
  ["== xref:My page.adoc[Its text]", "_its_text"],
  ["[[2nd]]\n[discrete]\n== Two", "_two"],
])("%j has the id %s", (heading, id) => {
  expect(contextOf({ "d/a.adoc": `= A\n\n${heading}` }).appearances("d/a.adoc")[0].sections[1].id).toBe(id);
});

test.each(["xref::b.adoc[B]", "see thexref:b.adoc[B]"])("%s links in the reader", async (text) => {
  const all = component({ [`${PAGES}/a.adoc`]: `Now ${text}.`, [`${PAGES}/b.adoc`]: "= B" });
  expect(await renderPage(all, contextOf(all), `${PAGES}/a.adoc`)).toContain(`data-path="${PAGES}/b.adoc"`);
});

test("the files to load are those that documents include, show or attach", () => {
  const [example, image, attachment, other] = [
    "examples/a.txt",
    "images/b.png",
    "attachments/c.csv",
    "examples/d.txt",
  ].map((name) => `d/modules/ROOT/${name}`);
  const page = "include::example$a.txt[]\n\nimage::b.png[]\n\nxref:attachment$c.csv[]";
  const files = component({ [`${PAGES}/a.adoc`]: page, [example]: "", [image]: "", [attachment]: "", [other]: "" });
  expect(contextOf(files).usedFiles()).toEqual(new Set(["d/antora.yml", example, image, attachment]));
});
