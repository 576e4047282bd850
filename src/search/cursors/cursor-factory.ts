import type { Occurrences } from "../../index/occurrences.ts";
import type { Spans } from "../../index/spans.ts";
import { referencesOf } from "../../text/links.ts";
import type { Budget } from "../budget.ts";
import type { OpenSegment } from "../open-segment.ts";
import { type FieldSelection, fieldBit, type Plan, type SpanQuery, type TextPlan, type Variant } from "../plan/plan.ts";
import { tightWidth } from "../plan/span-queries.ts";
import { FieldWeights, inverseFrequency, NO_STATISTICS } from "../ranking/bm25.ts";
import type { BoundsTable } from "../remote-segment.ts";
import { termEntries } from "../terms/term-entries.ts";
import type { TermMatcher } from "../terms/term-matcher.ts";
import {
  AllOfCursor,
  AnyWordsCursor,
  BonusCursor,
  DecoratedCursor,
  FilterCursor,
  type MatchingReferences,
  SomeOfCursor,
  SourceCursor,
} from "./boolean-cursors.ts";
import type { ClauseCursor, DocumentBounds, SpanCursor } from "./cursor.ts";
import { joinSloppy, joinUnordered } from "./loose-joins.ts";
import {
  AnyWordCursor,
  ChoiceCursor,
  JoinCursor,
  LazyJoinCursor,
  SymbolTermsCursor,
  TermsCursor,
} from "./span-cursors.ts";
import { type JoinContext, joinAdjacent, joinOrdered, joinWithinWord, shortestFromEachStart } from "./span-joins.ts";
import { TextCursor, type VariantCursor } from "./text-cursor.ts";

interface TermEntries {
  readonly selection: FieldSelection;
  readonly entries: Occurrences | null;
  readonly decoded: Map<number, Spans>;
}

type JoinedSpanQuery = Extract<SpanQuery, { kind: "joined" | "ordered" | "unordered" | "sloppy" }>;

/** Turns plans into cursors over one segment. Cursors from one factory share their decoded postings. */
export class CursorFactory {
  private readonly occurrences = new Map<TermMatcher, TermEntries>();

  constructor(
    private readonly segment: OpenSegment,
    readonly budget: Budget,
    /** A pass that reads no scores may leave out the statistics. */
    private readonly statistics = NO_STATISTICS,
  ) {}

  /** Returns a fresh cursor for the plan, or null if it is already clear that nothing in the segment matches. */
  clause(plan: Plan): ClauseCursor | null {
    const { documents } = this.segment;
    switch (plan.kind) {
      case "none":
        return null;
      case "all":
        return this.filter(() => true);
      case "date":
        return this.filter((document) => isWithin(documents[document].date, plan), fieldBit("date"));
      case "values": {
        const { links, remote } = this.segment;
        if (plan.field !== "lang" && this.budget.lacks(remote?.missingTargets())) return null;
        const referencesIn = (document: number) =>
          referencesOf(documents[document].path, links[document] ?? {}).filter(({ field }) => field === plan.field);
        const valuesOf = (document: number) => {
          if (plan.field === "lang") return documents[document].languages;
          const { includes, linksTo = [] } = links[document];
          if (plan.field === "includes") return includes;
          return plan.namesId ? referencesIn(document).flatMap(({ values }) => values) : linksTo;
        };
        // A value with an id counts only if the query names one, or else `linksto:*` would find links within a page.
        const isMatch = (value: string) => (plan.namesId || !value.includes("#")) && plan.test(value);
        return this.filter(
          (document) => valuesOf(document)?.some(plan.test) ?? false,
          fieldBit(plan.field),
          (document) => referencesIn(document).filter(({ values }) => values.some(isMatch)),
        );
      }
      case "source":
        return new SourceCursor(this.segment.occurrences(plan.find, this.budget));
      case "not": {
        const excluded = this.clause(plan.clause);
        return this.filter((document) => excluded?.seek(document) !== document);
      }
      case "and": {
        const clauses = allOrNull(plan.clauses, (clause) => this.clause(clause));
        return this.withBonus(clauses && new AllOfCursor(clauses), plan.bonuses);
      }
      case "anyWords": {
        const words = plan.clauses.map((clause) => this.clause(clause));
        return this.withBonus(new AnyWordsCursor(words, this.budget), plan.bonuses);
      }
      case "some":
        return this.withBonus(this.some(this.clauses(plan.clauses), plan.count), plan.bonuses);
      case "boost":
      case "named": {
        const clause = this.clause(plan.clause);
        const [factor, label] = plan.kind === "boost" ? [plan.factor, null] : [1, plan.label];
        return clause && new DecoratedCursor(clause, factor, label);
      }
      case "text":
        return this.text(plan);
    }
  }

  private clauses(plans: readonly Plan[]): ClauseCursor[] {
    return plans.flatMap((plan) => this.clause(plan) ?? []);
  }

  private withBonus(cursor: ClauseCursor | null, bonuses: readonly Plan[] = []): ClauseCursor | null {
    return cursor && bonuses.length > 0 ? new BonusCursor(cursor, () => this.clauses(bonuses)) : cursor;
  }

