import { SLOTS } from "../../analysis/analyzer.ts";
import { FIELD_MASK, LEVEL_BITS } from "../../index/regions.ts";
import type { Postings } from "../../index/segment.ts";
import { type Spans, unionOf } from "../../index/spans.ts";
import type { FieldSet, TextPlan } from "../plan/plan.ts";
import { type FieldWeights, saturate } from "../ranking/bm25.ts";
import { maxWeightInSection, type SectionScores, saturateInSection } from "../ranking/section-scores.ts";
import { HEADING_COVERAGE } from "../ranking/weights.ts";
import type { DocumentBounds, FieldSectionSpans, MatchReport } from "./cursor.ts";
import { alignAny, ClauseCursor, type SpanCursor } from "./cursor.ts";
import { TermsCursor } from "./span-cursors.ts";
import { wordAfter, wordOf } from "./span-joins.ts";

export interface VariantCursor {
  readonly text: SpanCursor;
  readonly weight: number;
  /** The number of words in a match without gaps. */
  readonly tightWidth: number;
  /** False for a variant that only adds to the score, and is neither a match nor marked. */
  readonly isMatch: boolean;
}

/**
 * Matches and scores one word, phrase or span. The weighted occurrences of all its variants are summed, as for a single
 * term.
 */
export class TextCursor extends ClauseCursor {
  private readonly texts: readonly SpanCursor[];
  private readonly maxWeightByField: readonly number[];
  private talliedDocument = -1;
  /** The fields that matched, as bits of the analyzer's field numbers and as a `FieldSet`. */
  private talliedFields = 0;
  private fieldSet: FieldSet = 0;
  private frequency = 0;
  /** An upper bound on the weighted frequency in any one section. */
  private maxSectionFrequency = 0;

  private scored: readonly VariantCursor[] | undefined;

  /** Same-stem variants only affect the score, so their cursors are created lazily. */
  constructor(
    private readonly variants: readonly VariantCursor[],
    private readonly createScoreOnlyVariants: () => readonly VariantCursor[],
    private readonly postings: Postings,
    private readonly fieldSectionsOf: DocumentBounds,
    private readonly plan: TextPlan,
    private readonly fieldWeights: FieldWeights,
    private readonly weight: number,
  ) {
    super();
    this.texts = variants.map(({ text }) => text);
    this.maxWeightByField = plan.selection.definitions.map(maxWeightInSection);
  }

  protected advance(target: number): number {
    return alignAny(this.texts, target);
  }

  score(): number {
    this.tally();
    return this.weight * saturate(this.frequency);
  }

  maxScore(): number {
    if (this.plan.bonusFor) return this.weight;
    this.tally();
    return this.weight * Math.max(saturate(this.frequency), saturateInSection(this.maxSectionFrequency));
  }

  scoreSections(into: SectionScores, factor: number): void {
    const { postings, document, plan } = this;
    const reachesManyTerms = plan.idfTerms.length === 0;
    if (plan.selection.spec.name !== "asciidoc" || (reachesManyTerms && !into.placesAll)) {
      into.addEverywhere(this.score() * factor);
      return;
    }
    for (const variant of this.scoredVariants()) {
      if (variant.text.seek(document) !== document) continue;
      const isMatch = variant.isMatch && plan.bonusFor === undefined;
      this.forEachFieldSection(variant, (_, frequency, fieldSection, words) => {
        into.addOccurrences(postings, document, fieldSection, frequency * variant.weight);
        if (isMatch) into.addMatch(postings, fieldSection, words * Math.min(1, plan.weight));
        if (plan.bonusFor === "a heading as typed") into.addWholeQuery(postings, fieldSection, words);
      });
    }
    into.endClause(this.weight * factor);
  }

  fields(): FieldSet {
    this.tally();
    return this.fieldSet;
  }

