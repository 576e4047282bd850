// Defines the plan of a query, which is what the query becomes after analysis: which terms to look up, in which
// postings and fields, and how to score them.

import type { Field } from "../../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../../analysis/analyzers.ts";
import { FIELD_NAMES, type Query, type QueryProblem, type WordQuery } from "../../query/tree.ts";
import type { TextFinder } from "../terms/exact-text.ts";
import type { TermMatcher } from "../terms/term-matcher.ts";

/** A set of fields, with a bit for each of `FIELD_NAMES`. */
export type FieldSet = number;

export function fieldBit(name: string): FieldSet {
  const bit = (FIELD_NAMES as readonly string[]).indexOf(name);
  return bit < 0 ? 0 : 1 << bit;
}

export function fieldNames(fields: FieldSet): string[] {
  return FIELD_NAMES.filter((_, bit) => (fields >>> bit) & 1);
}

/** The fields in which a clause searches, all of one analyzer. */
export interface FieldSelection {
  readonly spec: AnalyzerSpec;
  /** The `Analyzer.key` under which the postings are stored. */
  readonly key: string;
  /** Has a bit for each selected field number of the analyzer. */
  readonly mask: number;
  /** The definition and the `FieldSet` bit of each of the analyzer's fields, by field number. */
  readonly definitions: readonly Field[];
  readonly bits: readonly FieldSet[];
  readonly fields: FieldSet;
}

/** A pattern of terms at positions, as Lucene's span queries are. Words and phrases become these too. */
export type SpanQuery =
  | { readonly kind: "terms"; readonly matcher: TermMatcher; readonly symbol?: number }
  | { readonly kind: "anyWord" }
  | { readonly kind: "choice"; readonly parts: readonly SpanQuery[] }
  /** The parts are adjacent, and all lie within one identifier. */
  | { readonly kind: "joined"; readonly parts: readonly SpanQuery[] }
  | { readonly kind: "ordered" | "unordered" | "sloppy"; readonly parts: readonly SpanQuery[]; readonly gap: number };

/** Terms that share one inverse document frequency (IDF), such as a word and its inflections. */
export interface IdfTerms {
  readonly key: string;
  readonly selection: FieldSelection;
  readonly terms: TermMatcher;
}

/** One way for a text clause to match, such as the word as typed or its inflections. */
export interface Variant {
  readonly spanQuery: SpanQuery;
  readonly weight: number;
}

export interface TextPlan {
  readonly kind: "text";
  readonly source: Query;
  readonly selection: FieldSelection;
  readonly variants: readonly Variant[];
  /**
   * Matches words of the same stem, or the possessive that was typed. They add to the score but are not matches. With
   * `stopsCursor`, the cursor also stops at documents that have only these.
   */
  readonly related?: Variant & { readonly stopsCursor: boolean };
  readonly idfTerms: readonly IdfTerms[];
  /** When set, the IDF comes from this number of documents and not from `idfTerms`. A word shares it with its synonyms. */
  readonly documentFrequency?: number;
  /** A factor on the clause's score. */
  readonly weight: number;
  /** Set on a clause that only adds to the score of others, with what it rewards. */
  readonly bonusFor?: "words close together" | "the words as typed" | "the sign as typed" | "a heading as typed";
}

/**
 * A value field holds whole values without positions: the languages of listings, or the paths that a document includes
 * or links to.
 */
export type ValueField = "lang" | "includes" | "linksto";

export type Plan =
  | TextPlan
  | { readonly kind: "all" | "none" }
  | { readonly kind: "date"; readonly source: Query; readonly from: string | null; readonly to: string | null }
  /** `namesId` is true if the value names an anchor, as in `linksto:"page.adoc#id"`. */
  | {
      readonly kind: "values";
      readonly source: Query;
      readonly field: ValueField;
      readonly namesId: boolean;
      test(value: string): boolean;
    }
  | { readonly kind: "source"; readonly text: string; readonly find: TextFinder }
  /** `bonuses` add to the score, but do not affect what matches. "anyWords" also finds partial matches. */
  | { readonly kind: "and" | "anyWords"; readonly clauses: readonly Plan[]; readonly bonuses: readonly TextPlan[] }
  | {
      readonly kind: "some";
      readonly clauses: readonly Plan[];
      readonly count: number;
      readonly bonuses?: readonly TextPlan[];
    }
  | { readonly kind: "not"; readonly clause: Plan }
  | { readonly kind: "boost"; readonly clause: Plan; readonly factor: number }
  | { readonly kind: "named"; readonly clause: Plan; readonly label: string };

/** Returns the clauses directly within a plan, without its bonuses. */
export function clausesOf(plan: Plan): readonly Plan[] {
  if ("clause" in plan) return [plan.clause];
  return "clauses" in plan ? plan.clauses : [];
}

export function bonusesOf(plan: Plan): readonly TextPlan[] {
  return ("bonuses" in plan && plan.bonuses) || [];
}

export interface PlannedWord {
  readonly source: WordQuery;
  readonly selection: FieldSelection;
}

export interface PlannedQuery {
  readonly plan: Plan;
  readonly problems: readonly QueryProblem[];
  /** The fields in which the query could match. */
  readonly reachable: FieldSet;
  readonly hasLabels: boolean;
  readonly idfTerms: readonly IdfTerms[];
  readonly analyzerKeys: ReadonlySet<string>;
  /**
   * A title counts as the query if it has the words of one of these lists. There are none for a query that has more
   * than words.
   */
  readonly titles: readonly (readonly string[])[];
  /** The words that are not negated, which a respelling may change. */
  readonly words: readonly PlannedWord[];
  /** The query's last word, when it may be completed as a prefix. That happens only if no document has it as typed. */
  readonly lastWord: {
    readonly text: string;
    /** Matches the word as typed, in any field that a bare word searches. */
    readonly typed: Plan;
    readonly completed: Plan;
    /** Where the word's document frequency is found in the statistics. If that is above zero, `typed` need not run. */
    readonly idfKey: string;
  } | null;
}
