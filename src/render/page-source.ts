// Gives Asciidoctor each file with its conditionals and includes already decided. It therefore shows the lines that the
// index has, and needs no value that the reader is not shown.

import { directivesIn, guardsOneLine } from "../asciidoc/directives.ts";
import { hasDirectives } from "../asciidoc/files.ts";
import type { TargetKind } from "../asciidoc/outline.ts";
import { VALID_ID } from "../asciidoc/section-id.ts";
import { LAST_LINE, withoutLines } from "../asciidoc/select-lines.ts";
import type { Destination } from "../context/outcome.ts";
import type { ResolvedInclude } from "../context/resolved-file.ts";
import { destinationKey } from "../context/resolved-file.ts";
import type { LineRanges } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { skippedWhenOn } from "./conditional-text.ts";
import type { Files } from "./files.ts";
import { withoutSigns } from "./signs.ts";

/** The document whose matches are marked. */
export interface MarkedFile {
  readonly path: string;
  /** In place of its own. It has the same lines. */
  readonly text: string;
  readonly showsConditionalText: boolean;
}

export class PageSource {
  /** An include's target becomes its place in this list. */
  readonly includes: ResolvedInclude[] = [];
  /** Of the files that have been read. Of several with one target, the first counts. */
  readonly destinations = new Map<string, Destination>();

  constructor(
    private readonly files: Files,
    private readonly marked: MarkedFile,
  ) {}

  /** Null for a file that is not there. `selected` is null for all of its lines. */
  async linesOf(path: string, number: number, selected: LineRanges | null): Promise<string[] | null> {
    const [file, resolved] = await Promise.all([this.files.readDocument(path), this.files.resolved(path)]);
    if (!file) return null;
    const inclusion = resolved.inclusions.at(number) ?? {};
    for (const [key, destination] of Object.entries(inclusion.destinations ?? {})) {
      // Asciidoctor drops the file from an xref to a document that it has included.
      for (const each of [key, key.replace(/^xref .*#/, "xref ")])
        if (!this.destinations.has(each)) this.destinations.set(each, destination);
    }
    const { marked } = this;
    const isMarked = path === marked.path;
    const { skipped = [] } = inclusion;
    const text = new LineIndex(isMarked ? marked.text : withoutSigns(file.text));
    const whole: LineRanges = [[file.text.slice(0, file.bodyStart).split("\n").length, LAST_LINE]];
    const shown = withoutLines(
      selected ?? whole,
      isMarked && marked.showsConditionalText ? skippedWhenOn(file.text, skipped) : skipped,
    );
    const [includes, ids] = [new Map(inclusion.includes), new Map(inclusion.ids)];
    const lines: string[] = [];
    for (const [first, last] of shown) {
      for (let at = first; at <= Math.min(last, text.count); at++) {
        const line = text.text.slice(text.startOf(at), text.endOf(at));
        const [include, id] = [includes.get(at), ids.get(at)];
        const directive = hasDirectives(path) && line.includes("::") ? directivesIn(line).at(0) : undefined;
        if (include) lines.push(this.directiveFor(include, line));
        else if (id && /^[=#]/.test(line) && VALID_ID.test(id)) lines.push(`[[${id}]]`, line);
        else if (!directive || directive.kind === "include") lines.push(line);
        else if (guardsOneLine(directive)) lines.push(directive.content);
      }
    }
    return lines;
  }

  destinationOf(kind: TargetKind, target: string): Destination | null {
    return this.destinations.get(destinationKey(kind, target)) ?? null;
  }

  private directiveFor(include: ResolvedInclude, line: string): string {
    const number = this.includes.push(include) - 1;
    return line.startsWith("include-code::")
      ? line.replace(/::[^[]*/, `::${number}`)
      : `include::${number}[${"options" in include ? include.options : ""}]`;
  }
}
