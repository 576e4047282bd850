import { standardAnalyzer } from "../../analysis/standard.ts";
import { firstIndex } from "../../util/lists.ts";
import { type MarkableDocument, sourceStart } from "./markable-document.ts";
import type { Mark } from "./word-map.ts";

/**
 * Moves the marks of project names, which are found in the source, into the text that a reader sees, so that snippets
 * show no markup.
 */
export function withProjectsAsRead(marks: readonly Mark[], document: MarkableDocument): readonly Mark[] {
  if (!marks.some(({ region }) => region.field === "project")) return marks;
  const [asWritten] = standardAnalyzer.regions(document.input);
  const visible = document
    .readRegions()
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
