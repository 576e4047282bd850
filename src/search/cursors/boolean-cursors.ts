import type { DocumentReference } from "../../text/links.ts";
import type { Budget } from "../budget.ts";
import { type FieldSet, fieldBit } from "../plan/plan.ts";
import type { SectionScores } from "../ranking/section-scores.ts";
import { alignAll, alignAny, ClauseCursor, END, type MatchReport } from "./cursor.ts";

/** Combines the scores, fields and reports of those of its clauses that are on the current document. */
abstract class GroupCursor extends ClauseCursor {
  constructor(protected readonly clauses: readonly ClauseCursor[]) {
    super();
  }

  score(): number {
    let score = 0;
    for (const clause of this.clauses) if (clause.document === this.document) score += clause.score();
    return score;
  }

  maxScore(): number {
    let maxScore = 0;
    for (const clause of this.clauses) if (clause.document === this.document) maxScore += clause.maxScore();
    return maxScore;
  }

  scoreSections(into: SectionScores, factor: number): void {
    for (const clause of this.clauses) if (clause.document === this.document) clause.scoreSections(into, factor);
  }

  fields(): FieldSet {
    let fields = 0;
    for (const clause of this.clauses) if (clause.document === this.document) fields |= clause.fields();
    return fields;
  }

  report(into: MatchReport): void {
    for (const clause of this.clauses) if (clause.document === this.document) clause.report(into);
  }
}

export class AllOfCursor extends GroupCursor {
  protected advance(target: number): number {
    return alignAll(this.clauses, target);
  }
}

/** Matches the documents that at least `count` of its clauses match. */
export class SomeOfCursor extends GroupCursor {
  constructor(
    clauses: readonly ClauseCursor[],
    private readonly count: number,
    private readonly budget: Budget,
  ) {
    super(clauses);
  }

  protected advance(target: number): number {
    for (let from = target; ; ) {
      this.budget.spend(this.clauses.length);
      const document = alignAny(this.clauses, from);
      if (document === END || this.count <= 1) return document;
      let present = 0;
      for (const clause of this.clauses) if (clause.document === document) present++;
      if (present >= this.count) return document;
      from = document + 1;
    }
  }
}

/** Tells whether a word really matches. Its cursor also stops at words of the same stem, but reports no field there. */
function matchesAt(word: ClauseCursor | null, document: number): boolean {
  return word?.document === document && word.fields() !== 0;
}

/** Matches the documents that have any of a plain query's words. `words` has null for a word that the segment lacks. */
export class AnyWordsCursor extends SomeOfCursor {
  private lacking: number[] = [];

  constructor(
    private readonly words: readonly (ClauseCursor | null)[],
    budget: Budget,
  ) {
    super(
      words.filter((word) => word !== null),
      1,
      budget,
    );
  }

  protected override advance(target: number): number {
    const { words } = this;
    for (let document = super.advance(target); ; document = super.advance(document + 1)) {
      if (document === END) return END;
      this.lacking = [];
      for (let place = 0; place < words.length; place++)
        if (!matchesAt(words[place], document)) this.lacking.push(place);
      if (this.lacking.length < words.length) return document;
    }
  }

  override missing(): readonly number[] {
    return this.lacking;
  }
}

/** Returns the includes or links by which a document matches an `includes:` or `linksto:` clause. */
export type MatchingReferences = (document: number) => readonly DocumentReference[];

/** Matches the documents that pass a test. They score zero and have nothing to mark. */
export class FilterCursor extends ClauseCursor {
  constructor(
    private readonly documentCount: number,
    private readonly passes: (document: number) => boolean,
    private readonly matchedFields: FieldSet = 0,
    private readonly references?: MatchingReferences,
  ) {
    super();
  }

  protected advance(target: number): number {
    for (let document = target; document < this.documentCount; document++) if (this.passes(document)) return document;
    return END;
  }

  score(): number {
    return 0;
  }

  maxScore(): number {
    return this.score();
  }

  scoreSections(): void {}

  fields(): FieldSet {
    return this.matchedFields;
  }

  report(into: MatchReport): void {
    if (into.references)
      for (const reference of this.references?.(this.document) ?? []) into.references.push(reference);
  }
}

/** Adds a boost or a label to a clause. */
export class DecoratedCursor extends ClauseCursor {
  constructor(
    private readonly clause: ClauseCursor,
    private readonly factor: number,
    private readonly label: string | null,
  ) {
    super();
  }

  protected advance(target: number): number {
    return this.clause.seek(target);
  }

  score(): number {
    return this.clause.score() * this.factor;
  }

  maxScore(): number {
    return this.clause.maxScore() * this.factor;
  }

  override missing(): readonly number[] {
    return this.clause.missing();
  }

  scoreSections(into: SectionScores, factor: number): void {
    this.clause.scoreSections(into, factor * this.factor);
  }

  fields(): FieldSet {
    return this.clause.fields();
  }

  report(into: MatchReport): void {
    if (this.label !== null && !into.labels?.includes(this.label)) into.labels?.push(this.label);
    this.clause.report(into);
  }
}

/**
 * Adds the scores of bonus clauses, which never affect what matches. Their cursors are created only when a score is
 * needed.
 */
export class BonusCursor extends DecoratedCursor {
  private bonuses: readonly ClauseCursor[] | undefined;

  constructor(
    clause: ClauseCursor,
    private readonly createBonuses: () => readonly ClauseCursor[],
  ) {
    super(clause, 1, null);
  }

  override score(): number {
    let score = super.score();
    for (const bonus of this.allBonuses()) if (this.isOn(bonus)) score += bonus.score();
    return score;
  }

  override maxScore(): number {
    let maxScore = super.maxScore();
    for (const bonus of this.allBonuses()) if (this.isOn(bonus)) maxScore += bonus.maxScore();
    return maxScore;
  }

  override scoreSections(into: SectionScores, factor: number): void {
    super.scoreSections(into, factor);
    for (const bonus of this.allBonuses()) if (this.isOn(bonus)) bonus.scoreSections(into, factor);
  }

  private allBonuses(): readonly ClauseCursor[] {
    this.bonuses ??= this.createBonuses();
    return this.bonuses;
  }

  private isOn(bonus: ClauseCursor): boolean {
    return bonus.seek(this.document) === this.document;
  }
}

/** Matches the documents whose source contains an exact text. A document's score is its number of occurrences. */
export class SourceCursor extends FilterCursor {
  constructor(private readonly occurrences: readonly number[]) {
    super(occurrences.length, (document) => occurrences[document] > 0, fieldBit("content"));
  }

  override score(): number {
    return this.occurrences[this.document];
  }
}
