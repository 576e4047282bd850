// The scores of a query of plain words, worked out from each document's tokens by the formulas of the docs.

import { SLOTS } from "../../analysis/analyzer.ts";
import { inflections, otherForms } from "../../analysis/inflections.ts";
import { compareText, groupBy, sum, unique } from "../../util/lists.ts";
import {
  BONUSES,
  DOCUMENT_K1,
  FACTORS,
  fieldWeight,
  HEADING_COVERAGE,
  LINKS,
  SECTION,
  VARIANTS,
} from "../ranking/weights.ts";
import { spansOf } from "./reference.ts";

/** Lists, for a generated word, the words of the same stem, which add to its score but do not match it. */
const SAME_STEM = { connect: ["connection"] };

const searched = (document) => document.chosen.filter(({ byDefault }) => byDefault);
const wordCount = (region) => region.tokens.filter(({ isWhole }) => isWhole).length;
const isIn = (field) => (region) => region.field === field.name && region.role === (field.role ?? null);
const fieldOf = (region) => region.analyzer.fields.find((field) => isIn(field)(region));
const lengthOf = (document, field) => sum(document.chosen.filter(isIn(field)).map(({ tokens }) => tokens.length));

/** Scores that differ only by rounding are equal. */
export const byScore = (a, b) =>
  Math.abs(a.score - b.score) > 1e-12 ? b.score - a.score : compareText(a.path, b.path) || a.section - b.section;

/** Joins the regions of each field and section into one, with an unused position between them. */
function fieldSectionsOf(document) {
  const fieldSections = groupBy(searched(document), ({ field, role, section }) => `${field} ${role} ${section}`);
  return fieldSections.map((regions) => {
    let shift = 0;
    const tokens = regions.filter(wordCount).flatMap((region) => {
      const moved = region.tokens.map((token) => ({ ...token, start: token.start + shift, end: token.end + shift }));
      shift += (wordCount(region) + 1) * SLOTS;
      return moved;
    });
    return { ...regions[0], tokens };
  });
}

/** Returns a scoring clause for each word, and the bonuses for words that stand close together. */
function clausesOf(words, library) {
  const inflectionsOf = (word) => (library[0].chosen[0].analyzer.findsOtherForms ? otherForms(word) : []);
  const count = (terms) => (fieldSection) => fieldSection.tokens.filter(({ term }) => terms.includes(term)).length;

  function idf(word) {
    const having = library.filter((each) => searched(each).some(count([word, ...inflectionsOf(word)]))).length;
    return Math.log(1 + (library.length - having + 0.5) / (having + 0.5));
  }

  function closeness(words) {
    const { gap, weight } = BONUSES.closeWords;
    const anyForm = (word) => ({
      kind: "or",
      clauses: [word, ...inflectionsOf(word)].map((text) => ({ kind: "word", text })),
    });
    const query = { kind: "span", ordered: false, gap, parts: words.map(anyForm) };
    const frequencyIn = (region) => {
      const spans = spansOf(query, region, false);
      const shortest = spans.filter((a) => !spans.some((b) => b.start === a.start && b.end < a.end));
      const extra = ({ start, end }) => Math.ceil(end / SLOTS) - Math.floor(start / SLOTS) - words.length;
      return sum(shortest.map((span) => 1 / (1 + Math.max(0, extra(span)))));
    };
    return { weight: weight * Math.min(...words.map(idf)), frequencyIn, forms: [] };
  }

  const pairs = words.flatMap((first, at) => words.slice(at + 1).map((second) => [first, second]));
  return [
    ...words.map((word) => ({
      weight: idf(word),
      forms: [word, ...inflectionsOf(word)],
      frequencyIn: (fieldSection) =>
        count([word])(fieldSection) +
        VARIANTS.otherForm * count(inflectionsOf(word))(fieldSection) +
        VARIANTS.sameStem * count(SAME_STEM[word] ?? [])(fieldSection),
    })),
    ...pairs.map(closeness),
  ];
}

function weightInDocument(fieldSection, document, library) {
  const field = fieldOf(fieldSection);
  const lengths = library.map((each) => lengthOf(each, field)).filter(Boolean);
  const relativeLength = (lengthOf(document, field) * lengths.length) / sum(lengths);
  const { weight, lengthEffect } = fieldWeight(field);
  return weight / (1 - lengthEffect + lengthEffect * relativeLength);
}

/** Returns the number of the section that the title heads. */
const topOf = (document) => document.chosen.find(({ field }) => field === "title").section;

