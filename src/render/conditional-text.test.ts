import { expect, test } from "vitest";
import { switchesIn } from "./conditional-text.ts";
import { renderText } from "./testing/render-text.ts";

const TEXT = `before
ifdef::PRO,Trial+x[]
ifeval::[1 > 0]
endif::[]
inside
endif::[]
ifdef::beta[oneline]
between
ifndef::lite[]
negated
endif::[]
ifdef::env-github[]
hosted
endif::[]`;

test("the attributes that ifdefs ask for are set, except those about the output", () => {
  expect([...switchesIn(TEXT)]).toEqual(["pro", "trial", "x", "beta"]);
});

test("the switch shows those ifdefs, and hides the ifndefs of the same names", async () => {
  const text = `${TEXT}\nifndef::beta[]\nstable\nendif::[]`;
  expect((await renderText(text)).text).toBe("before between negated stable");
  expect((await renderText(text, { showsConditionalText: true })).text).toBe("before inside oneline between negated");
});

const notesOf = ({ html }) => Array.from(html.matchAll(/class="condition" title="([^"]*)"/g), ([, title]) => title);

test("a skipped branch that holds a match is shown with its condition, and the others stay out", async () => {
  const rendering = await renderText(TEXT.replace("inside", "«inside»"));
  expect(rendering.text).toBe("before «inside» between negated");
  expect(notesOf(rendering)).toEqual(["ifdef::PRO,Trial+x[]"]);
  expect(rendering.matches).toMatchObject([{ conditions: ["ifdef::PRO,Trial+x[]"] }]);
});

test("a match in nested branches names each failing condition, and an inner branch without one stays out", async () => {
  const text = "ifdef::a[]\nouter\nifdef::b[]\n«inner»\nendif::[]\nifdef::c[other]\nifndef::c[plain]\nendif::[]";
  const { text: shown, matches } = await renderText(text);
  expect(shown).toBe("outer «inner» plain");
  expect(matches[0].conditions).toEqual(["ifdef::a[]", "ifdef::b[]"]);
});

test("a block that one branch opens is closed by the next branch with the same condition", async () => {
  const text = "ifdef::a[]\n----\n«code»\nendif::[]\nmore\nifdef::a[]\n----\nendif::[]\n\n*After*";
  expect((await renderText(text)).html).toContain("<strong>After</strong>");
});

test("the heading above a match is shown too, as is a heading that a link leads to", async () => {
  const text = "= Top\n\nifdef::a[]\n== Heading\nendif::[]\n\nifdef::b[]\nword\nendif::[]";
  expect((await renderText(text.replace("word", "«word»"))).text).toMatch(/Heading «word»$/);
  expect((await renderText(text, { wantedLine: 4 })).text).toMatch(/Heading$/);
});

test("a match in a comment, or in the condition itself, shows no branch", async () => {
  expect((await renderText("ifdef::a[]\n// «note»\nword\nendif::[]", { field: "comment" })).text).toBe("");
  expect((await renderText("ifdef::«a»[]\nword\nendif::[]", { field: "content" })).text).toBe("");
});
