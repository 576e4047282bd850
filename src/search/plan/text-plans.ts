// Plans the leaves of a query that search text, and the bonuses that go with them.

import { analyzerFor } from "../../analysis/analyzers.ts";
import { otherForms, withoutPossessive } from "../../analysis/inflections.ts";
import { symbolAt } from "../../analysis/symbols.ts";
import type { Query, QueryProblem, SpanPart, WordQuery } from "../../query/tree.ts";
import { BONUSES, VARIANTS } from "../ranking/weights.ts";
import { listed } from "../terms/term-matcher.ts";
import { ANY_STRING, globPattern } from "../terms/wildcard.ts";
import type { FieldSelection, IdfTerms, Plan, SpanQuery, TextPlan, Variant } from "./plan.ts";
import { inRow, SpanQueryBuilder, termSpans, wordRanges } from "./span-queries.ts";

const VERSION = /^v?\d+(?:\.\d+)*$/;

export function planText(source: SpanPart, selection: FieldSelection, problems: QueryProblem[]): TextPlan | null {
  const analyzer = analyzerFor(selection.spec);
  const spanQuery = new SpanQueryBuilder(analyzer, problems).spanQuery(source);
  if (!spanQuery) return null;
  const plan = singleVariant(source, selection, spanQuery);
  if (source.kind === "fuzzy") {
    const exact = termSpans(listed([analyzer.fold(source.text)]));
    return { ...plan, variants: [exact, spanQuery].map((each) => ({ spanQuery: each, weight: VARIANTS.misspelling })) };
  }
  if (source.kind !== "word") return plan;
  // The index has "node" for "node's" too, so the possessive itself only adds to the score.
  const owner = analyzer.findsOtherForms ? withoutPossessive(source.text) : null;
  const bare = owner === null ? null : planText({ ...source, text: owner }, selection, problems);
  if (bare) return { ...bare, source, related: { spanQuery, weight: VARIANTS.otherForm, stopsCursor: false } };
  if (spanQuery.kind === "terms" && spanQuery.matcher.kind === "listed" && analyzer.findsOtherForms) {
    const [text] = spanQuery.matcher.texts;
    const others = otherForms(text);
    const inflectionsOf = /^[\p{L}\p{M}]{2,40}$/u.test(text) ? text : undefined;
    const variants = [...plan.variants, ...versionsBelow(text)];
    if (inflectionsOf || others.length > 0)
      variants.push({ spanQuery: termSpans({ ...listed(others), inflectionsOf }), weight: VARIANTS.otherForm });
    // All variants share one IDF, or a rare inflection would outrank the word as typed.
    return { ...plan, variants, idfTerms: [idfTermsFor(selection, [text, ...others], inflectionsOf)] };
  }
  if (spanQuery.kind !== "choice") return plan;
  // An identifier written whole matches both ways, and so ranks above its parts alone.
  const ways = [spanQuery.parts[0], spanQuery].map((each) => ({ spanQuery: each, weight: VARIANTS.identifierParts }));
  const versions = analyzer.findsOtherForms ? versionsBelow(analyzer.fold(source.text)) : [];
  return { ...plan, variants: [...ways, ...versions] };
}

function versionsBelow(text: string): Variant[] {
  if (!VERSION.test(text)) return [];
  return [{ spanQuery: termSpans(globPattern([`${text}.`, ANY_STRING])), weight: VARIANTS.otherForm }];
}

export function planPrefix(source: WordQuery, selection: FieldSelection): TextPlan | null {
  const spanQuery = inRow(new SpanQueryBuilder(analyzerFor(selection.spec), []).words(source.text, true));
  return spanQuery && singleVariant(source, selection, spanQuery);
}

/** Plans the search for a project by its whole name, such as "apache spark", by its last words, or by any one word. */
export function planProjectName(source: Query, name: string, selection: FieldSelection): TextPlan {
  const text = name
    .toLowerCase()
    .split(/[\s/]+/)
    .filter(Boolean)
    .join(" ");
  const whole = termSpans(listed([text]));
  const ending = termSpans(globPattern([ANY_STRING, ` ${text}`]));
  return singleVariant(source, selection, text.includes(" ") ? { kind: "choice", parts: [whole, ending] } : whole);
}

