// The score of a query of plain words, worked out from each document's tokens by the formulas of the docs.

import { SLOTS } from "../../analysis/analyzer.ts";
import { spansOf } from "./reference.ts";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const searched = (document) => document.chosen.filter(({ byDefault }) => byDefault);
const lengthOf = (document, field) =>
  sum(
    searched(document)
      .filter((r) => r.field === field)
      .map((r) => r.tokens.length),
  );

export function referenceScore(words, document, library) {
  const { analyzer } = document.chosen[0];
  const count = (terms) => (region) => region.tokens.filter(({ term }) => terms.includes(term)).length;

  function idf(word) {
    const having = library.filter((each) => searched(each).some(count([word, ...analyzer.inflections(word)]))).length;
    return Math.log(1 + (library.length - having + 0.5) / (having + 0.5));
  }

  function bm25(frequencyIn, width) {
    return sum(
      analyzer.fields.map(({ name, weight }) => {
        const frequency = sum(
          searched(document)
            .filter(({ field }) => field === name)
            .map(frequencyIn),
        );
        if (frequency === 0) return 0;
        const lengths = library.map((each) => lengthOf(each, name)).filter(Boolean);
        const length = lengthOf(document, name);
        const damping = 1.2 * (0.05 + (0.95 * length * lengths.length) / sum(lengths));
        return (weight * (frequency * width >= length ? 1.5 : 1) * frequency) / (frequency + damping);
      }),
    );
  }

  function closeness(run, ordered, gap) {
    const query = { kind: "span", ordered, gap, parts: run.map((text) => ({ kind: "word", text })) };
    const frequencyIn = (region) => {
      const spans = spansOf(query, region, false);
      const shortest = spans.filter((a) => !spans.some((b) => b.start === a.start && b.end < a.end));
      const extra = ({ start, end }) => Math.ceil(end / SLOTS) - Math.floor(start / SLOTS) - run.length;
      return sum(shortest.map((span) => 1 / (1 + Math.max(0, extra(span)))));
    };
    return sum(run.map(idf)) * bm25(frequencyIn, run.length);
  }

  const own = words.map(
    (word) => idf(word) * (bm25(count([word]), 1) + 0.3 * bm25(count(analyzer.inflections(word)), 1)),
  );
  const pairs = words.slice(1).map((word, at) => [words[at], word]);
  const bonuses = pairs.map((pair) => 0.4 * closeness(pair, true, 0) + 0.15 * closeness(pair, false, 4));
  return sum(own) + sum(bonuses) + (words.length > 2 ? 0.3 * closeness(words, true, 0) : 0);
}
