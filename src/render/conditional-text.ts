// Both branches of a conditional are searched, but a build shows only one. The reader therefore also shows a skipped
// branch when it holds a match, and offers a switch that sets every attribute that the file's `ifdef`s ask for.

import { type Directive, directivesIn, guardsOneLine } from "../asciidoc/directives.ts";
import { joinRanges, LAST_LINE } from "../asciidoc/select-lines.ts";
import { hasLine, type LineRanges } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { firstIndex } from "../util/lists.ts";

/**
 * Matches the attributes that tell which tool or format is at work. The switch for conditional text leaves them unset.
 */
const ABOUT_THE_OUTPUT = /^(?:env|backend|basebackend|doctype|filetype|asciidoctor|safe-mode)\b/;

/** The lines from a conditional directive to its `endif`. */
export interface ConditionalBranch {
  /** The directive as written, without the text that a one-line conditional guards: `ifdef::enterprise[]`. */
  readonly condition: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

export interface BranchChoice {
  /** The branches that the build leaves out. */
  readonly skippedByBuild: LineRanges;
  /** The lines that must be shown, whatever their conditions say. They are in ascending order. */
  readonly wantedLines: readonly number[];
  /** Whether the user has turned on the switch for conditional text. */
  readonly setsAttributes: boolean;
}

function switchableAttributes(target: string): string[] {
  return target
    .toLowerCase()
    .split(/[,+]/)
    .filter((name) => name !== "" && !ABOUT_THE_OUTPUT.test(name));
}

/** Returns the attributes that the switch for conditional text sets in this text. */
export function switchesIn(text: string): Set<string> {
  return new Set(
    directivesIn(text).flatMap(({ kind, target }) => (kind === "ifdef" ? switchableAttributes(target) : [])),
  );
}

function branchesIn(text: string): (ConditionalBranch & Directive)[] {
  const lines = new LineIndex(text);
  const branches: (ConditionalBranch & Directive & { lastLine: number })[] = [];
  const open: { lastLine: number }[] = [];
  for (const directive of directivesIn(text)) {
    const { kind, target, content, start } = directive;
    const line = lines.lineOf(start);
    if (kind === "include") continue;
    if (kind !== "endif") {
      const condition = `${kind}::${target}[${kind === "ifeval" ? content : ""}]`;
      const branch = { ...directive, condition, firstLine: line, lastLine: LAST_LINE };
      branches.push(branch);
      open.push(branch);
    }
    const closed = kind === "endif" || guardsOneLine(directive) ? open.pop() : undefined;
    if (closed) closed.lastLine = line;
  }
  return branches;
}

/**
 * Decides which branches the reader leaves out, and returns those that it shows although their condition fails.
 * Branches with the same condition are shown together, because one may open a block that another closes.
 */
export function chooseBranches(
  text: string,
  { skippedByBuild, wantedLines, setsAttributes }: BranchChoice,
): { skipped: LineRanges; revealed: ConditionalBranch[] } {
  const switchedOn = setsAttributes ? switchesIn(text) : new Set();
  const branches = branchesIn(text);
  const skippedStarts = new Set(skippedByBuild.map(([first]) => first));
  const holdsInBuild = new Map<string, boolean>();
  for (const { condition, firstLine } of branches)
    if (skippedStarts.has(firstLine) || !hasLine(skippedByBuild, firstLine))
      holdsInBuild.set(condition, !skippedStarts.has(firstLine));

  const failing = branches.filter(({ kind, target, condition, firstLine }) => {
    if (switchableAttributes(target).some((name) => switchedOn.has(name))) return kind !== "ifdef";
    if (skippedStarts.has(firstLine)) return true;
    // The build never evaluates a conditional inside a skipped branch. Unless the same condition stands elsewhere in
    // the file, its attribute is taken to be unset.
    return hasLine(skippedByBuild, firstLine) && !(holdsInBuild.get(condition) ?? kind === "ifndef");
  });
  const hasWantedLine = ({ firstLine, lastLine }: ConditionalBranch) =>
    wantedLines[firstIndex(wantedLines.length, (at) => wantedLines[at] >= firstLine)] <= lastLine;
  const wanted = new Set(failing.filter(hasWantedLine).map(({ condition }) => condition));
  const hidden = failing.filter(({ condition }) => !wanted.has(condition));
  return {
    skipped: joinRanges(hidden.map(({ firstLine, lastLine }) => [firstLine, lastLine])),
    revealed: failing.filter(({ condition }) => wanted.has(condition)),
  };
}
