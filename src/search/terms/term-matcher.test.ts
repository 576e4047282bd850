import { expect, test } from "vitest";
import { loadRegexEngine, regexPattern } from "./regex.ts";
import { listed, matcherKey } from "./term-matcher.ts";
import { globPattern, readWildcard } from "./wildcard.ts";

const asWritten = (text) => text;
const glob = (pattern) => globPattern(readWildcard(pattern, asWritten));

test("matchers share a key, and so their rows, only if they match the same terms", async () => {
  await loadRegexEngine();
  const matchers = () => [
    ...["a*b?", "a?b*", "a*b*", "a?b?", "a\\*b?", "a*"].map(glob),
    { ...glob("a*"), except: listed(["a"]) },
    ...["a[bc]", "a[bd]"].map((source) => regexPattern(source, asWritten)),
    listed(["a"]),
    { ...listed(["a"]), inflectionsOf: "a" },
    ...[1, 2].map((edits) => ({ kind: "fuzzy", text: "a", edits })),
  ];
  const keys = matchers().map(matcherKey);
  expect(new Set(keys).size).toBe(keys.length);
  expect(matchers().map(matcherKey)).toEqual(keys);
});
