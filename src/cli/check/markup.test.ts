// For more seeds: JUDGE_SEEDS=2000 npx vitest run src/cli/check/markup.test.ts
import path from "node:path";
import { loadFile, MemoryLogger } from "@asciidoctor/core";
import { expect, test } from "vitest";
import { contextOf } from "../../context/testing/context-of.ts";
import { generateBook } from "../../context/testing/judges/generate.ts";
import { temporaryFolder } from "../testing/temporary-folder.ts";
import { findMarkupProblems } from "./markup.ts";

function markupOf(files, attributes = {}, isWanted = (_page) => true) {
  const context = contextOf(files, attributes);
  return findMarkupProblems(context, context.pages.all.filter(isWanted), async (file) => files[file]);
}

test("a message has its line in the included file, past tags, conditionals and level offsets", async () => {
  const problems = await markupOf({
    "d/book.adoc":
      "= Book\n\nifdef::no[]\n==== Skipped\nendif::[]\n[#care]\n== Care\n\ninclude::a.adoc[tag=a,leveloffset=+1]\n\n==== Deep\n",
    "d/a.adoc": "Left out.\n// tag::a[]\n[#care]\n= Again\n\n[cols=2]\n|===\n|a |b\n|c\n|===\n// end::a[]\n",
  });
  expect(problems.map(({ path, line, message }) => `${path}:${line} ${message}`).sort()).toEqual([
    "d/a.adoc:4 Id assigned to section already in use: care.",
    "d/a.adoc:9 Dropping cells from incomplete row detected end of table.",
    "d/book.adoc:11 Section title out of sequence: expected level 2, got level 3.",
  ]);
});

test.each([
  ["callouts of a listing that is missing", "= A\n\n----\ninclude::gone.java[]\n----\n<1> First"],
  ["a fragment that starts deep", "=== Deep\n\nText."],
  ["parts, since the build may set the doctype", "= A\n\n= Part\n\nText."],
  ["a list with a start", "[start=3]\n1. Third"],
  ["a line of tildes", "status=published\n~~~~~~\n\nText."],
])("nothing is reported for %s", async (_, text) => {
  expect(await markupOf({ "d/a.adoc": text })).toEqual([]);
});

test("a style above the title of an Antora page is accepted", async () => {
  expect(await markupOf({ "d/antora.yml": "name: a", "d/modules/ROOT/pages/a.adoc": "[intro]\n= A\n\n== B" })).toEqual(
    [],
  );
});

test("generated books get the messages that Asciidoctor logs when it follows their includes itself", async () => {
  let compared = 0;
  for (let seed = 0; seed < Number(process.env.JUDGE_SEEDS ?? 150); seed++) {
    const { files, attributes } = generateBook(seed);
    const logger = new MemoryLogger();
    const asBook = { ...attributes, doctype: "book" };
    await loadFile(path.join(temporaryFolder(files), "d/book.adoc"), {
      safe: "unsafe",
      logger,
      attributes: { ...asBook },
    });
    const texts = logger.getMessages().map((message) => message.getText());
    // After a missing include, or for an id with an unset attribute, we leave messages out on purpose.
    if (texts.some((text) => /include file not found|optional include/.test(text))) continue;
    const logged = texts.filter((text) => !/include file|\{/.test(text));
    const ours = await markupOf(files, asBook, (page) => page.path === "d/book.adoc");
    expect(new Set(ours.map(({ target }) => target)), `seed ${seed}`).toEqual(new Set(logged));
    compared += logged.length;
  }
  expect(compared).toBeGreaterThan(50);
});
