// Plans for the leaves of a query that search text.
import { analyzerFor } from "../../analysis/analyzers.ts";
import type { Query, QueryProblem, SpanPart, WordQuery } from "../../query/tree.ts";
import { listed } from "../terms/term-matcher.ts";
import { ANY_RUN, globPattern } from "../terms/wildcard.ts";
import type { FieldSelection, IdfTerms, SpanQuery, TextPlan, Variant } from "./plan.ts";
import { inRow, SpanQueryBuilder, termSpans } from "./span-queries.ts";

/** Low enough that many inflections weigh less than one exact form in a text of usual length. */
const INFLECTION_WEIGHT = 0.3;
const MISSPELLING_WEIGHT = 0.5;

/** Neighbours in the query score more when they are side by side in the text, or near each other. */
const CLOSENESS = { adjacentWeight: 0.4, nearWeight: 0.15, nearGap: 4, rowWeight: 0.3, mostWords: 10 };

export function planText(source: SpanPart, selection: FieldSelection, problems: QueryProblem[]): TextPlan | null {
  const analyzer = analyzerFor(selection.spec);
  const spanQuery = new SpanQueryBuilder(analyzer, problems).spanQuery(source);
  if (!spanQuery) return null;
  if (source.kind === "fuzzy") {
    const exact = termSpans(listed([analyzer.fold(source.text)]));
    const variants = [exact, spanQuery].map((each) => ({ spanQuery: each, weight: MISSPELLING_WEIGHT }));
    return { kind: "text", source, selection, variants, idfTerms: [] };
  }
  if (source.kind === "word" && spanQuery.kind === "terms" && spanQuery.matcher.kind === "listed") {
    const [text] = spanQuery.matcher.texts;
    const others = analyzer.inflections(text);
    const variants: Variant[] = [{ spanQuery, weight: 1 }];
    if (others.length > 0) variants.push({ spanQuery: termSpans(listed(others)), weight: INFLECTION_WEIGHT });
    // All variants share one IDF, or a rare inflection would outrank the word as typed.
    return { kind: "text", source, selection, variants, idfTerms: [idfTermsFor(selection, [text, ...others])] };
  }
  if (source.kind === "word" && spanQuery.kind === "choice") {
    // An identifier written whole matches both ways, and so ranks above its parts alone.
    const variants = [spanQuery.parts[0], spanQuery].map((each) => ({ spanQuery: each, weight: 0.5 }));
    return { kind: "text", source, selection, variants, idfTerms: idfTermsOf(spanQuery, selection) };
  }
  return singleVariant(source, selection, spanQuery);
}

export function planPrefix(source: WordQuery, selection: FieldSelection): TextPlan | null {
  const spanQuery = inRow(new SpanQueryBuilder(analyzerFor(selection.spec), []).words(source.text, true));
  return spanQuery && singleVariant(source, selection, spanQuery);
}

/** A whole name such as "apache spark", its later words, or one word of it. */
export function planProjectName(source: Query, name: string, selection: FieldSelection): TextPlan {
  const text = name
    .toLowerCase()
    .split(/[\s/]+/)
    .filter(Boolean)
    .join(" ");
  const whole = termSpans(listed([text]));
  const ending = termSpans(globPattern([ANY_RUN, ` ${text}`]));
  return singleVariant(source, selection, text.includes(" ") ? { kind: "choice", parts: [whole, ending] } : whole);
}

/** Bonuses for each pair of neighbouring words, and for all of them in a row. */
export function planCloseness(all: readonly TextPlan[]): TextPlan[] {
  const words = all.filter(({ selection }) => selection === all[0].selection).slice(0, CLOSENESS.mostWords);
  const bonus = (run: readonly TextPlan[], variants: (parts: SpanQuery[]) => Variant[]): TextPlan => ({
    ...run[0],
    variants: variants(run.map((word) => word.variants[0].spanQuery)),
    idfTerms: run.flatMap(({ idfTerms }) => idfTerms),
  });
  const pairs = words.slice(1).map((second, index) =>
    bonus([words[index], second], (parts) => [
      { spanQuery: { kind: "ordered", parts, gap: 0 }, weight: CLOSENESS.adjacentWeight },
      { spanQuery: { kind: "unordered", parts, gap: CLOSENESS.nearGap }, weight: CLOSENESS.nearWeight },
    ]),
  );
  if (words.length < 3) return pairs;
  return [
    ...pairs,
    bonus(words, (parts) => [{ spanQuery: { kind: "ordered", parts, gap: 0 }, weight: CLOSENESS.rowWeight }]),
  ];
}

function singleVariant(source: Query, selection: FieldSelection, spanQuery: SpanQuery): TextPlan {
  return {
    kind: "text",
    source,
    selection,
    variants: [{ spanQuery, weight: 1 }],
    idfTerms: idfTermsOf(spanQuery, selection),
  };
}

/** As in Lucene, a phrase is as rare as its words together. Of a choice, the first stands for all. */
function idfTermsOf(spanQuery: SpanQuery, selection: FieldSelection): IdfTerms[] {
  if (spanQuery.kind === "anyWord") return [];
  if (spanQuery.kind === "terms")
    return spanQuery.matcher.kind === "listed" ? [idfTermsFor(selection, spanQuery.matcher.texts)] : [];
  if (spanQuery.kind === "choice") return idfTermsOf(spanQuery.parts[0], selection);
  return spanQuery.parts.flatMap((part) => idfTermsOf(part, selection));
}

function idfTermsFor(selection: FieldSelection, texts: readonly string[]): IdfTerms {
  return { key: [selection.spec.name, selection.mask, ...texts].join("\n"), selection, terms: listed(texts) };
}
