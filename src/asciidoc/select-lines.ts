// Which lines of a file an include takes.

import { firstIndex } from "../util/lists.ts";
import { parseAttributeList } from "./attribute-list.ts";
import type { LineSelection } from "./document.ts";
import type { TagLine } from "./outline.ts";

const TAG_DIRECTIVE = /\b(tag|end)::(\S{1,200}?)\[\](?=$|\s)/g;

export function tagLinesOf(text: string): TagLine[] {
  if (!text.includes("tag::")) return [];
  const tags: TagLine[] = [];
  let line = 1;
  let lineEnd = text.indexOf("\n");
  for (const { 1: edge, 2: name, index } of text.matchAll(TAG_DIRECTIVE)) {
    for (; lineEnd >= 0 && lineEnd < index; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    if (tags.at(-1)?.[0] !== line) tags.push([line, edge === "tag" ? "tag" : "end", name]);
  }
  return tags;
}

/** The selection among what stands in an include's brackets. */
export function lineSelectionOf(options: string): LineSelection {
  const named = parseAttributeList(options).filter(({ name }) => name === "lines" || name === "tag" || name === "tags");
  return Object.fromEntries(named.map(({ name, start, end }) => [name, options.slice(start, end)]));
}

export interface LineFilter {
  takes(line: number): boolean;
  /** The tags that were asked for and are not in the file. */
  readonly missingTags: readonly string[];
}

export function lineFilter(selection: LineSelection, tagLines: readonly TagLine[]): LineFilter {
  if (selection.lines) return byNumber(items(selection.lines));
  const tags = items(selection.tag ?? selection.tags ?? "");
  return tags.length > 0 ? byTag(tagLines, tags) : { takes: () => true, missingTags: [] };
}

export function selectLines(text: string, selection: LineSelection) {
  const { takes, missingTags } = lineFilter(selection, tagLinesOf(text));
  const lines = text.replace(/\n$/, "").split("\n");
  return { lines: lines.filter((_, index) => takes(index + 1)), missingTags };
}

/** The tags that a selection takes or leaves out by name. */
export function namedTags({ tag, tags }: LineSelection): string[] {
  return items(tag ?? tags ?? "").map((name) => name.replace(/^!/, ""));
}

function items(list: string): string[] {
  return list
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter((item) => item !== "" && item !== "!");
}

function byNumber(ranges: string[]): LineFilter {
  const bounds = ranges.map((range) => {
    const [first, last = first] = range.split("..");
    return [Number(first), last === "" || Number(last) < 0 ? Infinity : Number(last)];
  });
  return { takes: (line) => bounds.some(([first, last]) => first <= line && line <= last), missingTags: [] };
}

/** `*` stands for every tagged region, `**` for all lines, and `!` leaves out. */
function byTag(tagLines: readonly TagLine[], tags: string[]): LineFilter {
  const wanted = new Map(tags.map((tag) => [tag.replace(/^!/, ""), !tag.startsWith("!")]));
  const named = [...wanted].filter(([name]) => name !== "*" && name !== "**");
  const onlyExcludes = ![...wanted.values()].includes(true);
  const untagged = wanted.get("**") ?? (wanted.has("*") ? tags[0] === "!*" : onlyExcludes);
  const otherTags = wanted.get("*") ?? (wanted.get("**") === false && named[0]?.[1] === false ? true : undefined);
  const missing = new Set(named.filter(([, isWanted]) => isWanted).map(([name]) => name));
  const open: { name: string; selected: boolean }[] = [];
  const takesBelow = tagLines.map(([, edge, name]) => {
    if (edge === "end") {
      const index = open.findLastIndex((region) => region.name === name);
      if (index >= 0) open.splice(index, 1);
    } else {
      missing.delete(name);
      const choice = wanted.get(name) ?? (otherTags && (open.at(-1)?.selected ?? true));
      if (choice !== undefined) open.push({ name, selected: choice });
    }
    return open.at(-1)?.selected ?? untagged;
  });
  const takes = (line: number) => {
    const next = firstIndex(tagLines.length, (index) => tagLines[index][0] >= line);
    return tagLines[next]?.[0] !== line && (takesBelow[next - 1] ?? untagged);
  };
  return { takes, missingTags: [...missing] };
}
