// Reads inline macros and URLs, which all have the form `name:` and are found by their colon.

import { matchAt, matchEnd } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isAlphanumeric, isBlank, isDigit, isLowerCase, isWordCharacter } from "../characters.ts";
import {
  type CustomMacroKind,
  customMacroKind,
  isMacroText,
  UNKNOWN_MACRO_NAME,
  UNKNOWN_MACRO_REST,
} from "../custom-macros.ts";
import { parseSubs } from "../structure/block-style.ts";
import { Subs } from "../structure/parts.ts";
import { readInclude } from "./directives.ts";
import { monospaceEnd } from "./formatting.ts";
import { readHtml } from "./html.ts";
import { type InlineReader, searchFor, searchForOneOf } from "./inline-reader.ts";
import {
  closingBracket,
  firstClosingBracket,
  type Macro,
  noteAnchor,
  noteIndexTerm,
  noteTarget,
  readLink,
  readMedia,
  readUrl,
  targetOf,
  WORD_END,
} from "./links.ts";

interface MacroKind {
  /**
   * The form of the target. `kbd:[…]` has "none", a "word" has no spaces, a "line" may have some, and a "page" may if
   * it names a document.
   */
  readonly target: "none" | "word" | "line" | "page";
  /** True if the macro's content is taken as written, so that the brackets in it need not pair. */
  readonly raw?: boolean;
  read(inline: InlineReader, macro: Macro): number;
}

