// Finds preprocessor directives, which are conditionals and includes. Asciidoctor follows them line by line, whatever
// block they stand in.

import { matchAt, type Range } from "../util/offsets.ts";
import * as Char from "./char-codes.ts";

export type DirectiveKind = "ifdef" | "ifndef" | "ifeval" | "endif" | "include";

export interface Directive extends Range {
  readonly kind: DirectiveKind;
  /** The target stands before the directive's brackets, and the content within them. */
  readonly target: string;
  readonly content: string;
}

/** The source of a pattern for a directive up to its opening bracket, with the kind and the target as groups. */
export const DIRECTIVE_START = String.raw`(ifn?def|ifeval|endif|include)::([^[\n]{0,2000})\[`;

const DIRECTIVE_LINE = new RegExp(String.raw`${DIRECTIVE_START}(.*)\](?=[ \t]*$)`, "my");

/** Returns a text's directives in order. The include in `ifdef::name[include::file[]]` follows its conditional. */
export function directivesIn(text: string): Directive[] {
  const directives: Directive[] = [];
  for (let at = text.indexOf("::"); at >= 0; at = text.indexOf("::", at + 2)) {
    const start = nameStart(text, at);
    const match = start < 0 ? null : matchAt(DIRECTIVE_LINE, text, start);
    if (match === null) continue;
    const [line, name, target, content] = match;
    at = start + line.length - 2;
    const directive = { kind: name as DirectiveKind, target, content, start, end: start + line.length };
    directives.push(directive);
    if (!guardsOneLine(directive) || !content.startsWith("include::")) continue;
    const shift = directive.end - 1 - content.length;
    for (const inner of directivesIn(content))
      directives.push({ ...inner, start: inner.start + shift, end: inner.end + shift });
  }
  return directives;
}

/** Returns the start of the line if it is near enough for a directive's name to end at `end`, and otherwise -1. */
function nameStart(text: string, end: number): number {
  for (let start = end - "ifdef".length; start >= Math.max(0, end - "include".length); start--)
    if (start === 0 || text.charCodeAt(start - 1) === Char.NEWLINE) return start;
  return -1;
}

/** Tells whether a conditional has the one-line form `ifdef::name[text]`, which needs no `endif`. */
export function guardsOneLine({ kind, content }: Directive): boolean {
  return content !== "" && (kind === "ifdef" || kind === "ifndef");
}
