// Answers a query tree naively, by trying every combination of a document's tokens. It shares only the scanner and the
// analyzers with the engine, and uses no postings, plans, cursors or joins.

import { SLOTS } from "../../analysis/analyzer.ts";
import { analyzerFor } from "../../analysis/analyzers.ts";
import { otherForms } from "../../analysis/inflections.ts";
import { DEFAULT_PROJECT_SETTINGS as projects } from "../../analysis/project-settings.ts";
import { isDocumentName } from "../../asciidoc/files.ts";
import { textDocument } from "../../asciidoc/text-document.ts";
import { contextOf, sourceIn } from "../../context/testing/context-of.ts";

function wordsIn(analyzer, text, start = 0, end = text.length) {
  const words = [];
  analyzer.split(text, start, end, { word: (_, from, to) => words.push({ text: text.slice(from, to), from, to }) });
  return words;
}

function regionsOf(name, input) {
  const analyzer = analyzerFor({ name, projects });
  return analyzer.regions(input).map((region) => {
    const words = wordsIn(analyzer, region.text, region.start, region.end);
    const tokens = words.flatMap((word, position) =>
      analyzer.terms(word.text).map((term, index) => ({
        term: term.text,
        isWhole: index === 0,
        start: position * SLOTS + term.fromSlot,
        end: position * SLOTS + term.toSlot,
        from: word.from + term.start,
        to: word.from + term.end,
      })),
    );
    return { ...region, analyzer, tokens, byDefault: analyzer.fields.find((f) => f.name === region.field).byDefault };
  });
}

export function referenceLibrary(files, analyzer) {
  const context = contextOf(files);
  return Object.keys(files)
    .filter(isDocumentName)
    .map((path) => ({ ...referenceDocument(sourceIn(files, path, context), analyzer), links: context.links(path) }));
}

function referenceDocument(source, analyzer) {
  const input = textDocument(source);
  const chosen = regionsOf(analyzer, input);
  const others = ["asciidoc", "projects"].filter((name) => name !== analyzer).flatMap((name) => regionsOf(name, input));
  const mentions = others
    .filter(({ field }) => field === "project")
    .flatMap(({ tokens }) => tokens.filter((t) => t.isWhole));
  const lineOf = ({ map, start }) => source.text.slice(0, map.sourceStart(start)).split("\n").length;
  const headings = chosen.filter(({ field, map }) => map && (field === "heading" || field === "title"));
  return {
    path: source.path,
    headingLines: new Map(headings.map((heading) => [heading.section, lineOf(heading)])),
    ...input.scanned().metadata,
    chosen,
    all: [...chosen, ...others],
    mentions: mentions.map((t) => t.term),
  };
}

function distance(a, b) {
  if (!a.length || !b.length) return a.length + b.length;
  const options = [
    distance(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1),
    ...(a[0] === b[0] ? [] : [distance(a.slice(1), b) + 1, distance(a, b.slice(1)) + 1]),
  ];
  if (a[0] !== b[0] && a[0] === b[1] && a[1] === b[0]) options.push(distance(a.slice(2), b.slice(2)) + 1);
  return Math.min(...options);
}

const firstWord = (span) => Math.floor(span.start / SLOTS);
const width = (span) => Math.ceil(span.end / SLOTS) - firstWord(span);
const gapBetween = (a, b) => (a.end === b.start ? 0 : Math.max(1, firstWord(b) - Math.ceil(a.end / SLOTS)));
const combinations = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((one) => [...some, one])), [[]]);

function cover(spans) {
  const least = (key) => Math.min(...spans.map((span) => span[key]));
  const most = (key) => Math.max(...spans.map((span) => span[key]));
  return { start: least("start"), end: most("end"), from: least("from"), to: most("to") };
}

function distinct(spans) {
  return [...new Map(spans.map((span) => [`${span.start} ${span.end}`, span])).values()];
}

function isOrdered(spans, gap) {
  const pairs = spans.slice(1).map((span, index) => [spans[index], span]);
  return pairs.every(([a, b]) => a.end <= b.start) && pairs.reduce((sum, [a, b]) => sum + gapBetween(a, b), 0) <= gap;
}

const isNear = (spans, gap) => width(cover(spans)) - spans.reduce((sum, span) => sum + width(span), 0) <= gap;

function isSloppy(spans, slop) {
  const shifts = spans.map((span, place) => firstWord(span) - place);
  const areApart = spans.every((a, i) => spans.every((b, j) => i === j || a.end <= b.start || b.end <= a.start));
  return isOrdered(spans, 0) || (areApart && Math.max(...shifts) - Math.min(...shifts) <= slop);
}

const joined = (lists, accepts) => distinct(combinations(lists).filter(accepts).map(cover));