  private filter(
    passes: (document: number) => boolean,
    fields?: number,
    references?: MatchingReferences,
  ): ClauseCursor {
    this.budget.spend(this.segment.documents.length);
    return new FilterCursor(this.segment.documents.length, passes, fields, references);
  }

  private some(clauses: readonly ClauseCursor[], count: number): ClauseCursor | null {
    if (clauses.length < Math.max(1, count)) return null;
    return clauses.length === 1 ? clauses[0] : new SomeOfCursor(clauses, count, this.budget);
  }

  private text(plan: TextPlan): ClauseCursor | null {
    const { selection } = plan;
    const { statistics } = this;
    const postings = this.segment.postings(selection.key);
    const cursorsOf = (variants: readonly Variant[], isMatch: boolean) =>
      variants.flatMap(({ spanQuery, weight }): VariantCursor | [] => {
        const text = this.spanQuery(spanQuery, plan, true);
        return text ? { text, weight, isMatch, tightWidth: tightWidth(spanQuery) } : [];
      });
    const { related } = plan;
    const variants = [...cursorsOf(plan.variants, true), ...cursorsOf(related?.stopsCursor ? [related] : [], false)];
    if (variants.length === 0) return null;
    const scoreOnlyVariants = () => cursorsOf(related?.stopsCursor === false ? [related] : [], false);
    const fieldWeights = new FieldWeights(postings, selection.definitions, statistics.fieldTotals.get(selection.key));
    const weight = plan.weight * inverseFrequency(plan, statistics);
    return new TextCursor(
      variants,
      scoreOnlyVariants,
      postings,
      this.bounds(selection, "fieldSections"),
      plan,
      fieldWeights,
      weight,
    );
  }

  private bounds({ key }: FieldSelection, table: BoundsTable): DocumentBounds {
    return (document) => this.segment.bounds(key, table, document, this.budget);
  }

  private spanQuery(spanQuery: SpanQuery, plan: TextPlan, isOutermost: boolean): SpanCursor | null {
    const { selection } = plan;
    const { budget } = this;
    const postings = this.segment.postings(selection.key);
    if (spanQuery.kind === "anyWord")
      return new AnyWordCursor(postings, this.bounds(selection, "regions"), selection.mask);
    if (spanQuery.kind === "terms") {
      const { entries, decoded } = this.entries(spanQuery.matcher, selection);
      const terms = entries && new TermsCursor(postings, entries, decoded, budget);
      return terms && spanQuery.symbol ? new SymbolTermsCursor(postings, terms, spanQuery.symbol) : terms;
    }
    if (spanQuery.kind === "choice") {
      const parts = spanQuery.parts.flatMap((part) => this.spanQuery(part, plan, isOutermost) ?? []);
      // A lone part is wrapped too: a bare `TermsCursor` counts frequencies differently, so scores would vary by segment.
      return parts.length > 0 ? new ChoiceCursor(parts) : null;
    }
    const parts = allOrNull(spanQuery.parts, (part) => this.spanQuery(part, plan, false));
    if (!parts) return null;
    // A bonus may span the blocks of a section, but a match never leaves its block.
    const boundsOf = this.bounds(selection, plan.bonusFor ? "fieldSections" : "regions");
    // A bonus does not affect what matches, so its positions are joined only for the documents that are scored.
    return new (plan.bonusFor && isOutermost ? LazyJoinCursor : JoinCursor)(parts, (spans, document) => {
      const regions = boundsOf(document);
      if (!regions) return [];
      const joined = join(spanQuery, spans, { regions, budget, isOutermost });
      return isOutermost ? shortestFromEachStart(joined) : joined;
    });
  }

  private entries(matcher: TermMatcher, selection: FieldSelection): TermEntries {
    const known = this.occurrences.get(matcher);
    if (known?.selection === selection) return known;
    const entries = termEntries(this.segment, selection, matcher, this.budget);
    const found = { selection, entries: entries.length > 0 ? entries : null, decoded: new Map() };
    this.occurrences.set(matcher, found);
    return found;
  }
}

function join(spanQuery: JoinedSpanQuery, parts: readonly Spans[], context: JoinContext): Spans {
  switch (spanQuery.kind) {
    case "joined":
      return joinWithinWord(parts, context);
    case "ordered":
      return spanQuery.gap === 0 ? joinAdjacent(parts, context) : joinOrdered(parts, spanQuery.gap, context);
    case "unordered":
      return joinUnordered(parts, spanQuery.gap, context);
    case "sloppy":
      return joinSloppy(parts, spanQuery.gap, context);
  }
}

function isWithin(date: string | null, { from, to }: { from: string | null; to: string | null }): boolean {
  return date !== null && (from === null || date >= from) && (to === null || date <= to);
}

/** Maps the items, but returns null as soon as one of them gives null. */
function allOrNull<Item, Result>(items: readonly Item[], make: (item: Item) => Result | null): Result[] | null {
  const results: Result[] = [];
  for (const item of items) {
    const result = make(item);
    if (result === null) return null;
    results.push(result);
  }
  return results;
}
