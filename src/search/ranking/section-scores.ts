// Scores each section of a document by BM25F. A word in a heading also counts in the sections below it, and a word in
// the title or the metadata counts in all of them.

import type { Field } from "../../analysis/analyzer.ts";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { FIELD_BITS, FIELD_MASK, LEVEL_BITS, LEVEL_MASK } from "../../index/regions.ts";
import type { Postings } from "../../index/segment.ts";
import { fieldWeight, HEADING_COVERAGE, SECTION } from "./weights.ts";

export function saturateInSection(frequency: number): number {
  return frequency / (frequency + SECTION.k1);
}

/** Returns the weight of one occurrence in its own section, before that section's length is taken into account. */
function weightOf(field: Field): number {
  const { name, role, isShared } = field;
  const { weights } = SECTION;
  if (name === "heading" || name === "title") return weights.heading;
  const { weight } = fieldWeight(field);
  // Metadata keeps the ratio to a heading that it has to the title in the score of the whole document.
  if (isShared) return (weight * weights.heading) / fieldWeight({ name: "title" }).weight;
  return role === "definition" ? weights.definition : name === "code" || name === "link" ? weights[name] : weight;
}

const hasLength = ({ name, role, isShared }: Field) => !isShared && name !== "heading" && role === undefined;

const lengthNorm = (words: number) => 1 - SECTION.lengthEffect + (SECTION.lengthEffect * words) / SECTION.usualLength;

/** Returns an upper bound on the weight of one occurrence in this field, in any section. */
export function maxWeightInSection(field: Field): number {
  return weightOf(field) / (hasLength(field) ? lengthNorm(0) : 1);
}

/**
 * Accumulates the section scores of one document at a time. Call `start`, let each clause add its occurrences and call
 * `endClause`, and then read `matching`.
 */
export class SectionScores {
  /**
   * With `placesAll`, clauses with many terms, such as wildcards, are scored by section too. That costs reading all
   * their positions.
   */
  constructor(readonly placesAll = false) {}

  private isMeasured = false;
  private count = 0;
  /** The section that the title heads: 0, or 1 where the first heading stands in for it. */
  top = 0;
  /** The following arrays are indexed by section. `ends` has the first later section that is not a subsection. */
  private readonly lengths: number[] = [];
  private readonly levels: number[] = [];
  private readonly ends: number[] = [];
  private readonly scores: number[] = [];
  private readonly hasOwnMatch: boolean[] = [];
  private readonly headingIsQuery: boolean[] = [];
  private readonly headingLengths: number[] = [];
  private readonly headingMatches: number[] = [];
  /**
   * The current clause's weighted frequency in each section, or -1. `touched` lists the sections that have one, and
   * `shared` counts in all.
   */
  private readonly frequencies: number[] = [];
  private readonly touched: number[] = [];
  private shared = 0;
  private everywhere = 0;

  start(): void {
    this.isMeasured = false;
    this.count = this.everywhere = this.top = 0;
  }

  /** Adds a score that is the same in every section. */
  addEverywhere(score: number): void {
    this.everywhere += score;
  }

  /** Adds the current clause's occurrences in one field section, which is an index into `Postings.fieldSections`. */
  addOccurrences(postings: Postings, document: number, fieldSection: number, frequency: number): void {
    if (!this.isMeasured) this.measure(postings, document);
    const field = asciidocAnalyzer.fields[postings.fieldSections[fieldSection] & FIELD_MASK];
    const section = field.isShared ? this.top : postings.sectionsAndLevels[fieldSection] >>> LEVEL_BITS;
    const weighted = frequency * weightOf(field);
    if (field.isShared) {
      const inAll = field.name === "title" ? frequency : weighted * SECTION.shareOfMetadata;
      this.shared += inAll;
      // A first heading that stands in for the title has counted as a heading.
      const isCounted = field.name === "title" && section > 0;
      this.add(section, isCounted ? 0 : weighted - inAll);
    } else if (field.name === "heading") {
      this.add(section, weighted);
      if (section !== this.top)
        for (let inner = section + 1; inner < this.ends[section]; inner++) this.add(inner, frequency);
    } else this.add(section, hasLength(field) ? weighted / lengthNorm(this.lengths[section]) : weighted);
  }

