import { expect, test } from "vitest";
import { reportProblems } from "./problem-report.ts";
import { contextOf } from "./testing/context-of.ts";

function reportOf(files) {
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`d/${name}`, text]));
  const context = contextOf(texts);
  const documents = context.documents.map(({ path }) => path);
  return reportProblems(context, documents, async (path) => texts[path]);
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
    "a.adoc": `= A\n:clay-body: grog\n\n[#trimming]\n== T\n\n${line}\n`,
  });
  expect(problems).toMatchObject([{ path: "d/a.adoc", line: 7, message, suggestion }]);
  const [{ source }] = problems;
  expect(source.marks.map(({ start, end }) => source.text.slice(start, end))).toEqual([marked]);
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
  ["a version that no parent can give", { "pom.xml": "<project/>", "a.adoc": "{api-version}" }, ["api-version"]],
])("outside Antora it reports %s", async (_, files, targets) => {
  expect((await reportOf(files)).problems.map(({ target }) => target)).toEqual(targets);
});

test("targets on the web and in other components are counted", async () => {
  const page =
    "= A\n\nxref:other:ROOT:a.adoc#b[] image:https://example.org/a.png[]\n\ninclude::other::partial$p.adoc[]\n";
  const report = await reportOf({ "antora.yml": "name: own\nversion: ~\n", "modules/ROOT/pages/a.adoc": page });
  expect(report).toEqual({ problems: [], unchecked: 3 });
});
