import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderText } from "./testing/render-text.ts";

describe("a match is marked where it is rendered", () => {
  test.each([
    ["and nowhere else that the word stands", "fig «fig» fig", "fig «fig» fig"],
    ["across inline markup", "a «ripe *red* _fig»_ tree", "a «ripe red fig» tree"],
    ["across a line end", "«ripe\nfig»", "«ripe fig»"],
    ["across the start of a link", "«see https://example.org/a[the» page]", "«see the» page"],
    ["inside constrained formatting", "*«a»* and `«fig»`", "«a» and «fig»"],
    ["as a part of an identifier", "Fig«Tree»Planter", "Fig«Tree»Planter"],
    ["with its symbols", "in «C++» and «C#».", "in «C++» and «C#»."],
    ["with a replaced apostrophe", "«it's» ripe", "«it’s» ripe"],
    ["through an attribute reference", ":fruit: dried fig\n\nEat a «{fruit}».", "Eat a «dried fig»."],
    ["through built-in attributes", "«C{plus}{plus}» code", "«C++» code"],
    ["through an entity", "«caf&#233;» au lait", "«café» au lait"],
    ["through named entities", "by «Dvo&rcaron;&aacute;k» and «Dvořák»", "by «Dvořák» and «Dvořák»"],
    ["in Chinese and as an emoji", "全«文»搜索 «👩🏽‍🌾»!", "全«文»搜索 «👩🏽‍🌾»!"],
    ["in the title", "= «Fig» trees\n\ntext", "«Fig» trees text"],
    ["in a heading, but not in an xref to it", "== «Fig» trees\n\nSee <<_fig_trees>>.", "«Fig» trees See Fig trees."],
    ["in an underlined heading", "a\n\n«Fig» trees\n---------\n\n*«b»*", "a «Fig» trees «b»"],
    ["in a table", "|===\n|fig |«fig»\na|* «fig» |x\n|===", "fig «fig» «fig» x"],
    ["in a footnote", "a.footnote:[«fig»] b «c»", "a.[1] b «c» 1. «fig»"],
    ["in a bare address", "https://«example».org/a", "https://«example».org/a"],
    ["in both branches", "ifdef::x[]\n«fig»\nendif::[]\nifndef::x[«fig»] \nfig", "«fig» «fig» fig"],
    ["in the title that an xref shows", "[[a]]\n== Fig\n\nSee «<<a>>».", "Fig See «Fig»."],
    ["never from a comment", "// «fig»\nfig", "fig"],
    ["never from a link's target", "link:https://example.org/«fig»[fig]", "fig"],
    ["never from front matter", "---\ntitle: «fig»\n---\nfig «fig»", "fig «fig»"],
    ["in a Khronos macro", "pname:«size» «must: be» zero", "«size» «must be» zero"],
  ])("%s", async (_, source, expected) => {
    expect((await renderText(source)).text).toBe(expected);
  });

  test("in a coloured listing with callouts", async () => {
    const source = '[source,java]\n----\n«List<String> figs» = of("«fig»"); // <1>\n----\n<1> The «figs»';
    const { text, html } = await renderText(source, { field: "code" });
    expect(html).toContain('class="hljs-string"');
    expect(html).toContain('<b class="conum">1</b>');
    expect(text).toContain("«List<String> figs» = of(");
    expect(text).toMatch(/«fig».*The «figs»$/);
  });

  test("but not in included text that lies within its range", async () => {
    const { text } = await renderText("«one\ninclude::b.adoc[]\ntwo»", { files: { "b.adoc": "one two" } });
    expect(text).toBe("«one» one two «two»");
  });

  test("also when the file as written is matched, markup and all", async () => {
    const source = ":«fig»: fig\n\n[«source»]\n----\n[«source»]\n----\n\n«NOTE»: {«fig»} «note»";
    expect((await renderText(source, { field: "content" })).text).toBe("[«source»] Note fig «note»");
  });
});

test("a document's own noncharacters are not taken for signs", async () => {
  expect((await renderText("a\ufdd0\ufde0 &#xfde2; «b» \ufdd5\ufde1")).text).toBe("a�� � «b» ��");
});

test("whichever words match, the HTML stays the same and exactly the visible ones are marked", async () => {
  // Each % becomes a word, and each ? a word that is not rendered.
  const blocks = [
    "== % %",
    "% *%* _%_ `%`, %.",
    "* %\n** % <<here,%>>",
    "%:: %",
    "// ?",
    "[[here]]\n.%\n----\n% < %\n----",
    "|===\n|% |%\n|===",
    "TIP: % https://example.org/?[%]",
    "////\n?\n////",
  ];
  const picks = fc.array(fc.constantFrom(...blocks), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(picks, fc.infiniteStream(fc.boolean()), async (picked, isMatch) => {
      const visible = [];
      const source = picked.join("\n\n").replace(/[%?]/g, (slot) => {
        const word = isMatch.next().value ? "«fig»" : "fig";
        if (slot === "%") visible.push(word);
        return word;
      });
      const marked = await renderText(source);
      expect(marked.unmarkedHtml).toBe((await renderText(source.replace(/[«»]/g, ""))).html);
      expect(marked.text.match(/«?fig»?/g) ?? []).toEqual(visible);
    }),
    { seed: 4, numRuns: 60 },
  );
});
