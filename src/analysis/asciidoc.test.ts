import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SLOTS } from "./analyzer.ts";
import { asciidocAnalyzer as analyzer } from "./asciidoc.ts";
import { inflections } from "./inflections.ts";

function words(text) {
  const found = [];
  analyzer.split(text, 0, text.length, { word: (_, start, end) => found.push(text.slice(start, end)) });
  return found;
}

const terms = (word) => analyzer.terms(word).map(({ text }) => text);

describe("words", () => {
  test.each([
    ["Use java.util.List, then stop.", ["Use", "java.util.List", "then", "stop"]],
    ["__init__ and a__b - c", ["init", "and", "a__b", "c"]],
    ["C/C++, F# or C++20; i++ and page#top", ["C", "C++", "F#", "or", "C++20", "i", "and", "page", "top"]],
    ["isn’t 'quoted'", ["isn’t", "quoted"]],
    ["東京タワーto서울", ["東", "京", "タ", "ワ", "ー", "to", "서", "울"]],
    ["go👍🏽👨‍👩‍👧🇳🇿🇫🇷 Kafka® ❤️", ["go", "👍🏽", "👨‍👩‍👧", "🇳🇿", "🇫🇷", "Kafka", "❤️"]],
    ["re\u0301sume\u0301 hy\u00adphen", ["re\u0301sume\u0301", "hy\u00adphen"]],
    ["\u200ba.\u200bb_\u200b_c-\u2060d.\u200b e", ["a.\u200bb_\u200b_c-\u2060d", "e"]],
  ])("%s", (text, expected) => expect(words(text)).toEqual(expected));

  test("a run of data is cut into words of bounded length", () => {
    expect(words("x".repeat(600)).map(({ length }) => length)).toEqual([255, 255, 90]);
  });
});

describe("terms", () => {
  test.each([
    ["Simple", ["simple"]],
    ["HTTPServer", ["httpserver", "http", "server"]],
    ["URLs", ["urls"]],
    ["reader.readLine", ["reader.readline", "reader", "readline", "read", "line"]],
    ["VK_NOT_READY", ["vk_not_ready", "vk", "not", "ready"]],
    ["tool-4.0.1.jar", ["tool-4.0.1.jar", "tool", "4.0.1", "jar"]],
    ["v3.2", ["v3.2", "v", "3.2"]],
    ["C++20", ["c++20", "c++", "20"]],
    ["Maven’s", ["maven's", "maven"]],
    ["won't", ["won't"]],
    ["l’école", ["l'ecole", "ecole"]],
    ["Straße", ["strasse"]],
    ["Ørsted", ["orsted"]],
    ["❤️", ["❤"]],
    ["rain\u200bgauge", ["raingauge", "rain", "gauge"]],
    ["rain\u00adgauge", ["raingauge"]],
    ["org.\u200bweir\u200b.Rain\u200bGauge", ["org.weir.raingauge", "org", "weir", "raingauge", "rain", "gauge"]],
    ["4.\u200b0\u200b", ["4.0"]],
  ])("%s", (word, expected) => expect(terms(word)).toEqual(expected));

  test("composed and decomposed text give the same terms", () => {
    for (const text of ["Dvořák", "한글", "ガイド"]) {
      expect(words(text.normalize("NFD")).flatMap(terms)).toEqual(words(text).flatMap(terms));
    }
  });

  test("every term of any text lies within its word and its slots, in slot order", () => {
    const unit = fc.oneof(
      fc.constantFrom(..."aBC1._-'+# é猫\u200b\u00ad\u0301"),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit, maxLength: 120, size: "max" }), (text) => {
      for (const word of words(text)) {
        let previous = 0;
        for (const { text: term, fromSlot, toSlot, start, end } of analyzer.terms(word)) {
          expect(term).toMatch(/^[^\n]+$/);
          expect(previous <= fromSlot && fromSlot < toSlot && toSlot <= SLOTS).toBe(true);
          expect(0 <= start && start < end && end <= word.length).toBe(true);
          previous = fromSlot;
        }
      }
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe("inflections", () => {
  test.each([
    ["deploy", "deployed"],
    ["queries", "query"],
    ["caching", "caches"],
    ["run", "running"],
    ["stopped", "stops"],
    ["indexes", "indexing"],
    ["adding", "add"],
    ["use", "using"],
    ["class", "classes"],
    ["status", "statuses"],
    ["key", "keys"],
    ["embed", "embedded"],
    ["gas", "gases"],
    ["alias", "aliases"],
    ["os", "oses"],
    ["id", "ids"],
    ["pr", "prs"],
    ["cpu", "cpus"],
    ["tty", "ttys"],
    ["mp3", "mp3s"],
    ["go", "goes"],
    ["tied", "tying"],
    ["echo", "echoes"],
    ["free", "freeing"],
  ])("%s and %s find each other", (one, other) => {
    expect(inflections(one)).toContain(other);
    expect(inflections(other)).toContain(one);
  });

  test.each([
    ["general", "generate"],
    ["car", "cared"],
    ["the", "thing"],
    ["not", "notes"],
    ["string", "str"],
    ["cas", "cases"],
    ["http", "https"],
    ["news", "new"],
    ["it", "its"],
    ["us", "uses"],
    ["ha", "has"],
    ["ios", "io"],
    ["cs", "css"],
  ])("%s does not find %s", (one, other) => expect(inflections(one)).not.toContain(other));
});