function holds(heading, section, document) {
  const later = document.chosen.filter((each) => each.field === "heading" && each.section > heading.section);
  return section > heading.section && later.every((each) => each.section > section || each.level > heading.level);
}

function weightInSection(fieldSection, section, document) {
  const { name, role, isShared } = fieldOf(fieldSection);
  const { weight } = fieldWeight({ name, role });
  const { weights, shareOfMetadata, lengthEffect, usualLength } = SECTION;
  const top = topOf(document);
  if (name === "title") return section === top && top === 0 ? weights.heading : 1;
  if (isShared)
    return (
      ((weight * weights.heading) / fieldWeight({ name: "title" }).weight) * (section === top ? 1 : shareOfMetadata)
    );
  if (name === "heading")
    return fieldSection.section === section
      ? weights.heading
      : Number(fieldSection.section !== top && holds(fieldSection, section, document));
  if (fieldSection.section !== section) return 0;
  if (role === "definition") return weights.definition;
  const own = searched(document).filter(
    (region) => region.section === section && region.field !== "heading" && !fieldOf(region).isShared,
  );
  const length = sum(own.filter(wordCount).map((region) => wordCount(region) + 1));
  return (weights[name] ?? weight) / (1 - lengthEffect + (lengthEffect * length) / usualLength);
}

/** Returns the share of a heading's words that the query has. */
function coverageOf(section, fieldSections, forms) {
  const heading = fieldSections.find(
    (fieldSection) => fieldSection.section === section && fieldSection.field === (section > 0 ? "heading" : "title"),
  );
  if (!heading) return 0;
  const covered = ({ term, isWhole }) =>
    forms.filter((form) => form === term).length * (isWhole ? 1 : HEADING_COVERAGE.partOfWord);
  return Math.min(1, sum(heading.tokens.map(covered)) / Math.max(HEADING_COVERAGE.shortestHeading, wordCount(heading)));
}

function factorOf({ title, links: { isNavigation, linkedFrom = 0 } }) {
  const ofKind = isNavigation ? FACTORS.navigationFile : title === "Release notes" ? FACTORS.changeList : 1;
  return ofKind * (1 + LINKS.gain * Math.log2(1 + linkedFrom));
}

/** Gives the sections of a document that have one of the words, best first. */
export function referenceScorer(words, library, { mayBeTitle = true } = {}) {
  const clauses = clausesOf(words, library);
  return (document) => {
    const fieldSections = fieldSectionsOf(document);
    const found = clauses.map(({ frequencyIn, ...clause }) => ({
      ...clause,
      places: fieldSections
        .map((fieldSection) => ({ fieldSection, frequency: frequencyIn(fieldSection) }))
        .filter(({ frequency }) => frequency > 0),
    }));
    const scoreWith = (saturation, weightOf) =>
      sum(
        found.map(({ weight, places }) => {
          const frequency = sum(places.map(({ fieldSection, frequency }) => frequency * weightOf(fieldSection)));
          return (weight * frequency) / (frequency + saturation);
        }),
      );
    const whole = scoreWith(DOCUMENT_K1, (fieldSection) => weightInDocument(fieldSection, document, library));
    if (fieldSections[0].analyzer.key !== "asciidoc") return [{ section: null, score: whole * factorOf(document) }];

    const top = topOf(document);
    const title = document.title.toLowerCase().split(" ");
    const isTitle =
      mayBeTitle &&
      title.length === words.length &&
      words.every((word, at) => [word, ...inflections(word)].includes(title[at]));
    const forms = clauses.flatMap((clause) => clause.forms);
    const matched = fieldSections.filter(({ tokens }) => tokens.some(({ term }) => forms.includes(term)));
    return unique(matched.map((fieldSection) => (fieldOf(fieldSection).isShared ? top : fieldSection.section)))
      .map((section) => {
        const own = scoreWith(SECTION.k1, (fieldSection) => weightInSection(fieldSection, section, document));
        return {
          path: document.path,
          section,
          score:
            (SECTION.share * own + (1 - SECTION.share) * whole) *
            (1 + HEADING_COVERAGE.gain * coverageOf(section, fieldSections, forms)) *
            (isTitle && section === top ? FACTORS.titleIsQuery : 1),
        };
      })
      .sort(byScore)
      .map(({ section, score }, place) => ({
        section,
        score: score * factorOf(document) * FACTORS.eachFurtherRow ** place,
      }));
  };
}
