// Plans a plain query. The plan has one clause for each required word, in order, and a bonus for everything that only
// affects ranking.

import { stemmer } from "stemmer";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { otherForms } from "../../analysis/inflections.ts";
import type { WordQuery } from "../../query/tree.ts";
import { VARIANTS } from "../ranking/weights.ts";
import { listed, testedTerms } from "../terms/term-matcher.ts";
import type { Alternative, PlainQuery, RequiredWord } from "./plain-query.ts";
import type { FieldSelection, Plan, TextPlan, Variant } from "./plan.ts";
import { termSpans } from "./span-queries.ts";
import { planCloseness, planInRow, planPrefix, planSymbol, planText, singleVariant } from "./text-plans.ts";

/**
 * A shorter prefix starts so many words that reading their positions would be slow, so it is scored only for the whole
 * document.
 */
const SHORTEST_PLACED_PREFIX = 3;

const SHORTEST_STEM = 4;
/** The longest suffix that the stemmer removes is that of "organ-izationally". */
const LONGEST_SUFFIX = 11;

interface WordPlan {
  readonly clause: Plan;
  /** The plan that represents the word in the bonuses for closeness and word order. */
  readonly inRow: TextPlan | null;
}

export function planPlain({ required, ranking }: PlainQuery, selection: FieldSelection, isPartial: boolean): Plan {
  const words = required.map((word) => planWord(word, selection, isPartial));
  const phrases = ranking.flatMap(({ words: places, weight, isWholeQuery }) => {
    const inOrder = places.flatMap(
      (place) => (typeof place === "number" ? words[place].inRow : planLeaf(place, selection)) ?? [],
    );
    return inOrder.length === places.length
      ? planInRow(inOrder, weight, isWholeQuery ? "a heading as typed" : "the words as typed")
      : [];
  });
  const bonuses = [...planCloseness(words.flatMap(({ inRow }) => inRow ?? [])), ...phrases];
  return { kind: isPartial ? "anyWords" : "and", clauses: words.map(({ clause }) => clause), bonuses };
}

function planWord({ alternatives, synonyms }: RequiredWord, selection: FieldSelection, isPartial: boolean): WordPlan {
  const leaves = alternatives.map((each) => (each.kind === "words" ? null : planLeaf(each, selection)));
  const clauses = alternatives.flatMap(({ kind, text, weight }, at): Plan | Plan[] => {
    const related = at === 0 && kind === "word" ? sameStem(text) : null;
    const own = leaves[at] && at === 0 && synonyms ? withSynonyms(leaves[at], synonyms) : leaves[at];
    const leaf = own && { ...own, ...(related && { related: { ...related, stopsCursor: isPartial } }) };
    if (kind === "words") {
      const parts = text.split(" ").flatMap((part) => planLeaf({ kind: "word", text: part, weight }, selection) ?? []);
      return { kind: "and", clauses: parts, bonuses: planCloseness(parts) };
    }
    const withSymbol = leaf && kind === "word" ? planSymbol(wordQuery(text), { ...leaf, related: undefined }) : null;
    return leaf && withSymbol ? { kind: "and", clauses: [leaf], bonuses: [withSymbol] } : (leaf ?? []);
  });
  const [own] = leaves;
  const placed = leaves.flatMap((leaf, at) =>
    alternatives[at].kind === "completions" && leaf && leaf.idfTerms.length > 0 ? leaf : [],
  );
  return {
    clause: clauses.length === 1 ? clauses[0] : { kind: "some", count: 1, clauses },
    inRow: own && {
      ...own,
      source: wordQuery(alternatives[0].text),
      variants: [own, ...placed].flatMap(({ variants }) => variants),
      idfTerms: (placed[0] ?? own).idfTerms,
    },
  };
}

/** Makes the synonyms variants of the word, so that their occurrences and its own are summed and saturate together. */
function withSynonyms(word: TextPlan, { alternatives, documents }: NonNullable<RequiredWord["synonyms"]>): TextPlan {
  const plans = alternatives.flatMap((each) => planLeaf(each, word.selection) ?? []);
  const variants = plans.flatMap((plan) =>
    plan.variants.map((each) => ({ ...each, weight: each.weight * plan.weight })),
  );
  return {
    ...word,
    source: { kind: "or", clauses: [word, ...plans].map(({ source }) => source), start: 0, end: 0 },
    variants: [...word.variants, ...variants],
    documentFrequency: documents,
  };
}

function planLeaf(alternative: Alternative, selection: FieldSelection): TextPlan | null {
  const plan = unweighted(alternative, selection);
  return plan && { ...plan, weight: alternative.weight };
}

function unweighted({ kind, text }: Alternative, selection: FieldSelection): TextPlan | null {
  const word = wordQuery(text);
  const term = asciidocAnalyzer.fold(text);
  const { start, end } = word;
  if (kind === "phrase") return planText({ kind, parts: [word], slop: 0, start, end }, selection, []);
  if (kind === "prefix" || kind === "completions") {
    const plan = planPrefix(word, selection);
    if (!plan) return null;
    const source = { kind: "wildcard", pattern: `${text}*`, start, end } as const;
    const [{ spanQuery }] = plan.variants;
    if (spanQuery.kind !== "terms" || spanQuery.matcher.kind !== "pattern") return { ...plan, source };
    const { matcher } = spanQuery;
    const except = kind === "completions" ? listed([term, ...otherForms(term)]) : undefined;
    return {
      ...plan,
      source,
      variants: [{ spanQuery: termSpans({ ...matcher, except }), weight: 1 }],
      // The word and its completions together are as rare as one word that stood for them all.
      idfTerms: term.length >= SHORTEST_PLACED_PREFIX ? [{ key: `${term}*`, selection, terms: matcher }] : [],
    };
  }
  if (kind === "part" || kind === "partPrefix") {
    const terms = { ...listed([]), partOfCompound: { text: term, endsInPrefix: kind === "partPrefix" } };
    const source = { kind: "wildcard", pattern: `*${text}*`, start, end } as const;
    // A compound may not count for more than the word itself, however rare it is.
    const withWord = { ...terms, ...listed([term]), inflectionsOf: term };
    return singleVariant(source, selection, termSpans(terms), [
      { key: `*${term} ${kind}`, selection, terms: withWord },
    ]);
  }
  const plan = planText(word, selection, []);
  const withSymbol = plan && kind === "withSymbol" ? planSymbol(word, plan) : null;
  return withSymbol ? { ...withSymbol, bonusFor: undefined } : plan;
}

/**
 * Returns the variant that finds "configuration" for `configure`. It only ranks, since a stem also joins "general" and
 * "generate".
 */
function sameStem(word: string): Variant | null {
  const term = asciidocAnalyzer.fold(word);
  const stem = /^[a-z]+$/.test(term) ? stemmer(term) : "";
  if (stem.length < SHORTEST_STEM) return null;
  const matcher = testedTerms({
    source: `stem ${stem}`,
    // The stemmer may have changed the last letter, as in "happi".
    prefix: stem.replace(/[ie]$/, ""),
    cost: 10,
    test: (other) => other.length <= stem.length + LONGEST_SUFFIX && stemmer(other) === stem,
  });
  return {
    spanQuery: termSpans({ ...matcher, except: listed([term, ...otherForms(term)]) }),
    weight: VARIANTS.sameStem,
  };
}

function wordQuery(text: string): WordQuery {
  return { kind: "word", text, start: 0, end: 0 };
}
