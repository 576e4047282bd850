import { expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

const placesOf = ({ matches }) => matches.map(({ range, includedPath }) => [range?.start ?? null, includedPath]);

test("the matches of included documents are listed in reading order, at the directive that includes them", async () => {
  const files = { "a.adoc": "«two»\n\ninclude::b.adoc[tag=x]", "b.adoc": "«no»\n// tag::x[]\n«three»\n// end::x[]" };
  const rendering = await renderText("«one»\n\ninclude::a.adoc[]\n\n«four»", { files });
  expect(rendering.text).toBe("«one» «two» «three» «four»");
  expect(placesOf(rendering)).toEqual([
    [0, null],
    [5, "docs/a.adoc"],
    [5, "docs/b.adoc"],
    [24, null],
  ]);
});

test("a match that only the source has is listed for the open document, and not for an included one", async () => {
  const rendering = await renderText("// «mine»\ninclude::a.adoc[]", { files: { "a.adoc": "// «theirs»\nText." } });
  expect(placesOf(rendering)).toEqual([[3, null]]);
});

test("within a page, the matches of the page's other files have no place in the open document", async () => {
  const files = { "book.adoc": "«before»\n\ninclude::main.adoc[]\n\n«after»" };
  expect(placesOf(await renderText("«own»", { files, page: "docs/book.adoc" }))).toEqual([
    [null, "docs/book.adoc"],
    [0, null],
    [null, "docs/book.adoc"],
  ]);
});

test("a document that includes a tag of itself lists its own matches in their order", async () => {
  const text = "include::main.adoc[tag=a]\n\n«one»\n\n// «two»\n// tag::a[]\n«three»\n// end::a[]";
  const rendering = await renderText(text);
  expect(rendering.text).toBe("«three» «one» «three»");
  expect(placesOf(rendering).map(([start]) => start)).toEqual([0, 27, 35, 51]);
});
