// Writes out a part of a page as its build reads it: AsciiDoc with attributes replaced, includes expanded, conditionals
// decided and comments left out. Nothing is resolved here. The values and the included files are those that `Context`
// found when it walked the page.

import { directivesIn, guardsOneLine } from "../asciidoc/directives.ts";
import { hasDirectives } from "../asciidoc/files.ts";
import { readFrontMatter } from "../asciidoc/metadata/front-matter.ts";
import { ALL_LINES, joinRanges, withoutLines } from "../asciidoc/select-lines.ts";
import { readStructure } from "../asciidoc/structure/blocks.ts";
import { isComment } from "../asciidoc/structure/lines.ts";
import type { SourceRange } from "../asciidoc/structure/parts.ts";
import { type AttributeReference, isOptional } from "../context/file-evaluation.ts";
import type { Inclusion, PageSection } from "../context/page.ts";
import { hasLine, type LineRanges } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { append } from "../util/lists.ts";
import { matchEnd } from "../util/offsets.ts";
import { chooseBranches } from "./conditional-text.ts";

const REFERENCE = /\{[^{}\n]+\}/y;
/** Matches the blank lines, ids and attribute lists that stand above a heading, and so belong to its section. */
const ABOVE_HEADING = /^(?:\[.*\])?\s*$/;

/** What to write out: a section with its subsections, or else all of one file at one place in a page. */
export interface PagePart {
  readonly inclusion: Inclusion;
  readonly section: PageSection | null;
  /** A line of the inclusion's file to start at, in place of the part's start. */
  readonly line?: number;
}

export interface BuiltText {
  readonly text: string;
  /** False if writing stopped because the text had passed the length that was asked for. */
  readonly isWhole: boolean;
}

interface BuiltLine {
  readonly text: string;
  /** The section that this line is the heading of. */
  readonly starts?: PageSection;
  /** True for a line of a listing, whose blank lines count. */
  readonly isVerbatim?: boolean;
}

type ReadText = (path: string) => Promise<string>;

/** Returns at least `length` characters of a part's text, or all of it if it is shorter. */
export async function builtText(part: PagePart, read: ReadText, length: number): Promise<BuiltText> {
  const { inclusion, section, line = section?.heading?.line ?? 1 } = part;
  const lines: string[] = [];
  let written = 0;
  const source = section ? linesFrom(inclusion, line, read) : linesOf(inclusion, line, read);
  for await (const { text, starts, isVerbatim } of source) {
    if (section && starts && starts !== section && !starts.heading?.role && starts.level <= section.level) {
      while (lines.length > 0 && ABOVE_HEADING.test(lines[lines.length - 1])) lines.pop();
      break;
    }
    if (text.trim() === "" && !isVerbatim && !lines.at(-1)?.trim()) continue;
    if (written > length && !ABOVE_HEADING.test(text)) return { text: lines.join("\n"), isWhole: false };
    lines.push(text);
    written += text.length + 1;
  }
  return { text: lines.join("\n").trimEnd(), isWhole: true };
}

/** Yields the page's lines from a line of one file on, and goes on in the files that include it. */
async function* linesFrom(inclusion: Inclusion, line: number, read: ReadText): AsyncGenerator<BuiltLine> {
  yield* linesOf(inclusion, line, read);
  const { parent, isShown } = inclusion;
  const [include] = [...(parent?.children ?? [])].find(([, child]) => child === inclusion) ?? [];
  if (parent && include && isShown) yield* linesFrom(parent, include.line + 1, read);
}

