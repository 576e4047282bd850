import fs from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../app/drop/examples.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const quoting = (texts) => `= Searching\n\n${texts.map((text) => `----\n${text}\n----\n`).join("\n")}`;

async function readingWhereQuoted(text) {
  const { searcher } = await memoryLibrary({ "g/tips.adoc": quoting([text]) });
  return (await searcher.search(request(text, { smart: true, prefix: true }))).smartParse;
}

test.each([
  "apache\\ * OR eclipse\\ *",
  "apache\\ * emoji*",
  "apache\\ commons\\ math",
  "gulls OR terns",
  "JVM AND tuning",
  "gulls NOT terns",
  "(gulls OR terns) nests",
  '"black gull" OR "arctic tern"',
  '"black gull" nest*',
  '"black gull"~2 nests',
  "title:gulls",
  "gulls path:birds/sea",
  "title:(gulls terns) -nests",
  "gulls date:[2023 TO 2024]",
  "/gulls?/",
  "span(the, gull)~2",
  "atleast(2, gulls, terns, skuas)",
  "named(birds, gulls)",
])("%s stays syntax where a document quotes it", async (query) => {
  expect(await readingWhereQuoted(query)).toBeNull();
});

test.each([
  "CREATE OR REPLACE VIEW birds",
  "WHERE wings = 2 AND legs = 2",
  "SELECT * FROM birds",
  "status NOT FOUND",
  "this is NOT supported",
  "use the OR operator",
  "make && make install",
  "rm *.class",
  "cd /tmp/",
  "cd My\\ Birds",
  "exit code:137",
  "title: Birds",
  "date: 2024-01-05",
  "link:birds.html[Birds]",
  'named("test")',
  '"name": "gull"',
])("%s is pasted text where a document has it", async (text) => {
  expect(await readingWhereQuoted(text)).toMatchObject({ isPasted: true });
});

test("each example of the welcome page has one answer, typed or clicked, even where a document quotes it", async () => {
  const names = fs.readdirSync("public/sample", { recursive: true }).filter((name) => name.endsWith(".adoc"));
  const { searcher } = await memoryLibrary({
    ...Object.fromEntries(names.map((name) => [`sample/${name}`, fs.readFileSync(`public/sample/${name}`, "utf8")])),
    "sample/tips.adoc": quoting(EXAMPLES.map(({ query }) => query)),
  });
  const answer = async (query, options) => {
    const { total, rows, smartParse } = await searcher.search(request(query, options));
    return { total, rows, readAs: smartParse?.query };
  };
  for (const { query } of EXAMPLES) {
    const clicked = await answer(query, { smart: true });
    expect(clicked.total, query).toBeGreaterThan(0);
    expect(await answer(query, { smart: true, prefix: true }), query).toEqual(clicked);
    if (!query.endsWith("?")) expect(await answer(query), query).toEqual(clicked);
  }
});
