// Both branches of a conditional are searched, but a rendering has one. Some collections set the deciding attributes
// only in their build, which leaves most of their text out, so the reader can switch those attributes on.

import { directivesIn, guardsOneLine } from "../asciidoc/directives.ts";
import { joinRanges, LAST_LINE } from "../asciidoc/select-lines.ts";
import type { LineRanges } from "../text/sections.ts";
import { hasLine } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";

/** These tell which tool or format is at work, not what the text covers. */
const ABOUT_THE_OUTPUT = /^(?:env|backend|basebackend|doctype|filetype|asciidoctor|safe-mode)\b/;

function switches(target: string): string[] {
  return target
    .toLowerCase()
    .split(/[,+]/)
    .filter((name) => name !== "" && !ABOUT_THE_OUTPUT.test(name));
}

/** The attributes that the text's `ifdef`s ask for. */
export function switchesIn(text: string): Set<string> {
  return new Set(directivesIn(text).flatMap(({ kind, target }) => (kind === "ifdef" ? switches(target) : [])));
}

/** Whether the offset lies in an `ifdef` that the reader can switch on. */
export function isSwitchable(text: string, offset: number): boolean {
  const open: boolean[] = [];
  for (const directive of directivesIn(text)) {
    const { kind, target, start, end } = directive;
    if (start > offset) break;
    if (kind === "endif") open.pop();
    else if (kind !== "include" && (!guardsOneLine(directive) || offset < end))
      open.push(kind === "ifdef" && switches(target).length > 0);
  }
  return open.includes(true);
}

/** The branches that are left out once the switches are on. `skipped` are those that the build leaves out. */
export function skippedWhenOn(text: string, skipped: LineRanges): LineRanges {
  const names = switchesIn(text);
  const lines = new LineIndex(text);
  const ranges: [number, number][] = [];
  /** For each open conditional: its line if it fails. */
  const open: (number | null)[] = [];
  for (const directive of directivesIn(text)) {
    const { kind, target, start } = directive;
    const line = lines.lineOf(start);
    if (kind === "include") continue;
    if (kind !== "endif") {
      const isSwitched = switches(target).some((name) => names.has(name));
      const isInFailed = hasLine(skipped, line) && !skipped.some(([first]) => first === line);
      const holds = isSwitched ? kind === "ifdef" : isInFailed ? kind === "ifndef" : !hasLine(skipped, line);
      open.push(holds ? null : line);
    }
    const failedAt = kind === "endif" || guardsOneLine(directive) ? open.pop() : null;
    if (failedAt) ranges.push([failedAt, line]);
  }
  return joinRanges([...ranges, ...open.flatMap((line) => (line ? [[line, LAST_LINE] as const] : []))]);
}
