import type { TextField } from "../../text/document.ts";
import { keepHiddenClass } from "../../util/keep-hidden-class.ts";
import { usesKhronosMacros } from "../custom-macros.ts";
import { HEADER_OFFSET } from "../document.ts";
import type { UseEvent } from "../outline.ts";
import { ReadBuilder } from "../read-builder.ts";
import type { References } from "../references.ts";
import { type Part, Subs, type TextPart, type ValuePart } from "../structure/parts.ts";
import { expandReferences } from "../substitute.ts";
import { readHtml } from "./html.ts";
import { readInline } from "./inline.ts";
import { type Aside, InlineReader, type InlineState } from "./inline-reader.ts";
import { readCommentLines, readVerbatim } from "./verbatim.ts";

/** Turns the parts of one document, in file order, into its read text. */
export class PartReader implements InlineState {
  readonly out: ReadBuilder;
  readonly asides: Aside[] = [];
  isVerbatim = false;
  field: TextField = "body";
  private isKhronos: boolean | null = null;
  private inHeader = false;

  constructor(
    private readonly source: string,
    readonly references: References,
  ) {
    this.out = new ReadBuilder(source);
  }

  usesKhronosMacros(): boolean {
    this.isKhronos ??= usesKhronosMacros(this.source);
    return this.isKhronos;
  }

  read(inline: InlineReader): void {
    readInline(inline);
  }

  attribute(use: UseEvent, offset: number): string | undefined {
    this.references.note(this.inHeader ? { ...use, inHeader: true } : use, offset);
    return this.references.attribute?.(use.name, this.inHeader ? HEADER_OFFSET : offset);
  }

  expandInHeader(value: string): string {
    return expandReferences(value, (name) => {
      this.references.note({ kind: "use", name, inHeader: true, mayBeLiteral: true }, HEADER_OFFSET);
      return this.references.attribute?.(name, HEADER_OFFSET);
    });
  }

  readPart(part: Part, inHeader: boolean): void {
    this.inHeader = inHeader;
    this.isVerbatim = part.kind === "verbatim";
    this.field = part.field;
    if (part.kind === "value") this.readValue(part);
    else this.readText(part);
    this.endBlock();
  }

  private readText({ kind, start, end, subs }: TextPart): void {
    const inline = keepHiddenClass(new InlineReader(this, this.source.slice(start, end), subs, start));
    if (kind === "text") readInline(inline);
    else if (kind === "verbatim") readVerbatim(inline);
    else if (kind === "html") readHtml(inline, () => this.endBlock());
    else if (subs & Subs.lines) readCommentLines(inline);
    else inline.writeUpTo(end - start);
  }

  private readValue({ text, start, end, subs }: ValuePart): void {
    const written = this.source.slice(start, end);
    if (text === written) {
      readInline(new InlineReader(this, text, subs, start));
      return;
    }
    // The value lost some escapes. Each word that is still found in the source keeps its own place there.
    const canAlign = text.length < 2000 && !/[*_`#{[<+]/.test(text) && !written.includes("{");
    if (!canAlign) {
      readInline(new InlineReader(this, text, subs, start, end));
      return;
    }
    let at = 0;
    for (const [token] of text.matchAll(/[\p{L}\p{N}]+|[^\p{L}\p{N}]+/gu)) {
      const found = /^[\p{L}\p{N}]/u.test(token) ? written.indexOf(token, at) : -1;
      if (found >= 0) this.out.copy(start + found, start + found + token.length);
      else this.out.replace(token, Math.min(start + at, end - 1), Math.min(start + at + token.length, end));
      if (found >= 0) at = found + token.length;
    }
  }

  private endBlock(): void {
    const { asides, field, out } = this;
    out.endBlock(field);
    if (asides.length === 0) return;
    // A footnote may add links of its own while this loop runs.
    for (const aside of asides) {
      this.field = aside.field;
      readInline(aside.inline);
      out.endBlock(aside.field);
    }
    asides.length = 0;
    this.field = field;
  }
}
