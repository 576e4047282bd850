import type { Analyzer, AnalyzerInput, ProjectSettings, Region } from "../../analysis/analyzer.ts";
import { analyzerFor } from "../../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { foldName } from "../../analysis/projects.ts";
import { standardAnalyzer } from "../../analysis/standard.ts";
import { regionsByField } from "../../index/regions.ts";
import { UNCHANGED } from "../../text/document.ts";
import type { DocumentReference } from "../../text/links.ts";
import type { Appearance } from "../../text/sections.ts";
import type { LineIndex } from "../../util/line-index.ts";
import { append, firstIndex } from "../../util/lists.ts";
import { cached, lazy } from "../../util/memoize.ts";
import { matchAt, matchEnd, type Range } from "../../util/offsets.ts";
import type { Match } from "../answer.ts";
import type { FieldSectionSpans, MatchReport } from "../cursors/cursor.ts";
import { coversProject, nameAlone } from "../project-choice.ts";
import type { TextFinder } from "../terms/exact-text.ts";
import { type Excerpt, type Highlight, toHighlights } from "./highlights.ts";
import { type Mark, WordMap } from "./word-map.ts";

/** This weight is above the IDF of any word, so that a snippet prefers to show a mention of the chosen project. */
const MENTION_WEIGHT = 20;
const INCLUDE = /include(?:-code)?::/y;
/** Matches the target of an include or a link, from its first character or from the directive's name. */
const TARGET = /(?:[^[\n"]*?(?=\[|,|>>)|[^\s"]*)/y;
const EXCERPT_CONTEXT = 40;

/** The positions at which a query matches one document, and the number of the best section. */
export interface LocatedMatches {
  readonly clauses: NonNullable<MatchReport["spans"]>;
  readonly references: readonly DocumentReference[];
  readonly section: number | null;
  /** The number of the section that the document's title heads. */
  readonly top?: number;
}

export interface MarkedSource {
  readonly document: MarkableDocument;
  readonly marks: readonly Mark[];
  /** The number of the section to show, or null if that is not known. */
  readonly section: number | null;
  readonly appearances: readonly Appearance[];
}

export const sourceStart = ({ map, start }: Region): number => map?.sourceStart(start) ?? 0;
export const textOf = ({ text, start, end }: Region): string => text.slice(start, end);

/**
 * A document, or some of its sections, analysed again so that positions can be turned into offsets. It is costly to
 * make, so callers cache it.
 */
export class MarkableDocument {
  private readonly wordMaps = new Map<string, WordMap>();
  private readonly regionsByAnalyzer = new Map<string, readonly Region[][]>();

  constructor(
    readonly input: AnalyzerInput,
    readonly lines: LineIndex,
  ) {}

  /** Returns the regions of the text as a reader sees it, whichever analyzer was searched. */
  readonly readRegions = lazy((): readonly Region[] => this.regionsOf(asciidocAnalyzer).flat());

  /** Returns the line of the source on which a mark starts. */
  lineOf({ region, start }: Mark): number {
    return this.lines.lineOf(region.map?.sourceStart(start) ?? 0);
  }

  /** Marks the target of each include or link, within a region that is its line of the source. */
  marksOfReferences(references: readonly DocumentReference[]): Mark[] {
    const { lines } = this;
    const { text } = this.input;
    const regions = new Map<number, Region>();
    return references
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ field, offset }) => {
        const line = lines.lineOf(offset);
        const [start, end] = [lines.startOf(line), lines.endOf(line)];
        const region = regions.get(line) ?? { field, role: null, section: 0, text, start, end, map: UNCHANGED };
        regions.set(line, region);
        return { region, start: offset, end: matchEnd(TARGET, text, offset), clause: -1, weight: 1 };
      });
  }

  marksOfText(find: TextFinder): Mark[] {
    const [region] = standardAnalyzer.regions(this.input);
    return find(region.text).map((range) => ({ ...range, region, clause: 0, weight: 1 }));
  }

  /**
   * Returns the marks, grouped by region and in order. A mark within another, such as a part within its identifier, is
   * left out.
   */
  marks(clauses: LocatedMatches["clauses"], projects: ProjectSettings, chosenProjects: readonly string[]): Mark[] {
    const byRegion = new Map<Region, Mark[]>();
    for (const region of chosenProjects.length > 0
      ? this.regionsOf(analyzerFor({ name: "projects", projects }))[0]
      : []) {
      const path = nameAlone(foldName(textOf(region)).replaceAll(" ", "/"));
      const mark = { region, start: region.start, end: region.end, clause: -1, weight: MENTION_WEIGHT };
      if (chosenProjects.some((chosen) => coversProject(chosen, path))) append(byRegion, region, mark);
    }
    for (const [clause, { analyzer: name, fieldSections, weight }] of clauses.entries()) {
      const analyzer = analyzerFor({ name, projects });
      for (const fieldSection of fieldSections) {
        for (const mark of this.wordMap(analyzer, fieldSection).marks(fieldSection.spans, clause, weight))
          append(byRegion, mark.region, mark);
      }
    }
    const inFileOrder = (a: Region, b: Region) => sourceStart(a) - sourceStart(b);
    return [...byRegion].sort(([a], [b]) => inFileOrder(a, b)).flatMap(([, marks]) => outermost(marks));
  }

  /** Returns an analyzer's regions by field number, each list in the order of the sections. */
  private regionsOf(analyzer: Analyzer): readonly Region[][] {
    return cached(this.regionsByAnalyzer, analyzer.key, () => regionsByField(analyzer, this.input));
  }

  private wordMap(analyzer: Analyzer, { field, section }: FieldSectionSpans): WordMap {
    return cached(this.wordMaps, `${analyzer.key} ${field} ${section}`, () => {
      const regions = this.regionsOf(analyzer)[field];
      const startOf = (wanted: number) => firstIndex(regions.length, (at) => regions[at].section >= wanted);
      return new WordMap(analyzer, regions.slice(startOf(section), startOf(section + 1)));
    });
  }

  /**
   * Returns the marks as matches with source offsets. Those in the path come first, and the others follow in file
   * order.
   */
  matches(marks: readonly Mark[]): Match[] {
    const { path, text } = this.input;
    return inSource(marks).map(({ mark, start, end }) => {
      const { field } = mark.region;
      if (field === "path") return { field, start, end, line: 1, column: start + 1, text: path.slice(start, end) };
      const line = this.lines.lineOf(start);
      return { field, start, end, line, column: start - this.lines.startOf(line) + 1, text: text.slice(start, end) };
    });
  }

  /** Returns the places in the file that the reader visits. A match in the path has no such place. */
  highlights(marks: readonly Mark[]): Highlight[] {
    const excerpts = new Map<number, Excerpt[]>();
    for (const { region, start, end } of marks) {
      const offset = region.map?.sourceStart(start);
      if (offset === undefined || region.map === UNCHANGED || !matchAt(INCLUDE, this.input.text, offset)) continue;
      append(excerpts, offset, {
        before: region.text.slice(Math.max(region.start, start - EXCERPT_CONTEXT), start).replace(/^[\s\S]*\n\s*/, ""),
        text: region.text.slice(start, end),
        after: region.text.slice(end, Math.min(region.end, end + EXCERPT_CONTEXT)).replace(/\s*\n[\s\S]*/, ""),
        field: region.field,
      });
    }
    return toHighlights(this.matches(marks).filter(({ field }) => field !== "path")).map((highlight) =>
      excerpts.has(highlight.start) ? { ...highlight, excerpts: excerpts.get(highlight.start) } : highlight,
    );
  }

  /** Returns the text of each match without markup, in lower case and with single spaces. */
  matchedTexts(marks: readonly Mark[]): string[] {
    return inSource(marks).map(({ mark: { region, start, end } }) =>
      region.text.slice(start, end).toLowerCase().replace(/\s+/g, " "),
    );
  }
}

interface PlacedMark extends Range {
  readonly mark: Mark;
}

/** Adds source offsets to the marks. A range that two fields share, as a bare URL does, is returned once. */
function inSource(marks: readonly Mark[]): PlacedMark[] {
  const placed: PlacedMark[] = [];
  for (const mark of marks) {
    const { map } = mark.region;
    if (map) placed.push({ mark, start: map.sourceStart(mark.start), end: map.sourceEnd(mark.end) });
  }
  const isIn = (field: string, { mark }: PlacedMark) => Number(mark.region.field === field);
  const compare = (a: PlacedMark, b: PlacedMark) =>
    isIn("path", b) - isIn("path", a) || a.start - b.start || a.end - b.end;
  placed.sort((a, b) => compare(a, b) || isIn("link", a) - isIn("link", b));
  return placed.filter((each, index) => index === 0 || compare(placed[index - 1], each) !== 0);
}

function outermost(marks: Mark[]): Mark[] {
  let reached = -1;
  return marks
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ end }) => {
      const isInside = end <= reached;
      reached = Math.max(reached, end);
      return !isInside;
    });
}
