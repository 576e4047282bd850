// The scanner's first pass. It walks once down the lines of a file, and finds the blocks without looking into their
// text.

import { keepHiddenClass } from "../../util/keep-hidden-class.ts";
import { matchEnd, skipBlanks } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isAlphanumeric, isBlank, isUpperCase, trimBlanks } from "../characters.ts";
import type { DocumentInputs } from "../document.ts";
import { anchorOf, type BlockStyle, NO_STYLE, withAttributeList } from "./block-style.ts";
import { readDelimited } from "./delimited.ts";
import { parseRevision, takeHeaderLine } from "./header.ts";
import {
  delimiterOf,
  directiveContent,
  entryNameEnd,
  findClosingLine,
  headingTextStart,
  isAttributeList,
  isBreak,
  isComment,
  itemTextStart,
  repeatsOneCharacter,
} from "./lines.ts";
import { paragraphEnd } from "./paragraphs.ts";
import { type Anchor, type Heading, type Structure, Subs } from "./parts.ts";
import { StructureBuilder } from "./structure-builder.ts";

const MAX_DEPTH = 24;
const ADMONITION = /(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t\n]/y;
const BLOCK_MACRO = /[a-z][\w-]{0,30}::(?:[^\s[][^[\n]{0,1000})?\[/y;
const STARS = /\*+/y;
/** The character that underlines a heading of each level. */
const UNDERLINES = "=-~^+";
const MARKDOWN_QUOTE = /(?:>[ \t]*){1,20}/y;

export function readStructure(
  text: string,
  start: number,
  skipped: DocumentInputs["skipped"],
  notices: Set<string>,
): Structure {
  const builder = new StructureBuilder(text, skipped, notices);
  keepHiddenClass(new BlockReader(builder, text.length, 0)).read(start);
  return builder.structure;
}

/** Reads the blocks of the file, or of one block within it. Its methods return where the last line they took ends. */
class BlockReader {
  private readonly text: string;
  private style: BlockStyle = NO_STYLE;
  /** The ids and the title that stand above the next block. */
  private readonly anchors: Anchor[] = [];
  private blockTitle = "";
  private blockTitleEnd = 0;
  private inHeader = false;
  /** True if the next block is attached to a list item. */
  private attached = false;
  /** True while a term still lacks its description, which may be indented without being literal. */
  private afterTerm = false;
  /** The offset at which the last paragraph or list item ends. */
  private proseEnd = -2;

  constructor(
    private readonly builder: StructureBuilder,
    private readonly limit: number,
    private readonly depth: number,
  ) {
    this.text = builder.text;
  }

  read(from: number): void {
    const { text } = this;
    for (let start = from; start < this.limit; ) {
      const last = text.charCodeAt(start) === Char.NEWLINE ? start : this.lineEnd(start);
      const end = trimBlanks(text, start, last);
      if (end === start) this.inHeader = false;
      start = (end === start ? last : this.line(start, end, last)) + 1;
    }
  }

  private readonly nested = (start: number, end: number): void => {
    if (this.depth < MAX_DEPTH) new BlockReader(this.builder, end, this.depth + 1).read(start);
    else this.builder.prose(start, end);
  };

  private lineEnd(from: number): number {
    return this.builder.lineEnd(from, this.limit);
  }

  /**
   * Reads the line that ends at `last`, and any block that it starts. `end` is the line's end without trailing blanks.
   */
  private line(start: number, end: number, last: number): number {
    const taken = this.lineAboveBlock(start, end, last);
    if (taken >= 0) return taken;
    const { style, inHeader, afterTerm } = this;
    this.style = NO_STYLE;
    this.inHeader = this.afterTerm = false;
    const { builder, text } = this;
    if (inHeader && takeHeaderLine(builder.structure, text.slice(start, end), start)) {
      if (builder.structure.revisionLine?.start === start) {
        builder.add("text", "body", start + parseRevision(text.slice(start, end)).remarkStart, end, Subs.normal);
      }
      this.inHeader = true;
      return last;
    }
    this.nameBlock(start);
    const blockEnd = this.block(start, end, last, style, afterTerm);
    this.attached = false;
    return blockEnd;
  }

  /** Gives the block that starts here the ids and the title above it. */
  private nameBlock(start: number): void {
    for (const anchor of this.anchors) {
      anchor.block = start;
      if (anchor.title !== "") continue;
      anchor.title = this.blockTitle;
      if (anchor.title.includes("{counter")) anchor.counterEnd = this.blockTitleEnd;
    }
    this.anchors.length = 0;
    this.blockTitle = "";
  }

  /**
   * Reads a line that may stand between a block's attributes and the block, such as a comment or a title. Returns -1
   * for any other line.
   */
  private lineAboveBlock(start: number, end: number, last: number): number {
    const { builder, text } = this;
    const first = text.charCodeAt(start);
    if (isAlphanumeric(first)) return this.directive(start, end, last);
    if (isComment(text, start)) {
      let commentEnd = last;
      while (commentEnd < this.limit && isComment(text, commentEnd + 1)) commentEnd = this.lineEnd(commentEnd + 1);
      builder.add("comment", "comment", start, commentEnd, Subs.lines);
      return commentEnd;
    }
    if (first === Char.COLON) {
      const nameEnd = entryNameEnd(text, start, end);
      return nameEnd < 0 ? -1 : builder.entry(start, nameEnd, this.limit);
    }
    if (first === Char.OPEN_BRACKET && isAttributeList(text, start, end)) {
      this.inHeader = false;
      const anchor = anchorOf(text.slice(start + 1, end - 1), start);
      if (text.slice(start, end).includes("{")) builder.structure.attributeLists.push({ start, end });
      if (anchor) builder.structure.anchors.push(anchor);
      // A line with an invalid id starts a paragraph, which takes in a heading right below it.
      if (anchor?.isText) this.proseEnd = last;
      else if (anchor) this.anchors.push(anchor);
      if (text.charCodeAt(start + 1) === Char.OPEN_BRACKET) return last;
      this.style = withAttributeList(this.style, text.slice(start + 1, end - 1), start + 1);
      for (const span of this.style.shown) builder.add("text", "body", span.start, span.end, Subs.normal);
    } else if (first === Char.DOT && isBlockTitle(text, start, end)) {
      builder.add("text", "body", start + 1, end, Subs.normal);
      this.blockTitle = text.slice(start + 1, end);
      this.blockTitleEnd = end;
      builder.structure.items.push({ start: start + 1, end, depth: 0 });
    } else if (first === Char.PLUS && end === start + 1) this.attached = true;
    else return -1;
    return last;
  }

  private directive(start: number, end: number, last: number): number {
    const { builder, text } = this;
    const content = directiveContent(text, start, end);
    if (content < 0) return -1;
    if (builder.guardsOneLine(start, content, end)) {
      if (isAlphanumeric(text.charCodeAt(content)) && matchEnd(BLOCK_MACRO, text, content) < 0) {
        this.inHeader = false;
        return -1;
      }
      if (isAttributeList(text, content, end - 1)) this.lineAboveBlock(content, end - 1, last);
      else if (this.depth === 0 && headingTextStart(text, content) >= 0) this.line(content, end - 1, end - 1);
      else this.nested(content, end - 1);
    } else if (text.startsWith("include", start)) {
      this.nameBlock(start);
      if (this.depth > 0) builder.structure.nestedIncludes.add(start);
      if (!builder.styled(this.style.name, this.style, start, end))
        builder.add("text", "body", start, end, Subs.normal);
      this.style = NO_STYLE;
    }
    return last;
  }

  private block(start: number, end: number, last: number, style: BlockStyle, afterTerm: boolean): number {
    const { builder, text, limit } = this;
    const first = text.charCodeAt(start);
    if (!isAlphanumeric(first)) {
      const delimiter = delimiterOf(text, start, end);
      if (delimiter !== null) return readDelimited(builder, delimiter, start, limit, style, this.nested);
      const headingStart = first === Char.EQUALS || first === Char.HASH ? headingTextStart(text, start) : -1;
      if (headingStart >= 0 && style.name !== "source")
        return this.markedHeading(start, headingStart, end, last, style);
      if (!isBlank(first) && isBreak(text, start, end)) return last;
    }
    if (style.name === "source" || style.name === "listing" || style.name === "literal") {
      const blockEnd = paragraphEnd(builder, last, limit, "source");
      builder.styled(style.name, style, start, blockEnd);
      return blockEnd;
    }
    const indented = skipBlanks(text, start, end);
    const itemStart = itemTextStart(text, indented, true);
    const underlineEnd = indented === start ? this.underlineEnd(start, end, last) : -1;
    if (underlineEnd >= 0) {
      this.heading(start, start, end, UNDERLINES.indexOf(text[last + 1]), style);
      return underlineEnd;
    }
    if (itemStart >= 0) {
      const depth = text[indented] === "-" ? 1 : matchEnd(STARS, text, indented) - indented;
      if (depth > 0) builder.structure.items.push({ start: itemStart, end, depth });
      return this.prose(itemStart, paragraphEnd(builder, last, limit, "list"));
    }
    const termEnd = builder.termEnd(start, end);
    if (termEnd >= 0) return this.term(indented, termEnd, end, last);
    if (indented > start && !afterTerm && style.name !== "normal") {
      const blockEnd = paragraphEnd(builder, last, limit, "literal");
      builder.styled("literal", style, start, blockEnd);
      return blockEnd;
    }
    if (text.charCodeAt(end - 1) === Char.CLOSE_BRACKET && matchEnd(BLOCK_MACRO, text, start) >= 0) {
      builder.prose(start, end);
      return last;
    }
    const blockEnd = paragraphEnd(builder, last, limit, afterTerm || this.attached ? "list" : "prose");
    if (builder.styled(style.name, style, start, blockEnd)) return blockEnd;
    return this.prose(first === Char.GREATER ? matchEnd(MARKDOWN_QUOTE, text, start) : indented, blockEnd);
  }

  private prose(start: number, end: number): number {
    const { text } = this;
    const mayBeLabel = isUpperCase(codeAt(text, start + 1));
    this.proseEnd = end;
    this.builder.prose(mayBeLabel ? Math.max(start, matchEnd(ADMONITION, text, start)) : start, end);
    return end;
  }

  private term(start: number, termEnd: number, end: number, last: number): number {
    let markerStart = termEnd - 2;
    while (markerStart > termEnd - 4 && codeAt(this.text, markerStart - 1) === Char.COLON) markerStart--;
    this.builder.prose(start, markerStart, "term");
    this.afterTerm = termEnd === end;
    if (this.afterTerm) return last;
    return this.prose(skipBlanks(this.text, termEnd, end), paragraphEnd(this.builder, last, this.limit, "list"));
  }

  private markedHeading(start: number, textStart: number, end: number, last: number, style: BlockStyle): number {
    const { text } = this;
    const marker = text.slice(start, trimBlanks(text, start, textStart));
    const isClosed = text.endsWith(marker, end) && isBlank(text.charCodeAt(end - marker.length - 1));
    const textEnd =
      isClosed && end - marker.length > textStart ? trimBlanks(text, textStart, end - marker.length) : end;
    this.heading(start, textStart, textEnd, marker.length - 1, style);
    return last;
  }

  private heading(lineStart: number, start: number, end: number, level: number, style: BlockStyle): void {
    this.inHeader = this.builder.heading(lineStart, start, end, level, this.roleOfHeading(lineStart, style));
  }

  /** Writers mean a heading even within a block, or right below a paragraph, so it is searched as one. */
  private roleOfHeading(start: number, { name }: BlockStyle): Heading["role"] {
    if (name === "discrete" || name === "float") return "discrete";
    const { text, proseEnd } = this;
    const goesOn =
      proseEnd === start - 1 && directiveContent(text, text.lastIndexOf("\n", proseEnd - 1) + 1, proseEnd) < 0;
    return this.depth > 0 || goesOn ? "text" : undefined;
  }

  /** Returns the end of the line that underlines this one as a heading, or -1 if there is none. */
  private underlineEnd(start: number, end: number, last: number): number {
    const { text } = this;
    if (this.depth > 0 || this.attached || last + 2 >= this.limit) return -1;
    if (text.charCodeAt(last + 1) !== text.charCodeAt(last + 2) || !UNDERLINES.includes(text[last + 1])) return -1;
    const underlineLast = this.lineEnd(last + 1);
    const length = trimBlanks(text, last + 1, underlineLast) - last - 1;
    if (!repeatsOneCharacter(text, last + 1, last + 1 + length) || !/[\p{L}\p{N}]/u.test(text.slice(start, end)))
      return -1;
    if (Math.abs(length - (end - start)) < 2) return underlineLast;
    // A title's underline of the wrong length would open a block that never closes.
    const { hasText, structure } = this.builder;
    if (hasText || structure.headings.length > 0 || text[last + 1] !== "=") return -1;
    return findClosingLine(text, "=".repeat(length), underlineLast, this.limit) < 0 ? underlineLast : -1;
  }
}

/** Tells whether a line is a block title: `.Title`, or `..hidden` for a title that starts with a dot. */
function isBlockTitle(text: string, start: number, end: number): boolean {
  const titleStart = codeAt(text, start + 1) === Char.DOT ? start + 2 : start + 1;
  return titleStart < end && !isBlank(text.charCodeAt(titleStart)) && text.charCodeAt(titleStart) !== Char.DOT;
}
