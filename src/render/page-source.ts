// Gives Asciidoctor each file with its conditionals and includes already decided. It therefore shows the lines that the
// index has, and needs no attribute value that the reader is not shown.

import { directivesIn, guardsOneLine } from "../asciidoc/directives.ts";
import { hasDirectives } from "../asciidoc/files.ts";
import type { TargetKind } from "../asciidoc/outline.ts";
import { VALID_ID } from "../asciidoc/section-id.ts";
import { LAST_LINE, withoutLines } from "../asciidoc/select-lines.ts";
import { destinationKey, type ResolvedInclude } from "../context/resolved-file.ts";
import type { Destination } from "../context/target-resolution.ts";
import type { LineRanges } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { type BranchChoice, type ConditionalBranch, chooseBranches } from "./conditional-text.ts";
import type { Files } from "./files.ts";
import { withoutSentinels } from "./sentinels.ts";

/** The document that is open in the reader. It is the page itself, or a file that the page includes. */
export interface OpenFile extends Omit<BranchChoice, "skippedByBuild"> {
  readonly path: string;
  readonly text: string;
}

/** One place at which a rendering shows lines of a file. */
export interface ShownFile {
  readonly path: string;
  readonly isDocument: boolean;
  /** The whole file, with its front matter blanked out. */
  readonly source: LineIndex;
  readonly lines: LineRanges;
  /** The branches that are shown although the build leaves them out. */
  readonly revealed: readonly ConditionalBranch[];
  /** The files that this one includes, by the line of their directive. */
  readonly children: Map<number, ShownFile>;
}

/** An include directive, with the file and line at which it stands. */
export interface IncludeSite {
  readonly include: ResolvedInclude;
  readonly parent: ShownFile;
  readonly line: number;
}

export class PageSource {
  /** Asciidoctor sees an include's index in this list as its target. */
  readonly includes: IncludeSite[] = [];
  /** The files in the order in which Asciidoctor asked for them. The first is the page itself. */
  readonly shownFiles: ShownFile[] = [];
  /** Where the targets of the shown files lead. If several files have the same target, the first counts. */
  readonly destinations = new Map<string, Destination>();

  /** `replacements` has texts to convert in place of the files' own, by index in `shownFiles`, with the same lines. */
  constructor(
    private readonly files: Files,
    private readonly open: OpenFile,
    private readonly replacements: readonly ({ readonly path: string; readonly text: string } | undefined)[] = [],
  ) {}

  /** Returns the lines to convert for the page or for one include, or null if the file is not in the library. */
  async linesOf(path: string, site?: IncludeSite): Promise<string[] | null> {
    const [file, resolved] = await Promise.all([this.files.readDocument(path), this.files.resolved(path)]);
    if (!file) return null;
    const selection = site && "path" in site.include ? site.include : null;
    const inclusion = resolved.inclusions.at(selection?.inclusion ?? 0) ?? {};
    for (const [key, destination] of Object.entries(inclusion.destinations ?? {})) {
      // Asciidoctor drops the file from an xref to a document that it has included.
      for (const each of [key, key.replace(/^xref .*#/, "xref ")])
        if (!this.destinations.has(each)) this.destinations.set(each, destination);
    }
    const isOpen = path === this.open.path;
    const written = isOpen ? this.open.text : file.text;
    const frontMatter = written.slice(0, file.bodyStart);
    const source = new LineIndex(frontMatter.replace(/[^\n]/g, " ") + withoutSentinels(written.slice(file.bodyStart)));
    const skippedByBuild = inclusion.skipped ?? [];
    const { skipped, revealed } = isOpen
      ? chooseBranches(written, { ...this.open, skippedByBuild })
      : { skipped: skippedByBuild, revealed: [] };
    const shown: ShownFile = {
      path,
      isDocument: file.isDocument,
      source,
      lines: withoutLines(selection?.lines ?? [[frontMatter.split("\n").length, LAST_LINE]], skipped),
      revealed,
      children: new Map(),
    };
    const replacement = this.replacements[this.shownFiles.push(shown) - 1];
    site?.parent.children.set(site.line, shown);

    const text = replacement?.path === path ? new LineIndex(replacement.text) : source;
    const [includes, ids] = [new Map(inclusion.includes), new Map(inclusion.ids)];
    const lines: string[] = [];
    for (const at of text.linesIn(shown.lines)) {
      const line = text.textOf(at);
      const [include, id] = [includes.get(at), ids.get(at)];
      const directive = hasDirectives(path) && line.includes("::") ? directivesIn(line).at(0) : undefined;
      if (include) lines.push(this.directiveFor({ include, parent: shown, line: at }, line));
      else if (id && /^[=#]/.test(line) && VALID_ID.test(id)) lines.push(`[[${id}]]`, line);
      else if (!directive || directive.kind === "include") lines.push(line);
      else if (guardsOneLine(directive)) lines.push(directive.content);
    }
    return lines;
  }

  destinationOf(kind: TargetKind, target: string): Destination | null {
    return this.destinations.get(destinationKey(kind, target)) ?? null;
  }

  private directiveFor(site: IncludeSite, line: string): string {
    const number = this.includes.push(site) - 1;
    return line.startsWith("include-code::")
      ? line.replace(/::[^[]*/, `::${number}`)
      : `include::${number}[${"options" in site.include ? site.include.options : ""}]`;
  }
}
