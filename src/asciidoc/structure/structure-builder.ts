import type { TextField } from "../../text/document.ts";
import { LineIndex } from "../../util/line-index.ts";
import { lineEnd, skipBlanks } from "../../util/offsets.ts";
import { codeAt, isBlank, trimBlanks } from "../characters.ts";
import type { DocumentInputs } from "../document.ts";
import { type BlockStyle, parseSubs } from "./block-style.ts";
import { type Heading, isSkipped, type Structure, Subs, type TextPart } from "./parts.ts";

const CONTINUED = / [\\+]$/;
const CLOSING_ANCHOR = / \[\[([\p{L}_:][\p{L}\d_:.-]{0,200})(?:, *([^\]]{1,200}))?\]\]$/u;
const FORMULA_STYLES = new Set(["stem", "latexmath", "asciimath"]);

/** Gathers the parts of one file, for the readers of its blocks at every depth. */
export class StructureBuilder {
  readonly structure: Structure;
  private sourceLanguage = "";
  private lineFrom = 0;
  private lineTo = -1;
  private nextColons = -1;
  private nextSemicolons = -1;
  private reportedUnclosed = false;
  /**
   * True once any text has been seen. Skipped branches count too, because section numbers must not depend on
   * conditionals.
   */
  hasText = false;
  private section = 0;

  constructor(
    readonly text: string,
    private readonly skipped: DocumentInputs["skipped"],
    notices: Set<string>,
  ) {
    this.structure = {
      anchors: [],
      parts: [],
      entries: [],
      headings: [],
      items: [],
      attributeLists: [],
      nestedIncludes: new Set(),
      languages: new Set(),
      notices,
      authorLine: null,
      revisionLine: null,
      bodyStart: -1,
    };
  }

  /**
   * Returns the end of the line at `from`. The line is cached, because each of the many cells in a table row would
   * search to its end.
   */
  lineEnd(from: number, limit: number): number {
    if (from < this.lineFrom || from > this.lineTo) {
      this.lineFrom = from;
      this.lineTo = lineEnd(this.text, from);
    }
    return Math.min(limit, this.lineTo);
  }

  add(kind: TextPart["kind"], field: TextField, start: number, end: number, subs: number): void {
    if (start < end) this.structure.parts.push({ kind, field, start, end, subs });
  }

  prose(start: number, end: number, field: "body" | "term" = "body"): void {
    this.startBody(start);
    this.add("text", field, start, end, Subs.normal);
  }

  /** Adds a heading, and returns whether it is the document's title. */
  heading(lineStart: number, start: number, end: number, level: number, role: Heading["role"]): boolean {
    const { headings, anchors, bodyStart } = this.structure;
    const isTopLevel = level === 0 && role === undefined;
    const opensDocument = isTopLevel && bodyStart < 0;
    const section = isTopLevel && !this.hasText ? 0 : ++this.section;
    headings.push({ lineStart, start, end, level, section, role, opensDocument });
    const anchor = this.text.startsWith("]]", end - 2) && CLOSING_ANCHOR.exec(this.text.slice(start, end));
    if (anchor && anchors.at(-1)?.block !== lineStart)
      anchors.push({ id: anchor[1], title: anchor[2] ?? "", start: start + anchor.index + 1, block: lineStart });
    this.add("text", "heading", start, end, Subs.normal);
    if (section > 0) this.hasText = true;
    if (!opensDocument) this.startBody(start);
    return opensDocument;
  }

  /**
   * Adds a block whose style keeps its lines from being prose, such as a listing. Returns false if `name` is no such
   * style.
   */
  styled(name: string, style: BlockStyle, start: number, end: number): boolean {
    if (name === "") return false;
    if (name === "comment") {
      this.add("comment", "comment", start, end, Subs.none);
      return true;
    }
    const subs = parseSubs(style.named.get("subs"));
    if (name === "source" || name === "listing" || name === "literal") this.add("verbatim", "code", start, end, subs);
    else if (name === "pass") this.add("html", "body", start, end, subs);
    else if (FORMULA_STYLES.has(name)) this.add("verbatim", "body", start, end, subs);
    else return false;
    if (name === "source") this.structure.languages.add(style.language || this.sourceLanguage);
    if (name !== "pass") this.startBody(start);
    return true;
  }

  /** Adds the attribute entry whose name ends at `nameEnd`, and returns where its last line ends. */
  entry(lineStart: number, nameEnd: number, limit: number): number {
    const { text } = this;
    const written = text.slice(lineStart + 1, nameEnd - 1);
    const name = written.replace(/[^\p{L}\p{M}\p{Nd}_-]/gu, "").toLowerCase();
    let last = this.lineEnd(nameEnd, limit);
    const start = skipBlanks(text, nameEnd, last);
    let end = trimBlanks(text, start, last);
    const continuation = CONTINUED.exec(text.slice(Math.max(nameEnd, end - 2), end))?.[0];
    while (continuation !== undefined && last < limit && text.endsWith(continuation, end)) {
      const next = this.lineEnd(last + 1, limit);
      if (skipBlanks(text, last, next) === next) break;
      last = next;
      end = trimBlanks(text, start, last);
    }
    const value = text.slice(start, end);
    const joined = continuation === undefined ? value : value.replace(/ ?[\\+][ \t]*\n[ \t]*/g, " ").trim();
    this.structure.entries.push({ name, start, end, text: written.includes("!") ? null : joined });
    if (name === "source-language") this.sourceLanguage = joined;
    return last;
  }

  /** Tells whether a directive has the one-line form `ifdef::name[text]`. */
  guardsOneLine(start: number, content: number, end: number): boolean {
    return content < end - 1 && (this.text.startsWith("ifdef", start) || this.text.startsWith("ifndef", start));
  }

  /**
   * Returns the end of the `::` or `;;` after a term on this line, or -1. It must be called for lines in file order.
   */
  termEnd(start: number, end: number): number {
    if (this.nextColons <= start) this.nextColons = this.findTermEnd("::", start);
    if (this.nextSemicolons <= start) this.nextSemicolons = this.findTermEnd(";;", start);
    const termEnd = Math.min(this.nextColons, this.nextSemicolons);
    return termEnd <= end && termEnd > start + 2 ? termEnd : -1;
  }

  reportUnclosed(delimiter: string, start: number): void {
    if (this.reportedUnclosed) return;
    this.reportedUnclosed = true;
    const line = new LineIndex(this.text).lineOf(start);
    this.structure.notices.add(`The block that opens with ${delimiter.slice(0, 8)} on line ${line} is never closed.`);
  }

  private findTermEnd(marker: string, from: number): number {
    const { text } = this;
    let at = text.indexOf(marker, from);
    while (at >= 0 && !isBlank(codeAt(text, at + 2))) at = text.indexOf(marker, at + 1);
    return at < 0 ? text.length + 1 : at + 2;
  }

  private startBody(start: number): void {
    this.hasText = true;
    if (this.structure.bodyStart < 0 && !isSkipped(this.skipped, start)) this.structure.bodyStart = start;
  }
}
