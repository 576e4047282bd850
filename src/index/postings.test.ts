import fc from "fast-check";
import { expect, test } from "vitest";
import { SLOTS } from "../analysis/analyzer.ts";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../analysis/project-settings.ts";
import { indexedSource } from "../jobs/index-batch.ts";
import { buildPostings, buildSegment } from "./build-segment.ts";
import { candidateTerms, findTerms, termCount, termText } from "./dictionary.ts";
import { readOccurrences, readSpans } from "./occurrences.ts";
import { deserialize, isSound, serialize } from "./segment-bytes.ts";

const source = (text, index = 0) => indexedSource({ path: `${index}.adoc`, text, hash: 0, inputs: {} });
const postingsOf = (texts) => buildPostings(texts.map(source), { name: "standard", projects });
const word = fc.string({ unit: fc.constantFrom(..."abcé"), minLength: 1, maxLength: 4 });
const documents = fc.array(fc.array(word, { maxLength: 300, size: "max" }), { minLength: 1, maxLength: 12 });

test("every word comes back with its documents and positions", () => {
  const property = fc.property(documents, (lists) => {
    const postings = postingsOf(lists.map((words) => words.join(" ")));
    const restored = lists.map(() => []);
    for (let term = 0; term < termCount(postings); term++) {
      const rows = readOccurrences(postings, [term], 1);
      for (let row = 0; row < rows.length; row++) {
        const starts = readSpans(postings, rows, row, row + 1).filter((_, at) => at % 2 === 0);
        for (const start of starts) restored[rows.keys[row] >> 4][start / SLOTS] = termText(postings, term);
      }
    }
    expect(restored).toEqual(lists);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test("lookups by text, prefix and inner text agree with a scan of the dictionary", () => {
  const property = fc.property(fc.array(word, { maxLength: 60, size: "max" }), word, (words, text) => {
    const postings = postingsOf([words.join(" ")]);
    const all = [...new Set(words)].sort();
    const texts = (prefix, needle) => candidateTerms(postings, prefix, needle).map((term) => termText(postings, term));
    const forms = [text, `${text}a`, `${text}cb`];
    expect(findTerms(postings, forms, text)).toEqual(
      forms.map((form) => all.indexOf(form)).filter((term) => term >= 0),
    );
    expect(texts(text, "")).toEqual(all.filter((term) => term.startsWith(text)));
    expect(texts("", text)).toEqual(all.filter((term) => term.includes(text)));
    expect(texts("", `${text}\n`)).toEqual(all.filter((term) => term.endsWith(text)));
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test("a vocabulary that outgrows its table keeps every word apart", () => {
  const words = Array.from({ length: 20_000 }, (_, index) => `w${index}`);
  expect(termCount(postingsOf([words.join(" "), words.join(" ")]))).toBe(words.length);
});

test("a sealed segment opens as it was, and one changed byte is noticed", () => {
  const { segment } = buildSegment("one", [source("= Tide tables\n\nHigh water at noon.")], projects);
  expect(deserialize(serialize(segment))).toEqual(segment);
  expect(isSound(serialize(segment))).toBe(true);
  for (const part of ["json", "tables"]) {
    const serialized = serialize(segment);
    serialized[part][9] ^= 1;
    expect(isSound(serialized)).toBe(false);
  }
});