  report(into: MatchReport): void {
    const { spec, definitions } = this.plan.selection;
    const present = this.variants.flatMap(({ text, isMatch }) =>
      isMatch && text.document === this.document ? text : [],
    );
    if (present.length === 0) return;
    into.spans?.push({
      analyzer: spec.name,
      fieldSections: this.byFieldSection(present.map((text) => text.spans()).reduce(unionOf)),
      weight: this.weight,
    });
    if (!into.roles) return;
    this.tally();
    for (const [field, { role }] of definitions.entries())
      if (role && (this.talliedFields >>> field) & 1) into.roles.add(role);
  }

  private byFieldSection(spans: Spans): FieldSectionSpans[] {
    const found: FieldSectionSpans[] = [];
    const fieldSections = this.fieldSectionsOf(this.document);
    for (let at = 0; at < spans.length && fieldSections?.moveTo(wordOf(spans[at])); ) {
      const { field, start, end, current } = fieldSections;
      const own: number[] = [];
      for (; at < spans.length && wordOf(spans[at]) < end; at += 2)
        own.push(spans[at] - start * SLOTS, spans[at + 1] - start * SLOTS);
      found.push({ field, section: this.postings.sectionsAndLevels[current] >>> LEVEL_BITS, spans: own });
    }
    return found;
  }

  private tally(): void {
    if (this.talliedDocument === this.document) return;
    this.talliedDocument = this.document;
    this.talliedFields = this.fieldSet = this.frequency = this.maxSectionFrequency = 0;
    for (const variant of this.scoredVariants()) {
      const { text, weight, isMatch } = variant;
      if (text.seek(this.document) !== this.document) continue;
      const { talliedFields } = this;
      if (text instanceof TermsCursor) this.tallyEntries(text, weight);
      else this.forEachFieldSection(variant, (field, frequency) => this.addField(field, frequency * weight));
      if (!isMatch) this.talliedFields = talliedFields;
    }
    for (let rest = this.talliedFields; rest !== 0; rest &= rest - 1)
      this.fieldSet |= this.plan.selection.bits[31 - Math.clz32(rest & -rest)];
  }

  private scoredVariants(): readonly VariantCursor[] {
    this.scored ??= [...this.variants, ...this.createScoreOnlyVariants()];
    return this.scored;
  }

  /** Counts the occurrences of plain terms. Their entries hold the frequencies, so no positions are read. */
  private tallyEntries({ entries: { keys, frequencies }, firstEntry, endEntry }: TermsCursor, weight: number): void {
    let frequency = 0;
    for (let entry = firstEntry; entry < endEntry; entry++) {
      frequency += frequencies[entry];
      if (entry + 1 < endEntry && keys[entry + 1] === keys[entry]) continue;
      this.addField(keys[entry] & FIELD_MASK, frequency * weight);
      frequency = 0;
    }
  }

  /**
   * Reports a variant's frequency in each field section. As in Lucene, a match counts for less the more words stand in
   * its gaps.
   */
  private forEachFieldSection(
    { text, tightWidth }: VariantCursor,
    visit: (field: number, frequency: number, fieldSection: number, words: number) => void,
  ): void {
    const fieldSections = this.fieldSectionsOf(this.document);
    if (!fieldSections) return;
    const spans = text.spans();
    for (let at = 0; at < spans.length; ) {
      fieldSections.moveTo(wordOf(spans[at]));
      let frequency = 0;
      let words = 0;
      for (const { end } = fieldSections; at < spans.length && wordOf(spans[at]) < end; at += 2) {
        const extra = wordAfter(spans[at + 1]) - wordOf(spans[at]) - tightWidth;
        frequency += extra > 0 ? 1 / (1 + extra) : 1;
        words += Math.max(HEADING_COVERAGE.partOfWord, wordOf(spans[at + 1]) - wordAfter(spans[at]));
      }
      visit(fieldSections.field, frequency, fieldSections.current, words);
    }
  }

  private addField(field: number, frequency: number): void {
    const weighted = frequency * this.fieldWeights.of(this.document, field);
    this.talliedFields |= 1 << field;
    this.frequency += weighted;
    this.maxSectionFrequency += frequency * this.maxWeightByField[field];
  }
}
