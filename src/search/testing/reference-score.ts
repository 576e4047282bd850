// The score of a query of plain words, worked out from each document's tokens by the formulas of the docs.

import { SLOTS } from "../../analysis/analyzer.ts";
import { inflections } from "../../analysis/inflections.ts";
import { groupBy } from "../../util/lists.ts";
import { spansOf } from "./reference.ts";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const saturate = (frequency) => frequency / (frequency + 3);
const searched = (document) => document.chosen.filter(({ byDefault }) => byDefault);
const wordCount = (region) => region.tokens.filter(({ isWhole }) => isWhole).length;
const isIn = (field) => (region) => region.field === field.name && region.role === (field.role ?? null);
const lengthOf = (document, field) => sum(document.chosen.filter(isIn(field)).map(({ tokens }) => tokens.length));

/** All regions of one field and section as one, with an unused position between them. */
function runsOf(document) {
  const runs = groupBy(searched(document), ({ field, role, section }) => `${field} ${role} ${section}`);
  return runs.map((regions) => {
    let shift = 0;
    const tokens = regions.filter(wordCount).flatMap((region) => {
      const moved = region.tokens.map((token) => ({ ...token, start: token.start + shift, end: token.end + shift }));
      shift += (wordCount(region) + 1) * SLOTS;
      return moved;
    });
    return { ...regions[0], tokens };
  });
}

export function referenceScore(words, document, library) {
  const { analyzer } = document.chosen[0];
  const otherForms = (word) => (analyzer.findsOtherForms ? inflections(word) : []);
  const count = (terms) => (run) => run.tokens.filter(({ term }) => terms.includes(term)).length;
  const fieldOf = (run) => analyzer.fields.find((field) => isIn(field)(run));
  const runs = runsOf(document);

  function idf(word) {
    const having = library.filter((each) => searched(each).some(count([word, ...otherForms(word)]))).length;
    return Math.log(1 + (library.length - having + 0.5) / (having + 0.5));
  }

  function closeness(run, ordered, gap, weight) {
    const anyForm = (word) => ({
      kind: "or",
      clauses: [word, ...otherForms(word)].map((text) => ({ kind: "word", text })),
    });
    const query = { kind: "span", ordered, gap, parts: run.map(anyForm) };
    const frequencyIn = (region) => {
      const spans = spansOf(query, region, false);
      const shortest = spans.filter((a) => !spans.some((b) => b.start === a.start && b.end < a.end));
      const extra = ({ start, end }) => Math.ceil(end / SLOTS) - Math.floor(start / SLOTS) - run.length;
      return sum(shortest.map((span) => 1 / (1 + Math.max(0, extra(span)))));
    };
    return { weight: weight * sum(run.map(idf)), frequencyIn };
  }

  const pairs = words.slice(1).map((word, at) => [words[at], word]);
  const clauses = [
    ...words.map((word) => ({
      weight: idf(word),
      frequencyIn: (run) => count([word])(run) + 0.6 * count(otherForms(word))(run),
    })),
    ...pairs.flatMap((pair) => [closeness(pair, true, 0, 0.1), closeness(pair, false, 4, 0.05)]),
    ...(words.length > 2 ? [closeness(words, true, 0, 0.1)] : []),
  ];
  const scoreWith = (weightOf) =>
    sum(
      clauses.map(
        ({ weight, frequencyIn }) =>
          weight * saturate(sum(runs.map((run) => frequencyIn(run) && frequencyIn(run) * weightOf(run)))),
      ),
    );

  function inDocument(run) {
    const field = fieldOf(run);
    const lengths = library.map((each) => lengthOf(each, field)).filter(Boolean);
    const relativeLength = (lengthOf(document, field) * lengths.length) / sum(lengths);
    return field.weight / (1 - field.lengthEffect + field.lengthEffect * relativeLength);
  }

  const inSection = (section) => (run) => {
    if (fieldOf(run).isShared) return inDocument(run);
    const own = document.chosen.filter((region) => region.section === section && !fieldOf(region).isShared);
    const length = sum(own.filter(wordCount).map((region) => wordCount(region) + 1));
    return run.section === section ? fieldOf(run).weight / (0.7 + (0.3 * length) / 200) : 0;
  };

  const whole = scoreWith(inDocument);
  const best =
    analyzer.key === "asciidoc" ? Math.max(...runs.map(({ section }) => scoreWith(inSection(section)))) : whole;
  return 0.6 * whole + 0.4 * best;
}
