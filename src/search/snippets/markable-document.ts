import type { AnalyzerInput, ProjectSettings, Region } from "../../analysis/analyzer.ts";
import { analyzerFor, analyzerInput } from "../../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { unionOf } from "../../index/spans.ts";
import type { Match, Range } from "../answer.ts";
import type { MatchReport } from "../cursors/cursor.ts";
import { type Mark, WordMap } from "./word-map.ts";

export type DocumentSpans = NonNullable<MatchReport["spans"]>;

/** One document, read again so that matches can be shown in it. It is costly to make, so callers keep it. */
export class MarkableDocument {
  readonly input: AnalyzerInput;
  private readonly wordMaps = new Map<string, WordMap>();
  private regionsAsRead: readonly Region[] | undefined;

  constructor(readonly source: AnalyzerInput["source"]) {
    this.input = analyzerInput(source);
  }

  /** The text as a reader sees it, whichever analyzer searched. */
  get readRegions(): readonly Region[] {
    this.regionsAsRead ??= asciidocAnalyzer.regions(this.input);
    return this.regionsAsRead;
  }

  /** By region and then in order. A mark within another, such as a part within its identifier, is left out. */
  marks(found: DocumentSpans, projects: ProjectSettings): Mark[] {
    const byRegion = new Map<Region, Mark[]>();
    for (const name of new Set(found.map(({ analyzer }) => analyzer))) {
      const spans = found
        .filter(({ analyzer }) => analyzer === name)
        .map((each) => each.spans)
        .reduce(unionOf);
      const analyzer = analyzerFor({ name, projects });
      const words = this.wordMaps.get(analyzer.key) ?? new WordMap(analyzer, this.input);
      this.wordMaps.set(analyzer.key, words);
      for (const mark of words.marks(spans)) {
        const known = byRegion.get(mark.region);
        if (known) known.push(mark);
        else byRegion.set(mark.region, [mark]);
      }
    }
    return [...byRegion.values()].flatMap(outermost);
  }

  /** Those in the path first, then in file order. */
  matches(marks: readonly Mark[]): Match[] {
    const { path, text } = this.source;
    return inSource(marks).map(({ mark, start, end }) => {
      const { field } = mark.region;
      return { field, start, end, text: (field === "path" ? path : text).slice(start, end) };
    });
  }

  /** The text of each match as it reads, in lower case and with single spaces. */
  matchedTexts(marks: readonly Mark[]): string[] {
    return inSource(marks).map(({ mark: { region, start, end } }) =>
      region.text.slice(start, end).toLowerCase().replace(/\s+/g, " "),
    );
  }
}

interface PlacedMark extends Range {
  readonly mark: Mark;
}

/** Marks with their source offsets. A range that two fields share, as a bare URL does, is given once. */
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
