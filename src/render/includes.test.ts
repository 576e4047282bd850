import { expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

const TAGGED = "a\n// tag::x[]\nb\n// tag::y[]\nc\n// end::y[]\n// end::x[]\n// tag::z[]\nd\n// end::z[]\ne\n";

test.each([
  ["tag=x", "b c"],
  ["tags=y;z", "c d"],
  ["tags=x;!y", "b"],
  ["tag=!x", "a d e"],
  ["tags=*", "b c d"],
  ["tags=**", "a b c d e"],
  ["tags=!*", "a e"],
  ["tags=**;!*", "a e"],
  ["tags=x;!*", "b"],
  ["tags=*;!y", "b d"],
  ["lines=1;3", "a b"],
  ['lines="1,9..-1"', "a d e"],
  ["lines=11..", "e"],
  ["tag=w", "No tag w in b.adoc"],
])("an include with %s gives %s", async (selection, expected) => {
  const { text } = await renderText(`include::b.adoc[${selection}]`, { files: { "b.adoc": TAGGED } });
  expect(text).toBe(expected);
});

test("leveloffset and indent apply", async () => {
  const files = { "b.adoc": "= Part", "c.java": "    int a;\n      int b;\n" };
  const source = "= Book\n\ninclude::b.adoc[leveloffset=+2]\n\n----\ninclude::c.java[indent=0]\n----";
  const { html } = await renderText(source, { files });
  expect(html).toMatch(/<h3[^>]*>Part<\/h3>/);
  expect(html).toContain("<pre>int a;\n  int b;</pre>");
});

test("a nested include is relative to the file that holds it", async () => {
  const files = { "sub/b.adoc": "include::c.adoc[]", "sub/c.adoc": "inner", "c.adoc": "outer" };
  expect((await renderText("include::sub/b.adoc[]\ninclude::c.adoc[]", { files })).text).toBe("inner outer");
});

test("an unset attribute that starts a target is tried as the name of a folder", async () => {
  const files = { "sub/b.adoc": "include::{parts}/c.adoc[]", "parts/c.adoc": "found" };
  expect((await renderText("include::sub/b.adoc[]", { files })).text).toBe("found");
});

test("a missing include leaves a note as text, and an optional one nothing", async () => {
  const { html, text } = await renderText("a\n\ninclude::<b>.adoc[]\n== Next\n\ninclude::c.adoc[opts=optional]");
  expect(text).toBe("a Include not in the library: <b>.adoc Next");
  expect(html).toContain("<h2");
});

test("a missing include in the header does not end the header", async () => {
  const { text } = await renderText("= Title\ninclude::gone.adoc[]\nAda Example\n\nBy {author}");
  expect(text).toBe("TitleInclude not in the library: gone.adoc By Ada Example");
});

test("a cycle is reported, while a repeat and a part of the file itself are not", async () => {
  const files = { "b.adoc": "b\n\ninclude::c.adoc[]", "c.adoc": "include::b.adoc[]", "d.adoc": "d" };
  expect((await renderText("include::b.adoc[]", { files })).text).toBe("b Include cycle: b.adoc");
  expect((await renderText("include::d.adoc[]\ninclude::d.adoc[]", { files })).text).toBe("d d");
  expect((await renderText("x\n\ninclude::main.adoc[lines=1]")).text).toBe("x x");
});

const chain = (length, link) => Object.fromEntries(Array.from({ length }, (_, n) => [`${n}.adoc`, link(n)]));

test("includes stop 64 deep", async () => {
  const files = chain(70, (n) => `n${n}\ninclude::${n + 1}.adoc[]`);
  expect((await renderText("include::0.adoc[]", { files })).text).toMatch(
    /n63 Includes go more than 64 deep: 64.adoc$/,
  );
});

test("includes that double at each level stop at a total", async () => {
  const files = chain(40, (n) => (n < 39 ? `include::${n + 1}.adoc[]\n`.repeat(2) : "// end"));
  expect((await renderText("include::0.adoc[]", { files })).text).toContain("Too much to include");
});
