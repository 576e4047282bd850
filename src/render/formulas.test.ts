import { expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

const formulasOf = async (text) => (await renderText(text)).formulas;

test("stem follows the document's notation, and a block is typeset in display style", async () => {
  const [inline, block] = await formulasOf(
    ":stem: latexmath\n\nstem:[a < \\frac{1}{2}]\n\n[stem]\n++++\n\\[x^2\\]\n++++",
  );
  expect(inline).toMatch(/<mo>&lt;<\/mo>.*<mfrac>/);
  expect(block).toMatch(/^<math display="block".*<msup>/);
  expect((await formulasOf("stem:[sqrt(x)]"))[0]).toContain("<msqrt>");
});

test.each([
  "\\frac{1",
  "\\href{javascript:alert(1)}{x}",
  "\\includegraphics{https://example.org/a.png}",
  "\\style{position:fixed}{x}",
  "\\def\\a{\\a\\a}\\a",
])("%s stays as its source", async (tex) => {
  const { formulas, text } = await renderText(`latexmath:[${tex}]`);
  expect(formulas).toEqual([null]);
  expect(text).toBe(tex);
});
