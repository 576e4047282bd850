// Implements BM25F: a clause's occurrences are weighted by field and by the field's length, summed, and then saturated
// once.

import type { Field } from "../../analysis/analyzer.ts";
import type { Postings } from "../../index/segment.ts";
import { sum } from "../../util/lists.ts";
import type { TextPlan } from "../plan/plan.ts";
import { DOCUMENT_K1, type FieldWeight, fieldWeight } from "./weights.ts";

/**
 * Sums over the live documents. They are whole numbers, so scores do not depend on how a library is split into slices.
 */
export interface Statistics {
  readonly documents: number;
  /** The number of documents that have any of the terms, by `IdfTerms.key`. */
  readonly documentFrequencies: ReadonlyMap<string, number>;
  /**
   * Has two numbers for each field of an analyzer, by its key: the field's total length, and the number of documents
   * that have the field.
   */
  readonly fieldTotals: ReadonlyMap<string, readonly number[]>;
}

export const NO_STATISTICS: Statistics = { documents: 0, documentFrequencies: new Map(), fieldTotals: new Map() };

/** Returns a clause's IDF. A clause without a known term, such as a wildcard, has the IDF 1 whatever it matches. */
export function inverseFrequency(
  { idfTerms, documentFrequency, bonusFor }: TextPlan,
  { documents, documentFrequencies }: Statistics,
): number {
  const idf = (frequency: number) => Math.log(1 + (documents - frequency + 0.5) / (frequency + 0.5));
  if (documentFrequency !== undefined) return idf(documentFrequency);
  if (idfTerms.length === 0) return 1;
  const each = idfTerms.map(({ key }) => idf(documentFrequencies.get(key) ?? 0));
  // A common word stands near any other by chance.
  return bonusFor === "words close together" ? Math.min(...each) : sum(each);
}

/** Maps a weighted frequency to a score from 0 towards 1. */
export function saturate(frequency: number): number {
  return frequency / (frequency + DOCUMENT_K1);
}

/** Gives the weight of one occurrence, from its field and that field's length in its document. */
export class FieldWeights {
  private readonly weights: readonly FieldWeight[];

  constructor(
    private readonly postings: Postings,
    fields: readonly Field[],
    private readonly totals: readonly number[] | undefined,
  ) {
    this.weights = fields.map(fieldWeight);
  }

  of(document: number, field: number): number {
    const { postings, totals } = this;
    if (!totals) return 0;
    const { weight, lengthEffect } = this.weights[field];
    const length = postings.fieldLengths[document * postings.fieldCount + field];
    const relative = (length * totals[field * 2 + 1]) / totals[field * 2];
    return weight / (1 - lengthEffect + lengthEffect * relative);
  }
}
