import { matchAt } from "../../util/offsets.ts";
import * as Char from "../char-codes.ts";
import { codeAt, isBlank, isDigit } from "../characters.ts";
import { Subs } from "../structure/parts.ts";
import { ATTRIBUTE_NAME } from "../substitute.ts";
import { monospaceEnd } from "./formatting.ts";
import type { InlineReader } from "./inline-reader.ts";
import { closingBracket, readLink, readUrl, WORD_END } from "./links.ts";

export const REFERENCE = new RegExp(
  String.raw`\{(?:(${ATTRIBUTE_NAME})|(counter2?|set):(${ATTRIBUTE_NAME})(!)?(?::([^}\n]{0,99}))?)\}`,
  "uy",
);
const LINK_TAIL = /[^\s[]{0,300}\[[^\]]{0,300}\]/y;
const URL_VALUE = /^(?:https?|ftp|irc|file):\/\/[^\s[]*$/;
const MACRO_VALUE = /^(link|xref|mailto):[^[\n]*$/;
/** Site builds often define the base of their links outside the documents. */
const LOOKS_LIKE_URL = /^\{[\w-]*(?:ur[il]|link|docs?|api|site)[\w-]*\}|\/|\.html/i;

/**
 * Reads the `{name}`, `{counter:name}` or `{set:name:value}` at `at`, puts the text that a reader would see in its place,
 * and returns the offset at which reading goes on. A reference without a value stays as written, unless it seems to
 * start a link.
 *
 * `state.attribute` both records a use of an attribute and returns its value, if that is known.
 */
export function readReference(inline: InlineReader, at: number): number {
  const { text, state } = inline;
  const match = matchAt(REFERENCE, text, at);
  if (match === null) return at + 1;
  const [whole, written, action, subject, unsets, argument = ""] = match;
  const name = (written ?? subject).toLowerCase();
  const [offset, end] = [inline.startInSource(at), at + whole.length];
  if (action === "set") {
    if (inline.isFromSource) state.references.note({ kind: "entry", name, value: unsets ? null : argument }, offset);
    return inline.drop(at, end);
  }
  if (action !== undefined) {
    // A counter's argument is its first value. `counter2` counts without showing the number.
    const count = state.attribute({ kind: "use", name, countsFrom: argument }, offset);
    return inline.replace(at, end, action === "counter" ? (count ?? "") : "");
  }
  // Braces are often meant literally, as in `${HOME}`, a template's `{{name}}`, and Git's `@{upstream}` and `^{tree}`.
  const mayBeLiteral =
    /[$@^{]/.test(text.charAt(at - 1)) || isDigit(name.charCodeAt(0)) || monospaceEnd(inline, at) >= 0;
  // The rest of a possible link, as in `{base}page[text]`, is recorded too, since the value may be a macro's start.
  const tail = inline.subs & Subs.macros && !isBlank(codeAt(text, end)) && matchAt(LINK_TAIL, text, end)?.[0];
  const value = state.attribute(
    { kind: "use", name, ...(mayBeLiteral && { mayBeLiteral }), ...(tail && { tail }) },
    offset,
  );
  if (inline.subs & Subs.macros) {
    if (value !== undefined && URL_VALUE.test(value)) return readUrl(inline, at, end);
    const linkEnd = readLinkFrom(inline, at, end, value);
    if (linkEnd >= 0) return linkEnd;
  }
  if (value === undefined) return end;
  // A value is expanded when it is defined, so what is left of braces in it is text. Nor can it hold comment lines or
  // directives, which `Subs.lines` stands for.
  const subs = inline.subs & ~(Subs.attributes | Subs.lines);
  // Where formatting is off, as in a link's target, a value such as `link:page.html` loses the name of its macro.
  const shown = subs & Subs.quotes || !MACRO_VALUE.test(value) ? value : value.slice(value.indexOf(":") + 1);
  return inline.show(at, end, inline.substitute(at, end, shown, subs));
}

/** Reads `{base}/page[text]` as a link and returns its end, or returns -1 if it is not one. */
function readLinkFrom(inline: InlineReader, start: number, end: number, value: string | undefined): number {
  const { text } = inline;
  if (value === undefined ? codeAt(text, start - 1) === Char.DOLLAR : !MACRO_VALUE.test(value)) return -1;
  const open = inline.next(WORD_END, end);
  if (codeAt(text, open) !== Char.OPEN_BRACKET || open - start > 1000) return -1;
  if (value === undefined && !LOOKS_LIKE_URL.test(text.slice(start, open))) return -1;
  const close = closingBracket(inline, open);
  return close < 0
    ? -1
    : readLink(inline, { start, target: start, open, close }, value?.startsWith("xref") ? "xref" : null);
}
