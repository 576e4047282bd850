import { FIELD_MASK, RegionFinder } from "../../index/regions.ts";
import type { Postings } from "../../index/segment.ts";
import type { FieldScorer } from "../bm25.ts";
import type { FieldSelection, FieldSet } from "../plan/plan.ts";
import { ClauseCursor, type MatchReport, type SpanCursor } from "./cursor.ts";
import { TermsCursor } from "./span-cursors.ts";
import { wordAfter, wordOf } from "./span-joins.ts";

/** Makes a scoring clause of a run of text, from how often it stands in each field. */
export class TextCursor extends ClauseCursor {
  private talliedDocument = -1;
  private talliedScore = 0;
  private talliedFields: FieldSet = 0;

  constructor(
    private readonly text: SpanCursor,
    private readonly postings: Postings,
    private readonly selection: FieldSelection,
    private readonly scorer: FieldScorer,
    private readonly tightWidth: number,
  ) {
    super();
  }

  protected advance(target: number): number {
    return this.text.seek(target);
  }

  score(): number {
    this.tally();
    return this.talliedScore;
  }

  fields(): FieldSet {
    this.tally();
    return this.talliedFields;
  }

  report(into: MatchReport): void {
    into.spans?.push({ analyzer: this.selection.spec.name, spans: this.text.spans() });
  }

  private tally(): void {
    if (this.talliedDocument === this.document) return;
    this.talliedDocument = this.document;
    this.talliedScore = 0;
    this.talliedFields = 0;
    if (this.text instanceof TermsCursor) this.tallyRows(this.text);
    else this.tallySpans();
  }

  private tallyRows({ rows: { keys, frequencies }, firstRow, endRow }: TermsCursor): void {
    let frequency = 0;
    for (let row = firstRow; row < endRow; row++) {
      frequency += frequencies[row];
      if (row + 1 < endRow && keys[row + 1] === keys[row]) continue;
      this.addField(keys[row] & FIELD_MASK, frequency);
      frequency = 0;
    }
  }

  /** As in Lucene, a match counts for less the more words stand in its gaps. */
  private tallySpans(): void {
    const spans = this.text.spans();
    const regions = new RegionFinder(this.postings, this.document);
    for (let at = 0; at < spans.length; ) {
      regions.moveTo(wordOf(spans[at]));
      let frequency = 0;
      for (const { fieldEnd } = regions; at < spans.length && wordOf(spans[at]) < fieldEnd; at += 2) {
        const extra = wordAfter(spans[at + 1]) - wordOf(spans[at]) - this.tightWidth;
        frequency += extra > 0 ? 1 / (1 + extra) : 1;
      }
      this.addField(regions.field, frequency);
    }
  }

  private addField(field: number, frequency: number): void {
    this.talliedFields |= this.selection.bits[field];
    this.talliedScore += this.scorer.score(this.document, field, frequency, this.tightWidth);
  }
}
