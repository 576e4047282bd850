import fc from "fast-check";
import { expect, test } from "vitest";
import * as any from "../../search/testing/arbitraries.ts";
import { longDocument, manual, plainWords, preferredVersion } from "../../search/testing/manuals.ts";
import { request } from "../../search/testing/memory-library.ts";
import { hostSite } from "../testing/site.ts";
import { openTab } from "../testing/tab.ts";

const inMemory = { openStore: () => Promise.reject(new Error()) };

const asked = fc.oneof(
  fc.record({ query: any.query, analyzer: any.analyzer }),
  fc.record({ query: fc.oneof(any.positionalQuery, any.sloppyPhrase) }),
  fc.record({ query: any.words.map((words) => `${words.join(" ")} cta`), smart: fc.constant(true) }),
  fc.record({
    query: any.words.map((words) => words.join(" ").slice(0, -1)),
    smart: fc.constant(true),
    prefix: fc.constant(true),
  }),
  fc.record({ query: fc.constantFrom("ca", "antb", "includes:0.adoc", "linksto:1.adoc", "chats", "") }),
  fc.record({
    query: fc.constantFrom("at", "t b"),
    text: fc.constant({ matchCase: false, wholeWord: false, regex: false }),
  }),
  fc.record({
    query: any.query,
    choices: any.choices,
    sort: fc.constantFrom("relevance", "newest", "title"),
    savedSearches: fc
      .tuple(any.query, any.query)
      .map((queries) => queries.map((query, at) => ({ name: ["first", "second"][at], query, analyzer: "asciidoc" }))),
  }),
);

const LINKED = {
  "book.adoc":
    "= Book\n:pet: cat\n\nA {pet} xref:x/1.adoc[]\n\ninclude::x/0.adoc[]\n\n----\ninclude::a.txt[tag=a]\n----\n",
  "a.txt": "bee\n// tag::a[]\nant dog\n// end::a[]\n",
  "fr.adoc": "= Chats\n:lang: fr\n\nUn chat et un cat.\n",
};

/** Sums of scores may differ in their last digits with the order in which segments are added up. */
const rounded = (answer) =>
  JSON.stringify(answer, (_, value) =>
    value instanceof Map ? [...value].sort() : typeof value === "number" ? value.toFixed(6) : value,
  );

async function expectSameAnswers(files, requests, chunkBytes) {
  const dropped = await openTab(inMemory);
  await dropped.drop("docs", files);
  const host = await hostSite(files, { chunkBytes });
  for (const { query, ...rest } of requests) {
    // A new visit each time, so that no search profits from the chunks of the one before.
    const tabs = [await host.visit(), dropped];
    const [ofSite, ofDrop] = await Promise.all(
      tabs.map(async ({ service }) => {
        const searcher = await service.searcher();
        const { milliseconds: _, moreInSource: __, ...shown } = await searcher.search(request(query, rest));
        return JSON.parse(rounded([shown, await searcher.fullAnswer(request(query, rest))]));
      }),
    );
    expect(ofSite, query).toEqual(ofDrop);
  }
}

test("a built site gives the hits, counts, scores and marks of a drop of the same folder", async () => {
  const property = fc.asyncProperty(
    any.collection,
    fc.array(asked, { minLength: 4, maxLength: 4 }),
    fc.constantFrom(1, 40, 5000),
    (files, requests, chunkBytes) => expectSameAnswers({ ...files, ...LINKED }, requests, chunkBytes),
  );
  await fc.assert(property, { seed: 20_240_611, numRuns: Number(process.env.PROPERTY_RUNS ?? 40) });
});

test("that holds for the rows of a manual with versions", async () => {
  const plain = fc.record({
    query: plainWords.map((words) => words.join(" ")),
    smart: fc.constant(true),
    preferredVersion,
  });
  const requests = fc.array(plain, { minLength: 2, maxLength: 2 });
  const property = fc.asyncProperty(manual, requests, fc.constantFrom(40, 5000), expectSameAnswers);
  await fc.assert(property, { seed: 20_240_611, numRuns: Number(process.env.PROPERTY_RUNS ?? 15) });
});

test("that holds for long documents, whose snippets come from passages", async () => {
  const plain = fc.record({ query: plainWords.map((words) => words.join(" ")), smart: fc.constant(true) });
  const property = fc.asyncProperty(longDocument, fc.array(plain, { minLength: 2, maxLength: 2 }), (files, requests) =>
    // The test's host takes texts that are already decoded, and so have no carriage returns.
    expectSameAnswers({ ...files, "d/long.adoc": files["d/long.adoc"].replaceAll("\r", "") }, requests, 40),
  );
  await fc.assert(property, { seed: 20_240_611, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) });
});

test("a row of a large document fetches only a passage of it, and is the same as after a drop", async () => {
  const noise = (seed) => Array.from({ length: 60 }, (_, at) => ((seed * 7919 + at) ** 3).toString(36)).join(" ");
  const sections = Array.from({ length: 400 }, (_, at) => `${at % 9 ? "===" : "=="} Part ${at}\n\n${noise(at)}\n\n`);
  sections[301] += "The tag:medlar must: be ripe, {who}.\n\n";
  sections[7] += "{who} wrote:\n\n----\ninclude::big.txt[]\n----\n\n";
  const big = Array.from({ length: 200 }, (_, at) => noise(at + 400)).join("\n");
  const files = { "big.txt": big, "a.adoc": `= Khronos\n:who: Ada\n\n${sections.join("")}` };
  await expectSameAnswers(files, [{ query: '"medlar must be ripe ada"' }, { query: "khronos" }]);

  const host = await hostSite(files);
  const searcher = await (await host.visit()).service.searcher();
  await searcher.search(request("nothing"));
  host.asked.length = 0;
  expect((await searcher.search(request("medlar"))).rows).toMatchObject([{ trail: ["Khronos", "Part 297"] }]);
  const fetched = host.asked.reduce((sum, name) => sum + host.chunks.get(name).length, 0);
  expect(fetched).toBeLessThan(files["a.adoc"].length / 10);
});

test("that holds for more documents than one segment takes", async () => {
  const text = (at) => `= Note ${at}\n\nw${at % 50} v${at % 7}\n\n== Part\n\nv${at % 7} w${at % 50} Apache Ant\n`;
  const files = Object.fromEntries(Array.from({ length: 4200 }, (_, at) => [`${at % 3}/${at}.adoc`, text(at)]));
  await expectSameAnswers(
    files,
    [{ query: '"w3 v3"' }, { query: "*49 v1", analyzer: "standard" }, { query: "41*" }],
    500,
  );
});
