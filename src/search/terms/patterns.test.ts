import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../../analysis/project-settings.ts";
import { buildPostings } from "../../index/build-segment.ts";
import { termText } from "../../index/dictionary.ts";
import { indexedSource } from "../../jobs/index-batch.ts";
import { editDistance } from "../../util/edit-distance.ts";
import { Budget } from "../budget.ts";
import { loadRegexEngine, regexPattern } from "./regex.ts";
import { matchingTerms } from "./term-matcher.ts";
import { globPattern, readWildcard } from "./wildcard.ts";

await loadRegexEngine();

const lowerCase = (text) => text.toLowerCase();
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 6 });
const word = textOf("a", "b", "c", "𝒳");
const dictionary = fc.uniqueArray(word, { minLength: 40, maxLength: 80 });
const postingsOf = (words) =>
  buildPostings([indexedSource({ path: "a.adoc", text: words.join(" "), inputs: {} })], { name: "standard", projects });

function expectSameAsNative(words, pattern, source) {
  const postings = postingsOf(words);
  const found = matchingTerms(postings, pattern, new Budget()).map((term) => termText(postings, term));
  expect(found).toEqual(words.filter((each) => new RegExp(`^(?:${source})$`, "u").test(each)).sort());
}

test("a wildcard reaches the terms that the equal regex does", () => {
  const property = fc.property(dictionary, textOf("a", "b", "𝒳", "*", "*", "?"), (words, wildcard) => {
    const source = wildcard.replaceAll("*", ".*").replaceAll("?", ".");
    expectSameAsNative(words, globPattern(readWildcard(wildcard, lowerCase)), source);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a regex reaches the terms that JavaScript's does, whatever shortcut it takes", () => {
  const source = textOf("a", "b", "c", ".", ".*", ".+", "a?", "b*", "c+", "a{0,2}", "[bc]", "(a|bc)", "(ab)?", "|");
  const property = fc.property(dictionary, source, (words, each) => {
    expectSameAsNative(words, regexPattern(each, lowerCase), each);
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});

test.each([
  ["(a)\\1", /back-references/],
  ["a(?=b)", /look-around/],
  ["[a", /not valid/],
  ["(a{999}){999}", /not valid|limit/],
])("the regex %s is refused with its cause", (source, message) => {
  expect(() => regexPattern(source, lowerCase)).toThrow(message);
});

test.each(["(foo|bar", "(?i)(foo", "$&)"])("the message for the regex %s quotes it as it was typed", (source) => {
  expect(() => regexPattern(source, lowerCase)).toThrow(`: \`${source}\`.`);
});

test("a swap is one edit", () => {
  expect(["form", "fomr", "ofmr", "for", "farms"].map((each) => editDistance("form", each))).toEqual([0, 1, 2, 1, 2]);
});

test("fuzzy lookup finds exactly the terms within the distance", async () => {
  const property = fc.asyncProperty(dictionary, word, fc.nat(2), async (words, text, edits) => {
    const postings = postingsOf(words);
    const found = matchingTerms(postings, { kind: "fuzzy", text, edits }, new Budget()).map((term) =>
      termText(postings, term),
    );
    expect(found.sort()).toEqual(words.filter((each) => editDistance(text, each) <= edits).sort());
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});
