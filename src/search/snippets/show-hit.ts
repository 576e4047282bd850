import type { Region } from "../../analysis/analyzer.ts";
import { firstIndex } from "../../util/lists.ts";
import type { Hit, MarkedText, ShownHit, Snippet } from "../answer.ts";
import type { MarkableDocument } from "./markable-document.ts";
import { bestWindows, cutSnippet, markedText } from "./windows.ts";
import type { Mark } from "./word-map.ts";

const SHORTEST_OPENING = 40;

/** Adds what the results list shows of a hit: its marked title and path, and its snippets. */
export function showHit(hit: Hit, document: MarkableDocument, found: readonly Mark[]): ShownHit {
  const marks = withProjectsAsRead(found, document.readRegions);
  const headings = document.readRegions.filter(({ field }) => field === "heading");
  const inText = marks.filter(({ region }) => !["title", "path"].includes(region.field) && !isTitle(region, hit));
  const cores = bestWindows(inText).map((window) => ({ ...window[0], end: window[window.length - 1].end }));
  const snippets = (cores.length > 0 ? cores : opening(document.readRegions)).map((core): Snippet => {
    const offset = core.region.map?.sourceStart(core.start) ?? 0;
    const above =
      core.region.field === "heading" ? undefined : headings.findLast((each) => sourceStart(each) <= offset);
    const heading = above && !isTitle(above, hit) ? textOf(above) : null;
    return { ...cutSnippet(core, inText), heading, offset };
  });
  return {
    ...hit,
    markedTitle: markedField("title", marks) ?? { text: hit.title, marks: [] },
    markedPath: markedField("path", marks) ?? { text: hit.path, marks: [] },
    snippets: snippets.sort((a, b) => a.offset - b.offset),
    matchCount: document.matches(found).length,
  };
}

const textOf = ({ text, start, end }: Region) => text.slice(start, end);
const sourceStart = ({ map, start }: Region) => map?.sourceStart(start) ?? 0;
const isTitle = (region: Region, { title }: Hit) => region.field === "heading" && textOf(region) === title;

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
  return region ? [{ region, start: region.start, end: region.start }] : [];
}

/** Project names are found in the file as written. Where a reader sees them too, they are shown without markup. */
function withProjectsAsRead(marks: readonly Mark[], regions: readonly Region[]): readonly Mark[] {
  if (!marks.some(({ region }) => region.field === "project")) return marks;
  const visible = regions
    .filter(({ field, map }) => map && field !== "path" && field !== "link")
    .sort((a, b) => sourceStart(a) - sourceStart(b) || Number(a.field === "title") - Number(b.field === "title"));
  // Marks are grouped by the identity of their region, so a moved mark takes the region that other marks already have.
  const marked = new Map(marks.map(({ region }) => [`${region.field} ${region.start}`, region]));
  const moved = marks.map((mark) => {
    if (mark.region.field !== "project") return mark;
    const home = visible[firstIndex(visible.length, (index) => sourceStart(visible[index]) > mark.start) - 1];
    const map = home?.map;
    if (!map) return mark;
    const start = firstIndex(home.end, (offset) => map.sourceStart(offset) >= mark.start, home.start);
    const end = firstIndex(home.end, (offset) => map.sourceStart(offset) >= mark.end, start);
    return end > start ? { region: marked.get(`${home.field} ${home.start}`) ?? home, start, end } : mark;
  });
  const order = new Map([...new Set(moved.map(({ region }) => region))].map((region, index) => [region, index]));
  return moved.sort((a, b) => (order.get(a.region) ?? 0) - (order.get(b.region) ?? 0) || a.start - b.start);
}
