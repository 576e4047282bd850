// Works out which lines of a file an include takes, from its `lines`, `tag` or `tags` option.

import type { LineRanges } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { firstIndex, indexBy } from "../util/lists.ts";
import { cached } from "../util/memoize.ts";
import { parseAttributeList } from "./attribute-list.ts";
import type { TagLine } from "./outline.ts";

const TAG_DIRECTIVE = /\b(tag|end)::(\S{1,200}?)\[\](?=$|\s)/g;

/** A line number that lies past the end of any file. */
export const LAST_LINE = 2 ** 29;

export function tagLinesOf(text: string): TagLine[] {
  if (!text.includes("tag::")) return [];
  const tags: TagLine[] = [];
  const lines = new LineIndex(text);
  for (const { 1: edge, 2: name, index } of text.matchAll(TAG_DIRECTIVE)) {
    const line = lines.lineOf(index);
    if (tags.at(-1)?.[0] !== line) tags.push([line, edge === "tag" ? "tag" : "end", name]);
  }
  return tags;
}

export const ALL_LINES: LineRanges = [[1, LAST_LINE]];

export interface LineSelection {
  readonly lines: LineRanges;
  /** The tags that the include names, whether to take them or to leave them out. */
  readonly tags: readonly string[];
  /** The tags that were asked for and are not in the file. */
  readonly missingTags: readonly string[];
  /** The tags that matter to the selection and have no end, so that their regions run to the end of the file. */
  readonly unclosedTags: readonly string[];
}

/** Returns the lines that an include with these options takes from a file, or null if it takes all of them. */
export function selectLines(options: string, tagLines: readonly TagLine[]): LineSelection | null {
  if (!/(?:lines|tags?)\s*=/.test(options)) return null;
  const values = new Map(parseAttributeList(options).map(({ name, value }) => [name, value]));
  const numbers = items(values.get("lines") ?? "");
  if (numbers.length > 0) return { lines: byNumber(numbers), tags: [], missingTags: [], unclosedTags: [] };
  const tags = items(values.get("tag") ?? values.get("tags") ?? "");
  return tags.length > 0 ? byTag(tagLines, tags) : null;
}

/** Sorts ranges, and merges those that overlap or touch. */
export function joinRanges(ranges: LineRanges): LineRanges {
  const joined: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const before = joined.at(-1);
    if (before && first <= before[1] + 1) before[1] = Math.max(before[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function withoutLines(ranges: LineRanges, removed: LineRanges): LineRanges {
  if (removed.length === 0) return ranges;
  const kept: [number, number][] = [];
  for (const [first, last] of ranges) {
    let from = first;
    for (let at = firstIndex(removed.length, (each) => removed[each][1] >= first); removed[at]?.[0] <= last; at++) {
      if (removed[at][0] > from) kept.push([from, removed[at][0] - 1]);
      from = removed[at][1] + 1;
    }
    if (from <= last) kept.push([from, last]);
  }
  return kept;
}

export function textOfLines(file: LineIndex, ranges: LineRanges): string {
  return ranges
    .filter(([first]) => first <= file.count)
    .map(([first, last]) => file.text.slice(file.startOf(first), file.endOf(Math.min(last, file.count))))
    .join("\n");
}

function items(list: string): string[] {
  return list
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter((item) => item !== "" && item !== "!");
}

function byNumber(ranges: string[]): LineRanges {
  const bounds = ranges.map((range): [number, number] => {
    const [first, last = first] = range.split("..").map((number) => Number.parseInt(number, 10) || -1);
    return [first, last < 0 ? LAST_LINE : Math.min(last, LAST_LINE)];
  });
  return joinRanges(bounds.filter(([first, last]) => first > 0 && first <= last));
}

/** Caches the indexes of each tag's lines, because thousands of pages may each take one tag of the same file. */
const placesByName = new WeakMap<readonly TagLine[], Map<string, number[]>>();

function placesOf(tagLines: readonly TagLine[], names: readonly string[]): number[] {
  const places = cached(placesByName, tagLines, () => indexBy(tagLines.keys(), (at) => tagLines[at][2]));
  return names.flatMap((name) => places.get(name) ?? []).sort((a, b) => a - b);
}

/**
 * Selects lines by tag as Asciidoctor does: `*` stands for every tagged region, `**` for all lines, and `!` leaves out.
 * Tag lines themselves are never taken.
 */
function byTag(tagLines: readonly TagLine[], tags: string[]): LineSelection {
  const wanted = new Map(tags.map((tag) => [tag.replace(/^!/, ""), !tag.startsWith("!")]));
  const named = [...wanted].filter(([name]) => name !== "*" && name !== "**");
  const onlyExcludes = ![...wanted.values()].includes(true);
  const untagged = wanted.get("**") ?? (wanted.has("*") ? tags[0] === "!*" : onlyExcludes);
  const otherTags = wanted.get("*") ?? (wanted.get("**") === false && named[0]?.[1] === false ? true : undefined);
  const missing = new Set(named.filter(([, isWanted]) => isWanted).map(([name]) => name));
  const open: { name: string; selected: boolean }[] = [];
  const lines: [number, number][] = [];
  /** Takes the selected lines between two tag lines, which are given by their indexes. */
  const take = (from: number, to: number) => {
    for (let at = from; at < to && (open.at(-1)?.selected ?? untagged); at++) {
      const [first, last] = [(tagLines[at]?.[0] ?? 0) + 1, (tagLines[at + 1]?.[0] ?? LAST_LINE + 1) - 1];
      if (first <= last) lines.push([first, last]);
    }
  };
  let previous = -1;
  for (const place of otherTags === undefined ? placesOf(tagLines, [...wanted.keys()]) : tagLines.keys()) {
    take(previous, place);
    previous = place;
    const [, edge, name] = tagLines[place];
    if (edge === "end") {
      const index = open.findLastIndex((region) => region.name === name);
      if (index >= 0 && (index === open.length - 1 || wanted.has(name))) open.splice(index, 1);
    } else {
      missing.delete(name);
      const choice = wanted.get(name) ?? (otherTags && (open.at(-1)?.selected ?? true));
      if (choice !== undefined) open.push({ name, selected: choice });
    }
  }
  take(previous, tagLines.length);
  return {
    lines,
    tags: named.map(([name]) => name),
    missingTags: [...missing],
    unclosedTags: open.map(({ name }) => name),
  };
}
