import { expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

const PAGES = {
  "gas.adoc": "= Gas\n:fuel: propane\n:vented:\n\nBefore.\n\ninclude::main.adoc[]\n\nAfter.",
  "wood.adoc": "= Wood\n:fuel: pine\n\ninclude::main.adoc[tag=short]",
};
const PARTIAL =
  "// tag::short[]\n«Burn» {fuel}.\n\nifdef::vented[Open the vent.]\n// end::short[]\n\n«Burn» it slowly.";

test.each([
  [null, "«Burn» propane. Open the vent. «Burn» it slowly."],
  ["docs/gas.adoc", "Before. «Burn» propane. Open the vent. «Burn» it slowly. After."],
  ["docs/wood.adoc", "«Burn» pine."],
])("within %s a partial has that page's values and lines, and its own marks", async (page, expected) => {
  const { text } = await renderText(PARTIAL, { files: PAGES, page });
  expect(text.replace(/^(?:Gas|Wood) ?/, "")).toBe(expected);
});

test("a partial that its page includes twice is marked at both places, and the page's own words are not", async () => {
  const files = { "book.adoc": "Burn.\n\n:fuel: oak\ninclude::main.adoc[]\n\n:fuel: ash\ninclude::main.adoc[]" };
  const { text } = await renderText("«Burn» {fuel}.", { files, page: "docs/book.adoc" });
  expect(text).toBe("Burn. «Burn» oak. «Burn» ash.");
});

const idsOf = ({ html }) => Array.from(html.matchAll(/<h[2-6] id="([^"]*)"/g), ([, id]) => id);

test.each([
  [
    "a title that the book has used",
    "= Book\n\n== Example\n\n",
    "== Example\n\n== Example",
    ["_example_2", "_example_3"],
  ],
  ["the book's prefix and separator", "= Book\n:idprefix:\n:idseparator: -\n\n", "== Cone ten", ["cone-ten"]],
  ["the book's value in an id", "= Book\n:context: gas\n\n", "[id=fire_{context}]\n== Fire", ["fire_gas"]],
  ["an id above the include", "= Book\n\n[#given]\n", "== Fire", ["given"]],
])("a fragment's headings have the ids of its page, with %s", async (_, above, fragment, ids) => {
  const files = { "book.adoc": `${above}include::main.adoc[]` };
  expect(idsOf(await renderText(fragment, { files }))).toEqual(ids);
  expect(idsOf(await renderText(fragment, { files, page: "docs/book.adoc" })).slice(-ids.length)).toEqual(ids);
});

test("an entry in a skipped branch gives no value to the text that is shown", async () => {
  const { text } = await renderText("ifdef::absent[]\n:fuel: coal\n\n{fuel}\nendif::[]\n\nBurn {fuel}.");
  expect(text).toBe("Burn {fuel}.");
});
