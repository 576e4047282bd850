// BM25F: a clause's occurrences are weighted by field and by the field's length, summed, and then saturated once.

import type { Field } from "../../analysis/analyzer.ts";
import type { Postings } from "../../index/segment.ts";
import { sum } from "../../util/lists.ts";
import type { TextPlan } from "../plan/plan.ts";
import { DOCUMENT_K1, type FieldWeight, fieldWeight } from "./weights.ts";

/** Sums over live documents. They are whole numbers, so they add up alike however a library is split. */
export interface Statistics {
  readonly documents: number;
  /** By `IdfTerms.key`: how many documents hold any of those terms. */
  readonly documentFrequencies: ReadonlyMap<string, number>;
  /** By analyzer key, two for each field: its words, and the documents that have any. */
  readonly fieldTotals: ReadonlyMap<string, readonly number[]>;
}

export const NO_STATISTICS: Statistics = { documents: 0, documentFrequencies: new Map(), fieldTotals: new Map() };

/** A clause without a known term, such as a wildcard, has the same weight whatever it reaches. */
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

/** From 0 towards 1. */
export function saturate(frequency: number): number {
  return frequency / (frequency + DOCUMENT_K1);
}

/** What one occurrence counts for, by the field that it stands in and that field's length in its document. */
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