function wordSpans(word, { analyzer, tokens }) {
  const having = (text) => tokens.filter(({ term }) => term === text);
  const { text, parts, joined: inOneWord } = analyzer.queryWord(word);
  const fits = (spans) => isOrdered(spans, 0) && (!inOneWord || width(cover(spans)) === 1);
  return distinct([...having(text), ...(parts.length ? joined(parts.map(having), fits) : [])]);
}

/** Returns one list of spans for each word of the part. */
function places(part, region) {
  if (part.kind !== "word") return [spansOf(part, region, true)];
  return wordsIn(region.analyzer, part.text).map(({ text }) => wordSpans(text, region));
}

export function spansOf(query, region, isPart) {
  const passing = (test) => region.tokens.filter(({ term }) => test(term));
  switch (query.kind) {
    case "word":
      return joined(places(query, region), (spans) => isOrdered(spans, 0));
    case "wildcard": {
      if (isPart && query.pattern === "*") return region.tokens.filter(({ isWhole }) => isWhole);
      const regex = new RegExp(`^${query.pattern.replaceAll("*", ".*").replaceAll("?", ".")}$`, "u");
      return passing((term) => regex.test(term));
    }
    case "regex":
      return passing((term) => new RegExp(`^(?:${query.source})$`, "u").test(term));
    case "fuzzy":
      return passing((term) => term.length < 9 && distance([...term], [...query.text]) <= query.edits);
    case "or":
      return distinct(query.clauses.flatMap((clause) => spansOf(clause, region, true)));
    case "phrase": {
      const lists = query.parts.flatMap((part) => places(part, region));
      return joined(lists, (spans) => (query.slop ? isSloppy(spans, query.slop) : isOrdered(spans, 0)));
    }
    default: {
      const lists = query.parts.map((part) => spansOf(part, region, true));
      return joined(lists, (spans) => (query.ordered ? isOrdered : isNear)(spans, query.gap));
    }
  }
}

function textMatches(query, document, field) {
  const hasSpace = (query.text ?? query.pattern ?? "").includes(" ");
  const searched = field ?? (hasSpace ? "project" : null);
  const regions = searched
    ? document.all.filter((r) => r.field === searched)
    : document.chosen.filter((r) => r.byDefault);
  return regions.flatMap((region) => {
    let spans = hasSpace && query.kind === "word" ? region.tokens.filter(({ term }) => term === query.text) : null;
    spans ??= spansOf(query, region, false);
    if (query.kind === "word") {
      const others = region.analyzer.findsOtherForms ? otherForms(query.text) : [];
      spans.push(...region.tokens.filter(({ term }) => others.includes(term)));
    }
    // With gaps, the shortest match from each start is the one reported.
    if (query.parts) spans = spans.filter((a) => !spans.some((b) => b.start === a.start && b.end < a.end));
    return spans.map(({ from, to }) => ({ region, from, to }));
  });
}

/** Returns what matched in the document, or null if the query does not match it. */
export function evaluate(query, document, field = null) {
  const nothing = { fields: [], labels: [], ranges: [] };
  const inner = (clause) => evaluate(clause, document, field);
  const together = (results) => ({
    fields: results.flatMap(({ fields }) => fields),
    labels: results.flatMap(({ labels }) => labels),
    ranges: results.flatMap(({ ranges }) => ranges),
  });
  switch (query.kind) {
    case "all":
      return nothing;
    case "not":
      return inner(query.clause) ? null : nothing;
    case "boost":
      return inner(query.clause);
    case "field":
      return evaluate(query.clause, document, query.field);
    case "named": {
      const result = inner(query.clause);
      return result && together([result, { ...nothing, labels: [query.label] }]);
    }
    case "date": {
      const { date } = document;
      return date && date >= (query.from ?? "") && date <= (query.to ?? "9999")
        ? { ...nothing, fields: ["date"] }
        : null;
    }
    case "and":
    case "or":
    case "atleast": {
      const results = query.clauses.map(inner).filter(Boolean);
      const needed = { and: query.clauses.length, or: 1, atleast: query.count }[query.kind];
      return results.length >= needed ? together(results) : null;
    }
    default: {
      if (field === "lang") return document.languages.includes(query.text) ? { ...nothing, fields: ["lang"] } : null;
      const found = textMatches(query, document, field);
      const ranges = found
        .filter(({ region }) => region.map)
        .map(({ region: { field, map }, from, to }) => ({
          field,
          start: map.sourceStart(from),
          end: map.sourceEnd(to),
        }));
      return found.length > 0 ? { fields: found.map(({ region }) => region.field), labels: [], ranges } : null;
    }
  }
}
