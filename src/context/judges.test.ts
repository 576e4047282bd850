// Asciidoctor and Antora build generated manuals, and we must read each page as they do.
// For more seeds: JUDGE_SEEDS=2000 npx vitest run src/context/judges.test.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { generateBook, generateSite } from "./testing/judges/generate.ts";
import { judge } from "./testing/judges/judge.ts";

const folder = mkdtempSync(join(tmpdir(), "judges-"));
afterAll(() => rmSync(folder, { recursive: true }));

const seeds = (usual) => Array.from({ length: Number(process.env.JUDGE_SEEDS ?? usual) }, (_, seed) => seed);

test.each(seeds(100))("book %i is read as Asciidoctor builds it", async (seed) => {
  expect(await judge(folder, generateBook(seed))).toEqual([]);
});

test.each(seeds(30))("site %i is read as Antora builds it", async (seed) => {
  expect(await judge(folder, generateSite(seed))).toEqual([]);
});

describe("the comparison fails when we are given other files than the build", () => {
  const site = {
    playbook: "d/site.yml",
    files: {
      "d/site.yml": "content:\n  sources:\n  - url: .\n    branches: HEAD",
      "d/antora.yml": "name: app\nversion: '1.0'\nnav: [modules/ROOT/nav.adoc]",
      "d/modules/ROOT/nav.adoc": "* Basics\n** xref:index.adoc[Start]",
      "d/modules/ROOT/pages/index.adoc": "= Kites\n:wind: west\n\n== Lines\n\n=== Knots\n\nw1x{wind} <<gone,w2x>>\n",
    },
  };
  const book = { pages: ["d/book.adoc"], files: { "d/book.adoc": site.files["d/modules/ROOT/pages/index.adoc"] } };
  const ofBoth = [
    ["title", "Kites", "Gliders"],
    ["section", ":wind:", ":idprefix: x\n:wind:"],
    ["trail missed", "=== Knots", "== Knots"],
    ["reader", "west", "east"],
    ["index missed", "west", "east"],
    ["index false", "w2x>>", "w2x>> w3x"],
    ["problem missed", "<<gone,w2x>>", "w2x"],
    ["problem false", "w2x>>", "w2x>> {none}"],
  ];

  test.each([
    ...ofBoth.flatMap((row) => [book, site].map((manual) => [...row, manual])),
    ["address", "1.0", "2.0", site],
    ["nav", "Start", "Begin", site],
    ["trail missed", "Basics", "Topics", site],
  ])("%s: %j as %j", async (kind, from, to, manual) => {
    const changed = Object.entries(manual.files).map(([path, text]) => [path, text.replace(from, to)]);
    expect(await judge(folder, manual)).toEqual([]);
    const differences = await judge(folder, manual, Object.fromEntries(changed));
    expect(differences.map((difference) => difference.split(":")[0])).toContain(kind);
  });
});