  /** Records that a field section has a match, after `addOccurrences`. `words` counts the whole words that matched. */
  addMatch({ fieldSections, sectionsAndLevels }: Postings, fieldSection: number, words: number): void {
    const { name, isShared } = asciidocAnalyzer.fields[fieldSections[fieldSection] & FIELD_MASK];
    const section = isShared ? this.top : sectionsAndLevels[fieldSection] >>> LEVEL_BITS;
    this.hasOwnMatch[section] = true;
    if (name === "heading" || (name === "title" && section === 0)) this.headingMatches[section] += words;
  }

  /**
   * Records that a field section has all words of the query in a row, function words included. They span `words` words.
   */
  addWholeQuery({ fieldSections, sectionsAndLevels }: Postings, fieldSection: number, words: number): void {
    const { name } = asciidocAnalyzer.fields[fieldSections[fieldSection] & FIELD_MASK];
    const section = sectionsAndLevels[fieldSection] >>> LEVEL_BITS;
    const isHeading = name === "heading" || (name === "title" && section === 0);
    if (isHeading && words >= this.headingLengths[section]) this.headingIsQuery[section] = true;
  }

  endClause(weight: number): void {
    const base = saturateInSection(this.shared);
    this.everywhere += weight * base;
    for (const section of this.touched) {
      this.scores[section] += weight * (saturateInSection(this.shared + this.frequencies[section]) - base);
      this.frequencies[section] = -1;
    }
    this.touched.length = this.shared = 0;
  }

  /**
   * Returns the sections that have a match of their own, in order. If none has, one item with a null section stands for
   * the document.
   */
  matching(): { section: number | null; score: number; coverage: number; isQuery: boolean }[] {
    const found = [];
    for (let section = 0; section < this.count; section++) {
      if (!this.hasOwnMatch[section]) continue;
      const isQuery = this.headingIsQuery[section];
      const length = Math.max(HEADING_COVERAGE.shortestHeading, this.headingLengths[section]);
      const coverage = isQuery ? 1 : Math.min(1, this.headingMatches[section] / length);
      found.push({ section, score: this.everywhere + this.scores[section], coverage, isQuery });
    }
    return found.length > 0 ? found : [{ section: null, score: this.everywhere, coverage: 0, isQuery: false }];
  }

  private add(section: number, frequency: number): void {
    if (this.frequencies[section] < 0) this.touched.push(section);
    this.frequencies[section] = Math.max(0, this.frequencies[section]) + frequency;
  }

  /**
   * Measures each section. Its length counts the words and blocks of its own text, without headings, metadata or
   * subsections.
   */
  private measure({ fieldSectionStarts, fieldSections, sectionsAndLevels }: Postings, document: number): void {
    const { lengths, levels, ends, headingLengths } = this;
    this.isMeasured = true;
    for (
      let fieldSection = fieldSectionStarts[document], start = 0;
      fieldSection < fieldSectionStarts[document + 1];
      fieldSection++
    ) {
      const section = sectionsAndLevels[fieldSection] >>> LEVEL_BITS;
      for (; this.count <= section; this.count++) {
        lengths[this.count] =
          this.scores[this.count] =
          headingLengths[this.count] =
          this.headingMatches[this.count] =
            0;
        levels[this.count] = LEVEL_MASK;
        this.frequencies[this.count] = -1;
        this.hasOwnMatch[this.count] = this.headingIsQuery[this.count] = false;
      }
      const end = (fieldSections[fieldSection] >>> FIELD_BITS) + 1;
      const field = asciidocAnalyzer.fields[fieldSections[fieldSection] & FIELD_MASK];
      if (field.name === "title") this.top = section;
      if (field.name === "title" || field.name === "heading") headingLengths[section] = end - start - 1;
      else if (!field.isShared && field.byDefault) lengths[section] += end - start;
      levels[section] = sectionsAndLevels[fieldSection] & LEVEL_MASK;
      start = end;
    }
    for (let section = this.count - 1; section >= 0; section--) {
      let end = section + 1;
      while (end < this.count && levels[end] > levels[section]) end = ends[end];
      ends[section] = end;
    }
  }
}
