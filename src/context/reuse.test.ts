import { expect, test } from "vitest";
import { Context } from "./context.ts";
import { contextOf } from "./testing/context-of.ts";
import { generateBook, generateSite } from "./testing/judges/generate.ts";
import { Random } from "./testing/judges/writer.ts";

/** Returns a context of the texts in which the files that have not changed keep their outlines. */
function after(earlier, before, texts, attributes) {
  const files = [...contextOf(texts).files.values()];
  const kept = files.map((file) => (before[file.path] === texts[file.path] ? earlier.files.get(file.path) : file));
  return new Context(kept, attributes, null, earlier);
}

function answersOf(context) {
  const plain = ({ suggest, ...problem }) => ({ ...problem, suggestion: suggest?.() });
  return {
    documents: context.documents.map(({ path }) => ({
      inputs: context.inputs(path),
      links: context.links(path),
      resolved: context.resolved(path),
      problems: context.problems(path).map(plain),
    })),
    contents: context.contents.entries,
    otherProblems: context.otherProblems().map(plain),
    notices: context.notices().map(JSON.stringify).sort(),
    used: [...context.usedFiles()].sort(),
    attributes: context.attributeUses(),
  };
}

/** Deletes lines, or copies them from any file, which changes titles, ids, attributes, includes and links. */
function edit(texts, random) {
  const paths = Object.keys(texts).filter((path) => /\.(adoc|txt)$/.test(path));
  const path = random.pick(paths);
  const lines = texts[path].split("\n");
  const others = texts[random.pick(paths)].split("\n");
  const from = random.below(others.length);
  lines.splice(random.below(lines.length), random.below(12), ...others.slice(from, from + random.below(12)));
  return { ...texts, [path]: lines.join("\n") };
}

const seeds = Array.from({ length: Number(process.env.JUDGE_SEEDS ?? 20) }, (_, seed) => seed);

test.each(seeds)("after the edits of seed %i, a context answers as one that is made from nothing", (seed) => {
  const random = new Random(seed);
  const book = generateBook(seed);
  let texts = { ...generateSite(seed).files, ...book.files };
  let context = contextOf(texts, book.attributes);
  answersOf(context);
  for (let round = 0; round < 5; round++) {
    const edited = edit(texts, random);
    [context, texts] = [after(context, texts, edited, book.attributes), edited];
    expect(answersOf(context)).toEqual(answersOf(contextOf(texts, book.attributes)));
  }
});

const TEXTS = {
  "d/book.adoc": "= Book\n:part: one\n\ninclude::{part}.adoc[]\n",
  "d/one.adoc": "== One\n",
  "d/two.adoc": "== Two\n",
  "d/names.adoc": ":product: Kite\n",
  "d/other.adoc": "= Other\n\n{product} xref:book.adoc[] xref:two.adoc[] <<far>>\n",
  "d/site/antora.yml": "name: app\nversion: ~",
  "d/site/modules/ROOT/pages/a.adoc": "= A\n:page-aliases: old.adoc\n",
  "d/site/modules/ROOT/pages/b.adoc": "= B\n",
  "d/site/modules/ROOT/pages/c.adoc": "= C\n\nxref:old.adoc[] {page-component-name}\n",
};

test("only the pages that include an edited file are walked again", () => {
  const earlier = contextOf(TEXTS);
  const context = after(earlier, TEXTS, { ...TEXTS, "d/one.adoc": "== First\n" }, {});
  const isReused = (path) => context.pages.first(path).evaluation === earlier.pages.first(path).evaluation;
  expect(["d/book.adoc", "d/one.adoc", "d/other.adoc"].map(isReused)).toEqual([false, false, true]);
});

test.each([
  ["a title that a link shows", { "d/book.adoc": TEXTS["d/book.adoc"].replace("Book", "Manual") }],
  ["an id that a link guesses", { "d/one.adoc": "[#far]\n== One\n" }],
  ["an attribute that picks another include", { "d/book.adoc": TEXTS["d/book.adoc"].replace("one", "two") }],
  ["an attribute file", { "d/names.adoc": ":product: Glider\n" }],
  ["a build file", { "d/site/antora.yml": "name: tool\nversion: ~" }],
  ["an alias", { "d/site/modules/ROOT/pages/b.adoc": "= B\n:page-aliases: old.adoc\n" }],
  ["a new file", { "d/far.adoc": "[#far]\n= Far\n" }],
  ["the user's attributes", {}, { product: "Glider" }],
])("other pages notice a change of %s", (_, changed, attributes = {}) => {
  const earlier = contextOf(TEXTS);
  const before = answersOf(earlier);
  const texts = { ...TEXTS, ...changed };
  const now = answersOf(after(earlier, TEXTS, texts, attributes));
  expect(now).not.toEqual(before);
  expect(now).toEqual(answersOf(contextOf(texts, attributes)));
  expect(answersOf(earlier)).toEqual(before);
});