/** Plans a bonus for a word that is written with the symbol that it was typed with. Returns null if it has none. */
export function planSymbol({ text }: WordQuery, plan: TextPlan): TextPlan | null {
  const [first] = wordRanges(analyzerFor(plan.selection.spec), text);
  const symbol = first && symbolAt(text, first.start, first.end);
  const { spanQuery } = plan.variants[0];
  if (!symbol || spanQuery.kind !== "terms") return null;
  const variants = [{ spanQuery: { ...spanQuery, symbol }, weight: 1 }];
  return { ...plan, variants, weight: BONUSES.symbol, bonusFor: "the sign as typed" };
}

/** Plans a bonus for each two words among the clauses, which counts where they stand near each other. */
export function planCloseness(clauses: readonly Plan[]): TextPlan[] {
  const { weight, gap, maxWords } = BONUSES.closeWords;
  const all = clauses.flatMap((clause, group) => wordsIn(clause).map((word) => ({ word, group })));
  const chosen = all.filter(({ word }) => word.selection === all[0].word.selection).slice(0, maxWords);
  const near = (pair: readonly TextPlan[]): TextPlan => ({
    ...planInRow(pair, weight, "words close together"),
    variants: [{ spanQuery: { kind: "unordered", gap, parts: pair.map(anyVariant) }, weight: 1 }],
  });
  // A group has bonuses of its own for the words within it.
  return chosen.flatMap((first, at) =>
    chosen.slice(at + 1).flatMap(({ word, group }) => (group === first.group ? [] : near([first.word, word]))),
  );
}

/** Plans a bonus for adjacent words in the given order, each in any of its forms. */
export function planInRow(inOrder: readonly TextPlan[], weight: number, bonusFor: TextPlan["bonusFor"]): TextPlan {
  return {
    ...inOrder[0],
    variants: [{ spanQuery: { kind: "ordered", gap: 0, parts: inOrder.map(anyVariant) }, weight: 1 }],
    idfTerms: inOrder.flatMap(({ idfTerms }) => idfTerms),
    weight,
    bonusFor,
  };
}

/** Returns the bare words of a clause. The first clause of an OR stands for all. */
function wordsIn(plan: Plan): TextPlan[] {
  if (plan.kind === "and") return plan.clauses.flatMap(wordsIn);
  if (plan.kind === "some" || plan.kind === "boost")
    return wordsIn(plan.kind === "some" ? plan.clauses[0] : plan.clause);
  if (plan.kind !== "text") return [];
  return (plan.source.kind === "field" ? plan.source.clause : plan.source).kind === "word" ? [plan] : [];
}

function anyVariant({ variants }: TextPlan): SpanQuery {
  return variants.length > 1
    ? { kind: "choice", parts: variants.map(({ spanQuery }) => spanQuery) }
    : variants[0].spanQuery;
}

export function singleVariant(
  source: Query,
  selection: FieldSelection,
  spanQuery: SpanQuery,
  idfTerms = idfTermsOf(spanQuery, selection),
): TextPlan {
  return { kind: "text", source, selection, variants: [{ spanQuery, weight: 1 }], idfTerms, weight: 1 };
}

/**
 * Returns the terms that decide a query's IDF. As in Lucene, a phrase sums those of its words. The first part of a
 * choice stands for all.
 */
function idfTermsOf(spanQuery: SpanQuery, selection: FieldSelection): IdfTerms[] {
  if (spanQuery.kind === "anyWord") return [];
  if (spanQuery.kind === "terms")
    return spanQuery.matcher.kind === "listed" ? [idfTermsFor(selection, spanQuery.matcher.texts)] : [];
  if (spanQuery.kind === "choice") return idfTermsOf(spanQuery.parts[0], selection);
  return spanQuery.parts.flatMap((part) => idfTermsOf(part, selection));
}

function idfTermsFor(selection: FieldSelection, texts: readonly string[], inflectionsOf?: string): IdfTerms {
  const key = [selection.spec.name, selection.mask, inflectionsOf, ...texts].join("\n");
  return { key, selection, terms: { ...listed(texts), inflectionsOf } };
}
