import { type Analyzer, SLOTS } from "../analysis/analyzer.ts";
import { IntList } from "./buffers.ts";
import { TextTable } from "./text-table.ts";

/** The words of a segment and their terms. The analyzer is asked once for each distinct word. */
export class Vocabulary {
  readonly words = new TextTable();
  readonly terms = new TextTable();
  /** By word, with one more at the end: where its pairs start in `wordTerms`. */
  readonly wordStarts = new IntList();
  /** Pairs: a term's number, and its packed slots. Those are zero for a whole word. */
  readonly wordTerms = new IntList();

  private analyzer: Analyzer | undefined;

  /** Starts on another segment. */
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