/** Yields the lines of one file from a line on, with those of its includes in their places. */
async function* linesOf(inclusion: Inclusion, from: number, read: ReadText): AsyncGenerator<BuiltLine> {
  const { evaluation, children, sections } = inclusion;
  const { path } = evaluation.file;
  const file = new LineIndex(await read(path));
  if (file.text.includes("\0")) return;
  const isText = evaluation.setting === "text";
  const { unseen, verbatim } = isText ? classifyLines(file) : { unseen: [], verbatim: ALL_LINES };
  const headings = new Map(sections.map((section) => [section.heading?.line, section]));
  const includes = new Map(evaluation.includes.map((include) => [include.line, include]));
  const references = new Map<number, AttributeReference[]>();
  for (const use of evaluation.uses) if (use.setting !== "entry") append(references, use.line, use);
  // A section in a skipped branch is found by search, so asking for it shows that branch.
  const skippedByBuild = evaluation.skippedLines;
  const { skipped } = headings.get(from)?.heading?.isSkipped
    ? chooseBranches(file.text, { skippedByBuild, wantedLines: [from], setsAttributes: false })
    : { skipped: skippedByBuild };

  const shown = withoutLines(evaluation.lines ?? ALL_LINES, joinRanges([...skipped, ...unseen]));
  for (const line of file.linesIn(shown, from)) {
    const include = includes.get(line);
    const child = include && children.get(include);
    if (child) {
      const isSourceFile = include.event.setting === "source-file";
      if (isSourceFile) yield { text: `[source,${child.evaluation.file.path.replace(/^.*\./, "")}]\n----` };
      yield* linesOf(child, 1, read);
      if (isSourceFile) yield { text: "----" };
    } else if (include) {
      if (!isOptional(include.options)) yield { text: `Unresolved include: ${include.target}` };
    } else {
      let text = withValues(file, line, references.get(line) ?? []);
      const directive = hasDirectives(path) ? directivesIn(text).at(0) : undefined;
      if (directive && !guardsOneLine(directive)) continue;
      text = directive?.content ?? text;
      const starts = headings.get(line);
      if (starts) text = text.replace(/^=+(?= )/, "=".repeat(Math.max(0, starts.level) + 1));
      yield { text, starts, isVerbatim: hasLine(verbatim, line) };
    }
  }
}

function withValues(file: LineIndex, line: number, references: readonly AttributeReference[]): string {
  let text = "";
  let copied = file.startOf(line);
  for (const { offset, attribute } of references.toSorted((a, b) => a.offset - b.offset)) {
    const end = matchEnd(REFERENCE, file.text, offset);
    if (offset < copied || end < 0 || typeof attribute?.value !== "string") continue;
    text += file.text.slice(copied, offset) + attribute.value;
    copied = end;
  }
  return text + file.text.slice(copied, file.endOf(line));
}

/** Finds the lines of listings, and the lines that no reader sees: front matter, attribute entries and comments. */
function classifyLines(file: LineIndex): { unseen: LineRanges; verbatim: LineRanges } {
  const { text } = file;
  const frontMatterEnd = readFrontMatter(text, new Set()).end;
  const { parts, entries } = readStructure(text, frontMatterEnd, [], new Set());
  const linesOfRange = ({ start, end }: SourceRange): [number, number] => [file.lineOf(start), file.lineOf(end)];
  const matches = (line: number, pattern: RegExp) => pattern.test(file.textOf(line));
  const verbatim = parts.filter(({ kind }) => kind === "verbatim" || kind === "html").map(linesOfRange);
  const unseen = entries.map(linesOfRange);
  if (frontMatterEnd > 0) unseen.push(linesOfRange({ start: 0, end: frontMatterEnd - 1 }));
  for (const part of parts.filter(({ kind }) => kind === "comment")) {
    let [first, last] = linesOfRange(part);
    // The part of a comment block has only its content, and not the style and delimiters around that.
    if (!isComment(text, part.start) || matches(first - 1, /^\/{4,}\s*$/)) {
      if (first > 1 && matches(first - 1, /^(?:\/{4,}|--)\s*$/)) [first, last] = [first - 1, last + 1];
      if (first > 1 && matches(first - 1, /^\[comment\]/)) first--;
    }
    unseen.push([first, last]);
  }
  for (let line = 1; line <= file.count; line++)
    if (isComment(text, file.startOf(line)) && !hasLine(verbatim, line)) unseen.push([line, line]);
  return { unseen, verbatim };
}
