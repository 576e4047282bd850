import type { Region } from "../../analysis/analyzer.ts";
import { standardAnalyzer } from "../../analysis/standard.ts";
import { firstIndex, sum } from "../../util/lists.ts";
import type { BestSection, Hit, MarkedText, ShownHit, Snippet } from "../answer.ts";
import type { TextFinder } from "../terms/exact-text.ts";
import { sourceStart, textOf } from "./headings.ts";
import type { MarkableDocument, MarkedSource } from "./markable-document.ts";
import { matchesByLine } from "./match-lines.ts";
import { bestWindows, cutSnippet, markedText } from "./windows.ts";
import type { Mark } from "./word-map.ts";

const SHORTEST_OPENING = 40;

/** The innermost headings are those that say most, and a row has room for few. */
const MAX_HEADINGS = 3;

/** What the results list shows of a hit: its marked title and path, and its snippets. */
export function showHit(hit: Hit, marked: MarkedSource, asText: TextFinder | null): Omit<ShownHit, keyof Hit> {
  const { document, section } = marked;
  const marks = withProjectsAsRead(marked.marks, document);
  const inText = marks.filter(({ region }) => !["title", "path", "heading"].includes(region.field));
  const snippets = coresOf(hit, inText, marked).map((core): Snippet => {
    const offset = core.region.map?.sourceStart(core.start) ?? 0;
    const headings = document.headings
      .pathTo(document.headings.sectionAt(offset))
      .filter((heading) => textOf(heading) !== hit.title && sourceStart(heading) !== offset)
      .slice(-MAX_HEADINGS)
      .map((heading) =>
        markedText(
          heading.text,
          heading,
          marks.filter(({ region }) => isSame(region, heading)),
        ),
      );
    return { ...cutSnippet(core, marks), headings, offset, line: document.lines.lineOf(offset) };
  });
  const lines = matchesByLine(marked);
  const matchCount = sum(lines.map(({ length }) => length));
  const sectionStart = section ? sourceStart(document.headings.regions[section - 1]) : 0;
  const isNamed = marks.some(({ region }) => section && isSame(region, document.headings.regions[section - 1]));
  return {
    markedTitle: markedField("title", marks) ?? { text: hit.title, marks: [] },
    markedPath: markedField("path", marks) ?? { text: hit.path, marks: [] },
    opensAt: isNamed ? sectionStart : snippets[0]?.marks.length > 0 ? snippets[0].offset : null,
    snippets,
    matchCount,
    lineCount: lines.length,
    lines: null,
    hasMoreInSource: asText !== null && asText(document.source.text).length > matchCount,
  };
}

/** The section of a hit that answers best. An analyzer without sections gives that of the first match. */
export function sectionOf({ document, marks, section }: MarkedSource): BestSection | null {
  const first = marks.find(({ region }) => region.field === "content" || region.field === "project");
  const heading =
    document.headings.regions[
      (section ?? (first ? document.headings.sectionAt(first.region.map?.sourceStart(first.start) ?? 0) : 0)) - 1
    ];
  return heading ? { title: textOf(heading), line: document.lines.lineOf(sourceStart(heading)) } : null;
}

/** The same text, though an analyzer may have made a region of it twice. */
const isSame = (a: Region, b: Region) => a.field === b.field && a.start === b.start;

/** The ranges that snippets are cut around. The first is in the best section, even if only its heading matched. */
function coresOf(hit: Hit, inText: readonly Mark[], { document, section }: MarkedSource): Mark[] {
  const isInBest = ({ region }: Mark) => region.section === section && region.field !== "link";
  const hasOwn = section !== null && inText.some(isInBest);
  const windows = bestWindows(inText, hasOwn ? isInBest : undefined);
  const cores = windows.map((window) => ({ ...window[0], end: window[window.length - 1].end }));
  const heading = section ? document.headings.regions[section - 1] : undefined;
  if (hasOwn || !heading || textOf(heading) === hit.title)
    return cores.length > 0 ? cores : opening(document.readRegions);
  const start = opening(document.readRegions.filter((region) => region.section === section));
  const ownText = { region: heading, start: heading.start, end: heading.start, clause: 0, weight: 0 };
  return [start.at(0) ?? ownText, ...cores.slice(0, 1)];
}

function markedField(field: string, marks: readonly Mark[]): MarkedText | undefined {
  const region = marks.find((mark) => mark.region.field === field)?.region;
  return (
    region &&
    markedText(
      region.text,
      region,
      marks.filter((mark) => mark.region === region),
    )
  );
}

/** An empty mark at the start of the description, or else of the first real sentence. */
function opening(regions: readonly Region[]): Mark[] {
  const region =
    regions.find(({ field }) => field === "description") ??
    regions.find(({ field, start, end }) => field === "body" && end - start >= SHORTEST_OPENING) ??
    regions.find(({ field }) => field === "body" || field === "code");
  return region ? [{ region, start: region.start, end: region.start, clause: 0, weight: 0 }] : [];
}

/** Project names are found in the file as written. Where a reader sees them too, they are shown without markup. */
function withProjectsAsRead(marks: readonly Mark[], document: MarkableDocument): readonly Mark[] {
  if (!marks.some(({ region }) => region.field === "project")) return marks;
  const [asWritten] = standardAnalyzer.regions(document.input);
  const visible = document.readRegions
    .filter(({ field, map }) => map && field !== "path" && field !== "link")
    .sort((a, b) => sourceStart(a) - sourceStart(b) || Number(a.field === "title") - Number(b.field === "title"));
  // Marks are grouped by the identity of their region, so a moved mark takes the region that other marks already have.
  const marked = new Map(marks.map(({ region }) => [`${region.field} ${region.start}`, region]));
  const moved = marks.map((mark) => {
    if (mark.region.field !== "project" || !mark.region.map) return mark;
    const [from, to] = [mark.region.map.sourceStart(mark.start), mark.region.map.sourceEnd(mark.end)];
    const inSource = { ...mark, region: asWritten, start: from, end: to };
    const home = visible[firstIndex(visible.length, (index) => sourceStart(visible[index]) > from) - 1];
    const map = home?.map;
    if (!map) return inSource;
    const start = firstIndex(home.end, (offset) => map.sourceStart(offset) >= from, home.start);
    const end = firstIndex(home.end, (offset) => map.sourceStart(offset) >= to, start);
    return end > start ? { ...mark, region: marked.get(`${home.field} ${home.start}`) ?? home, start, end } : inSource;
  });
  const order = new Map([...new Set(moved.map(({ region }) => region))].map((region, index) => [region, index]));
  return moved.sort((a, b) => (order.get(a.region) ?? 0) - (order.get(b.region) ?? 0) || a.start - b.start);
}
