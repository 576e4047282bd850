// Reads URLs, cross references and images. Their text stays in place, and their targets go to the `link` field.

import { matchEnd, skipBlanks } from "../../util/offsets.ts";
import { parseAttributeList } from "../attribute-list.ts";
import * as Char from "../char-codes.ts";
import { codeAt, indexOfUnescaped, isBlank, trimBlanks } from "../characters.ts";
import type { TargetKind } from "../outline.ts";
import { VALID_ID } from "../section-id.ts";
import { type SourceRange, Subs } from "../structure/parts.ts";
import { referencesIn } from "../substitute.ts";
import { nextCloser } from "./formatting.ts";
import { defineLookahead, type InlineReader, searchFor, searchForOneOf } from "./inline-reader.ts";

/** The offsets of a macro `name:target[content]`: its start, its target, and its two brackets. */
export interface Macro {
  readonly start: number;
  readonly target: number;
  readonly open: number;
  readonly close: number;
}

export const WORD_END = searchForOneOf(/[\s[]/g);
const URL_END = searchForOneOf(/[\s[\]<>"`]/g);
const XREF_END = searchFor(">>");
const XREF_START = /<<[\p{L}\d_#/.:{]/uy;
const CLOSING_BRACKET = defineLookahead((text, from) => indexOfUnescaped(text, "]", from));
const LINK_ID = /(?:^|,)\s*id\s?=\s?["']?([^\s,"']+)/;
const LINK_OPTION = /(?:^|,\s?)\s?(?:window|role|id|title|opts|options|target|rel|xrefstyle|format)\s?=/;

export function firstClosingBracket(inline: InlineReader, open: number): number {
  return inline.next(CLOSING_BRACKET, open + 1);
}

/**
 * Returns the offset of the bracket that matches the one at `open`. Failing that, it returns the first closing bracket,
 * or -1.
 */
export function closingBracket(inline: InlineReader, open: number): number {
  const first = firstClosingBracket(inline, open);
  const { text } = inline;
  if (first < 0 || inline.hasUnbalancedBrackets || text.lastIndexOf("[", first) === open) return first;
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.OPEN_BRACKET) depth++;
    else if (code === Char.CLOSE_BRACKET && --depth === 0) return Math.max(at, first);
  }
  inline.hasUnbalancedBrackets = true;
  return first;
}

export function targetOf(inline: InlineReader, start: number, end: number): InlineReader {
  return inline.slice(start, end, inline.subs & (Subs.attributes | Subs.passthroughs | Subs.entities));
}

/** Reads the URL that starts at `start`, with or without link text. `rest` is past its scheme. */
export function readUrl(inline: InlineReader, start: number, rest: number): number {
  const { text } = inline;
  const open = inline.next(WORD_END, rest);
  const isBracket = codeAt(text, open) === Char.OPEN_BRACKET && !text.startsWith("`", nextCloser(inline, rest, open));
  const close = isBracket ? closingBracket(inline, open) : -1;
  if (close >= 0) return readLink(inline, { start, target: start, open, close }, null);

  const stop = inline.next(URL_END, rest);
  let end = stop < 0 ? text.length : stop;
  while (end > rest && ".,;:!?)'".includes(text[end - 1])) end--;
  end = nextCloser(inline, rest, end);
  while (end > rest && ".,;:!?'".includes(text[end - 1])) end--;
  if (text[end] === ")" && text.slice(start, end).includes("(")) end++;
  if (end === rest && text.endsWith("//", end)) return end;
  inline.setAside("link", targetOf(inline, start, end));
  const inAngles = Number(
    start > inline.written && text.charCodeAt(start - 1) === Char.LESS && codeAt(text, end) === Char.GREATER,
  );
  return inline.show(start - inAngles, end + inAngles, targetOf(inline, start, end));
}

/** Reads a link macro or an xref. `kind` is null for an address on the web. */
export function readLink(
  inline: InlineReader,
  { start, target, open, close }: Macro,
  kind: "xref" | "link" | null,
): number {
  const label = labelOf(inline.text, open + 1, close);
  const options = kind === "xref" ? "" : inline.text.slice(label.end, close);
  const id = options.includes("id") ? LINK_ID.exec(options)?.[1] : undefined;
  if (id) noteAnchor(inline, id, "", start);
  return inline.show(start, close + 1, linkText(inline, kind, { start: target, end: open }, label));
}

/** Records a link's target, and returns a reader for the text that the link shows. */
function linkText(
  inline: InlineReader,
  kind: "xref" | "link" | null,
  target: SourceRange,
  label: SourceRange,
): InlineReader {
  const { start, end } = target;
  const hasLabel = label.start < label.end;
  inline.setAside("link", targetOf(inline, start, end));
  if (kind) noteTarget(inline, kind, start, end, kind === "xref" && !hasLabel);
  if (hasLabel) return inline.slice(label.start, label.end, inline.subs);
  // An xref in a title that stands in for another xref keeps its name, or the two could go on for ever.
  const title =
    kind === "xref" && !inline.isXrefText ? inline.state.references.xrefText?.(inline.startInSource(start)) : undefined;
  if (title !== undefined) {
    const shown = inline.substitute(start, end, title, inline.subs & ~(Subs.attributes | Subs.lines));
    shown.isXrefText = true;
    return shown;
  }
  return kind === "xref" ? xrefName(inline, start, end) : targetOf(inline, start, end);
}

export function noteTarget(
  inline: InlineReader,
  kind: TargetKind,
  start: number,
  end: number,
  needsText = false,
): void {
  if (!inline.isFromSource) return;
  const { text, state } = inline;
  const isShort = text.startsWith("<<", start - 2);
  state.references.note(
    { kind, target: text.slice(start, end), ...(needsText && { needsText }), ...(isShort && { isShort }) },
    inline.startInSource(start),
  );
}

/** Reads an xref of the form `<<target>>` or `<<target,text>>`. */
export function readShortXref(inline: InlineReader, at: number): number {
  const { text } = inline;
  const close = matchEnd(XREF_START, text, at) < 0 ? -1 : inline.next(XREF_END, at + 2);
  if (close < 0) return at + 1;
  if (codeAt(text, at - 1) === Char.BACKSLASH) return inline.drop(at - 1, at) + 2;
  const comma = text.slice(at, close).indexOf(",");
  const targetEnd = comma < 0 ? close : at + comma;
  const label = unquoted(text, Math.min(close, targetEnd + 1), close);
  return inline.show(at, close + 2, linkText(inline, "xref", { start: at + 2, end: targetEnd }, label));
}

/** An image, video or sound reads as its alternative text, except in a heading. Its caption is a block of its own. */
export function readMedia(inline: InlineReader, { start, target, open, close }: Macro, hasAlt: boolean): number {
  inline.setAside("link", targetOf(inline, target, open));
  noteTarget(inline, hasAlt ? "image" : "macro", target, open);
  const list = inline.text.slice(open + 1, close);
  const { field } = inline.state;
  let shown: InlineReader | null = null;
  const captions: InlineReader[] = [];
  for (const [index, attribute] of parseAttributeList(list).entries()) {
    const value = inline.slice(open + 1 + attribute.start, open + 1 + attribute.end, inline.subs);
    const isAlt = attribute.name === "alt" || (hasAlt && attribute.name === "" && index === 0);
    if (attribute.name === "link") {
      inline.setAside("link", targetOf(value, 0, value.text.length));
      noteTarget(value, "macro", 0, value.text.length);
    } else if (attribute.name === "id") noteAnchor(inline, value.text, "", start);
    else if (attribute.name === "xref") noteTarget(value, "xref", 0, value.text.length);
    else if (attribute.name === "title" || attribute.name === "caption") captions.push(value);
    else if (isAlt && /[^\d%]/.test(value.text)) shown ??= value;
    else
      for (const { name, offset } of referencesIn(value.text))
        inline.state.attribute({ kind: "use", name }, value.startInSource(offset));
  }
  shown ??= captions.shift() ?? null;
  for (const caption of captions) inline.setAside("body", caption);
  if (shown === null || field === "title" || field === "heading") return inline.drop(start, close + 1);
  return inline.show(start, close + 1, shown);
}

/** Returns the range of a link's text, without the options that follow it. */
function labelOf(text: string, start: number, end: number): SourceRange {
  const content = text.slice(start, end);
  const option = content.includes("=") ? content.search(LINK_OPTION) : -1;
  const label = unquoted(text, start, option < 0 ? end : start + option);
  const opensWindow = label.end > label.start && text.charCodeAt(label.end - 1) === Char.CARET;
  return opensWindow ? { start: label.start, end: label.end - 1 } : label;
}

function unquoted(text: string, from: number, to: number): SourceRange {
  const start = skipBlanks(text, from, to);
  const end = trimBlanks(text, start, to);
  const isQuoted = text.charCodeAt(start) === Char.QUOTE && text.indexOf('"', start + 1) === end - 1;
  return isQuoted && start < end ? { start: start + 1, end: end - 1 } : { start, end };
}

/**
 * Returns the text for an xref whose target is unknown or has no title: the target's fragment, or else its file's name.
 */
function xrefName(inline: InlineReader, start: number, end: number): InlineReader {
  const target = inline.text.slice(start, end);
  const hash = target.indexOf("#");
  if (hash >= 0 && !isBlank(codeAt(target, hash + 1))) return targetOf(inline, start + hash + 1, end);
  const page = hash < 0 ? target : target.slice(0, hash);
  if (hash < 0 && !page.endsWith(".adoc")) return targetOf(inline, start, end);
  const nameStart = Math.max(page.lastIndexOf("/"), page.lastIndexOf(":"), page.lastIndexOf("$")) + 1;
  return targetOf(inline, start + nameStart, start + page.replace(/\.a(?:scii)?doc$/, "").length);
}

export function noteAnchor(inline: InlineReader, id: string, title: string, at: number): void {
  if (!inline.isFromSource) return;
  const { references } = inline.state;
  const start = inline.startInSource(at);
  const mayBeInvalid = inline.text[at] === "[" && !VALID_ID.test(id);
  for (const { name, offset } of id.includes("{") ? referencesIn(id) : [])
    references.note({ kind: "use", name }, start + inline.text.indexOf(id, at) - at + offset);
  references.note({ kind: "anchor", id, title, ...(mayBeInvalid && { mayBeInvalid }) }, start);
}

/** A writer's index terms say what a section is about, so they count as words of its heading. */
export function noteIndexTerm(inline: InlineReader, start: number, end: number): void {
  const { field } = inline.state;
  if (field === "body" || field === "term")
    inline.setAside("heading", inline.slice(start, end, inline.subs & ~Subs.macros));
}
