import { expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

test.each([
  ["YAML", "---\nlayout: post\ntags:\n  - a\n---\n= Title\n\ntext"],
  ["JBake", "title=Title\ntype=post\n~~~~~~\n\n= Title\n\ntext"],
])("%s front matter is not rendered", async (_, source) => {
  const { text, title } = await renderText(source);
  expect(title).toContain("Title");
  expect(text).toBe("Title text");
});

test("prose between two rules is no front matter", async () => {
  expect((await renderText("---\n\nSome prose.\n\n---\n\nMore.")).text).toBe("Some prose. More.");
  expect((await renderText("---\n\nSome «prose».\n\nNOTE: Mind it.\n\n---")).text).toBe("Some «prose». Note Mind it.");
});

test("inherited attributes hold until the document sets its own", async () => {
  const attributes = { a: "one", b: "two" };
  expect((await renderText(":b: three\n\n{a} {b}", { attributes })).text).toBe("one three");
});

test("an xref leads to the other document, and borrows its title when it has no text", async () => {
  const { html } = await renderText("xref:b.adoc#part[] <<b#,this>> link:b.html[that]", {
    files: { "b.adoc": "= B\n\n[#part]\n== The *part*" },
  });
  expect(html).toContain('<a data-path="docs/b.adoc" href="#part">The <strong>part</strong></a>');
  expect(html).toContain('<a data-path="docs/b.adoc" href="#">this</a>');
  expect(html).toContain('<a data-path="docs/b.adoc" href="#">that</a>');
});

test("an xref to a missing document keeps its text and gets a note", async () => {
  const { html, text } = await renderText("See xref:gone.adoc[the guide].");
  expect(text).toBe("See the guide not in the library.");
  expect(html).not.toContain("<a");
});

test("icons, formulas, videos and tabs need no font, script or player", async () => {
  const { html, text } = await renderText(
    ":icons: font\n\nicon:check[] stem:[x^2]\n\nvideo::abc[youtube]\n\n[tabs]\n====\nJava:: one\nKotlin:: two\n====",
  );
  expect(text).toBe("✓ x^2 ▶ https://www.youtube.com/watch?v=abc Java one Kotlin two");
  expect(html).toContain('class="exampleblock tabs"');
});

test("Khronos macros are expanded in prose only, and only where they are in use", async () => {
  const khronos = await renderText("slink:VkImage can: be used\n\n----\npname:x\n----");
  expect(khronos.html).toContain("<code>VkImage</code> <strong>can</strong> be used");
  expect(khronos.html).toContain("pname:x");
  expect((await renderText("It is optional: use tag:latest")).text).toBe("It is optional: use tag:latest");
});

test("an anchor with an unset attribute in it stays out of the text", async () => {
  expect((await renderText("* [[rule-{page}-1]] pname:{size}.pname:x must: fit")).text).toBe("{size}.x must fit");
});

test("a javadoc macro reads as its text, or else as its type", async () => {
  expect((await renderText("javadoc:org.example.«Fig»[] javadoc:a.B[the «b»]")).text).toBe("org.example.«Fig» the «b»");
});

test("a link whose address starts with an unset attribute reads as its text, except in code", async () => {
  const { text } = await renderText(
    "See {site-url}/a.html[«Moving» on^] ({wiki}[the «wiki»,window=_blank]), `{list}[0]`.",
  );
  expect(text).toBe("See «Moving» on (the «wiki»), {list}[0].");
});

test("a single block too large to lay out is refused", async () => {
  await expect(renderText(`----\n${`${"x".repeat(999)}\n`.repeat(2100)}----`)).rejects.toThrow("too large");
});

test("a long document comes in pieces that each close their tags", async () => {
  const { htmlParts } = await renderText("== Part\n\n=== Sub\n\n====\nsome text\n\nmore\n====\n\n".repeat(400));
  expect(htmlParts.length).toBeGreaterThan(3);
  for (const chunk of htmlParts) expect(chunk.split("<div").length).toBe(chunk.split("</div>").length);
});

test("a book's chapters are numbered through its parts", async () => {
  const { text } = await renderText(
    "= B\n:doctype: book\n:sectnums:\n:partnums:\n\n= One\n\n== Oak\n\n= Two\n\n== Elm\n",
  );
  expect(text).toMatch(/I: One 1\. Oak II: Two 2\. Elm/);
});

test("an underlined title does not make “undefined” appear, or vanish", async () => {
  const { text } = await renderText("Old\n===\n\nC++ and C++ are undefined++ in x++.\n\nC++ or C++");
  expect(text.match(/undefined/g)).toHaveLength(1);
});

test("a man page's synopsis keeps its lines, and its own macros link", async () => {
  const source = "saw(1)\n======\n\nSYNOPSIS\n--------\nsaw -a\nsaw -b\n\nSEE ALSO\n--------\nman:axe[1]";
  const { html } = await renderText(source, { files: { "axe.adoc": "" } });
  expect(html).toMatch(/class="synopsis">\s*<p>saw -a\nsaw -b/);
  expect(html).toContain('<a data-path="docs/axe.adoc" href="#">axe</a>');
});

test("include-code shows the source file of that name", async () => {
  const { text } = await renderText("include-code::Saw[]", { files: { "src/Saw.java": "List<Tooth> teeth;" } });
  expect(text).toBe("List<Tooth> teeth;");
});
