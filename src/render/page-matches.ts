// Lists the query's matches in all the files that make up a rendered page, in reading order.

import type { Excerpt, Highlight } from "../search/snippets/highlights.ts";
import { hasLine } from "../text/sections.ts";
import { unique } from "../util/lists.ts";
import type { Range } from "../util/offsets.ts";
import type { Files } from "./files.ts";
import type { ShownFile } from "./page-source.ts";

/** A match that Next and Previous visit in the reader. */
export interface PageMatch {
  /**
   * Where the open document has the match, or the directive that includes it. It is null for a match in another
   * part of the page that the document is shown within.
   */
  readonly range: Range | null;
  readonly field: string;
  /** The file that holds the matched text, if that is not the open document. */
  readonly includedPath: string | null;
  /** The failing conditions of the branches around the match, outermost first. */
  readonly conditions: readonly string[];
}

/** A match, with the place in a shown file at which the rendering should have it. */
export interface MatchInFile {
  readonly match: PageMatch;
  readonly file: ShownFile;
  readonly highlight: Highlight;
  readonly isInOpenFile: boolean;
}

/** Returns every highlight of the open document, shown or not, and the highlights in the shown lines of the other files. */
export async function matchesInPage(
  shownFiles: readonly ShownFile[],
  open: { readonly path: string; readonly highlights: readonly Highlight[] },
  files: Files,
): Promise<MatchInFile[]> {
  const paths = unique(shownFiles.flatMap(({ path, isDocument }) => (isDocument && path !== open.path ? path : [])));
  const found = paths.length === 0 ? [] : await files.highlights(paths);
  const highlightsByPath = new Map(paths.map((path, index) => [path, found[index] ?? []] as const));
  const matches: MatchInFile[] = [];

  function visit(
    file: ShownFile,
    highlights: readonly Highlight[],
    around: Pick<PageMatch, "range" | "conditions">,
  ): void {
    const { source } = file;
    // A document may include a tag of itself, and there it counts as any other included file.
    const isOpen = file.path === open.path && around.range === null;
    const placeOf = (range: Range, line: number) => {
      const branches = file.revealed.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
      return isOpen ? { range, conditions: branches.map(({ condition }) => condition) } : around;
    };
    const add = (highlight: Highlight, includedPath: string | null) => {
      const line = source.lineOf(highlight.start);
      const place = placeOf({ start: highlight.start, end: highlight.end }, line);
      const match = { ...place, field: highlight.field, includedPath };
      if (isOpen || hasLine(file.lines, line)) matches.push({ match, file, highlight, isInOpenFile: isOpen });
    };
    const ownPath = isOpen ? null : file.path;
    let next = 0;
    for (const [line, child] of [...file.children].sort(([a], [b]) => a - b)) {
      const directive = { start: source.startOf(line), end: source.endOf(line) };
      while (highlights[next]?.start < directive.end && !isOnLine(highlights[next], directive))
        add(highlights[next++], ownPath);
      // Code and tables are indexed with the document that includes them, so their matches lie on its directive.
      const substituted = highlights[next]?.start < directive.end ? highlights[next++] : undefined;
      const inChild = child.path === open.path ? open.highlights : highlightsByPath.get(child.path);
      const childHighlights = inChild ?? findExcerpts(child, substituted?.excerpts ?? []);
      if (substituted && childHighlights.length === 0) add(substituted, child.path);
      visit(child, childHighlights, placeOf(directive, line));
    }
    for (const highlight of highlights.slice(next)) add(highlight, ownPath);
  }

  const [page] = shownFiles;
  if (page) visit(page, highlightsByPath.get(page.path) ?? open.highlights, { range: null, conditions: [] });
  return matches;
}

function isOnLine(highlight: Highlight, line: Range): boolean {
  return highlight.excerpts !== undefined && highlight.start >= line.start;
}

/** Finds each excerpt in the shown lines of an included file: with its context if possible, and otherwise alone. */
function findExcerpts({ source, lines }: ShownFile, excerpts: readonly Excerpt[]): Highlight[] {
  const highlights: Highlight[] = [];
  for (const { before, text, after, field } of excerpts) {
    const from = highlights.at(-1)?.end ?? 0;
    const find = (prefix: string, suffix: string) => {
      const wanted = prefix + text + suffix;
      let at = source.text.indexOf(wanted, from - prefix.length);
      while (at >= 0 && !hasLine(lines, source.lineOf(at))) at = source.text.indexOf(wanted, at + 1);
      return at < 0 ? null : at + prefix.length;
    };
    const start = find(before, after) ?? find("", "");
    if (start !== null) highlights.push({ start, end: start + text.length, field });
  }
  return highlights;
}
