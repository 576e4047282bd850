import { type Analyzer, SLOTS } from "../analysis/analyzer.ts";
import { IntList } from "../util/int-list.ts";
import { TextTable } from "./text-table.ts";

/** Numbers the distinct words and terms of a segment, so that the analyzer is asked only once for each word's terms. */
export class Vocabulary {
  readonly words = new TextTable();
  readonly terms = new TextTable();
  /** The offset of each word's pairs in `wordTerms`, followed by the length of that list. */
  readonly wordStarts = new IntList();
  /**
   * Holds a pair for each term of each word: the term's number, and its packed slots, which are zero for a whole word.
   */
  readonly wordTerms = new IntList();

  private analyzer: Analyzer | undefined;

  /** Clears the vocabulary for another segment. */
  reset(analyzer: Analyzer): void {
    this.analyzer = analyzer;
    this.words.clear();
    this.terms.clear();
    this.wordTerms.length = this.wordStarts.length = 0;
    this.wordStarts.push(0);
  }

  numberOf(text: string, start: number, end: number): number {
    const number = this.words.numberOf(text, start, end);
    if (number === this.wordStarts.length - 1) this.addTerms(text.slice(start, end));
    return number;
  }

  termCountOf(word: number): number {
    const starts = this.wordStarts.values;
    return (starts[word + 1] - starts[word]) >> 1;
  }

  private addTerms(word: string): void {
    for (const { text, fromSlot, toSlot } of this.analyzer?.terms(word) ?? []) {
      this.wordTerms.push(this.terms.numberOf(text, 0, text.length));
      this.wordTerms.push(fromSlot * SLOTS + (toSlot % SLOTS));
    }
    this.wordStarts.push(this.wordTerms.length);
  }
}
