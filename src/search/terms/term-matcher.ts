import { candidateTerms, findTerms, termText } from "../../index/dictionary.ts";
import type { Dictionary } from "../../index/segment.ts";
import { cached } from "../../util/memoize.ts";
import type { Budget } from "../budget.ts";
import { termsWithin } from "./fuzzy.ts";

/** A set of terms, given by a list or by a test. */
export type TermMatcher = ListedTerms | TermPattern | FuzzyTerms;

export interface ListedTerms {
  readonly kind: "listed";
  readonly texts: readonly string[];
  /** The common prefix of `texts`. */
  readonly prefix: string;
  /** The inflections of this word match too, each only in documents of a language in which it is an inflection. */
  readonly inflectionsOf?: string;
  /** Compounds that contain this word match too, in German and Dutch documents. The word may be half typed. */
  readonly partOfCompound?: { readonly text: string; readonly endsInPrefix: boolean };
}

/**
 * The terms that pass a test. They all start with `prefix` and contain `needle`, which narrows the scan of the
 * dictionary.
 */
export interface TermPattern {
  readonly kind: "pattern";
  /** Describes `test` uniquely, for use in cache keys. */
  readonly source: string;
  readonly prefix: string;
  readonly needle: string;
  /** Whether every term with that prefix and needle passes, so that `test` can be skipped. */
  readonly needsNoTest: boolean;
  /** The number of steps that one test costs in the search's `Budget`. */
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

/** Makes the pattern of those terms that start with `prefix` and pass `test`. */
export function testedTerms(pattern: Pick<TermPattern, "source" | "prefix" | "cost" | "test">): TermPattern {
  return { kind: "pattern", needle: "", needsNoTest: false, ...pattern };
}

const keys = new WeakMap<TermMatcher, string>();

/** Matchers with equal keys match the same terms. */
export function matcherKey(matcher: TermMatcher): string {
  return cached(keys, matcher, () => JSON.stringify(matcher));
}

/** Returns the numbers of the dictionary's terms that match. */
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
