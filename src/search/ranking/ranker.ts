// Scores the rows of a document. A row's score mixes that of its section with that of its whole document, and
// multiplies the mix by factors such as the number of incoming links. `weights.ts` has the numbers.

import type { DocumentLinks } from "../../text/links.ts";
import { plural } from "../../util/format.ts";
import type { RankingFactor } from "../answer.ts";
import type { ClauseCursor } from "../cursors/cursor.ts";
import type { OpenSegment } from "../open-segment.ts";
import { bonusesOf, fieldBit, type PlannedQuery } from "../plan/plan.ts";
import { SectionScores } from "./section-scores.ts";
import { isSameTitle } from "./title-words.ts";
import { FACTORS, HEADING_COVERAGE, LINKS, READERS_LANGUAGE, SECTION } from "./weights.ts";

const TITLE = fieldBit("title");
const HEADING = fieldBit("heading");

export interface ScoredSection {
  /** The section's number, or null if no matching clause says where it matched, as a filter or a wildcard does not. */
  readonly section: number | null;
  readonly score: number;
}

export class Ranker {
  private readonly sections: SectionScores;
  private readonly looksForHeading: boolean;

  constructor(
    private readonly segment: OpenSegment,
    private readonly planned: PlannedQuery,
    placesAll = false,
  ) {
    this.sections = new SectionScores(placesAll);
    this.looksForHeading = bonusesOf(planned.plan).some(({ bonusFor }) => bonusFor === "a heading as typed");
  }

  /** The number of the section that the title heads, in the document that was last ranked. */
  get top(): number {
    return this.sections.top;
  }

  /** Returns an upper bound on the scores of the rows of the cursor's document. */
  maxScore(cursor: ClauseCursor): number {
    const text = cursor.maxScore();
    if (text === 0 || this.planned.plan.kind === "source") return text;
    const mayBeHeading = this.looksForHeading && (cursor.fields() & (TITLE | HEADING)) !== 0;
    const titleFactor = mayBeHeading ? FACTORS.headingIsQuery : this.titleFactor(cursor);
    return text * this.documentFactor(cursor) * titleFactor * (1 + HEADING_COVERAGE.gain) * (1 + 1e-9);
  }

  /** Returns the matching sections of the cursor's document, best first. Each further one is scored a little lower. */
  rank(cursor: ClauseCursor): ScoredSection[] {
    const text = cursor.score();
    if (text === 0 || this.planned.plan.kind === "source") return [{ section: null, score: text }];
    const factor = this.documentFactor(cursor);
    return this.scoreSections(cursor, text).map(({ section, score }, at) => ({
      section,
      score: score * factor * FACTORS.eachFurtherRow ** at,
    }));
  }

  /** Returns the factors that turn the sum of the clauses' scores into the score of the best row. */
  explain(cursor: ClauseCursor): RankingFactor[] {
    const text = cursor.score();
    if (text === 0 || this.planned.plan.kind === "source") return [];
    const [{ score, titleFactor }] = this.scoreSections(cursor, text);
    const { document } = cursor;
    const links = this.segment.links[document];
    const factors = [
      { label: "Its best section, set against the whole", factor: score / titleFactor / text },
      { label: "Its title or heading is the query", factor: titleFactor },
      { label: links.isNavigation ? "It is a navigation file" : "It lists changes", factor: this.kindFactor(document) },
      { label: `It is linked from ${plural(links.linkedFrom ?? 0, "other document")}`, factor: linksFactor(links) },
    ];
    return factors.filter(({ factor }) => Math.abs(factor - 1) > 1e-9);
  }

  private scoreSections(cursor: ClauseCursor, text: number) {
    const { sections } = this;
    sections.start();
    cursor.scoreSections(sections, 1);
    const ofTitle = this.titleFactor(cursor);
    return sections
      .matching()
      .map(({ section, score, coverage, isQuery }) => {
        const titleFactor = isQuery ? FACTORS.headingIsQuery : section === sections.top ? ofTitle : 1;
        return {
          section,
          titleFactor,
          score:
            (score * SECTION.share + text * (1 - SECTION.share)) * titleFactor * (1 + HEADING_COVERAGE.gain * coverage),
        };
      })
      .sort((a, b) => b.score - a.score);
  }

  private documentFactor(cursor: ClauseCursor): number {
    const links = this.segment.links[cursor.document];
    const factor = this.kindFactor(cursor.document) * linksFactor(links) * (links.boost ?? 1);
    if (!links.isInReadersLanguage) return factor;
    return factor * (cursor.missing().length === 0 ? READERS_LANGUAGE.fullMatch : READERS_LANGUAGE.partialMatch);
  }

  private kindFactor(document: number): number {
    if (this.segment.links[document].isNavigation) return FACTORS.navigationFile;
    return this.segment.listsChanges(document) ? FACTORS.changeList : 1;
  }

  private titleFactor(cursor: ClauseCursor): number {
    const isTitle =
      (cursor.fields() & TITLE) !== 0 &&
      this.planned.titles.some((words) => isSameTitle(words, this.segment.titleWords(cursor.document)));
    return isTitle ? FACTORS.titleIsQuery : 1;
  }
}

function linksFactor({ linkedFrom = 0 }: DocumentLinks): number {
  return 1 + LINKS.gain * Math.log2(1 + Math.min(linkedFrom, LINKS.maxDocuments));
}
