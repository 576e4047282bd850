import { expect, test } from "vitest";
import { toByline } from "./byline.ts";

const TEXT = "---\ntitle: Java notes\nauthor: Ada Java\ntags: Java EE, Java\n---\nAda Java wrote this.";

function marked(field, start) {
  const { title, authors, keywords } = toByline({
    source: { path: "a.adoc", title: "Java notes", text: TEXT, attributes: {} },
    authors: ["Ada Java"],
    keywords: ["java", "java ee"],
    highlights: [{ field, start, end: start + 4 }],
  });
  const show = (fragments) =>
    fragments.map(({ text, highlight }) => (highlight === null ? text : `«${text}»`)).join("");
  return [title, ...authors, ...keywords].map(show).join(" | ");
}

test("a match is marked in the one value that it lies in", () => {
  expect(marked("title", TEXT.indexOf("Java notes"))).toBe("«Java» notes | Ada Java | java | java ee");
  expect(marked("author", TEXT.indexOf("Java\ntags"))).toBe("Java notes | Ada «Java» | java | java ee");
  expect(marked("keywords", TEXT.indexOf("Java EE"))).toBe("Java notes | Ada Java | java | «java» ee");
});

test("a match in the text does not mark an author of the same name", () => {
  for (const field of ["body", "content"]) expect(marked(field, TEXT.indexOf("Java wrote"))).not.toContain("«");
});
