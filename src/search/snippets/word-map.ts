// Turns word positions into character offsets. The index stores no offsets, so the analyzer splits the matching text of
// a visible document again.

import { type Analyzer, type Region, SLOTS, type Term } from "../../analysis/analyzer.ts";
import type { Spans } from "../../index/spans.ts";
import { IntList } from "../../util/int-list.ts";
import { cached } from "../../util/memoize.ts";
import type { Range } from "../../util/offsets.ts";
import { wordAfter, wordOf } from "../cursors/span-joins.ts";

/** A match, as offsets into the text of its region. */
export interface Mark extends Range {
  readonly region: Region;
  /** Which clause of the query matched, and how rare its words are. */
  readonly clause: number;
  readonly weight: number;
}

/** Maps the positions of one field section, which is all regions of one field in one section. */
export class WordMap {
  /** The regions that have words, in the order of their positions. */
  private readonly regions: Region[] = [];
  private readonly regionEnds: number[] = [];
  /** The start and end offsets of the word at each position. */
  private readonly offsets = new IntList(64);
  private readonly termsByWord = new Map<string, readonly Term[]>();

  constructor(
    private readonly analyzer: Analyzer,
    fieldSection: readonly Region[],
  ) {
    for (const region of fieldSection) {
      const before = this.offsets.length;
      analyzer.split(region.text, region.start, region.end, this);
      if (this.offsets.length === before) continue;
      this.regions.push(region);
      this.regionEnds.push(this.offsets.length / 2);
      this.word("", 0, 0);
    }
  }

  word(_: string, start: number, end: number): void {
    this.offsets.push(start);
    this.offsets.push(end);
  }

  marks(spans: Spans, clause: number, weight: number): Mark[] {
    const marks: Mark[] = [];
    let index = 0;
    for (let at = 0; at < spans.length; at += 2) {
      while (this.regionEnds[index] <= wordOf(spans[at])) index++;
      const region = this.regions[index];
      if (region)
        marks.push({
          region,
          clause,
          weight,
          start: this.startOf(spans[at], region),
          end: this.endOf(spans[at + 1], region),
        });
    }
    return marks;
  }

  private startOf(slot: number, region: Region): number {
    const position = wordOf(slot);
    const start = this.offsets.values[position * 2];
    if (slot % SLOTS === 0) return start;
    return start + (this.termsAt(position, region).find(({ fromSlot }) => fromSlot === slot % SLOTS)?.start ?? 0);
  }

  private endOf(slot: number, region: Region): number {
    const position = wordAfter(slot) - 1;
    const part = slot % SLOTS > 0 && this.termsAt(position, region).find(({ toSlot }) => toSlot === slot % SLOTS);
    return part ? this.offsets.values[position * 2] + part.end : this.offsets.values[position * 2 + 1];
  }

  private termsAt(position: number, { text }: Region) {
    const { values } = this.offsets;
    const word = text.slice(values[position * 2], values[position * 2 + 1]);
    return cached(this.termsByWord, word, () => this.analyzer.terms(word));
  }
}
