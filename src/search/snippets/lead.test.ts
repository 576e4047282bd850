import fc from "fast-check";
import { expect, test } from "vitest";
import { TEXT_DEFAULTS } from "../request.ts";
import { withEarlyMatch } from "../row-text.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

/** Returns the text before the match in a snippet, in the same snippet in a narrow row, and in a line of exact text. */
async function leadsIn(line) {
  const { searcher } = await memoryLibrary({ "a.adoc": `= A\n\n${line}\n` });
  const [{ snippet }] = (await searcher.search(request("kiln"))).rows;
  const [{ lines }] = (await searcher.search(request("kiln", { text: TEXT_DEFAULTS }))).rows;
  return [snippet, withEarlyMatch(snippet), lines.lines[0]].map(({ text, marks }) => text.slice(0, marks[0].start));
}

const TAIL = " and more".repeat(30);

test("a snippet starts with a whole word, whatever stands between the words", async () => {
  const words = ["porcelain", "stoneware", "terracotta", "earthenware", "céramique", "𝒞lay"];
  const step = fc.tuple(fc.constantFrom(...words), fc.constantFrom("/", "/", "/", ",", "=", ".", "-"));
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 20 }), async (steps) => {
    for (const lead of await leadsIn(`${steps.flat().join("")}kiln${TAIL}`))
      expect([...words, "kiln"]).toContain(/\p{L}+/u.exec(`${lead}kiln`)[0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("an identifier that holds the match is shown from its start", async () => {
  const name = "AbstractTemperatureControlledElectricStoneware";
  expect(await leadsIn(`${"some words ".repeat(9)}${name}Kiln${TAIL}`)).toEqual([
    expect.stringMatching(new RegExp(`^(some |words )*${name}$`)),
    expect.stringMatching(new RegExp(`^(some |words )*${name}$`)),
    name,
  ]);
});

test("text without spaces keeps a lead", async () => {
  for (const lead of await leadsIn(`${"陶器".repeat(80)}kiln${TAIL}`)) expect(lead.length).toBeGreaterThan(30);
});
