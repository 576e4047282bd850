// A hit's score: that of its whole text and that of its best section, times what the library's structure says of it.

import type { DocumentLinks } from "../../context/document-links.ts";
import { plural } from "../../util/format.ts";
import type { RankingFactor } from "../answer.ts";
import type { ClauseCursor } from "../cursors/cursor.ts";
import type { OpenSegment } from "../open-segment.ts";
import type { PlannedQuery } from "../plan/plan.ts";
import { fieldBit } from "../plan/plan.ts";
import { SectionScores } from "./section-scores.ts";

const SECTION_SHARE = 0.4;
const FACTORS = { exactTitle: 1.5, navigation: 0.5, fragment: 0.85, perLinkDoubling: 0.05, maxLinks: 63 };

const TITLE = fieldBit("title");

export class Ranker {
  private readonly sections = new SectionScores();

  constructor(
    private readonly segment: OpenSegment,
    private readonly planned: PlannedQuery,
  ) {}

  score(cursor: ClauseCursor): number {
    const text = cursor.score();
    if (text === 0 || this.planned.plan.kind === "source") return text;
    const links = this.segment.links[cursor.document];
    const factor = placeFactor(links) * linksFactor(links) * this.titleFactor(cursor);
    return (text * (1 - SECTION_SHARE) + this.bestSectionScore(cursor) * SECTION_SHARE) * factor;
  }

  /** What `score` is made of besides the clauses, as factors on their sum. */
  explain(cursor: ClauseCursor): RankingFactor[] {
    const text = cursor.score();
    if (text === 0 || this.planned.plan.kind === "source") return [];
    const links = this.segment.links[cursor.document];
    const inSection = this.bestSectionScore(cursor) / text;
    const factors = [
      {
        label: `Its best section alone scores ${Math.round(inSection * 100)}% of that`,
        factor: 1 - SECTION_SHARE + inSection * SECTION_SHARE,
      },
      { label: "Its title is the query", factor: this.titleFactor(cursor) },
      {
        label: links.isNavigation ? "It is a navigation file" : "It is a fragment that other files include",
        factor: placeFactor(links),
      },
      { label: `It is linked from ${plural(links.linkedFrom ?? 0, "other document")}`, factor: linksFactor(links) },
    ];
    return factors.filter(({ factor }) => Math.abs(factor - 1) > 1e-9);
  }

  private bestSectionScore(cursor: ClauseCursor): number {
    this.sections.start();
    cursor.scoreSections(this.sections, 1);
    return this.sections.bestScore();
  }

  private titleFactor(cursor: ClauseCursor): number {
    const { titleKey } = this.planned;
    const isTitle = titleKey && (cursor.fields() & TITLE) !== 0 && this.segment.titleKey(cursor.document) === titleKey;
    return isTitle ? FACTORS.exactTitle : 1;
  }
}

function placeFactor({ isNavigation, includedBy }: DocumentLinks): number {
  return isNavigation ? FACTORS.navigation : includedBy ? FACTORS.fragment : 1;
}

function linksFactor({ linkedFrom = 0 }: DocumentLinks): number {
  return 1 + FACTORS.perLinkDoubling * Math.log2(1 + Math.min(linkedFrom, FACTORS.maxLinks));
}
