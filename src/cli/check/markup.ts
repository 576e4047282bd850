// Reports what Asciidoctor itself logs about a page, such as a duplicate id or a broken table.
//
// Asciidoctor gets the page as one text, with the includes and conditionals that the context has already decided, so it
// reads no file. Each line of that text remembers where it came from, which turns a logged line into a place in a file.
// The page is only parsed, since the messages that have a line all come from the parser.

import type { Document, LogMessage } from "@asciidoctor/core";
import { directivesIn, guardsOneLine } from "../../asciidoc/directives.ts";
import { hasDirectives } from "../../asciidoc/files.ts";
import { readFrontMatter } from "../../asciidoc/metadata/front-matter.ts";
import type { Context } from "../../context/context.ts";
import { isOptional } from "../../context/file-evaluation.ts";
import type { Inclusion, Page } from "../../context/page.ts";
import type { FoundProblem } from "../../context/problem.ts";
import { renderAttributesOf } from "../../context/resolve-file.ts";
import { errorMessage } from "../../util/format.ts";
import { LineIndex } from "../../util/line-index.ts";
import { SerialQueue } from "../../util/serial-queue.ts";

/** A few files that include each other repeatedly can make a page of any size. */
const MAX_LINES = 1_000_000;
const HEADING = /^(?:=|#){1,6} /;

/** Matches the messages that a missing piece of the page can cause, such as the listing that has the callouts. */
const MAY_FOLLOW_FROM_GAP =
  /callout|out of sequence|invalid part|partintro|incomplete row|leading separator|list item index/;

type ReadText = (path: string) => Promise<string>;

interface PageLine {
  readonly text: string;
  /** The inclusion and the line of its file that the text comes from. */
  readonly inclusion: Inclusion;
  readonly line: number;
  /** True for the stand-in of an include whose lines are not known. */
  readonly isGap?: boolean;
}

export async function findMarkupProblems(
  context: Context,
  pages: readonly Page[],
  readText: ReadText,
  onProgress?: (step: string, done: number, total: number) => void,
): Promise<FoundProblem[]> {
  const problems = new Map<string, FoundProblem>();
  const built = pages.filter(({ root }) => context.isBuilt(root));
  for (const [at, page] of built.entries()) {
    for (const problem of await checkPage(context, page, readText)) problems.set(JSON.stringify(problem), problem);
    onProgress?.("Checking the markup of page", at + 1, built.length);
  }
  return [...problems.values()];
}

async function checkPage(context: Context, page: Page, readText: ReadText): Promise<FoundProblem[]> {
  const problemAt = (path: string, line: number, text: string): FoundProblem => {
    const message = `${text[0].toUpperCase()}${text.slice(1)}.`;
    return { path, line, column: 1, kind: "markup", target: text, message };
  };
  let messages: LogMessage[];
  const lines: PageLine[] = [];
  try {
    await addLines(page.root, readText, lines);
    messages = await parse(lines.map(({ text }) => text).join("\n"), attributesOf(page));
  } catch (error) {
    return [problemAt(page.path, 1, `the markup of this page was not checked: ${errorMessage(error)}`)];
  }
  const followsGap = linesAfter(lines, ({ isGap }) => isGap === true);
  const followsStart = linesAfter(lines, ({ text }) => /^\[.*\bstart=/.test(text));
  return messages.flatMap((message) => {
    const text = message.getText();
    const index = Math.min(message.getSourceLocation()?.lineno ?? 1, lines.length) - 1;
    const { inclusion, line, text: written } = lines[Math.max(0, index)];
    const isFault = ["WARN", "ERROR"].includes(message.getSeverity()) && context.isBuilt(inclusion);
    // An id with an unset attribute in it is reported as that attribute.
    const isExplained = /\{[\w-]+\}/.test(text) || (followsGap[index] && MAY_FOLLOW_FROM_GAP.test(text));
    const isTitle = inclusion === page.top.inclusion && line === page.top.heading?.line;
    // The bundled Asciidoctor objects to three things that the version in Antora accepts: a line of tildes, a style above
    // the title, and a list that has a `start` and is numbered from 1.
    const isArtifact =
      /^~{4,}\s*$/.test(written) ||
      (isTitle && text.startsWith("level 0")) ||
      (followsStart[index] && text.startsWith("list item index")) ||
      (/\bpart/.test(text) && isAssumedBook(page));
    return isFault && !isExplained && !isArtifact ? problemAt(inclusion.evaluation.file.path, line, text) : [];
  });
}

const parses = new SerialQueue();

/**
 * Parses a text, and returns what Asciidoctor logged. Its `logger` option would make Node track every promise, which is
 * slow, so this sets the global logger and lets only one parse run at a time.
 */
function parse(text: string, attributes: Record<string, string | null>): Promise<LogMessage[]> {
  return parses.run(async () => {
    const { Extensions, LoggerManager, load, MemoryLogger } = await import("@asciidoctor/core");
    const registry = Extensions.create();
    // After parsing, `load` converts the inline text of lists, tables and titles. Without blocks it has none to convert.
    registry.treeProcessor(function () {
      this.process((document: Document) => void document.blocks.splice(0));
    });
    const [logger, before] = [new MemoryLogger(), LoggerManager.getLogger()];
    LoggerManager.setLogger(logger);
    await load(text, { safe: "secure", attributes, extension_registry: registry }).finally(() =>
      LoggerManager.setLogger(before),
    );
    return logger.getMessages();
  });
}

/** Outside Antora the command line may set the doctype, so a page with parts is taken for a book, and not judged as one. */
function isAssumedBook({ resource, isBook, sections }: Page): boolean {
  return !resource && !isBook && sections.some(({ level, inclusion }) => level === 0 && inclusion?.isShown);
}

function attributesOf(page: Page): Record<string, string | null> {
  const { hard, soft, isBook } = renderAttributesOf(page.root, null);
  // A file without a title is probably a part of something else, so it may start at any level.
  const isFragment = !page.resource && page.top.heading === null;
  return {
    ...Object.fromEntries(Object.entries(soft).map(([name, value]) => [name, `${value}@`])),
    ...((isBook || isAssumedBook(page)) && { doctype: "book@" }),
    ...(isFragment && { fragment: "" }),
    ...hard,
    "attribute-missing": "skip",
    "source-highlighter": null,
  };
}

/** Appends the lines that the build reads from one inclusion, with those of its includes in their places. */
async function addLines(inclusion: Inclusion, readText: ReadText, lines: PageLine[], levelOffset = { value: "0" }) {
  const { evaluation, children, parent } = inclusion;
  const { path } = evaluation.file;
  const file = new LineIndex(await readText(path));
  const frontMatterEnd = parent ? 0 : readFrontMatter(file.text, new Set()).end;
  const includes = new Map(evaluation.includes.map((include) => [include.line, include]));
  for (const line of file.linesIn(evaluation.shownLines)) {
    const text = file.textOf(line);
    // The line break at the end of a file does not start another line.
    if (file.startOf(line) < frontMatterEnd || (text === "" && line === file.count && parent)) continue;
    if (lines.length > MAX_LINES) throw new Error("with its includes it has more than a million lines");
    const add = (text: string, isGap = false) => lines.push({ text, inclusion, line, isGap });
    const include = includes.get(line);
    const child = include && children.get(include);
    if (child && include.event.setting !== "source-file" && !(include.found?.guess && inclusion.page.resource)) {
      const shift = /\bleveloffset\s*=\s*["']?([+-]?\d+)/.exec(include.options)?.[1];
      const before = levelOffset.value;
      if (shift) for (const each of [`:leveloffset: ${shift}`, ""]) add(each);
      if (shift) levelOffset.value = shifted(before, shift);
      await addLines(child, readText, lines, levelOffset);
      if (shift) for (const each of ["", `:leveloffset: ${before}`]) add(each);
      if (shift) levelOffset.value = before;
    } else if (include) {
      if (!isOptional(include.options)) add("// unknown lines", true);
    } else {
      const directive = text.includes("::") ? directivesIn(text).at(0) : undefined;
      // Asciidoctor must not act on a directive that is only text, as in a file that is not AsciiDoc.
      const isText = !hasDirectives(path) || directive?.kind === "include";
      const kept = !directive ? text : isText ? `\\${text}` : guardsOneLine(directive) ? directive.content : null;
      if (kept !== null) add(kept);
      const entry = kept?.startsWith(":") && /^:!?leveloffset!?:\s*(.*)/.exec(kept);
      if (entry && evaluation.setting === "text") levelOffset.value = shifted(levelOffset.value, entry[1]);
    }
  }
}

/** Returns the absolute offset after `:leveloffset: value`. */
function shifted(offset: string, value: string): string {
  const next = (Number.parseInt(value, 10) || 0) + (/^[+-]/.test(value) ? Number(offset) : 0);
  return String(Math.max(0, next));
}

/** Tells for each line whether a line that passes the test lies between it and the heading before it. */
function linesAfter(lines: readonly PageLine[], test: (line: PageLine) => boolean): boolean[] {
  let isAfter = false;
  return lines.map((line) => {
    const result = isAfter || test(line);
    isAfter = result && !HEADING.test(line.text);
    return result;
  });
}