const LONGEST_NAME = 24;
const LINE_END = searchForOneOf(/[\n[]/g);
const PASSTHROUGH_END = searchFor("++[");
const SCHEMES = new Set(["http", "https", "ftp", "irc", "file"]);
const BLOCK_MACRO_REST = /::[^\s[]{0,500}\[[^\n]{0,500}\]$/y;
const PAGE_WITH_SPACES = /[^\n[:]{1,300}\.adoc(?:#[\w-]*)?(?=\[)/y;
const PROSE_GOES_ON = /:\s[a-z]/y;

const link: MacroKind = { target: "word", read: (inline, macro) => readLink(inline, macro, null) };
const hidden: MacroKind = { target: "word", read: (inline, { start, close }) => inline.drop(start, close + 1) };
const label: MacroKind = { target: "none", read: (inline, macro) => showContent(inline, macro, inline.subs) };
const formula: MacroKind = {
  target: "word",
  raw: true,
  read: (inline, macro) => showContent(inline, macro, Subs.none),
};
const player: MacroKind = { target: "line", read: (inline, macro) => readMedia(inline, macro, false) };
const footnote: MacroKind = { target: "word", read: readFootnote };

const indexTerm = (kind: MacroKind): MacroKind => ({
  ...kind,
  read(inline, macro) {
    noteIndexTerm(inline, macro.open + 1, macro.close);
    return kind.read(inline, macro);
  },
});

const MACROS = new Map<string, MacroKind>([
  ["link", { target: "page", read: (inline, macro) => readLink(inline, macro, "link") }],
  ["mailto", link],
  ["javadoc", link],
  ["xref", { target: "line", read: (inline, macro) => readLink(inline, macro, "xref") }],
  ["image", { target: "line", read: (inline, macro) => readMedia(inline, macro, true) }],
  ["video", player],
  ["audio", player],
  ["icon", hidden],
  ["anchor", { target: "word", read: readAnchor }],
  ["indexterm", indexTerm(hidden)],
  ["toc", hidden],
  ["indexterm2", indexTerm(label)],
  ["btn", label],
  ["kbd", { ...formula, target: "none" }],
  ["menu", { target: "line", read: readMenu }],
  ["footnote", footnote],
  ["footnoteref", footnote],
  ["pass", { target: "word", raw: true, read: readPass }],
  ["stem", formula],
  ["latexmath", formula],
  ["asciimath", formula],
]);

export function readColon(inline: InlineReader, at: number): number {
  const { text } = inline;
  const earliest = Math.max(inline.written, at - LONGEST_NAME);
  // Only `indexterm2` has a digit in its name.
  let start = at > earliest && isDigit(text.charCodeAt(at - 1)) ? at - 1 : at;
  while (start > earliest && isLowerCase(text.charCodeAt(start - 1))) start--;
  if (at - start < 3) return readUnknownMacro(inline, at);
  const name = text.slice(start, at);
  const after = codeAt(text, at + 1);
  const before = start > inline.written ? text.charCodeAt(start - 1) : 0;

  const custom = after === Char.COLON ? null : customMacroKind(name);
  if (custom !== null)
    return isWordCharacter(before) ? readUnknownMacro(inline, at) : readCustomMacro(inline, custom, start, at);
  const taken = isBlank(after) ? -1 : readNamed(inline, name, start, at, before);
  if (taken >= 0) return taken;
  return after === Char.COLON ? readUnknownBlockMacro(inline, at) : readUnknownMacro(inline, at);
}

function readNamed(inline: InlineReader, name: string, start: number, colon: number, before: number): number {
  const isUrl = inline.text.startsWith("//", colon + 1) && SCHEMES.has(name);
  const kind = MACROS.get(name);
  if (before === Char.BACKSLASH && (isUrl || kind !== undefined))
    return inline.drop(start - 1, start) + name.length + 1;
  if (isUrl) return readUrl(inline, start, colon + 3);
  if (kind !== undefined) return readMacro(inline, kind, start, colon);
  // Footnotes, passthroughs and xrefs are often written directly after a word, with no space before them.
  const glued = /(?:footnote|pass|xref)$/.exec(name)?.[0] ?? "";
  const gluedKind = MACROS.get(glued);
  return gluedKind === undefined ? -1 : readMacro(inline, gluedKind, colon - glued.length, colon);
}

function readMacro(inline: InlineReader, kind: MacroKind, start: number, colon: number): number {
  const { text } = inline;
  const target = codeAt(text, colon + 1) === Char.COLON ? colon + 2 : colon + 1;
  if (isBlank(codeAt(text, target))) return -1;
  let open = target;
  if (kind.target !== "none") open = inline.next(kind.target === "line" ? LINE_END : WORD_END, target);
  if (kind.target === "page" && codeAt(text, open) !== Char.OPEN_BRACKET) {
    if (text.startsWith("http", target)) return inline.drop(start, target);
    const pageEnd = matchEnd(PAGE_WITH_SPACES, text, target);
    if (pageEnd >= 0) open = pageEnd;
  }
  if (codeAt(text, target) === Char.PLUS && codeAt(text, target + 1) === Char.PLUS) {
    open = Math.max(open, inline.next(PASSTHROUGH_END, target + 2) + 2);
  }
  if (codeAt(text, open) !== Char.OPEN_BRACKET) return -1;
  // In "`image:name` or link:a[b]" the bracket belongs to the later macro.
  const codeEnd = monospaceEnd(inline, colon);
  if (codeEnd >= 0 && codeEnd < open) return -1;
  const close = kind.raw ? firstClosingBracket(inline, open) : closingBracket(inline, open);
  return close < 0 ? -1 : kind.read(inline, { start, target, open, close });
}

/** A line such as `plantuml::flow.puml[]` belongs to an extension, and reads as its target alone. */
function readUnknownBlockMacro(inline: InlineReader, colon: number): number {
  const { text } = inline;
  const isWholeBlock = colon <= LONGEST_NAME && inline.written === 0 && /^[a-z-]+$/.test(text.slice(0, colon));
  if (!isWholeBlock || inline.depth > 0 || matchEnd(BLOCK_MACRO_REST, text, colon) < 0) return colon + 2;
  const open = text.indexOf("[", colon);
  if (text.startsWith("include-code::")) {
    const [target, options] = [text.slice(colon + 2, open), text.slice(open + 1, -1)];
    const [start, end] = [inline.startInSource(0), inline.startInSource(text.length)];
    inline.state.references.note({ kind: "include", target, options, setting: "source-file", end }, start);
    readInclude(inline, { start: 0, target: colon + 2, open, close: text.length - 1 }, true);
  } else {
    inline.setAside("link", targetOf(inline, colon + 2, open));
    noteTarget(inline, "macro", colon + 2, open);
  }
  return inline.drop(0, text.length);
}

function readCustomMacro(inline: InlineReader, kind: CustomMacroKind, start: number, colon: number): number {
  const { text, state } = inline;
  const after = codeAt(text, colon + 1);
  if (kind === "normative") {
    const isMacro = !isAlphanumeric(after) && (matchEnd(PROSE_GOES_ON, text, colon) >= 0 || state.usesKhronosMacros());
    return isMacro ? inline.drop(colon, colon + 1) : colon + 1;
  }
  const hasTarget = isWordCharacter(after) || after === Char.STAR || after === Char.OPEN_BRACE;
  const isMacro =
    hasTarget &&
    ((kind === "prefix" && !text.startsWith("code", start)) ||
      state.usesKhronosMacros() ||
      isBareCode(inline, start, after));
  return isMacro ? inline.drop(start, colon + 1) : colon + 1;
}

/** Tells the macro `code:uint32_t` in running text from plain text such as `code:404` or a query in backticks. */
function isBareCode(inline: InlineReader, start: number, after: number): boolean {
  const before = codeAt(inline.text, start - 1);
  const startsWord = isBlank(before) || before === Char.OPEN_PAREN;
  return inline.text.startsWith("code", start) && startsWord && !isDigit(after) && monospaceEnd(inline, start) < 0;
}

function showContent(inline: InlineReader, { start, open, close }: Macro, subs: number): number {
  inline.drop(start, open + 1);
  const content = inline.text.slice(open + 1, close);
  let from = open + 1;
  for (let at = content.indexOf("\\]"); at >= 0; at = content.indexOf("\\]", at + 2)) {
    from = inline.show(from, open + 2 + at, inline.slice(from, open + 1 + at, subs));
  }
  return inline.show(from, close + 1, inline.slice(from, close, subs));
}

function readMenu(inline: InlineReader, macro: Macro): number {
  const { start, target, open, close } = macro;
  inline.show(start, open, targetOf(inline, target, open));
  if (close > open + 1) inline.replace(open, open + 1, " > ");
  return showContent(inline, macro, inline.subs);
}

/** Reads a footnote as a block of its own, so that it does not break up the sentence that it stands in. */
function readFootnote(inline: InlineReader, { start, open, close }: Macro): number {
  let textStart = open + 1;
  if (inline.text.startsWith("footnoteref", start)) {
    const comma = inline.text.slice(open, close).indexOf(",");
    textStart = comma < 0 ? close : open + comma + 1;
  }
  inline.setAside("body", inline.slice(textStart, close, inline.subs));
  return inline.drop(start, close + 1);
}

function readPass(inline: InlineReader, macro: Macro): number {
  const { start, target, open, close } = macro;
  const list = inline.text.slice(target, open);
  const subs = parseSubs(list) & inline.subs;
  const content = inline.text.slice(open + 1, close);
  const escapesHtml = /(?:^|,)(?:[cnv]|specialchar\w+|normal|verbatim)(?:,|$)/.test(list);
  if (escapesHtml || !/[<&]/.test(content)) return showContent(inline, macro, subs);
  inline.writeUpTo(start);
  readHtml(inline.slice(open + 1, close, subs));
  return inline.drop(start, close + 1);
}

/** A macro that only the site's own build knows, such as `linkgit:git-add[1]`, reads as its text or else its target. */
function readUnknownMacro(inline: InlineReader, colon: number): number {
  const { text } = inline;
  const rest = isBlank(codeAt(text, colon + 1)) ? null : matchAt(UNKNOWN_MACRO_REST, text, colon);
  if (rest === null || monospaceEnd(inline, colon) >= 0) return colon + 1;
  const name = UNKNOWN_MACRO_NAME.exec(text.slice(Math.max(inline.written, colon - LONGEST_NAME - 1), colon))?.[0];
  if (name === undefined || MACROS.has(name)) return colon + 1;
  const open = colon + 1 + rest[1].length;
  const end = colon + rest[0].length;
  noteTarget(inline, "macro", colon + 1, open);
  if (!isMacroText(rest[2])) return inline.show(colon - name.length, end, targetOf(inline, colon + 1, open));
  inline.setAside("link", targetOf(inline, colon + 1, open));
  return inline.show(colon - name.length, end, inline.slice(open + 1, end - 1, inline.subs));
}

function readAnchor(inline: InlineReader, { start, target, open, close }: Macro): number {
  noteAnchor(inline, inline.text.slice(target, open), inline.text.slice(open + 1, close), start);
  return inline.drop(start, close + 1);
}
