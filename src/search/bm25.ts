// Scores are BM25 for each field, weighted and summed, with figures from the whole library.
import type { Postings } from "../index/segment.ts";
import type { TextPlan } from "./plan/plan.ts";

/**
 * How soon repeats stop counting, how much a field's length counts against them, and the factor for a match that is
 * all of its field, such as a title typed in full.
 */
const BM25 = { k1: 1.2, b: 0.95, wholeField: 1.5 };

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
export function inverseFrequency({ idfTerms }: TextPlan, { documents, documentFrequencies }: Statistics): number {
  if (idfTerms.length === 0) return 1;
  let sum = 0;
  for (const { key } of idfTerms) {
    const frequency = documentFrequencies.get(key) ?? 0;
    sum += Math.log(1 + (documents - frequency + 0.5) / (frequency + 0.5));
  }
  return sum;
}

export class FieldScorer {
  constructor(
    private readonly postings: Postings,
    private readonly fieldWeights: readonly number[],
    private readonly fieldTotals: readonly number[] | undefined,
    private readonly weight: number,
  ) {}

  score(document: number, field: number, frequency: number, width: number): number {
    const { postings, fieldTotals } = this;
    if (!fieldTotals) return 0;
    const length = postings.fieldLengths[document * postings.fieldCount + field];
    const relativeLength = (length * fieldTotals[field * 2 + 1]) / fieldTotals[field * 2];
    const damping = BM25.k1 * (1 - BM25.b + BM25.b * relativeLength);
    const weight = this.weight * this.fieldWeights[field] * (frequency * width >= length ? BM25.wholeField : 1);
    return (weight * frequency) / (frequency + damping);
  }
}
