import { candidateTerms, findTerms, termText } from "../../index/dictionary.ts";
import type { Dictionary } from "../../index/segment.ts";
import type { Budget } from "../budget.ts";
import { termsWithin } from "./fuzzy.ts";

/** A set of terms, given by a list or by a test. */
export type TermMatcher = ListedTerms | TermPattern | FuzzyTerms;

export interface ListedTerms {
  readonly kind: "listed";
  readonly texts: readonly string[];
  /** What they all start with. */
  readonly prefix: string;
  /** A word whose other forms count too, each in the documents of a language in which it is one. */
  readonly inflectionsOf?: string;
  /** A word whose compounds count too, in the documents of a language that joins them. It may be half typed. */
  readonly partOfCompound?: { readonly text: string; readonly endsInPrefix: boolean };
}

/** Every term that passes `test` starts with `prefix` and holds `needle`. */
export interface TermPattern {
  readonly kind: "pattern";
  /** Says what `test` does. */
  readonly source: string;
  readonly prefix: string;
  readonly needle: string;
  /** Whether every term with that prefix and needle passes, so that `test` can be skipped. */
  readonly needsNoTest: boolean;
  /** The steps that one test is charged. */
  readonly cost: number;
  test(term: string): boolean;
  /** Terms that another clause already stands for, and that are left out. */
  readonly except?: ListedTerms;
}

export interface FuzzyTerms {
  readonly kind: "fuzzy";
  readonly text: string;
  readonly edits: number;
}

export function listed(texts: readonly string[]): ListedTerms {
  let prefix = texts[0] ?? "";
  for (const text of texts) while (!text.startsWith(prefix)) prefix = prefix.slice(0, -1);
  return { kind: "listed", texts, prefix };
}

const keys = new WeakMap<TermMatcher, string>();

/** Matchers with equal keys match the same terms. */
export function matcherKey(matcher: TermMatcher): string {
  const key = keys.get(matcher) ?? JSON.stringify(matcher);
  keys.set(matcher, key);
  return key;
}

/** The numbers of the terms that `dictionary` has. */
export function matchingTerms(dictionary: Dictionary, matcher: TermMatcher, budget: Budget): number[] {
  if (matcher.kind === "fuzzy") return termsWithin(dictionary, matcher.text, matcher.edits, budget);
  if (matcher.kind === "listed") return findTerms(dictionary, matcher.texts, matcher.prefix);
  const candidates = candidateTerms(dictionary, matcher.prefix, matcher.needle);
  budget.spend(candidates.length);
  const excepted = matcher.except ? matchingTerms(dictionary, matcher.except, budget) : [];
  const others = excepted.length > 0 ? candidates.filter((term) => !excepted.includes(term)) : candidates;
  if (matcher.needsNoTest) return others;
  return others.filter((term) => {
    budget.spend(matcher.cost);
    return matcher.test(termText(dictionary, term));
  });
}
