// Scores each section of a document as if it were a document of its own, under the same title and path.

import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { FIELD_BITS, FIELD_MASK } from "../../index/regions.ts";
import type { Postings } from "../../index/segment.ts";
import { saturate } from "./bm25.ts";

/** A section of this many words counts as one of usual length. */
const USUAL_LENGTH = 200;
const LENGTH_EFFECT = 0.3;

/** Filled by a query's clauses for one document after another. */
export class SectionScores {
  /** Whether clauses that reach many terms, such as wildcards, are placed too. It costs reading all their positions. */
  constructor(readonly placesAll = false) {}

  private postings: Postings | null = null;
  private readonly lengths: number[] = [];
  private readonly scores: number[] = [];
  /** Of the clause being added: its weighted occurrences, and the sections that have any. */
  private readonly frequencies: number[] = [];
  private readonly touched: number[] = [];
  private count = 0;
  private everywhere = 0;

  start(): void {
    this.postings = null;
    this.count = 0;
    this.everywhere = 0;
  }

  /** A score that does not depend on the section. */
  addEverywhere(score: number): void {
    this.everywhere += score;
  }

  /** Adds to the clause under way an occurrence in one of the postings' runs. */
  addOccurrence(postings: Postings, document: number, run: number, weight: number): void {
    if (this.postings === null) this.measure(postings, document);
    const section = postings.runSections[run];
    if (this.frequencies[section] === 0) this.touched.push(section);
    this.frequencies[section] += weight;
  }

  /** `shared` are the clause's weighted occurrences in the fields that count in every section. */
  endClause(weight: number, shared: number): void {
    const base = saturate(shared);
    this.everywhere += weight * base;
    for (const section of this.touched) {
      const damping = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * this.lengths[section]) / USUAL_LENGTH;
      this.scores[section] += weight * (saturate(shared + this.frequencies[section] / damping) - base);
      this.frequencies[section] = 0;
    }
    this.touched.length = 0;
  }

  /** The first of those with the highest score. Null when no section has a match of its own. */
  bestSection(): number | null {
    let best: number | null = null;
    for (let section = 0; section < this.count; section++)
      if (this.scores[section] > (best === null ? 0 : this.scores[best])) best = section;
    return best;
  }

  bestScore(): number {
    const best = this.bestSection();
    return this.everywhere + (best === null ? 0 : this.scores[best]);
  }

  /** A section's length is its words and its blocks, in the fields that are its own. */
  private measure(postings: Postings, document: number): void {
    const { runStarts, runs, runSections } = postings;
    this.postings = postings;
    for (let run = runStarts[document], start = 0; run < runStarts[document + 1]; run++) {
      const section = runSections[run];
      for (; this.count <= section; this.count++) {
        this.lengths[this.count] = this.scores[this.count] = this.frequencies[this.count] = 0;
      }
      const end = (runs[run] >>> FIELD_BITS) + 1;
      if (!asciidocAnalyzer.fields[runs[run] & FIELD_MASK].isShared) this.lengths[section] += end - start;
      start = end;
    }
  }
}
